using ScoringService.Core.Analysis;
using ScoringService.Core.Lending;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Text;

namespace ScoringService.Core.Appraisals;

/// <summary>A proposal's four tests, each at its worst year.</summary>
internal static class BoundTests
{
    private static readonly CapacityLimit[] All =
    [
        CapacityLimit.Equity,
        CapacityLimit.Grade,
        CapacityLimit.DebtServiceCover,
        CapacityLimit.NetDebtToEbitda,
    ];

    public static IReadOnlyList<BoundTest> Of(Proposal proposal, Language? prose)
    {
        var broken = proposal.Broken().ToList();
        BoundTest Of(CapacityLimit limit) =>
            Figures(proposal, limit) with
            {
                Passes = IsKnown(proposal, limit) && !broken.Contains(limit),
                Text = prose is { } language ? Say(proposal, limit, language).In(language) : null,
            };

        return [.. All.Select(Of)];
    }

    /// <summary>A year with nothing to pay is the worst if it loses cash, and otherwise the best.</summary>
    public static ProjectedYear? WorstCover(IEnumerable<ProjectedYear> years) =>
        years.MinBy(year => year.Cover ?? (year.CashAvailable < 0 ? double.MinValue : double.MaxValue));

    public static Message Say(Proposal proposal, CapacityLimit limit, Language language)
    {
        var bounds = proposal.Bounds;
        if (limit == CapacityLimit.DebtServiceCover && proposal.Years.Count == 0 && proposal.Before.Debt.Ebitda <= 0)
            return new Message("capacity.noEbitda", ("ebitda", proposal.Before.Debt.Ebitda));
        if (!IsKnown(proposal, limit))
            return new Message(limit == CapacityLimit.Grade ? "boundTest.noGrade" : "boundTest.unknown");
        return limit switch
        {
            CapacityLimit.Equity => new Message(
                proposal.Terms.New.Sum(loan => loan.Amount) > Threshold.MinAmount
                    ? "boundTest.equityAfter"
                    : "boundTest.equity",
                ("equity", proposal.Equity),
                ("bound", bounds.MinEquity)
            ),
            CapacityLimit.Grade => new Message(
                proposal.Grade == (proposal.InForce?.Grade ?? proposal.Filed.Grade)
                    ? "boundTest.grade"
                    : "boundTest.gradeAfter",
                ("grade", proposal.Grade.ToString()),
                ("bound", bounds.WorstGrade.ToString())
            ),
            CapacityLimit.DebtServiceCover => Cover(proposal, language),
            _ => Leverage(proposal, language),
        };
    }

    private static bool IsKnown(Proposal proposal, CapacityLimit limit) =>
        limit switch
        {
            CapacityLimit.Equity => !double.IsNaN(proposal.Equity),
            CapacityLimit.Grade => proposal.Grade is not null,
            _ => proposal.Years.Count > 0,
        };

    private static BoundTest Figures(Proposal proposal, CapacityLimit limit)
    {
        var test = new BoundTest { Name = limit.CamelCase(), Passes = false };
        var bounds = proposal.Bounds;
        switch (limit)
        {
            case CapacityLimit.Equity:
                return test with { Value = (double?)Money.IfKnown(proposal.Equity), Bound = (double)bounds.MinEquity };
            case CapacityLimit.Grade:
                return test with { Grade = proposal.Grade };
            case CapacityLimit.DebtServiceCover:
                var worst = WorstCover(proposal.Years);
                return test with { Year = worst?.Year, Value = worst?.Cover, Bound = bounds.MinDebtServiceCover };
            default:
                test = test with { Bound = bounds.MaxNetDebtToEbitda };
                if (proposal.Years.Count == 0)
                    return test;
                var (year, netDebt, ebitda) = WorstLeverage(proposal);
                return test with { Year = year, Value = Projection.Ratio(netDebt, ebitda) };
        }
    }

    private static (int Year, decimal NetDebt, decimal Ebitda) WorstLeverage(Proposal proposal) =>
        proposal.Leverage.MaxBy(at =>
            Projection.Ratio(at.NetDebt, at.Ebitda) ?? (at.NetDebt > 0 ? double.MaxValue : double.MinValue)
        );

    private static Message Cover(Proposal proposal, Language language)
    {
        var (worst, bound) = (WorstCover(proposal.Years)!, proposal.Bounds.MinDebtServiceCover);
        if (worst.CashAvailable <= 0)
        {
            return worst.Ebitda <= 0
                ? new Message("capacity.noEbitda", ("ebitda", worst.Ebitda))
                : new Message("boundTest.noCash", ("year", worst.Year), ("cash", worst.CashAvailable));
        }

        if (worst.Cover is not { } cover)
            return new Message("boundTest.noPayments");
        var times = cover < bound ? language.TimesBelow(cover, bound) : language.Times(cover);
        return new Message("boundTest.cover", ("times", times), ("year", worst.Year), ("bound", bound));
    }

    private static Message Leverage(Proposal proposal, Language language)
    {
        var (year, netDebt, ebitda) = WorstLeverage(proposal);
        if (netDebt <= 0)
            return new Message("boundTest.netCash");
        if (Projection.Ratio(netDebt, ebitda) is not { } ratio)
            return new Message("capacity.noEbitda", ("ebitda", ebitda));
        var bound = proposal.Bounds.MaxNetDebtToEbitda;
        var times = ratio > bound ? language.TimesAbove(ratio, bound) : language.Times(ratio);
        return year == 0
            ? new Message("boundTest.leverageAtDrawing", ("times", times), ("bound", bound))
            : new Message("boundTest.leverage", ("times", times), ("year", year), ("bound", bound));
    }
}
