using System.Buffers.Text;
using System.Text.Json;
using Microsoft.IdentityModel.JsonWebTokens;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Finds this service's scopes among a token's claims, wherever the provider puts them.</summary>
internal sealed class TokenScopes
{
    private const string UsualPrefix = "scoring.";

    /// <summary>Only these list scopes between spaces. A role such as "Domain Admin" is one name.</summary>
    private static readonly string[] SpacedClaims = ["scope", "scp"];

    private readonly string[] _claims;
    private readonly string[] _prefixes;

    public TokenScopes(IConfiguration settings)
    {
        var named = settings["Authentication:ScopeClaim"];
        var clients = AccessPolicy.Audiences(settings).Append(settings[AccessPolicy.ProviderSection + ":ClientId"]);
        var clientRoles = clients.OfType<string>().Select(client => $"resource_access.{client}.roles");
        _claims = string.IsNullOrWhiteSpace(named)
            ? [.. SpacedClaims, "roles", .. clientRoles]
            : named.Split(',', StringSplitOptions.TrimEntries);
        _prefixes = settings["Authentication:ScopePrefix"] is { Length: > 0 } prefix ? [prefix] : ["", UsualPrefix];
    }

    /// <summary>
    /// In Entra ID, `scp` is what the client application may ask for, and `roles` is what its user may do. So when a
    /// token has our scopes in both kinds of claim, only those in both count.
    /// </summary>
    public List<Scope> In(JsonWebToken token)
    {
        var delegated = In(token, _claims.Intersect(SpacedClaims));
        var roles = RolesIn(token);
        return delegated.Count > 0 && roles.Count > 0 ? [.. delegated.Intersect(roles)] : [.. delegated, .. roles];
    }

    public List<Scope> RolesIn(JsonWebToken token) => In(token, _claims.Except(SpacedClaims));

    /// <summary>
    /// Keycloak's roles say whose they are, so they hold in a token for any audience. A bare `roles` or `scope` there
    /// would be another service's.
    /// </summary>
    public List<Scope> KeycloakRolesIn(JsonWebToken token) =>
        In(token, _claims.Where(claim => claim.Split('.')[0] is "resource_access" or "realm_access"));

    private List<Scope> In(JsonWebToken token, IEnumerable<string> claims)
    {
        using var payload = JsonDocument.Parse(Base64Url.DecodeFromChars(token.EncodedPayload));
        return [.. In(payload.RootElement, claims)];
    }

    private IEnumerable<Scope> In(JsonElement payload, IEnumerable<string> claims) =>
        from claim in claims
        from value in Values(payload, claim)
        from name in SpacedClaims.Contains(claim) ? value.Split(' ') : [value]
        from prefix in _prefixes
        where name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
        let scope = Approval.Parse(name[prefix.Length..])
        where scope is not null
        select scope.Value;

    /// <summary>Dots lead into nested objects, but names may hold dots too, as URLs and client ids do.</summary>
    private static IEnumerable<string> Values(JsonElement holder, string path)
    {
        if (holder.ValueKind != JsonValueKind.Object)
            return [];
        if (holder.TryGetProperty(path, out var claim))
            return Texts(claim);
        return holder
            .EnumerateObject()
            .Where(member => path.StartsWith(member.Name + '.', StringComparison.Ordinal))
            .SelectMany(member => Values(member.Value, path[(member.Name.Length + 1)..]));
    }

    private static IEnumerable<string> Texts(JsonElement claim) =>
        claim.ValueKind switch
        {
            JsonValueKind.String => [claim.GetString()!],
            JsonValueKind.Array => claim.EnumerateArray().SelectMany(Texts),
            _ => [],
        };
}
