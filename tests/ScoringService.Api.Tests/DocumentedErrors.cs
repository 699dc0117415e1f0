using System.Text.RegularExpressions;

namespace ScoringService.Api.Tests;

/// <summary>The table of error codes in the docs.</summary>
internal static partial class DocumentedErrors
{
    /// <summary>Where each code may appear: a status, or "record".</summary>
    public static Dictionary<string, string[]> Places { get; } =
        Row()
            .Matches(File.ReadAllText(Repository.PathTo("docs/reference/http.md")))
            .ToDictionary(row => row.Groups[1].Value, row => row.Groups[2].Value.Split(", "));

    public static void AssertListed(string? code, string place) =>
        Assert.True(Places.GetValueOrDefault(code ?? "")?.Contains(place), $"'{code}' is not documented for {place}.");

    [GeneratedRegex(@"^\| `(\w+)` \| ((?:\d{3}|record)(?:, record)?) \|", RegexOptions.Multiline)]
    private static partial Regex Row();
}
