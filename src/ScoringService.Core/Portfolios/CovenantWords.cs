using ScoringService.Core.Text;

namespace ScoringService.Core.Portfolios;

/// <summary>Says what a covenant asks, and how a period answers it.</summary>
internal static class CovenantWords
{
    public static Message Of(Covenant covenant) =>
        covenant.Metric switch
        {
            CovenantMetric.Grade => new Message("covenant.grade", ("grade", $"{(FinalGrade)covenant.Bound}")),
            var metric when covenant.IsMaximum => new Message(
                "covenant.atMost",
                ("metric", Message.For(metric)),
                ("bound", covenant.Bound)
            ),
            var metric => new Message("covenant.atLeast", ("metric", Message.For(metric)), ("bound", covenant.Bound)),
        };

    public static Message OfBreach(CovenantResult breach) =>
        Message.Join(
            new Message(
                // The latest period's grade is today's, which later arrears or an override may have moved.
                breach.Covenant.Metric == CovenantMetric.Grade
                    ? "covenant.gradeBreach"
                    : "covenant.breach",
                ("covenant", Of(breach.Covenant)),
                ("date", breach.Period.End),
                ("value", ValueOf(breach))
            ),
            breach.IsRough ? new Message("covenant.rough") : null
        );

    public static Message Of(CovenantResult result) =>
        result switch
        {
            { IsBreach: true } => OfBreach(result),
            { IsKnown: false } => new Message("covenant.unknown", ("date", result.Period.End)),
            _ => Message.Join(
                new Message("covenant.met", ("date", result.Period.End), ("value", ValueOf(result))),
                result.IsRough ? new Message("covenant.rough") : null
            ),
        };

    public static Message ValueOf(CovenantResult result) =>
        (result.Covenant.Metric, result.Value) switch
        {
            (_, double.NaN) => new Message("covenant.noFigure"),
            (CovenantMetric.Grade, (double)FinalGrade.Default) => new Message("covenant.inDefault"),
            (CovenantMetric.Grade, var grade) => Message.Verbatim($"{(FinalGrade)grade}"),
            (CovenantMetric.DebtServiceCover, double.PositiveInfinity) => new Message("covenant.noPayments"),
            (CovenantMetric.DebtServiceCover, <= 0) => new Message("covenant.noCash"),
            (CovenantMetric.NetDebtToEbitda, double.PositiveInfinity) => new Message("covenant.noEbitda"),
            (CovenantMetric.NetDebtToEbitda, double.NegativeInfinity) => new Message("covenant.noNetDebt"),
            (CovenantMetric.CurrentRatio, double.PositiveInfinity) => new Message("covenant.noLiabilities"),
            (CovenantMetric.EquityToAssets, double.NegativeInfinity) => new Message("covenant.noAssets"),
            _ => Message.Verbatim(new LocalizedText(Ratio(result, Language.En), Ratio(result, Language.Uk))),
        };

    /// <summary>A figure is never rounded to the other side of its bound.</summary>
    private static string Ratio(CovenantResult result, Language language)
    {
        var decimals = 2;
        while (decimals < 9 && result.Covenant.IsKeptBy(Math.Round(result.Value, decimals)) == result.IsBreach)
            decimals++;
        return language.Fixed(result.Value, decimals);
    }
}
