using System.Text.Json.Serialization;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using static ScoringService.Core.Statements.Item;

namespace ScoringService.Core.Analysis;

/// <summary>The type of financial stability, by the sources that it takes to cover inventories.</summary>
public sealed record FinancialStability
{
    /// <summary>
    /// Absent when the balance is empty, there are neither inventories nor own working capital, or the type depends on
    /// unknown lines.
    /// </summary>
    public StabilityType? Type { get; init; }

    /// <summary>Inventories and current biological assets: 1100 + 1110.</summary>
    public double? Inventories { get; init; }

    /// <summary>What own working capital, 1495 − 1095, leaves over after inventories.</summary>
    public double? OwnSurplus { get; init; }

    /// <summary>The same with long-term liabilities, 1595, added.</summary>
    public double? LongTermSurplus { get; init; }

    /// <summary>The same with short-term bank loans, 1600, added too.</summary>
    public double? TotalSurplus { get; init; }

    /// <summary>The type in words, or why there is none.</summary>
    public required string Text { get; init; }

    internal static FinancialStability Of(Figures figures, Language language)
    {
        var otherCurrentAssets = Bounds.Room(figures, CurrentAssets, Item.Inventories, Cash, Receivables);
        var stock =
            Bounds.Within(figures[Item.Inventories], otherCurrentAssets)
            + Bounds.Within(figures[BiologicalAssets], otherCurrentAssets);
        var mostLoans = double.MinNumber(figures[CurrentLiabilities], figures[BankLoans]);

        var own = figures.OwnWorkingCapital() - stock;
        var longTerm = own + Bounds.Within(figures[LongTermLiabilities], figures[TotalLiabilities]);
        var total = longTerm + Bounds.Within(figures.Sum(1600), mostLoans);
        var type = figures.IsEmpty() ? null : TypeOf(own.Covers(0), longTerm.Covers(0), total.Covers(0));

        // Nothing covers nothing, which meets the test and proves no stability.
        var isVacuous = type == StabilityType.Absolute && figures.OwnWorkingCapital() <= 0;
        return new FinancialStability
        {
            Type = isVacuous ? null : type,
            Inventories = stock.Exact,
            OwnSurplus = own.Exact,
            LongTermSurplus = longTerm.Exact,
            TotalSurplus = total.Exact,
            Text = isVacuous
                ? language.Say("analysis.stability.vacuous")
                : Diagnosis.Text(Describe(type, figures), type < StabilityType.Unstable, figures, language),
        };
    }

    private static StabilityType? TypeOf(bool? byOwn, bool? withLongTerm, bool? withLoans) =>
        (byOwn, withLongTerm, withLoans) switch
        {
            (true, _, _) => StabilityType.Absolute,
            (false, true, _) => StabilityType.Normal,
            (false, false, true) => StabilityType.Unstable,
            (false, false, false) => StabilityType.Crisis,
            _ => null,
        };

    private static Message? Describe(StabilityType? type, Figures figures) =>
        type switch
        {
            StabilityType.Absolute => new Message("analysis.stability.absolute"),
            StabilityType.Normal => new Message("analysis.stability.normal"),
            StabilityType.Unstable => new Message("analysis.stability.unstable"),
            StabilityType.Crisis => Message.Join(
                new Message("analysis.stability.crisis"),
                figures[Equity] > 0 ? new Message("analysis.stability.common") : null
            ),
            _ => null,
        };
}

/// <summary>
/// Inventories are covered by own working capital; with long-term liabilities; with short-term loans too; or not.
/// </summary>
[JsonConverter(typeof(CamelCaseConverter<StabilityType>))]
public enum StabilityType
{
    Absolute,
    Normal,
    Unstable,
    Crisis,
}
