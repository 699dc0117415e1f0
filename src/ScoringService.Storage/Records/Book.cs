using System.Text.RegularExpressions;

namespace ScoringService.Storage.Records;

/// <summary>A named list of borrowers.</summary>
/// <param name="Id">Its name.</param>
/// <param name="Firms">How many borrowers it has.</param>
/// <param name="Exposure">What they owe together, in thousands of hryvnias. Absent when it has no exposures.</param>
/// <param name="UpdatedAt">When it last changed.</param>
/// <param name="UpdatedBy">Who changed it.</param>
public sealed partial record Book(string Id, int Firms, decimal? Exposure, DateTime UpdatedAt, string UpdatedBy)
{
    /// <summary>It never comes again, even for a book that is deleted and made anew.</summary>
    public long Version => UpdatedAt.Ticks;

    public static bool IsId(string id) => Name().IsMatch(id);

    [GeneratedRegex(@"^[\p{L}0-9№(\[«]([\p{L}0-9 ._'’№()\[\]«»,-]{0,62}[\p{L}0-9)\]»])?\z")]
    private static partial Regex Name();
}

/// <summary>A borrower in a book.</summary>
/// <param name="Edrpou">Its code.</param>
/// <param name="Exposure">What it owes, in thousands of hryvnias.</param>
public sealed record BookEntry(string Edrpou, decimal? Exposure);
