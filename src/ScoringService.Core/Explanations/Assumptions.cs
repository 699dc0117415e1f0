using System.Collections.Concurrent;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>Lists what a score took on trust.</summary>
internal static class Assumptions
{
    private static readonly Row[] Table =
    [
        new(Assumed.ShortTermLoansOnly, "proxy", "bankLoans", new Message("assumption.shortTermLoans")),
        new(Assumed.RevenueWithoutVat, "proxy", "grossRevenue", new Message("assumption.revenueWithoutVat")),
        new(Assumed.OperatingResult, "proxy", "profitFromSales", new Message("assumption.operatingResult")),
        new(Assumed.PreTaxAsSalesProfit, "proxy", "profitFromSales", new Message("assumption.preTaxAsSales")),
        new(Assumed.PreTaxAsEbit, "proxy", "ebit", new Message("assumption.preTaxAsEbit")),
        new(Assumed.WearAsDepreciation, "proxy", "depreciation", new Message("assumption.wear")),
        new(Assumed.CostGrowthAsAdditions, "proxy", "fixedAssetsAdded", new Message("assumption.costGrowth")),
        new(Assumed.ClosingAsAverage, "closingBalance", null, new Message("assumption.closingAsAverage")),
        new(Assumed.LastYearsGrowth, "lastYearsGrowth", null, new Message("assumption.lastYearsGrowth")),
        new(
            Assumed.NearestPriceLevel,
            "priceLevel",
            "inflationPercent",
            new Message(
                "assumption.priceLevel",
                ("baseYear", Inflation.BaseYear),
                ("first", Inflation.FirstYear),
                ("last", Inflation.LastYear)
            )
        ),
    ];

    private static readonly ConcurrentDictionary<(Assumed, Language?), IReadOnlyList<Assumption>> Lists = new();

    public static IReadOnlyList<Assumption> For(Segment segment, Outcome outcome, Figures figures, Language? prose)
    {
        var assumed = Assumed.Nothing;
        List<Assumption>? guesses = null;
        foreach (var factor in segment.AllFactors)
        {
            if (!outcome.IsFreeOfGuesses && factor.IsGuess(factor.Measure.Read(figures).Status))
                (guesses ??= []).Add(UnknownFactor(factor.Measure, prose));
            else
                assumed |= factor.Measure.Assumptions(figures);
        }

        var listed = Of(assumed, prose);
        return guesses is null ? listed : [.. listed, .. guesses];
    }

    public static IReadOnlyList<Assumption> Of(Assumed assumed, Language? prose) =>
        assumed == Assumed.Nothing ? [] : Lists.GetOrAdd((assumed, prose), List);

    private static IReadOnlyList<Assumption> List((Assumed Assumed, Language? Prose) key) =>
        [.. Table.Where(row => key.Assumed.HasFlag(row.Kind)).Select(row => row.In(key.Prose))];

    private static Assumption UnknownFactor(Measure measure, Language? prose) =>
        new("unknownFactor", Formulas.Of(measure), prose?.Say("assumption.unknownFactor", ("factor", measure.Name)));

    private sealed record Row(Assumed Kind, string Code, string? Item, Message Text)
    {
        public Assumption In(Language? prose) => new(Code, Item, prose is { } language ? Text.In(language) : null);
    }
}
