using ScoringService.Core.Explanations;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>Makes the financial analysis of statements. It is immutable, so threads can share one.</summary>
public sealed class Analyzer
{
    public Language Language { get; init; }

    /// <param name="statement">Its opening balance and previous income give the year before.</param>
    /// <param name="yearBefore">
    /// The firm's statement for the same period a year earlier, which supplies what the first lacks of those two.
    /// </param>
    /// <exception cref="ArgumentException"><paramref name="yearBefore"/> is of another period.</exception>
    public FinancialAnalysis Analyze(Statement statement, Statement? yearBefore = null)
    {
        if (yearBefore is not null && !TwoYears.Follows(statement, yearBefore))
            throw new ArgumentException("It is not of the same period a year earlier.", nameof(yearBefore));
        return Analyze(new Figures(statement), yearBefore, peers: null);
    }

    /// <summary>With no <paramref name="peers"/>, it compares the firm with the shipped quantiles.</summary>
    internal FinancialAnalysis Analyze(Figures figures, Statement? yearBefore, Industry? peers)
    {
        var statement = figures.Statement;
        var period = TwoYears.OfPeriod(figures, yearBefore);
        var years = figures.IsTrailing ? TwoYears.OfTrailing(figures) : period;
        var industry = Industry.CanRank(figures) ? peers ?? ShippedIndustries.For(figures) : null;
        return new FinancialAnalysis
        {
            Edrpou = statement.Edrpou?.ToString(),
            Name = statement.Name,
            Year = statement.Year,
            Months = statement.Months,
            Basis = figures.FlowBasis,
            TrailingFigures = figures.IsTrailing ? KeyFigures.Of(years) : null,
            Consolidated = statement.Consolidated ? true : null,
            Form = figures.Form,
            YearBefore = period.Describe(Language),
            Figures = KeyFigures.Of(period),
            CashCycle = CashCycle.Of(years, period, Language),
            Ratios = [.. ClassicRatio.All.Select(ratio => RatioResult.Of(ratio, years, industry, Language))],
            Industry = industry?.Group.In(Language),
            Signals = Signals.Of(period, figures, Language),
            DebtService = DebtService.Of(figures, Language),
            Stability = FinancialStability.Of(figures, Language),
            Liquidity = BalanceLiquidity.Of(figures, Language),
            Solvency = Solvency.Of(period, Language),
            Beaver = Beaver.Of(years, Language),
            Assumptions = Assumptions.Of(figures.AssumedFor(Item.Ebit) | figures.AssumedFor(Item.CashFlow), Language),
            Warnings = Warnings.For(figures, Language),
        };
    }
}
