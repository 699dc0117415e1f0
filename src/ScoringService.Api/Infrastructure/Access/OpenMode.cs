using System.Net;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Whom the service answers while it asks for no credentials.</summary>
internal static partial class OpenMode
{
    private static readonly string[] ProxyHeaders = ["Forwarded", "Via", "X-Real-IP"];

    // The framework renames X-Forwarded-* to X-Original-* when it is set to apply them.
    private static readonly string[] ProxyPrefixes = ["X-Forwarded-", "X-Original-"];

    /// <summary>A page on another site, a rebound DNS name or a proxy can reach loopback, and is not local.</summary>
    public static bool IsLocal(HttpContext http)
    {
        var request = http.Request;
        if (http.Connection.RemoteIpAddress is { } peer && !IPAddress.IsLoopback(peer))
            return false;
        if (!AccessPolicy.IsLoopbackHost(request.Host.Host) || IsProxied(request))
            return false;
        var origin = request.Headers.Origin;
        return origin.Count == 0
            || string.Equals(origin, $"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase);
    }

    public static void WarnIfOpen(this WebApplication app)
    {
        if (app.Services.GetRequiredService<AccessPolicy>().IsOpen)
            LogOpen(app.Logger);
    }

    /// <summary>A bare nginx proxy_pass adds no header, and gives itself away only by speaking HTTP/1.0.</summary>
    private static bool IsProxied(HttpRequest request) =>
        HttpProtocol.IsHttp10(request.Protocol) || request.Headers.Any(header => MarksProxy(header.Key));

    private static bool MarksProxy(string header) =>
        ProxyHeaders.Contains(header, StringComparer.OrdinalIgnoreCase)
        || ProxyPrefixes.Any(prefix => header.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    [LoggerMessage(
        LogLevel.Warning,
        "Open mode: there is no API key, so any caller on this machine may do anything. A proxy or tunnel can hide "
            + "itself and pass for one. Run 'keys create' before putting one in front"
    )]
    private static partial void LogOpen(ILogger logger);
}
