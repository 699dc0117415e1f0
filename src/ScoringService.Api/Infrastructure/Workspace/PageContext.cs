using System.Globalization;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>Who is looking at a page, at which address and in which language.</summary>
public sealed record PageContext
{
    /// <summary>The form field that carries <see cref="Token"/>.</summary>
    public const string TokenField = "antiforgery";

    public required Language Language { get; init; }

    /// <summary>The prefix that the service is served under, or nothing.</summary>
    public required string PathBase { get; init; }

    /// <summary>The page's own path and query, without the prefix.</summary>
    public required string Address { get; init; }

    /// <summary>Null when nobody has signed in, as in the open mode.</summary>
    public string? User { get; init; }

    /// <summary>Tells one person's typed work from another's in the same browser.</summary>
    public string? Owner { get; init; }

    public bool WasPosted { get; init; }

    public IReadOnlyList<Scope> Scopes { get; init; } = [];

    /// <summary>Makes the antiforgery token. That needs the database, so only a page with a form asks.</summary>
    public required Lazy<string> Token { get; init; }

    /// <summary>For a page that stands alone, with no links or forms.</summary>
    public static PageContext OfDocument(Language language) =>
        new()
        {
            Language = language,
            PathBase = "",
            Address = "",
            Token = new(""),
        };

    /// <summary>A path with a query, leaving out the parameters that have no value.</summary>
    public static string PathWith(string path, params (string Name, object? Value)[] query)
    {
        var given =
            from parameter in query.SelectMany(Spelled)
            let text = Convert.ToString(parameter.Value, CultureInfo.InvariantCulture)
            where !string.IsNullOrEmpty(text)
            select KeyValuePair.Create(parameter.Name, (string?)text);
        return path + QueryString.Create(given);
    }

    /// <summary>A period is given as its year, and an interim one with its months too.</summary>
    private static (string Name, object? Value)[] Spelled((string Name, object? Value) parameter) =>
        parameter.Value is Period period
            ? [(parameter.Name, period.Year), ("months", period.IsInterim ? period.Months : null)]
            : [parameter];

    public bool May(Scope scope) => Scopes.Contains(scope);

    /// <summary>What goes into an href or an action.</summary>
    public string Link(string path, params (string Name, object? Value)[] query) => PathBase + PathWith(path, query);
}
