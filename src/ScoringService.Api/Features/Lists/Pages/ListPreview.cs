using System.Text.RegularExpressions;
using ScoringService.Filings.Lists;

namespace ScoringService.Api.Features.Lists.Pages;

/// <summary>A list as it was read, before anything is stored.</summary>
/// <param name="Reading">Its sheets and columns.</param>
/// <param name="Options">What the user has chosen so far.</param>
/// <param name="FirstRows">How it begins.</param>
/// <param name="Errors">Why it cannot be stored.</param>
/// <param name="Warnings">What to check before it is.</param>
/// <param name="Digest">What the confirming button sends back.</param>
public sealed partial record ListPreview(
    ListReading Reading,
    ListOptions Options,
    IReadOnlyList<PreviewRow> FirstRows,
    IReadOnlyList<Message> Errors,
    IReadOnlyList<Message> Warnings,
    string Digest
)
{
    /// <summary>Messages name the query's parameters in brackets, where the screen has its choosers.</summary>
    public static string ForScreen(string message) => Parameters().Replace(message, "");

    [GeneratedRegex(@" \((columns|sheet|unit|repeats|dateOrder|rates|equivalents|asOf)=[^()]*\)")]
    private static partial Regex Parameters();
}
