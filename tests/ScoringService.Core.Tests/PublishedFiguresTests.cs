using System.Globalization;
using ScoringService.Core.Models;

namespace ScoringService.Core.Tests;

/// <summary>The 49 scores and 95 verdicts that the source papers print. docs/reference/models.md lists the papers.</summary>
public class PublishedFiguresTests
{
    // PrJSC Komsomolske for 2013-2017, then PrJSC Kropyvnytskyi OEZ for 2018-2020.
    [Theory]
    [InlineData(
        2013,
        "currentAssets=322.9 totalAssets=3070.9 totalLiabilities=567.8 equity=2503.1 currentLiabilities=239.5 retainedEarnings=-355.1 cash=8.1 nonCurrentAssets=2748 inventories=262.1 fixedAssets=2736.1 bankLoans=80.4",
        "netProfit=-400.1 ebit=-417 revenue=759.7 profitFromSales=-215.8 grossRevenue=913 profitBeforeTax=-400.1 depreciation=240 fixedAssetsAdded=0",
        "altman.book-equity=2.295 lis=-0.002 taffler.gross-revenue=-0.342 springate.gross-revenue=-1.356 chesser.gross-revenue=-2.618 beermann=0.044 saifullin-kadykov.inventories=0.438 irkutsk.current-assets=0.653"
    )]
    [InlineData(
        2014,
        "currentAssets=418.5 totalAssets=3056.1 totalLiabilities=653.6 equity=2402.5 currentLiabilities=467.4 retainedEarnings=-439.5 cash=4.1 nonCurrentAssets=2637.6 inventories=292 fixedAssets=2730.3 bankLoans=35.2",
        "netProfit=-84.4 ebit=-93.1 revenue=378 profitFromSales=-112.7 grossRevenue=453.7 profitBeforeTax=-84.4 depreciation=111.8 fixedAssetsAdded=47.6",
        "altman.book-equity=2.171 lis=0.001 taffler.gross-revenue=0.007 springate.gross-revenue=-0.161 chesser.gross-revenue=-1.433 beermann=0.236 saifullin-kadykov.inventories=-0.352 irkutsk.current-assets=1.102"
    )]
    [InlineData(
        2015,
        "currentAssets=333.5 totalAssets=2900.7 totalLiabilities=483.8 equity=2416.9 currentLiabilities=382.1 retainedEarnings=-439.2 cash=3.8 nonCurrentAssets=2567.2 inventories=311.4 fixedAssets=2685.5 bankLoans=0",
        "netProfit=0.3 ebit=0.3 revenue=567.3 profitFromSales=-190.1 grossRevenue=683.5 profitBeforeTax=0.3 depreciation=79 fixedAssetsAdded=14.1",
        "altman.book-equity=3.173 lis=-0.002 taffler.gross-revenue=-0.113 springate.gross-revenue=0.078 chesser.gross-revenue=-1.99 beermann=0.17 saifullin-kadykov.inventories=-0.206 irkutsk.current-assets=0.974"
    )]
    [InlineData(
        2016,
        "currentAssets=519.9 totalAssets=3022.6 totalLiabilities=619.2 equity=2403.4 currentLiabilities=517.9 retainedEarnings=-438.6 cash=15.9 nonCurrentAssets=2476.2 inventories=467.6 fixedAssets=2559.6 bankLoans=28.6",
        "netProfit=0.6 ebit=7.564 revenue=982.9 profitFromSales=46.9 grossRevenue=1175.6 profitBeforeTax=0.7 depreciation=65.9 fixedAssetsAdded=0",
        "altman.book-equity=2.663 lis=0.008 taffler.gross-revenue=0.25 springate.gross-revenue=0.158 chesser.gross-revenue=-3.308 beermann=0.17 saifullin-kadykov.inventories=0.141 irkutsk.current-assets=1.459"
    )]
    [InlineData(
        2017,
        "currentAssets=544.8 totalAssets=2979.1 totalLiabilities=370.2 equity=2608.9 currentLiabilities=265.3 retainedEarnings=-167.5 cash=94.5 nonCurrentAssets=2434.3 inventories=314.7 fixedAssets=2537 bankLoans=0",
        "netProfit=271.1 ebit=271.1 revenue=1361.5 profitFromSales=229.4 grossRevenue=1633.8 profitBeforeTax=271.1 depreciation=45.3 fixedAssetsAdded=0",
        "altman.book-equity=5.226 lis=0.022 taffler.gross-revenue=0.753 springate.gross-revenue=1.27 chesser.gross-revenue=-5.12 beermann=0.193 saifullin-kadykov.inventories=2.204 irkutsk.current-assets=1.718"
    )]
    [InlineData(
        2018,
        "totalAssets=479085 retainedEarnings=34185.5 totalLiabilities=143090.5 currentLiabilities=52527 equity=335994.5 currentAssets=141688 inventories=10469",
        "revenue=260082 profitBeforeTax=769 profitFromSales=22617 netProfit=-10103 depreciation=19617",
        "altman-private.adapted=1.725 lis=0.029 tereshchenko=0.029"
    )]
    [InlineData(
        2019,
        "totalAssets=536372 retainedEarnings=33565.5 totalLiabilities=201168 currentLiabilities=129800.5 equity=335204 currentAssets=98520 inventories=11960",
        "revenue=245277 profitBeforeTax=10851 profitFromSales=20513 netProfit=8581 depreciation=23103",
        "altman-private.adapted=1.229 lis=0.02 tereshchenko=0.845"
    )]
    [InlineData(
        2020,
        "totalAssets=615327 retainedEarnings=56087 totalLiabilities=257731.5 currentLiabilities=219089.5 equity=357595.5 currentAssets=146276.5 inventories=12395",
        "revenue=313429 profitBeforeTax=42845 profitFromSales=81371 netProfit=36201 depreciation=37331",
        "altman-private.adapted=1.298 lis=0.034 tereshchenko=1.848"
    )]
    public void Printed_scores_hold(int year, string balance, string income, string printed)
    {
        var evaluation = (Given.Statement(balance, income) with { Year = year }).Evaluate();
        Assert.All(Given.Pairs(printed), score =>
            Assert.Equal((double)score.Amount, evaluation.Of(score.Key).Score!.Value, tolerance: 0.0005)
        );
    }

