using ScoringService.Core.Lending;
using ScoringService.Core.Policies;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Appraisals;

/// <summary>An appraisal's sums with their figures, so that a reader can do them again by hand.</summary>
internal sealed class Workings(Proposal proposal, Language language)
{
    private DebtFigures Firm => proposal.Filed.Debt;

    private Figures Figures => proposal.Filed.Figures;

    public IEnumerable<Message> Of(StressCase? stress, CreditLoss loss, decimal probability)
    {
        yield return new Message("workings.unit", ("version", proposal.Policy.Version));
        yield return Message.Join(Firm.Assumptions);
        if (proposal.Years.Count > 0)
        {
            yield return Ebitda();
            yield return Cash();
            yield return PresentDebt();
            yield return Room();
            yield return new Message("workings.schedules");
            yield return Ratios();
        }

        if (!double.IsNaN(proposal.Equity))
            yield return Equity();
        if (stress is not null)
            yield return Stress(stress);
        yield return new Message("workings.capacity");
        yield return Loss(loss, probability);
    }

    private string Sum(decimal amount) => language.Plain((double)amount, 1);

    private string Sum(double amount) => language.Plain(amount, 1);

    private Message Ebitda() =>
        new(
            "workings.ebitda",
            ("ebitda", Sum(Firm.Ebitda)),
            ("profit", Sum(Firm.Ebitda - Firm.Depreciation)),
            ("depreciation", Sum(Firm.Depreciation))
        );

    private Message Cash()
    {
        var forecast = proposal.Forecast;
        var cash = new Message(
            "workings.cash",
            ("tax", Sum(Firm.IncomeTax)),
            ("uncollected", Sum(Firm.Uncollected)),
            ("upkeep", Sum(forecast.Upkeep))
        );
        var growth = new Message(
            "workings.growth",
            ("factor", 1 + forecast.GrowthPercent / 100),
            ("capital", Sum(Firm.WorkingCapital))
        );
        var added = new Message(
            "workings.added",
            ("added", Sum(forecast.AddedEbitda)),
            ("year", forecast.AddedFromYear)
        );
        return Message.Join(
            cash,
            Uncollected(),
            forecast.GrowthPercent == 0 ? null : growth,
            forecast.AddedEbitda == 0 ? null : added
        );
    }

    private Message? Uncollected()
    {
        if (!DebtFigures.HasSlowReceivables(Figures))
            return null;
        var (start, end) = (Figures.Read(Item.Receivables, Basis.Start), Figures[Item.Receivables]);
        return double.IsNaN(start)
            ? new Message("workings.uncollectedUnknown")
            : new Message("workings.uncollected", ("start", Sum(start)), ("end", Sum(end)));
    }

    private Message PresentDebt()
    {
        var debt = new Message("workings.debt", ("debt", Sum(Firm.Debt)), ("listed", Sum(proposal.Listed)));
        if (proposal.Unlisted == 0)
            return debt;
        var assumed = new Message(
            "workings.assumed",
            ("gap", Sum(proposal.Unlisted)),
            ("rate", Firm.Facilities[0].RatePercent),
            ("interest", Sum(Firm.Interest)),
            ("most", DebtFigures.MaxRate)
        );
        return Message.Join(debt, assumed);
    }

    private Message Room()
    {
        var (funded, credit) = DebtFigures.TradeBalances(Figures);
        var capital = new Message(
            "workings.workingCapital",
            ("capital", Sum(Firm.WorkingCapital)),
            ("funded", Sum(funded)),
            ("credit", Sum(credit))
        );
        if (proposal.Plan is not { Revolving: > 0 } plan)
            return capital;
        var room = new Message(
            "workings.room",
            ("revolving", Sum(plan.Revolving)),
            ("room", Sum(plan.Room)),
            ("share", 100 * proposal.Policy.WorkingCapitalShare),
            ("excess", Sum(plan.NotRenewed))
        );
        return Message.Join(capital, room);
    }

    private Message Ratios() =>
        new(
            "workings.ratios",
            ("cash", Sum(proposal.Before.Debt.Cash)),
            ("debt", Sum(proposal.Plan.Drawn)),
            ("ebitda", Sum(Firm.Ebitda))
        );

    private Message Equity()
    {
        var before = proposal.Before.Figures[Item.Equity];
        var (profit, net) = (Figures[Item.ProfitBeforeTax], Figures[Item.NetProfit]);
        var tax = profit > 0 ? Math.Clamp(double.MinNumber(profit - net, (double)Firm.IncomeTax) / profit, 0, 1) : 0;
        return new Message(
            "workings.equity",
            ("after", Sum(proposal.Equity)),
            ("filed", Sum(Figures[Item.Equity])),
            ("paidIn", Sum(proposal.Forecast.NewEquity)),
            ("cost", Sum(before - proposal.Equity)),
            ("tax", language.Plain(100 * tax, 2))
        );
    }

    private Message Stress(StressCase stress)
    {
        var (shocks, costs) = (stress.Shocks, StressTest.CostsThatFollow(Figures));
        return new Message(
            "workings.stress",
            ("stressed", Sum(stress.Ebitda)),
            ("ebitda", Sum(Firm.Ebitda)),
            ("fall", shocks.RevenueFallPercent),
            ("revenue", Sum(Figures[Item.Revenue])),
            ("saved", costs > 0 ? shocks.RevenueFallPercent * shocks.VariableCostPercent / 100 : 0),
            ("points", shocks.RateRisePoints),
            ("devaluation", shocks.DevaluationPercent),
            ("costs", costs > 0 ? new Message("workings.costs", ("costs", Sum(costs))) : new("workings.costsStay"))
        );
    }

    private Message Loss(CreditLoss loss, decimal probability)
    {
        var pledges =
            from pledge in proposal.Terms.Collateral ?? []
            select new Message(
                "workings.pledge",
                ("kind", PolicyWords.CollateralKind(pledge.Kind)),
                ("value", Sum(pledge.Value)),
                ("share", 100 * proposal.Policy.Collateral.GetValueOrDefault(pledge.Kind))
            );
        var expected = new Message(
            "workings.loss",
            ("probability", 100 * probability),
            ("loss", Sum(loss.LossAtDefault)),
            ("unsecured", Sum(loss.Unsecured)),
            ("least", 100 * proposal.Policy.MinLossShare)
        );
        return pledges.ToList() is [_, ..] counted
            ? Message.Join(new Message("workings.counted", ("pledges", counted)), expected)
            : expected;
    }
}
