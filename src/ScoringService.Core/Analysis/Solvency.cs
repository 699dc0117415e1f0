using System.Text.Json.Serialization;
using ScoringService.Core.Resolution;
using ScoringService.Core.Text;
using static ScoringService.Core.Statements.Item;

namespace ScoringService.Core.Analysis;

/// <summary>
/// The stage of insolvency, as taught after the Ministry of Economy's Order 14 of 2006, with no legal effect.
/// </summary>
public sealed record Solvency
{
    /// <summary>The worst stage that is known to hold. Absent when the balance is empty, or none is known to.</summary>
    public SolvencyStage? Stage { get; init; }

    /// <summary>True when a worse stage may hold too, which unknown lines leave open.</summary>
    public required bool MayBeWorse { get; init; }

    /// <summary>Financial investments and cash less current liabilities: 1030 + 1035 + 1160 + 1165 − 1695.</summary>
    public double? Surplus { get; init; }

    /// <summary>The same in the opening balance.</summary>
    public double? OpeningSurplus { get; init; }

    /// <summary>Current assets to current liabilities.</summary>
    public double? CurrentRatio { get; init; }

    /// <summary>Own working capital to current assets: (1495 − 1095) / 1195.</summary>
    public double? OwnFundsRatio { get; init; }

    /// <summary>The stage in words, or why there is none, and that it has no legal effect.</summary>
    public required string Text { get; init; }

    internal static Solvency Of(TwoYears years, Language language)
    {
        var figures = years.Now;
        var closing = SurplusOf(figures);
        var opening = SurplusOf(years.Before);
        Bounds assets = figures[CurrentAssets];
        Bounds debts = figures[CurrentLiabilities];
        Bounds ownFunds = figures.OwnWorkingCapital();

        // The ratios are compared without dividing, so that they need no denominator.
        var current = !closing.Covers(0);
        var isThin = !assets.Covers(1.5 * figures[CurrentLiabilities]) & !ownFunds.Covers(0.1 * figures[CurrentAssets]);
        var critical = current & !opening.Covers(0) & isThin;
        var supercritical = !assets.Covers(debts) & ((Bounds)0).Covers(figures[NetProfit]);

        var stage = figures.IsEmpty() ? null : StageOf(supercritical, critical, current);
        var mayBeWorse = stage switch
        {
            SolvencyStage.Critical => supercritical is null,
            SolvencyStage.Current => supercritical is null || critical is null,
            _ => false,
        };
        var finding = Diagnosis.Text(Describe(stage, mayBeWorse), stage == SolvencyStage.Solvent, figures, language);
        return new Solvency
        {
            Stage = stage,
            MayBeWorse = mayBeWorse,
            Surplus = closing.Exact,
            OpeningSurplus = opening.Exact,
            CurrentRatio = Ratio(figures[CurrentAssets], figures[CurrentLiabilities]),
            OwnFundsRatio = Ratio(figures.OwnWorkingCapital(), figures[CurrentAssets]),
            Text = $"{finding} {language.Say("analysis.noLegalEffect")}",
        };
    }

    private static Bounds SurplusOf(Figures figures)
    {
        var investments = Bounds.Within(figures.Sum(1030, 1035), Bounds.Room(figures, NonCurrentAssets, FixedAssets));
        var cash = Bounds.Within(figures[Cash], Bounds.Room(figures, CurrentAssets, Inventories, Receivables));
        return investments + cash - figures[CurrentLiabilities];
    }

    private static SolvencyStage? StageOf(bool? supercritical, bool? critical, bool? current) =>
        (supercritical, critical, current) switch
        {
            (true, _, _) => SolvencyStage.Supercritical,
            (_, true, _) => SolvencyStage.Critical,
            (_, _, true) => SolvencyStage.Current,
            (false, false, false) => SolvencyStage.Solvent,
            _ => null,
        };

    private static Message? Describe(SolvencyStage? stage, bool mayBeWorse)
    {
        Message? finding = stage switch
        {
            SolvencyStage.Solvent => new("analysis.solvency.solvent"),
            SolvencyStage.Current => new("analysis.solvency.current"),
            SolvencyStage.Critical => new("analysis.solvency.critical"),
            SolvencyStage.Supercritical => new("analysis.solvency.supercritical"),
            _ => null,
        };
        return mayBeWorse ? Message.Join(finding, new Message("analysis.mayBeWorse")) : finding;
    }

    private static double? Ratio(double numerator, double denominator) =>
        denominator > 0 && !double.IsNaN(numerator) ? numerator / denominator : null;
}

/// <summary>No sign of insolvency, or one of its three stages from the mildest.</summary>
[JsonConverter(typeof(CamelCaseConverter<SolvencyStage>))]
public enum SolvencyStage
{
    Solvent,
    Current,
    Critical,
    Supercritical,
}
