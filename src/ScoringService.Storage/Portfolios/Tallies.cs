using System.Text.Json.Serialization;

namespace ScoringService.Storage.Portfolios;

/// <summary>A number of firms, and their size.</summary>
/// <param name="Firms">How many.</param>
/// <param name="Exposure">What they owe, in thousands of hryvnias. Absent unless the book has exposures.</param>
/// <param name="Assets">Their total assets in the year, in thousands of hryvnias.</param>
public sealed record Tally(int Firms, decimal? Exposure, double Assets);

/// <summary>The firms of one grade, or those that have none for one reason.</summary>
/// <param name="Grade">The grade, or that reason.</param>
/// <param name="Firms">How many.</param>
/// <param name="Exposure">What they owe, in thousands of hryvnias. Absent unless the book has exposures.</param>
/// <param name="Assets">Their total assets in the year, in thousands of hryvnias.</param>
public sealed record GradeTotal(GradeGroup Grade, int Firms, decimal? Exposure, double Assets);

/// <summary>The firms that made one move between grades.</summary>
/// <param name="From">The grade of their figures in the year before, or why there is none.</param>
/// <param name="To">Their grade in this year, or why there is none.</param>
/// <param name="Firms">How many.</param>
/// <param name="Exposure">What they owe, in thousands of hryvnias. Absent unless the book has exposures.</param>
public sealed record GradeMove(GradeGroup From, GradeGroup To, int Firms, decimal? Exposure)
{
    /// <summary>Whether it is from one grade to a worse one.</summary>
    [JsonIgnore]
    public bool IsFall => From < To && To <= GradeGroup.E;
}
