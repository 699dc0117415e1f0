using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests;

public sealed class DistressTests(Services services) : IClassFixture<Services>
{
    private const string Backtest = """{"year":2020,"event":"distress","models":["rating","ukraine-pd"]""";

    [Fact]
    public async Task Distress_is_read_from_two_years_of_filings_by_its_exact_bounds()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        (await client.Post("v1/imports", Enumerable.Range(1, 7).Select(n => Firm(n, 2020)).ToNdjson())).Expect(201);
        (await client.Post("v1/backtests", Backtest + "}")).IsProblem(400, "both 2020 and 2021");
        Statement[] more =
        [
            Firm(1, 2021, equity: -50),
            Firm(2, 2021, equity: -50.1m),
            Firm(3, 2021, equity: 750, revenue: 200),
            Firm(4, 2021, equity: 750.1m, revenue: 200),
            Firm(5, 2021, revenue: 200.1m),
            Firm(6, 2021, equity: -500) with
            {
                Consolidated = true,
            },
            Firm(8, 2020, equity: -1),
            Firm(9, 2020, revenue: 0),
            Firm(8, 2021, equity: -500),
            Firm(9, 2021, equity: -500),
        ];
        (await client.Post("v1/imports", more.ToNdjson())).Expect(201);

        var all = await client.Post("v1/backtests", Backtest + "}").Json();
        var farms = await client.Post("v1/backtests", Backtest + ""","kved":"01, 03"}""").Json();

        Assert.Equal((5, 2, 12), (all.Number("firms"), all.Number("events"), all.Number("horizonMonths")));
        Assert.Equal("distress", all.Text("event"));
        Assert.Contains("are left out: 2.", all.Text("warnings"));
        Assert.Null(all.At("results.1.calibration"));
        Assert.Equal((3, 1, "01,03"), (farms.Number("firms"), farms.Number("events"), farms.Text("kved")));
        Assert.Equal(5, (await client.Post("v1/backtests", """{"year":2020,"kved":"01.1"}""").Json()).Number("firms"));
        (await client.Post("v1/backtests", Backtest + ""","kved":"62"}""")).IsProblem(400, "KVED 62", "kved");
        (await client.Post("v1/backtests", Backtest + ""","kved":"farms"}""")).IsProblem(400, "farms", "kved");
        (await client.Post("v1/backtests", Backtest + ""","horizonMonths":36}""")).IsProblem(400, "always 12");
        var fit = await client.Post("v1/fits", """{"method":"logistic","year":2020,"event":"distress"}""");
        fit.IsProblem(400, "at least 5 in distress");
        fit = await client.Post("v1/fits", """{"method":"additive","year":2021,"distressWeight":0.3}""");
        fit.IsProblem(400, "at least 30 in distress", "distressWeight");
        fit = await client.Post("v1/fits", """{"method":"scorecard","year":2021,"distressWeight":0.3}""");
        fit.IsProblem(400, "Only the additive", "distressWeight");
    }

    [Fact]
    public async Task A_bank_with_no_outcomes_can_test_and_fit_and_one_with_some_can_fit_on_both()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;
        await client.Post(
            "v1/imports",
            Enumerable.Range(2020, 3).SelectMany(year => Firms.Many(1500, year)).ToNdjson()
        );

        var opened = (await client.Get("/models/backtest")).Expect(200).Text;
        var page = (await client.Get("/models/backtest?year=2021&event=distress&kved=01,46")).Expect(200).Text;
        var alone = await client
            .Post("v1/fits", """{"method":"additive","year":2021,"event":"distress","folds":2}""")
            .Json();
        (await client.Post("v1/models", alone.Text("definition")!)).Expect(201);
        var tested = await client
            .Post("v1/backtests", """{"year":2021,"event":"distress","models":["bank.fitted"]}""")
            .Json();

        Assert.Matches("(?s)value=\"2021\" selected.*value=\"distress\" selected", opened);
        Assert.Contains("event=distress&amp;kved=01", page);
        Assert.Equal("distress within a year", alone.Text("definition.probability.event.en"));
        Assert.Equal(alone.Number("statistics.auc"), tested.Number("results.0.auc"), tolerance: 1e-9);
        Assert.Equal(alone.Number("crossValidation.auc"), tested.Number("results.0.crossValidatedAuc"));
        Assert.NotNull(tested.At("results.0.calibration"));

        var failed = Enumerable.Range(1, 60).Select(n => $"\n{Firms.Code(7 * n)},2023-05-05");
        await client.Post("v1/outcomes", "edrpou,date" + string.Concat(failed));
        var both = await client
            .Post("v1/fits", """{"method":"additive","year":2022,"distressWeight":0.3,"folds":2}""")
            .Json();
        var screen = await client.Get(
            "/models/fit?year=2022&horizonMonths=36&id=bank.both&method=additive&folds=2&distressWeight=0,3"
        );

        var years = both.List("crossValidation.distress");
        Assert.Equal(["2020 true", "2021 false"], years.Select(year => $"{year["year"]} {year["fitted"]}"));
        Assert.Equal(tested.Number("events"), years[1].Number("events"));
        Assert.Equal(2020, both.Number("definition.sample.distressYear"));
        Assert.Contains("distress after 2021, which was not fitted", screen.Expect(200).Text);
    }

    /// <summary>Assets of UAH 1m. The odd-numbered firms are farms.</summary>
    private static Statement Firm(int number, int year, decimal equity = 500, decimal revenue = 2000) =>
        new()
        {
            Edrpou = Firms.Code(number),
            Kved = Kved.Parse(number % 2 == 1 ? "01.11" : "46.90"),
            Year = year,
            End = Section.Of(("1010", 1000), ("1420", equity), ("1615", 1000 - equity)),
            Income = Section.Of(("revenue", revenue), ("netProfit", 0)),
        };
}
