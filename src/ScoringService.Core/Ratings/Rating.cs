using System.Text.Json.Serialization;
using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>The one verdict to act on.</summary>
public sealed record Rating
{
    /// <summary>
    /// Whether the firm is rated. A stored firm with a recorded outcome is `inBankruptcy`, whatever its figures.
    /// </summary>
    public required RatingStatus Status { get; init; }

    /// <summary>The grade of the figures, after any caps and cautions. Absent when they cannot be rated.</summary>
    public Grade? Grade { get; init; }

    /// <summary>
    /// At a firm's `current` only: its grade today after any override, arrears and defaults. It is `A` to `E`,
    /// `unrated` or `default`.
    /// </summary>
    public string? FinalGrade { get; init; }

    /// <summary>Low for A and B, medium for C, high for D, E and a firm in bankruptcy, and otherwise unknown.</summary>
    public required Risk Risk { get; init; }

    /// <summary>The id of the model that rates.</summary>
    public required string Model { get; init; }

    /// <summary>Its version. Absent when the model is not there.</summary>
    public int? Version { get; init; }

    /// <summary>
    /// The share of this grade's firms that were in distress a year later. For `ukraine-pd` it is of solvent firms
    /// that filed for 2021 and again for 2022. Absent with negative equity, and for a model that has no such rates.
    /// </summary>
    public double? DistressRate { get; init; }

    /// <summary>The model's probability of failure. It allows for size, which the grade does not.</summary>
    public double? Probability { get; init; }

    /// <summary>The mean probability of firms of the same size.</summary>
    public double? TypicalProbability { get; init; }

    /// <summary>
    /// The limits that hold for this firm: no better than C with no revenue, and than D with negative equity.
    /// </summary>
    public required IReadOnlyList<Cap> Caps { get; init; }

    /// <summary>
    /// What holds the grade at C at best: thinEquity, heavyLoss, debtBeyondRevenue, slowCollection or tiny. More may be
    /// added. Absent on a revision that was graded before there were cautions.
    /// </summary>
    public IReadOnlyList<string>? Cautions { get; init; }

    /// <summary>
    /// True when a control sum fails, or an asset or liability is negative, by over 1% of assets; when a figure is
    /// implausible; when factors that carry over a third of the model's range are unknown; or when an interim
    /// statement's flows are scaled to a year.
    /// </summary>
    public required bool Rough { get; init; }

    /// <summary>Why the figures have no grade.</summary>
    public NotRatedReason? Reason { get; init; }

    /// <summary>For a firm in bankruptcy: the date of its recorded outcome.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>
    /// On a stored evaluation: false when the revision is older than ratings, so this one was computed just now.
    /// The revision's own address computes none, and says `notRated` with an empty `model`.
    /// </summary>
    public bool? Recorded { get; init; }

    /// <summary>On a stored evaluation: true when another model rates now, or the result would differ today.</summary>
    public bool? Stale { get; init; }

    /// <summary>What each theme adds to the score, the worst for the firm first.</summary>
    public IReadOnlyList<ThemeContribution>? Themes { get; init; }

    /// <summary>Up to three: its caps and cautions, then how it stands badly for its industry and size.</summary>
    public IReadOnlyList<Remark>? Weaknesses { get; init; }

    /// <summary>Up to three ways in which it stands well. A firm graded A or B has at least one.</summary>
    public IReadOnlyList<Remark>? Strengths { get; init; }

    /// <summary>The rating in words.</summary>
    public string? Text { get; init; }
}

/// <summary>Whether a firm is rated.</summary>
[JsonConverter(typeof(CamelCaseConverter<RatingStatus>))]
public enum RatingStatus
{
    Rated,
    NotRated,
    InBankruptcy,
}

/// <summary>A fact that limits the grade.</summary>
[JsonConverter(typeof(CamelCaseConverter<Cap>))]
public enum Cap
{
    NoRevenue,
    NegativeEquity,
}

/// <summary>
/// Why figures have no grade. `noModel` means that the model set to rate is not registered, or has no grades.
/// </summary>
[JsonConverter(typeof(CamelCaseConverter<NotRatedCode>))]
public enum NotRatedCode
{
    // These numbers are stored.
    Incomplete = 1,
    NoActivity = 2,
    OutOfScope = 3,
    NoModel = 4,
}

/// <summary>Why figures have no grade.</summary>
public sealed record NotRatedReason
{
    /// <summary>The kind of obstacle.</summary>
    public required NotRatedCode Code { get; init; }

    /// <summary>For `incomplete`: the items that are unknown, or that the model cannot divide by.</summary>
    public IReadOnlyList<string>? Items { get; init; }

    /// <summary>The reason in words.</summary>
    public string? Text { get; init; }
}

/// <summary>One theme's part in the score.</summary>
/// <param name="Theme">The theme.</param>
/// <param name="Contribution">The sum of its factors' contributions. For `ukraine-pd`, more is riskier.</param>
public sealed record ThemeContribution(Theme Theme, double Contribution);

/// <summary>A strength or a weakness.</summary>
/// <param name="Theme">What it is about.</param>
/// <param name="Text">It in words, with the firm's amounts and those of similar firms.</param>
public sealed record Remark(Theme Theme, string Text);
