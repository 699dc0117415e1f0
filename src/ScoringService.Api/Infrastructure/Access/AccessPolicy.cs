using System.Net;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>
/// Decides whether the service asks for credentials. It does not only while it has none to check and listens on
/// loopback alone.
/// </summary>
internal sealed class AccessPolicy(IConfiguration settings, SharedState state)
{
    public const string BearerSection = "Authentication:Schemes:Bearer";
    public const string ProviderSection = "Authentication:Schemes:OpenIdConnect";

    private readonly string? _publicAddress = Addresses(settings).FirstOrDefault(address => !IsLoopbackUrl(address));

    public bool AcceptsTokens { get; } = settings.GetSection(BearerSection).Exists();

    /// <summary>Whether people can sign in through an OIDC provider.</summary>
    public bool HasProvider { get; } = settings.GetSection(ProviderSection).Exists();

    /// <summary>Revoked keys count, so that revoking the last one does not open the service.</summary>
    public bool IsOpen => !AcceptsTokens && !HasProvider && _publicAddress is null && state.HasKeys != true;

    public static bool IsLoopbackHost(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    public static IEnumerable<string> Audiences(IConfiguration settings)
    {
        var bearer = settings.GetSection(BearerSection);
        var listed = bearer.GetSection("ValidAudiences").GetChildren().Select(audience => audience.Value);
        return listed.Append(bearer["ValidAudience"]).OfType<string>();
    }

    public Message? ReasonNotToStart()
    {
        if (HasProvider && ProviderFault() is { } fault)
            return fault;
        if (AcceptsTokens)
            return Audiences(settings).Any() ? AuthorityFault(BearerSection) : new Message("start.noAudience");
        if (!HasProvider && _publicAddress is not null && state.HasKeys == false)
            return new Message("start.noKey", ("address", _publicAddress));
        return null;
    }

    private Message? ProviderFault()
    {
        bool Has(string name) => !string.IsNullOrEmpty(settings[$"{ProviderSection}:{name}"]);
        var isComplete = Has("ClientId") && (Has("Authority") || Has("MetadataAddress"));
        return isComplete ? AuthorityFault(ProviderSection) : new Message("start.noProvider");
    }

    /// <summary>The framework would find this out on each request, and fail them all.</summary>
    private Message? AuthorityFault(string section)
    {
        var options = settings.GetSection(section);
        var name = string.IsNullOrEmpty(options["MetadataAddress"]) ? "Authority" : "MetadataAddress";
        if (options[name] is not { Length: > 0 } address)
            return null;

        var scheme = Uri.TryCreate(address, UriKind.Absolute, out var url) ? url.Scheme : null;
        var allowsHttp = bool.TryParse(options["RequireHttpsMetadata"], out var needsHttps) && !needsHttps;
        if (scheme == Uri.UriSchemeHttps || (scheme == Uri.UriSchemeHttp && allowsHttp))
            return null;
        var prefix = section.Replace(":", "__", StringComparison.Ordinal);
        return new Message("start.authorityNotHttps", ("setting", $"{prefix}__{name}"), ("section", prefix));
    }

    /// <summary>The addresses that Kestrel will take, in its order of precedence.</summary>
    private static IEnumerable<string> Addresses(IConfiguration settings)
    {
        var sections = settings.GetSection("Kestrel:Endpoints").GetChildren();
        var endpoints = sections.Select(endpoint => endpoint["Url"]).OfType<string>().ToList();
        if (endpoints.Count > 0)
            return endpoints;

        var urls = Split(settings[WebHostDefaults.ServerUrlsKey]);
        if (urls.Length > 0)
            return urls;

        var httpPorts = Split(settings[WebHostDefaults.HttpPortsKey]);
        var httpsPorts = Split(settings[WebHostDefaults.HttpsPortsKey]);
        return httpPorts.Concat(httpsPorts).Select(port => $"http://*:{port}");
    }

    private static string[] Split(string? list) =>
        list?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];

    private static bool IsLoopbackUrl(string url) => IsLoopbackHost(BindingAddress.Parse(url).Host);
}
