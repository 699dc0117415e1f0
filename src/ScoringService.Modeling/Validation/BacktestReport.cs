using ScoringService.Core.Models;

namespace ScoringService.Modeling.Validation;

/// <summary>How well each model foresaw the failures that followed one year's filings.</summary>
public sealed record BacktestReport
{
    /// <summary>The year of the filings.</summary>
    public required int Year { get; init; }

    /// <summary>The months after the year's end in which a failure counts.</summary>
    public required int HorizonMonths { get; init; }

    /// <summary>What counted as a failure.</summary>
    public FailureEvent Event { get; init; }

    /// <summary>The industries that the test was limited to, joined by commas.</summary>
    public string? Kved { get; init; }

    /// <summary>The firms tested.</summary>
    public required int Firms { get; init; }

    /// <summary>Those that failed within the horizon.</summary>
    public required int Events { get; init; }

    /// <summary>Firms left out because they had failed by the year's end.</summary>
    public required int AlreadyFailed { get; init; }

    /// <summary>Each model on the firms that it can score.</summary>
    public required IReadOnlyList<ModelBacktest> Results { get; init; }

    /// <summary>The models on the firms that all of them can score. A model that scores nobody is left out.</summary>
    public required Slice Common { get; init; }

    /// <summary>The models by KVED division, by form, and by total assets in hryvnias.</summary>
    public required IReadOnlyList<Slice> Slices { get; init; }

    /// <summary>The year that stability is measured against, when filings are stored for it.</summary>
    public int? CompareYear { get; init; }

    /// <summary>For the event `default`: how often each grade defaulted, beside what the policy expects.</summary>
    public DefaultRates? DefaultRates { get; init; }

    /// <summary>Reasons to read the figures with care.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <summary>A model's ranking of a group of firms.</summary>
public record ModelRanking
{
    /// <summary>The model's id, or `rating` or `summary`.</summary>
    public required string Model { get; init; }

    /// <summary>The share of the firms that it could score.</summary>
    public required double Coverage { get; init; }

    /// <summary>The firms that it could score.</summary>
    public required int Scored { get; init; }

    /// <summary>The failures among them.</summary>
    public required int Events { get; init; }

    /// <summary>
    /// The chance that a failure ranks as riskier than a survivor: 0.5 is a coin. Absent without both.
    /// </summary>
    public double? Auc { get; init; }

    /// <summary>DeLong's interval for the AUC.</summary>
    public Interval? AucInterval { get; init; }
}

/// <summary>One model's full backtest.</summary>
public sealed record ModelBacktest : ModelRanking
{
    /// <summary>
    /// The version tested. For `rating` it is that of the model that rates, and for `summary` it is 1.
    /// </summary>
    public required int Version { get; init; }

    /// <summary>
    /// For a model that was fitted on this year's filings: its AUC on firms held out of that fit. Trust this one.
    /// </summary>
    public double? CrossValidatedAuc { get; init; }

    /// <summary>For an industry model: its ranking of the firms of its own industry.</summary>
    public ModelRanking? OwnIndustry { get; init; }

    /// <summary>2 × AUC − 1.</summary>
    public double? Gini => 2 * Auc - 1;

    /// <summary>The Kolmogorov-Smirnov statistic: the widest gap between the two groups' distributions.</summary>
    public double? Ks { get; init; }

    /// <summary>The share of failures that were not in a high-risk zone.</summary>
    public double? TypeIError { get; init; }

    /// <summary>The share of survivors that were in a high-risk zone.</summary>
    public double? TypeIIError { get; init; }

    /// <summary>What happened to the firms in each zone.</summary>
    public required IReadOnlyList<ZoneOutcome> Zones { get; init; }

    /// <summary>The ROC curve, thinned to about a hundred points.</summary>
    public IReadOnlyList<RocPoint>? Roc { get; init; }

    /// <summary>For a model that gives a probability of this event.</summary>
    public Calibration? Calibration { get; init; }

    /// <summary>
    /// The population stability index of the scores against the compared year. Over 0.25 is commonly read as a large
    /// shift. Absent under 100 firms in either year.
    /// </summary>
    public double? StabilityIndex { get; init; }

    /// <summary>For `rating`: how the tested firms' grades moved between the compared year and this one.</summary>
    public IReadOnlyList<GradeTransition>? GradeMoves { get; init; }
}

/// <summary>What happened to the firms in one zone.</summary>
/// <param name="Zone">The zone's id, or the grade.</param>
/// <param name="Risk">Its level.</param>
/// <param name="Firms">The firms in it.</param>
/// <param name="Events">The failures among them.</param>
/// <param name="EventRate">Their share. Absent for an empty zone.</param>
public sealed record ZoneOutcome(string Zone, Risk Risk, int Firms, int Events, double? EventRate)
{
    internal static ZoneOutcome Of(string zone, Risk risk, IEnumerable<bool> failed)
    {
        var firms = failed.Count();
        var events = failed.Count(value => value);
        return new ZoneOutcome(zone, risk, firms, events, firms == 0 ? null : (double)events / firms);
    }
}

/// <summary>The models on one group of firms.</summary>
/// <param name="By">industry, form, size or common.</param>
/// <param name="Value">The division, the form, or the band of assets: under1m, 1mTo10m or from10m.</param>
/// <param name="Firms">The firms in the group.</param>
/// <param name="Events">The failures among them.</param>
/// <param name="Results">Each model's ranking of them.</param>
public sealed record Slice(string By, string Value, int Firms, int Events, IReadOnlyList<ModelRanking> Results);
