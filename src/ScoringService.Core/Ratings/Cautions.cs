using ScoringService.Core.Resolution;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>Facts that each hold the grade at C at best. These numbers are stored.</summary>
[Flags]
internal enum Cautions : byte
{
    None = 0,
    ThinEquity = 1,
    HeavyLoss = 2,
    DebtBeyondRevenue = 4,
    SlowCollection = 8,
    Tiny = 16,
}

internal static class CautionRules
{
    private const double MinEquityShare = 0.05;
    private const double MaxLossShare = 0.25;
    private const double MaxDebtToRevenue = 5;
    private const double MaxReceivablesToRevenue = 1.5;

    /// <summary>About one person's minimum wage for a year, in thousands.</summary>
    public const double MinRevenue = 100;

    private static readonly string[][] CodeSets =
    [
        .. Enumerable
            .Range(0, 2 * (int)Cautions.Tiny)
            .Select(bits => ((Cautions)bits).Each().Select(caution => caution.CamelCase()).ToArray()),
    ];

    public static Cautions Of(in WorstCase firm, Figures figures) =>
        When(Exceeds(MinEquityShare * firm.Assets, firm.Equity), Cautions.ThinEquity)
        | When(IsHeavy(firm, firm.Revenue) || IsHeavy(firm, EquityBeforeLoss(firm, figures)), Cautions.HeavyLoss)
        | When(Exceeds(firm.NetDebt, MaxDebtToRevenue * Math.Max(0, firm.Revenue)), Cautions.DebtBeyondRevenue)
        | When(Exceeds(firm.Receivables, MaxReceivablesToRevenue * Math.Max(0, firm.Revenue)), Cautions.SlowCollection)
        | When(Exceeds(MinRevenue, firm.Revenue), Cautions.Tiny);

    /// <summary>Whether there is a loss, of over a quarter of this amount.</summary>
    public static bool IsHeavy(in WorstCase firm, double against) =>
        firm.NetProfit < 0 && Exceeds(-firm.NetProfit, MaxLossShare * against);

    /// <summary>Where flows are scaled to a year, equity has borne only the period's own loss.</summary>
    public static double EquityBeforeLoss(in WorstCase firm, Figures figures) =>
        firm.Equity - firm.NetProfit * figures.Rated.Months / 12;

    public static IReadOnlyList<string> Codes(this Cautions cautions) => CodeSets[(int)cautions];

    public static IEnumerable<Cautions> Each(this Cautions cautions) =>
        Enum.GetValues<Cautions>().Where(one => (cautions & one) != 0);

    private static Cautions When(bool holds, Cautions caution) => holds ? caution : Cautions.None;

    /// <summary>Amounts that are equal in decimal are not parted by binary rounding.</summary>
    private static bool Exceeds(double amount, double limit) => amount > limit + 1e-12 * Math.Abs(limit);
}
