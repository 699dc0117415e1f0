using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Scenarios;

namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

/// <summary>The stress test's fields, which are percentages. A blank one is no shock.</summary>
internal static class StressForm
{
    public const string RevenueFall = "revenueFall";
    public const string VariableCost = "variableCost";
    public const string CostRise = "costRise";
    public const string CollateralFall = "collateralFall";
    public const string Devaluation = "devaluation";

    public static TypedForm Of(LoanStress usual, Language language) =>
        new()
        {
            [RevenueFall] = language.Plain((double)usual.RevenueFallPercent),
            [VariableCost] = language.Plain((double)usual.VariableCostPercent),
            [Devaluation] = language.Plain((double)usual.DevaluationPercent),
        };

    public static StressTerms Read(TypedForm form, LoanStress usual)
    {
        decimal? Percent(string name, int most)
        {
            var percent = form.Number(name);
            if (percent < 0 || percent > most)
                form.Fail(name, new Message("policy.outOfRange", ("least", 0), ("most", most)));
            return percent;
        }

        var fall = Percent(RevenueFall, 100);
        var variable = Percent(VariableCost, 100) ?? usual.VariableCostPercent;
        var rise = Percent(CostRise, 100);
        Scenario[] events =
        [
            new()
            {
                Type = EventType.RevenueShock,
                Percent = -fall,
                VariableCostPercent = variable,
            },
            new() { Type = EventType.CostShock, Percent = rise },
        ];
        return new StressTerms
        {
            Scenario = Array.FindAll(events, shock => shock.Percent is not (null or 0)) switch
            {
                [var first, var second] => first with { Then = [second] },
                var alone => alone.SingleOrDefault(),
            },
            CollateralFallPercent = Percent(CollateralFall, 100),
            DevaluationPercent = Percent(Devaluation, 1000),
        };
    }
}
