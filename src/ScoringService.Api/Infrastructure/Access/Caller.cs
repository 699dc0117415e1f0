using Microsoft.IdentityModel.JsonWebTokens;
using ScoringService.Core.Analysis;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Who is calling, as revisions and logs name them, and the sum of their scopes.</summary>
internal sealed record Caller(string Name, int Scopes)
{
    private const int MaxClaimLength = 200;

    public static Caller Local { get; } = new("local", Approval.AllRights.Sum(scope => (int)scope));

    /// <summary>What pages call someone who has signed in.</summary>
    public string? ShownName { get; init; }

    /// <summary>Null for a key, and in the open mode.</summary>
    public Person? Person { get; init; }

    public List<Scope> ScopeList => [.. Approval.AllRights.Where(scope => (Scopes & (int)scope) != 0)];

    public bool MayApprove => (Scopes & (int)Approval.Scope) != 0;

    public static Caller Of(ApiKey key) =>
        new(
            ApiKey.AuthorOf(key.Name, key.Id),
            key.Scopes.Sum(scope => (int)scope) + (key.MayApprove ? (int)Approval.Scope : 0)
        );

    /// <summary>Null for a token that names nobody, since the audit trail needs a name.</summary>
    public static Caller? Of(JsonWebToken token, IEnumerable<Scope> scopes)
    {
        string? Claim(string type) => token.TryGetClaim(type, out var claim) ? claim.Value : null;
        var subject = Claim("sub") ?? Claim("client_id") ?? Claim("azp");
        if (!IsUsable(subject))
            return null;

        var id = Claim("oid") is var oid && IsUsable(oid) ? oid : subject;
        var name = Array.Find([Claim("name")?.Trim(), Claim("preferred_username")], IsUsable);
        return new Caller("jwt:" + subject, scopes.Distinct().Sum(scope => (int)scope))
        {
            Person = new Person($"{token.Issuer} {id}", name, DateTime.SpecifyKind(token.IssuedAt, DateTimeKind.Utc)),
        };
    }

    /// <summary>Lets a handler take the caller as a parameter.</summary>
    public static ValueTask<Caller?> BindAsync(HttpContext http) => ValueTask.FromResult(http.Features.Get<Caller>());

    private static bool IsUsable(string? claim) =>
        claim is { Length: > 0 and <= MaxClaimLength } && !claim.Any(char.IsControl);
}
