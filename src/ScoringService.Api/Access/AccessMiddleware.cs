using System.Net;
using ScoringService.Api.Http;
using ScoringService.Core.Text;
using ScoringService.Storage;

namespace ScoringService.Api.Access;

/// <summary>Checks who is calling, how often and with which scope, before any handler reads a body.</summary>
internal sealed class AccessMiddleware(RequestDelegate next, AccessPolicy policy, SharedState state, RateLimits rates)
{
    public const string KeyHeader = "X-Api-Key";

    public async Task InvokeAsync(HttpContext http)
    {
        var refusal = await CheckAsync(http);
        if (refusal is null)
            await next(http);
        else
            await refusal.WriteAsync(http);
    }

    /// <summary>A page on another site, a rebound DNS name or a proxy can reach loopback, and is not local.</summary>
    private static bool IsLocal(HttpContext http)
    {
        var request = http.Request;
        var headers = request.Headers;
        if (http.Connection.RemoteIpAddress is { } peer && !IPAddress.IsLoopback(peer))
            return false;
        if (!AccessPolicy.IsLoopbackHost(request.Host.Host))
            return false;
        if (headers.ContainsKey("X-Forwarded-For") || headers.ContainsKey("Forwarded"))
            return false;
        return headers.Origin.Count == 0
            || string.Equals(headers.Origin, $"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Null when the request may go on.</summary>
    private async ValueTask<Problem?> CheckAsync(HttpContext http)
    {
        var isOpen = policy.IsOpen;
        if (isOpen && !IsLocal(http))
            return new Problem(StatusCodes.Status403Forbidden, new Message("access.localOnly"));
        if (http.GetEndpoint()?.Metadata.GetMetadata<RouteAccess>() is not { } route)
            return null;

        if (isOpen && route.NeedsDatabase)
        {
            // The first read of the database may reveal keys, and so close the service.
            await state.RequireDatabaseAsync();
            isOpen = policy.IsOpen;
        }

        var caller = isOpen ? Caller.Local : await IdentifyAsync(http);
        http.Features.Set(caller);
        if (!isOpen && Refuse(caller, route, http) is { } refusal)
            return refusal;

        if (route.NeedsDatabase)
            await state.RequireDatabaseAsync();
        return null;
    }

    private async ValueTask<Caller?> IdentifyAsync(HttpContext http)
    {
        if (http.Request.Headers[KeyHeader] is not [{ } presented])
            return http.User.Identity is { IsAuthenticated: true } ? Caller.Of(http.User) : null;

        var key = await state.FindActiveKeyAsync(presented);
        return key is null ? null : Caller.Of(key);
    }

    private Problem? Refuse(Caller? caller, RouteAccess route, HttpContext http)
    {
        if (!rates.Admits(caller?.Name ?? $"address:{http.Connection.RemoteIpAddress}"))
        {
            var limit = new Message("access.rateLimit", ("limit", rates.PerSecond));
            return new Problem(StatusCodes.Status429TooManyRequests, limit);
        }

        if (caller is null)
        {
            http.Response.Headers.WWWAuthenticate = policy.AcceptsTokens ? "ApiKey, Bearer" : "ApiKey";
            var advice = new Message(
                policy.AcceptsTokens ? "access.sendKeyOrToken" : "access.sendKey",
                ("header", KeyHeader)
            );
            return new Problem(StatusCodes.Status401Unauthorized, advice);
        }

        if ((caller.Scopes & route.Mask) != 0)
            return null;
        return new Problem(
            StatusCodes.Status403Forbidden,
            new Message("access.needsScope", ("scopes", route.QuotedScopes))
        );
    }
}
