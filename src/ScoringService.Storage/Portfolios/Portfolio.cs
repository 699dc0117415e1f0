using System.Text.Json.Serialization;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;

namespace ScoringService.Storage.Portfolios;

/// <summary>A book, or the stored and unarchived firms, in one year.</summary>
/// <param name="Year">The year.</param>
/// <param name="Total">The firms that filed for the year, together.</param>
/// <param name="Industries">The firms by KVED division.</param>
/// <param name="Migration">
/// How firms stored for both this year and the one before moved between levels of the vote. Every pair of levels is
/// listed.
/// </param>
/// <param name="Deteriorations">
/// The firms that got worse: by the rise in their vote, then by the rise in their probability of bankruptcy.
/// </param>
public sealed record Portfolio(
    int Year,
    RiskGroup Total,
    IReadOnlyList<RiskGroup> Industries,
    IReadOnlyList<Migration> Migration,
    IReadOnlyList<Deterioration> Deteriorations
)
{
    /// <summary>How many deteriorations, or watched firms, one answer can list.</summary>
    public const int MaxListed = 1000;

    /// <summary>The book's id. Absent for all stored firms.</summary>
    public string? Book { get; init; }

    /// <summary>Everyone in the book, or else every unarchived firm that had filed by the year.</summary>
    public Tally? Borrowers { get; init; }

    /// <summary>The borrowers by grade. Every group is listed, and they add up to `borrowers`.</summary>
    public IReadOnlyList<GradeTotal>? ByGrade { get; init; }

    /// <summary>The moves between grades since the year before that some firm made. They add up too.</summary>
    public IReadOnlyList<GradeMove>? GradeMoves { get; init; }

    /// <summary>Borrowers that are not in bankruptcy, and have no statement for this year or a later one.</summary>
    public Tally? NoRecentFiling { get; init; }

    /// <summary>The firms to watch.</summary>
    public WatchList? WatchList { get; init; }

    /// <summary>What could make the totals mislead. Absent when nothing does.</summary>
    public IReadOnlyList<Warning>? Warnings { get; init; }
}

/// <summary>The size of the watch list, and its first page.</summary>
/// <param name="Firms">How many firms are on it.</param>
/// <param name="Exposure">What they owe, in thousands of hryvnias. Absent unless the book has exposures.</param>
/// <param name="Items">The worst first, and among equals the largest exposure.</param>
/// <param name="NextCursor">Pass it as `cursor` to `GET /v1/portfolio/watch-list`. Absent when that is all.</param>
public sealed record WatchList(int Firms, decimal? Exposure, IReadOnlyList<Borrower> Items, string? NextCursor);

/// <summary>The risk of a group of firms.</summary>
/// <param name="Division">The KVED's first two digits. Absent for the total, and for firms with no KVED.</param>
/// <param name="Firms">How many firms.</param>
/// <param name="Grades">The rated firms, by recorded grade. With the next three, they add up to `firms`.</param>
/// <param name="NotRated">Firms whose figures have no grade.</param>
/// <param name="InBankruptcy">Firms with a recorded outcome, whatever their figures.</param>
/// <param name="NotRecorded">Firms stored before ratings, which get a grade from a rescore.</param>
/// <param name="StaleRatings">How many of the rated and not rated were recorded under another rating model.</param>
/// <param name="Low">Firms that the published models vote low.</param>
/// <param name="Medium">Firms that they vote medium.</param>
/// <param name="High">Firms that they vote high.</param>
/// <param name="Unknown">Firms on which they have no verdict.</param>
/// <param name="Assets">Their total assets, in thousands of hryvnias.</param>
/// <param name="ExpectedBankruptcies">The sum of their probabilities of a court case within 36 months.</param>
public sealed record RiskGroup(
    string? Division,
    int Firms,
    GradeCounts Grades,
    int NotRated,
    int InBankruptcy,
    int NotRecorded,
    int StaleRatings,
    int Low,
    int Medium,
    int High,
    int Unknown,
    double Assets,
    double ExpectedBankruptcies
);

/// <summary>How many firms have each grade.</summary>
/// <param name="A">Firms of grade A, the soundest.</param>
/// <param name="B">Firms of grade B.</param>
/// <param name="C">Firms of grade C.</param>
/// <param name="D">Firms of grade D.</param>
/// <param name="E">Firms of grade E.</param>
public sealed record GradeCounts(
    [property: JsonPropertyName("A")] int A,
    [property: JsonPropertyName("B")] int B,
    [property: JsonPropertyName("C")] int C,
    [property: JsonPropertyName("D")] int D,
    [property: JsonPropertyName("E")] int E
);

/// <summary>One cell of the migration matrix.</summary>
/// <param name="From">The risk in the year before.</param>
/// <param name="To">The risk in this year.</param>
/// <param name="Firms">How many firms made this move.</param>
/// <param name="Share">Their share of the firms that started at this level. Absent when none did.</param>
public sealed record Migration(Risk From, Risk To, int Firms, double? Share);

/// <summary>A firm that got worse.</summary>
/// <param name="Edrpou">Its code.</param>
/// <param name="Name">Its name.</param>
/// <param name="Kved">Its industry.</param>
/// <param name="FromGrade">Its recorded grade in the year before.</param>
/// <param name="ToGrade">Its recorded grade in this year.</param>
/// <param name="BankruptOn">The date of its recorded outcome, if it is in bankruptcy.</param>
/// <param name="FromRisk">The vote in the year before.</param>
/// <param name="ToRisk">The vote in this year.</param>
/// <param name="FromProbability">Its probability of bankruptcy in the year before.</param>
/// <param name="ToProbability">Its probability of bankruptcy in this year.</param>
/// <param name="Assets">Its total assets, in thousands of hryvnias.</param>
public sealed record Deterioration(
    string Edrpou,
    string? Name,
    string? Kved,
    Grade? FromGrade,
    Grade? ToGrade,
    DateOnly? BankruptOn,
    Risk FromRisk,
    Risk ToRisk,
    double? FromProbability,
    double? ToProbability,
    double? Assets
);
