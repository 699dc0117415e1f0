using System.Net;
using ScoringService.Storage;

namespace ScoringService.Api.Access;

/// <summary>Decides whether the service asks for credentials. It does not only while it has none to check and listens on loopback alone.</summary>
internal sealed class AccessPolicy(IConfiguration settings, SharedState state)
{
    public const string BearerSection = "Authentication:Schemes:Bearer";

    private readonly string? _publicAddress = Addresses(settings).FirstOrDefault(address => !IsLoopbackUrl(address));

    public bool AcceptsTokens { get; } = settings.GetSection(BearerSection).Exists();

    /// <summary>Revoked keys count, so that revoking the last one does not open the service.</summary>
    public bool IsOpen => !AcceptsTokens && _publicAddress is null && state.HasKeys != true;

    public static bool IsLoopbackHost(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    public string? ReasonNotToStart()
    {
        if (
            AcceptsTokens
            && settings.GetSection(BearerSection) is var bearer
            && !bearer.GetSection("ValidAudiences").Exists()
            && bearer["ValidAudience"] is null
        )
        {
            return "Refusing to start: tokens meant for any service would be accepted. Set Authentication__Schemes__Bearer__ValidAudience.";
        }

        return AcceptsTokens || _publicAddress is null || state.HasKeys != false
            ? null
            : $"""
                Refusing to start: {_publicAddress} is not a loopback address, and there is no API key or JWT authority to check callers with.
                Make a key with the same settings, then start again:
                  dotnet ScoringService.Api.dll keys create --name admin
                  (from the source: dotnet run --project src/ScoringService.Api -- keys create --name admin)
                  (with Compose:    docker compose run --rm api keys create --name admin)
                """;
    }

    /// <summary>The addresses that Kestrel will take, in its order of precedence.</summary>
    private static IEnumerable<string> Addresses(IConfiguration settings)
    {
        static string[] List(string? text) =>
            text?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];

        string[] endpoints =
        [
            .. settings
                .GetSection("Kestrel:Endpoints")
                .GetChildren()
                .Select(endpoint => endpoint["Url"])
                .OfType<string>(),
        ];
        return endpoints.Length > 0 ? endpoints
            : List(settings[WebHostDefaults.ServerUrlsKey]) is { Length: > 0 } urls ? urls
            : List($"{settings[WebHostDefaults.HttpPortsKey]};{settings[WebHostDefaults.HttpsPortsKey]}")
                .Select(port => $"http://*:{port}");
    }

    private static bool IsLoopbackUrl(string url) => IsLoopbackHost(BindingAddress.Parse(url).Host);
}
