using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scoring;

/// <summary>What the models say of one statement.</summary>
public record Evaluation
{
    /// <summary>The enterprise's code, when the statement gives one.</summary>
    public string? Edrpou { get; init; }

    /// <summary>The enterprise's name, when the statement gives one.</summary>
    public string? Name { get; init; }

    /// <summary>The statement's year.</summary>
    public required int Year { get; init; }

    /// <summary>The months that the statement covers.</summary>
    public required int Months { get; init; }

    /// <summary>
    /// How the flows of a period other than a year were made a year's: `trailing` for the last twelve months, or
    /// `scaled` by 12/months. It is absent for a year.
    /// </summary>
    public string? Basis { get; init; }

    /// <summary>
    /// On the `trailing` basis, the income that was rated: this period, plus the last full year, less the same period
    /// of last year. It has the keys of a statement's `income`.
    /// </summary>
    public IReadOnlyDictionary<string, decimal>? TrailingIncome { get; init; }

    /// <summary>The form that the statement was read as.</summary>
    public required Form Form { get; init; }

    /// <summary>True when the statement is of the enterprise's group. It is absent for the enterprise's own.</summary>
    public bool? Consolidated { get; init; }

    /// <summary>The verdict to act on. It does not depend on which models were asked for.</summary>
    // Not `required`, so that code which built an evaluation before there were ratings still compiles.
    public Rating Rating { get; init; } = null!;

    /// <summary>Faults of the statement that did not stop it from being scored.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }

    /// <summary>The published models' vote. It does not depend on which models were asked for.</summary>
    public required Summary Summary { get; init; }

    /// <summary>One result for each model asked for.</summary>
    public required IReadOnlyList<ModelResult> Results { get; init; }

    /// <summary>False for a firm that is not rated, capped or in bankruptcy, whatever a model says of it.</summary>
    internal bool MayLookSafe => Rating is { Status: RatingStatus.Rated, Caps.Count: 0 };
}

/// <summary>Where the default set's published models agree and disagree.</summary>
public sealed record Summary
{
    /// <summary>
    /// The median level of the applicable, scored models, ties going to the worse. It is high with negative equity, and
    /// otherwise unknown with no income statement or under three votes.
    /// </summary>
    public required Risk Risk { get; init; }

    /// <summary>How the published models of the default set fell.</summary>
    public required RiskCounts Counts { get; init; }

    /// <summary>Facts to know whatever the models say.</summary>
    public required IReadOnlyList<Flag> Flags { get; init; }

    /// <summary>The probability of a court bankruptcy case within 36 months, from `ukraine-pd`.</summary>
    public double? BankruptcyProbability { get; init; }

    /// <summary>The vote in words, and whether the rating disagrees.</summary>
    public string? Text { get; init; }
}

/// <summary>The number of models at each level.</summary>
/// <param name="Low">Models that see low risk.</param>
/// <param name="Medium">Models that see medium risk.</param>
/// <param name="High">Models that see high risk.</param>
/// <param name="NotComputable">Applicable models that could not be computed.</param>
/// <param name="NotApplicable">Industry models outside their industry.</param>
public sealed record RiskCounts(int Low, int Medium, int High, int NotComputable, int NotApplicable)
{
    internal int Scored => Low + Medium + High;
}

/// <summary>A fact about the firm that matters whatever the models say.</summary>
[JsonConverter(typeof(CamelCaseConverter<Flag>))]
[SuppressMessage("Naming", "CA1711", Justification = "The API calls these flags.")]
public enum Flag
{
    NegativeEquity,
    NoRevenue,
    NetLoss,
    NoLiabilities,
}

/// <summary>A fault of the statement, or a note on how it was read.</summary>
public sealed record Warning
{
    /// <summary>
    /// controlSum, interim, foreignLines, negativeAmount, implausible, counterintuitive, inheritedOpening,
    /// inheritedKved, openingMismatch, comparativeMismatch, stale, notRecorded, queryIgnored, signatureNotVerified,
    /// unknownColumns, consolidated, consolidatedNotUsed, recognisedText, blankIncome or hiddenRows. More may be added.
    /// </summary>
    public required string Code { get; init; }

    /// <summary>balance.start, balance.end, income, previousIncome or lastYearIncome.</summary>
    public string? Section { get; init; }

    /// <summary>The lines concerned.</summary>
    public IReadOnlyList<string>? Lines { get; init; }

    /// <summary>For a control sum, its total less its parts.</summary>
    public double? Difference { get; init; }

    /// <summary>The warning in words.</summary>
    public string? Text { get; init; }
}
