using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

/// <summary>Warnings about how a file was read.</summary>
internal static class Notes
{
    private const int MostListed = 50;

    /// <summary>Empty when everything was recognised.</summary>
    public static IReadOnlyList<Warning> Unrecognised(string what, IReadOnlyCollection<string> names) => names.Count == 0 ? [] :
    [
        new Warning
        {
            Code = "unknownColumns",
            Text = $"These {what} were not recognised and not used: {string.Join(", ", names.Take(MostListed).Select(Spelling.Quote))}"
                + (names.Count > MostListed ? $" and {names.Count - MostListed} more." : "."),
        },
    ];
}
