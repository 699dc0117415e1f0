using System.Security.Claims;
using ScoringService.Core.Analysis;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Who is calling, as revisions and logs name them, and the sum of their scopes.</summary>
internal sealed record Caller(string Name, int Scopes)
{
    private const int MaxSubjectLength = 200;

    public static Caller Local { get; } = new("local", Enum.GetValues<Scope>().Sum(scope => (int)scope));

    /// <summary>What pages call someone who has signed in.</summary>
    public string? ShownName { get; init; }

    public List<Scope> ScopeList => [.. Enum.GetValues<Scope>().Where(scope => (Scopes & (int)scope) != 0)];

    public static Caller Of(ApiKey key) => new($"key:{key.Name}:{key.Id}", key.Scopes.Sum(scope => (int)scope));

    /// <summary>Null for a token that names nobody, since the audit trail needs a name.</summary>
    public static Caller? Of(ClaimsIdentity token, IEnumerable<Scope> scopes)
    {
        var subject = (token.FindFirst("sub") ?? token.FindFirst("client_id") ?? token.FindFirst("azp"))?.Value;
        return subject is { Length: > 0 and <= MaxSubjectLength } && !subject.Any(char.IsControl)
            ? new Caller("jwt:" + subject, scopes.Distinct().Sum(scope => (int)scope))
            : null;
    }

    /// <summary>Lets a handler take the caller as a parameter.</summary>
    public static ValueTask<Caller?> BindAsync(HttpContext http) => ValueTask.FromResult(http.Features.Get<Caller>());
}
