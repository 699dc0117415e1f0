using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Ratings;

/// <summary>What a firm's figures allow, whatever the model: whether it can be graded, and how well at best.</summary>
internal readonly record struct Eligibility(
    NotRatedCode? Obstacle,
    bool HasNoRevenue,
    bool HasNegativeEquity,
    Cautions Cautions = Cautions.None
)
{
    // A shell with no revenue and debts under either of these has nothing to default on.
    private const double TriflingDebt = 10;
    private const double TriflingDebtShare = 0.05;

    private static readonly Item[] Needed =
    [
        Item.TotalAssets,
        Item.Equity,
        Item.CurrentLiabilities,
        Item.Revenue,
        Item.NetProfit,
    ];

    // Banks and insurers, the state, and membership bodies.
    private static readonly Kved[] OutOfScope = [.. new[] { "64.11", "64.19", "65", "84", "94" }.Select(Kved.Parse)];

    private static readonly Cap[][] CapSets =
    [
        [],
        [Cap.NoRevenue],
        [Cap.NegativeEquity],
        [Cap.NoRevenue, Cap.NegativeEquity],
    ];

    public IReadOnlyList<Cap> Caps => CapSets[(HasNoRevenue ? 1 : 0) | (HasNegativeEquity ? 2 : 0)];

    public static Eligibility Of(Figures figures)
    {
        if (FindObstacle(figures) is { } obstacle)
            return Barred(obstacle);
        var firm = WorstCase.Of(figures);
        return new Eligibility(null, firm.Revenue <= 0, firm.Equity < 0, CautionRules.Of(firm, figures));
    }

    public static Eligibility Barred(NotRatedCode obstacle) =>
        new(obstacle, HasNoRevenue: false, HasNegativeEquity: false);

    public static IEnumerable<Item> UnknownItems(Figures figures) => Needed.Where(item => double.IsNaN(figures[item]));

    public static bool IsDormant(Figures figures)
    {
        var liabilities = figures[Item.TotalLiabilities];
        var owesLittle = liabilities < TriflingDebt || liabilities < TriflingDebtShare * figures[Item.TotalAssets];
        return figures[Item.Revenue] <= 0 && owesLittle;
    }

    /// <summary>The grade that a firm gets when its score earns this one.</summary>
    public Grade? Allow(Grade earned)
    {
        if (Obstacle is not null)
            return null;
        if (HasNegativeEquity && earned < Grade.D)
            return Grade.D;
        return (HasNoRevenue || Cautions != Cautions.None) && earned < Grade.C ? Grade.C : earned;
    }

    private static NotRatedCode? FindObstacle(Figures figures)
    {
        if (Segment.IsInAny(OutOfScope, figures.Statement.Kved))
            return NotRatedCode.OutOfScope;
        foreach (var item in Needed)
        {
            if (double.IsNaN(figures[item]))
                return NotRatedCode.Incomplete;
        }

        return IsDormant(figures) ? NotRatedCode.NoActivity : null;
    }
}