    [Theory]
    [InlineData("altman-private.net-profit", "distress", "0.108 0.415 1.184")]
    [InlineData("altman-private.net-profit", "safe", "2.187 3.724 1.968 1.892 17.379 6.108 2.219 7.829 6.146")]
    [InlineData("altman.net-profit", "distress", "0.049 -1.67 -1.53 -3.46 -8.61 -17.46 -16.48")]
    [InlineData("fuzzy", "low", "0.69")]
    [InlineData("fuzzy", "medium", "0.6")]
    [InlineData("irkutsk.total-costs", "minimal", "1.6 2.24 1.93 2.58 2.79 4.09 4.01")]
    [InlineData("lis.gross-profit", "safe", "0.079 0.109 0.058 0.127 0.089 0.099 0.061 0.217 0.182 0.195 0.171 0.119")]
    [InlineData("matviychuk", "distress", "0.489 0.721 0.516 0.387 0.795 0.275 0.381 0.537 0.419 0.291 0.598 0.581")]
    [InlineData("springate.averaged", "distress", "-0.754 0.362 0.425 0.371")]
    [InlineData("springate.averaged", "safe", "0.873 2.874 0.971 1.219 0.953 3.958 1.731 1.816")]
    [InlineData("taffler", "distress", "0.17")]
    [InlineData("taffler", "safe", "0.32 0.38 0.92 1.01 3.59 3.04")]
    [InlineData(
        "taffler.gross-profit",
        "safe",
        "0.571 0.687 0.399 0.671 0.416 1.293 0.318 1.419 0.415 0.495 1.319 1.192"
    )]
    [InlineData("tereshchenko", "disturbed", "1.697 1.471 1.815")]
    [InlineData("tereshchenko", "semiBankrupt", "-3.721 -1.219")]
    [InlineData("tereshchenko", "stable", "4.813 2.421 7.195 13.594 2.589 6.926")]
    [InlineData("tereshchenko", "threatened", "0.528")]
    public void Printed_scores_fall_in_the_printed_zones(string id, string zone, string scores)
    {
        var model = ModelCatalog.BuiltIn.Find(id)!;
        Assert.All(scores.Split(' '), score =>
            Assert.Equal(
                zone,
                model.Zones[model.Segments[0].ZoneOf(double.Parse(score, CultureInfo.InvariantCulture))].Id
            )
        );
    }
}
