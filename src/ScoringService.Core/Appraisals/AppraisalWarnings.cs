using ScoringService.Core.Analysis;
using ScoringService.Core.Lending;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Core.Appraisals;

/// <summary>What a reader must know beside an appraisal's verdict.</summary>
internal static class AppraisalWarnings
{
    public const string FailsUnderStress = "failsUnderStress";

    private const decimal TriflingGap = 0.1m;
    private const decimal LowRatePercent = 3;
    private const double TriflingShareOfEbitda = 0.1;

    public static IEnumerable<Warning> Of(
        Proposal proposal,
        IEnumerable<Caveat> caveats,
        StressCase? stress,
        Language? prose
    ) =>
        from found in caveats
            .Select(caveat => (caveat.Code, caveat.Text))
            .Concat(Find(proposal, stress, prose ?? Language.En))
        select new Warning { Code = found.Code, Text = prose is { } language ? found.Text.In(language) : null };

    private static IEnumerable<(string Code, Message Text)> Find(
        Proposal proposal,
        StressCase? stress,
        Language language
    )
    {
        if (proposal.InForce is { Grade: { } final } inForce && final != proposal.Filed.Grade)
        {
            var counts = new Message("appraisal.finalGrade", ("grade", $"{final}"));
            yield return ("finalGrade", Message.Join(counts, inForce.Why));
        }

        if (BoundTests.WorstCover(stress?.Years ?? []) is { Cover: < 1 and { } cover } worst)
        {
            var times = language.TimesBelow(cover, 1);
            var firstEmpty = stress!.Years.FirstOrDefault(year => year.CashAvailable <= 0)?.Year;
            yield return (
                FailsUnderStress,
                cover > 0
                    ? new Message("appraisal.failsUnderStress", ("times", times), ("year", worst.Year))
                    : new Message("appraisal.noCashUnderStress", ("year", firstEmpty))
            );
        }

        var (ebitda, uncollected) = (proposal.Filed.Debt.Ebitda, proposal.Filed.Debt.Uncollected);
        if (proposal.Years.Count > 0 && ebitda > 0 && (double)uncollected > TriflingShareOfEbitda * ebitda)
        {
            var text = new Message("appraisal.uncollected", ("amount", uncollected), ("ebitda", ebitda));
            yield return ("uncollectedSales", text);
        }

        var (listed, gap) = (proposal.Listed, proposal.Unlisted);
        if (listed > 0 && gap > TriflingGap * (listed + gap))
            yield return ("unlistedDebt", new Message("appraisal.unlistedDebt", ("gap", gap), ("debt", listed + gap)));
        if (proposal.Filed.Debt.HiddenDebt is { } hidden)
            yield return ("hiddenDebt", hidden);
        if (proposal.Years.Count > 0 && gap > 0 && proposal.Filed.Debt is { Facilities: [var assumed, ..] } firm)
        {
            var atMarketRate = DebtFigures.AssumedRate * (double)gap;
            if (assumed.RatePercent < LowRatePercent && atMarketRate > TriflingShareOfEbitda * firm.Ebitda)
            {
                var rate = Math.Round(assumed.RatePercent, 2);
                yield return ("lowInterest", new Message("appraisal.lowInterest", ("debt", gap), ("rate", rate)));
            }
        }

        if (proposal.Plan is { NotRenewed: > 0 } plan)
        {
            var text = new Message("appraisal.notRenewed", ("amount", plan.NotRenewed));
            yield return ("notRenewed", text);
        }

        if (Slips.UnknownCurrencies(proposal.Terms) is [_, ..] codes)
            yield return ("unknownCurrency", new Message("appraisal.unknownCurrency", ("codes", codes)));
        if (IsLooserThanPolicy(proposal, stress))
            yield return ("looserThanPolicy", new Message("appraisal.looserThanPolicy"));
        if (proposal.After?.Grade < proposal.Before.Grade)
            yield return ("counterintuitive", new Message("appraisal.counterintuitive"));
    }

    private static bool IsLooserThanPolicy(Proposal proposal, StressCase? stress)
    {
        var (own, policy) = (proposal.Bounds, proposal.Policy);
        var shocks = stress?.Shocks ?? policy.Stress;
        return own.MinDebtServiceCover < policy.Bounds.MinDebtServiceCover
            || own.MaxNetDebtToEbitda > policy.Bounds.MaxNetDebtToEbitda
            || own.MinEquity < policy.Bounds.MinEquity
            || own.WorstGrade > policy.Bounds.WorstGrade
            || shocks.RevenueFallPercent < policy.Stress.RevenueFallPercent
            || shocks.VariableCostPercent > policy.Stress.VariableCostPercent
            || shocks.RateRisePoints < policy.Stress.RateRisePoints
            || shocks.DevaluationPercent < policy.Stress.DevaluationPercent;
    }
}
