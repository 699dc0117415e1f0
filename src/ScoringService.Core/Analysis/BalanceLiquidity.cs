using ScoringService.Core.Resolution;
using ScoringService.Core.Text;
using static ScoringService.Core.Statements.Item;

namespace ScoringService.Core.Analysis;

/// <summary>The liquidity of the balance sheet, by four groups of assets and four of their sources.</summary>
public sealed record BalanceLiquidity
{
    /// <summary>The amount in each group.</summary>
    public required LiquidityGroups Groups { get; init; }

    /// <summary>The four conditions, each with the lines of its two groups, since textbooks differ on those.</summary>
    public required IReadOnlyList<LiquidityCondition> Conditions { get; init; }

    /// <summary>Whether all four hold. Absent when the balance is empty, or that depends on unknown lines.</summary>
    public bool? Liquid { get; init; }

    /// <summary>The result in words, or why there is none.</summary>
    public required string Text { get; init; }

    internal static BalanceLiquidity Of(Figures figures, Language language)
    {
        Bounds a1 = figures[Cash];
        var a2 = (Bounds)figures[Receivables] + figures.Sum(1190);
        var a3 = (Bounds)figures[CurrentAssets] + figures.Sum(1200) - a1 - a2;
        Bounds a4 = figures[NonCurrentAssets];
        Bounds p2 = figures.Sum(1600, 1605, 1610);
        var p1 = figures[CurrentLiabilities] - p2;
        var p3 = (Bounds)figures[LongTermLiabilities] + figures.Sum(1700, 1800);
        Bounds p4 = figures[Equity];

        LiquidityCondition Compare(string rule, string assets, string sources, Bounds surplus) =>
            new(rule, assets, sources, surplus.Exact, figures.IsEmpty() ? null : surplus.Covers(0));
        LiquidityCondition[] conditions =
        [
            Compare("a1 >= p1", "1160 + 1165", "1695 - p2", a1 - p1),
            Compare("a2 >= p2", "1120 + 1125 + 1130 + 1135 + 1140 + 1145 + 1155 + 1190", "1600 + 1605 + 1610", a2 - p2),
            Compare("a3 >= p3", "1195 + 1200 - a1 - a2", "1595 + 1700 + 1800", a3 - p3),
            Compare("a4 <= p4", "1095", "1495", p4 - a4),
        ];
        var liquid = conditions.Aggregate((bool?)true, (all, condition) => all & condition.Holds);
        return new BalanceLiquidity
        {
            Groups = new(a1.Exact, a2.Exact, a3.Exact, a4.Exact, p1.Exact, p2.Exact, p3.Exact, p4.Exact),
            Conditions = conditions,
            Liquid = liquid,
            Text = Diagnosis.Text(Describe(liquid, conditions), liquid == true, figures, language),
        };
    }

    private static Message? Describe(bool? liquid, LiquidityCondition[] conditions)
    {
        if (liquid != false)
            return liquid is null ? null : new Message("analysis.liquid");
        Message[] shortfalls =
        [
            new("analysis.shortOfCash"),
            new("analysis.shortOfReceivables"),
            new("analysis.shortOfStock"),
            new("analysis.shortOfEquity"),
        ];
        var failed = shortfalls.Where((_, index) => conditions[index].Holds == false);
        return Message.Join([new Message("analysis.notLiquid"), .. failed]);
    }
}

/// <summary>Assets from the most liquid down, and their sources from the most urgent down.</summary>
/// <param name="A1">Cash and current investments.</param>
/// <param name="A2">Receivables and other current assets.</param>
/// <param name="A3">The rest of current assets, and those held for sale.</param>
/// <param name="A4">Non-current assets.</param>
/// <param name="P1">Current liabilities other than borrowings.</param>
/// <param name="P2">Short-term borrowings.</param>
/// <param name="P3">Long-term liabilities.</param>
/// <param name="P4">Equity.</param>
public sealed record LiquidityGroups(
    double? A1,
    double? A2,
    double? A3,
    double? A4,
    double? P1,
    double? P2,
    double? P3,
    double? P4
);

/// <summary>One group of assets against its sources.</summary>
/// <param name="Rule">Such as `a1 >= p1`.</param>
/// <param name="Assets">The lines of the assets.</param>
/// <param name="Sources">The lines of the sources.</param>
/// <param name="Surplus">By how much the rule is met. Negative when it is not.</param>
/// <param name="Holds">Whether it is met.</param>
public sealed record LiquidityCondition(string Rule, string Assets, string Sources, double? Surplus, bool? Holds);
