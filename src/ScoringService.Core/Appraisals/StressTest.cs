using ScoringService.Core.Lending;
using ScoringService.Core.Policies;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Appraisals;

/// <summary>A proposal's years with less EBITDA, higher rates and a weaker hryvnia.</summary>
internal static class StressTest
{
    public static StressCase? Of(Proposal proposal)
    {
        var figures = proposal.Filed.Figures;
        if (proposal.Years.Count == 0 || Money.IfKnown(figures[Item.Revenue]) is not { } revenue)
            return null;

        var shocks = proposal.Terms.Stress?.Over(proposal.Policy.Stress) ?? proposal.Policy.Stress;
        var margin = Math.Max(0, revenue - CostsThatFollow(figures) * shocks.VariableCostPercent / 100);
        var ebitda = Money.Round(Money.Of(proposal.Before.Debt.Ebitda) - margin * shocks.RevenueFallPercent / 100);
        var plan = proposal.PlanOf([.. proposal.Plan.Schedules.Select(schedule => Shocked(schedule.Facility, shocks))]);
        var firm = proposal.Before.Debt with { Ebitda = (double)ebitda };
        return new StressCase(shocks, ebitda, Projection.Years(firm, plan, proposal.Forecast, proposal.Years.Count));
    }

    /// <summary>
    /// The cost of sales. Selling less would help a firm that sells at a loss, so there the costs stay.
    /// </summary>
    public static decimal CostsThatFollow(Figures figures)
    {
        if (!(figures[Item.GrossProfit] > 0))
            return 0;
        var filed = figures.Read(2050, Basis.End);
        return Money.Of(filed > 0 ? filed : figures[Item.Revenue] - figures[Item.GrossProfit]);
    }

    private static Facility Shocked(Facility facility, LoanStress shocks) =>
        facility with
        {
            RatePercent = facility.RatePercent + shocks.RateRisePoints,
            Amount = facility.Amount * (1 + (facility.IsForeign ? shocks.DevaluationPercent / 100 : 0)),
        };
}
