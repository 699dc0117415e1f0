using System.Collections.Concurrent;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>Lists what a score took on trust.</summary>
internal static class Assumptions
{
    private static readonly (Assumed Kind, string Code, string? Item, LocalizedText Text)[] Table =
    [
        (
            Assumed.ShortTermLoansOnly,
            "proxy",
            "bankLoans",
            new(
                "Bank loans are the short-term ones alone (line 1600), since simplified forms do not show long-term loans.",
                "Кредити банків узято лише короткострокові (рядок 1600), бо спрощені форми не виділяють довгострокових."
            )
        ),
        (
            Assumed.RevenueWithoutVat,
            "proxy",
            "grossRevenue",
            new(
                "Net revenue stands in for revenue with VAT, which the statement does not show.",
                "Замість виручки з ПДВ, якої немає у звітності, взято чистий дохід від реалізації."
            )
        ),
        (
            Assumed.OperatingResult,
            "proxy",
            "profitFromSales",
            new(
                "The operating result (2000 + 2120 − 2050 − 2180) stands in for profit from sales, which the small form does not show.",
                "Замість прибутку від реалізації, якого немає у формі 2-м, узято операційний результат (2000 + 2120 − 2050 − 2180)."
            )
        ),
        (
            Assumed.PreTaxAsSalesProfit,
            "proxy",
            "profitFromSales",
            new(
                "Profit before tax stands in for profit from sales, which the micro form does not show.",
                "Замість прибутку від реалізації, якого немає у формі 2-мс, узято прибуток до оподаткування."
            )
        ),
        (
            Assumed.PreTaxAsEbit,
            "proxy",
            "ebit",
            new(
                "Profit before tax stands in for EBIT, since the statement does not show finance costs.",
                "Замість EBIT узято прибуток до оподаткування, бо у звітності не виділено фінансових витрат."
            )
        ),
        (
            Assumed.WearAsDepreciation,
            "proxy",
            "depreciation",
            new(
                "Depreciation is estimated as the year’s growth of accumulated depreciation (lines 1002 and 1012), and at least zero.",
                "Амортизацію оцінено як приріст накопиченого зносу за рік (рядки 1002 і 1012), але не менше від нуля."
            )
        ),
        (
            Assumed.CostGrowthAsAdditions,
            "proxy",
            "fixedAssetsAdded",
            new(
                "New fixed assets are estimated as the year’s growth of their original cost (line 1011), and at least zero.",
                "Надходження основних засобів оцінено як приріст їх первісної вартості за рік (рядок 1011), але не менше від нуля."
            )
        ),
        (
            Assumed.ClosingAsAverage,
            "closingBalance",
            null,
            new(
                "Closing values stand in for the year’s averages where the opening balance is not known.",
                "Там, де залишки на початок року невідомі, замість середньорічних узято залишки на кінець року."
            )
        ),
        (
            Assumed.NearestPriceLevel,
            "priceLevel",
            "inflationPercent",
            new(
                $"Size is restated in {Inflation.BaseYear} prices at the nearest known price level, since the inflation table covers {Inflation.FirstYear} to {Inflation.LastYear}.",
                $"Розмір перераховано в ціни {Inflation.BaseYear} року за найближчим відомим рівнем цін, бо дані про інфляцію охоплюють {Inflation.FirstYear}–{Inflation.LastYear} роки."
            )
        ),
    ];

    private static readonly ConcurrentDictionary<(Assumed, Language?), IReadOnlyList<Assumption>> Lists = new();

    public static IReadOnlyList<Assumption> For(Segment segment, Figures figures, Language? prose)
    {
        var assumed = Assumed.Nothing;
        List<Assumption>? unknown = null;
        foreach (var factor in segment.AllFactors)
        {
            // A scorecard's bin for a zero or negative denominator is a finding, not a guess.
            if (
                factor.Measure.Read(figures).Status is var status
                && (status == Status.MissingInput || (status != Status.Scored && factor.Bins is null))
            )
            {
                (unknown ??= []).Add(UnknownFactor(factor.Measure, prose));
            }
            else
            {
                assumed |= factor.Measure.Assumptions(figures);
            }
        }

        var listed = assumed == Assumed.Nothing ? [] : Lists.GetOrAdd((assumed, prose), List);
        return unknown is null ? listed : [.. listed, .. unknown];
    }

    private static IReadOnlyList<Assumption> List((Assumed Assumed, Language? Prose) key) =>
        [
            .. Table
                .Where(row => key.Assumed.HasFlag(row.Kind))
                .Select(row => new Assumption(
                    row.Code,
                    row.Item,
                    key.Prose is { } language ? row.Text.In(language) : null
                )),
        ];

    private static Assumption UnknownFactor(Measure measure, Language? prose) =>
        new(
            "unknownFactor",
            Formulas.Of(measure),
            prose?.Pick(
                $"The factor “{measure.Name.En}” cannot be computed from this statement, so it takes the model’s points for that case.",
                $"Показник «{measure.Name.In(Language.Uk)}» за цією звітністю розрахувати неможливо, тому взято бали, які модель передбачає для такого випадку."
            )
        );
}
