using System.Text.Json.Serialization;
using ScoringService.Core.Analysis;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Portfolios;

/// <summary>A covenant tested on a period. A closed date keeps its breaches in this form.</summary>
/// <param name="Covenant">What was agreed.</param>
/// <param name="Period">What it was tested on.</param>
/// <param name="Value">NaN when unknown, and infinite where the ratio has nothing to be divided by.</param>
/// <param name="IsRough">True when it rests on an interim's flows scaled to a year.</param>
internal sealed record CovenantResult(
    Covenant Covenant,
    Period Period,
    [property: JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)] double Value,
    bool IsRough
)
{
    public bool IsKnown => !double.IsNaN(Value);

    public bool IsBreach => IsKnown && !Covenant.IsKeptBy(Value);

    /// <summary>As with the grade, scaled flows can raise an alarm but cannot lift one.</summary>
    public bool Settles => IsBreach || (IsKnown && !IsRough);
}

/// <summary>A statement's figures that covenants bound. An interim's flows are those of its trailing year.</summary>
internal sealed class CovenantFigures(Statement statement)
{
    private readonly Figures _figures = new(statement);

    private DebtService Debt => field ??= DebtService.Of(_figures, prose: null);

    /// <param name="covenant">What to test.</param>
    /// <param name="grade">The grade that counts for the period.</param>
    public CovenantResult Test(Covenant covenant, FinalGrade grade)
    {
        var value = covenant.Metric switch
        {
            CovenantMetric.DebtServiceCover => Cover((double?)Debt.CashAvailable, (double?)Debt.Payments),
            CovenantMetric.NetDebtToEbitda => Leverage((double?)Debt.NetDebt, (double?)Debt.Ebitda),
            CovenantMetric.EquityToAssets => Share(_figures[Item.Equity], _figures[Item.TotalAssets]),
            CovenantMetric.CurrentRatio => Cover(_figures[Item.CurrentAssets], _figures[Item.CurrentLiabilities]),
            _ => grade == FinalGrade.Unrated ? double.NaN : (int)grade,
        };
        var needsFlows = covenant.Metric is not (CovenantMetric.EquityToAssets or CovenantMetric.CurrentRatio);
        var isScaled = statement.IsInterim && !_figures.IsTrailing;
        return new CovenantResult(covenant, Period.Of(statement), value, needsFlows && isScaled);
    }

    /// <summary>With nothing to pay, any means suffice.</summary>
    private static double Cover(double? means, double? due) =>
        due switch
        {
            0 => double.PositiveInfinity,
            > 0 => (means ?? double.NaN) / due.Value,
            _ => double.NaN,
        };

    /// <summary>A loss would turn the ratio negative, and so under any maximum.</summary>
    public static double Leverage(double? netDebt, double? ebitda) =>
        (netDebt, ebitda) switch
        {
            (<= 0, _) => double.NegativeInfinity,
            (> 0, <= 0) => double.PositiveInfinity,
            _ => netDebt / ebitda ?? double.NaN,
        };

    private static double Share(double equity, double assets) =>
        assets > 0 ? equity / assets
        : equity < 0 ? double.NegativeInfinity
        : double.NaN;
}
