using ScoringService.Core.Models;

namespace ScoringService.Storage.Queries;

/// <summary>The stored, unarchived firms of one year.</summary>
/// <param name="Year">The year.</param>
/// <param name="Total">All the firms together.</param>
/// <param name="Industries">The firms by KVED division.</param>
/// <param name="Migration">
/// How firms stored for both this year and the one before moved between risk levels. Every pair of levels is listed.
/// </param>
/// <param name="Deteriorations">
/// The firms that got worse: by the rise in their risk level, then by the rise in their probability of bankruptcy.
/// </param>
public sealed record Portfolio(
    int Year,
    RiskGroup Total,
    IReadOnlyList<RiskGroup> Industries,
    IReadOnlyList<Migration> Migration,
    IReadOnlyList<Deterioration> Deteriorations
);

/// <summary>The risk of a group of firms.</summary>
/// <param name="Division">The KVED's first two digits. Absent for the total, and for firms with no KVED.</param>
/// <param name="Firms">How many firms.</param>
/// <param name="Low">Firms at low risk.</param>
/// <param name="Medium">Firms at medium risk.</param>
/// <param name="High">Firms at high risk.</param>
/// <param name="Unknown">Firms that no model could score.</param>
/// <param name="Assets">Their total assets, in thousands of hryvnias.</param>
/// <param name="ExpectedBankruptcies">The sum of their probabilities of a court case within 36 months.</param>
public sealed record RiskGroup(
    string? Division,
    int Firms,
    int Low,
    int Medium,
    int High,
    int Unknown,
    double Assets,
    double ExpectedBankruptcies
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
/// <param name="FromRisk">Its risk in the year before.</param>
/// <param name="ToRisk">Its risk in this year.</param>
/// <param name="FromProbability">Its probability of bankruptcy in the year before.</param>
/// <param name="ToProbability">Its probability of bankruptcy in this year.</param>
/// <param name="Assets">Its total assets, in thousands of hryvnias.</param>
public sealed record Deterioration(
    string Edrpou,
    string? Name,
    string? Kved,
    Risk FromRisk,
    Risk ToRisk,
    double? FromProbability,
    double? ToProbability,
    double? Assets
);
