using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

/// <summary>The samples under tests/cases/fits, and the additive method.</summary>
public class HonestFitTests(Services services) : IClassFixture<Services>
{
    [Theory]
    [InlineData("rare-flag", 0, 0.999)]
    [InlineData("narrow-range", 1.0019, 1.0021)]
    public async Task A_scorecard_cuts_where_the_data_does(string name, double lowest, double highest)
    {
        var bins = (await FitTable(name, "method=scorecard")).List("coefficients.1.bins");

        Assert.Equal(2, bins.Count);
        Assert.InRange((double)(bins[0]["below"] ?? bins[0]["upTo"])!, lowest, highest);
    }

    [Fact]
    public async Task Noise_repeated_over_years_is_not_taken_for_a_signal()
    {
        var text = File.ReadAllLines(Repository.PathTo("tests/cases/fits/panel-noise.csv"));
        var withoutCodes = string.Join('\n', text.Select(line => line[(line.IndexOf(',') + 1)..]));
        List<double> byFirm = [];
        List<double> byRow = [];
        for (var seed = 1; seed <= 10; seed++)
        {
            var query = $"method=logistic&seed={seed}";
            byFirm.Add((await FitTable("panel-noise", query)).Number("crossValidation.auc"));
            byRow.Add(
                (await services.Stateless.Post("v1/fits?" + query, withoutCodes).Json()).Number("crossValidation.auc")
            );
        }

        // So few firms leave an AUC a standard error of about 0.08.
        Assert.InRange(byFirm.Average(), 0.35, 0.66);
        Assert.InRange(byRow.Average(), 0.78, 1);
    }

    [Fact]
    public async Task An_auc_never_passes_one()
    {
        var fit = await FitTable("auc-above-one", "method=discriminant");

        Assert.Equal(1, fit.Number("statistics.auc"));
        Assert.Equal(1, fit.Number("crossValidation.auc"));
    }

    [Fact]
    public async Task Negative_equity_is_not_filled_in_with_the_median()
    {
        await using var service = await WithWalkthroughBook();
        const string Request = """
            { "method": "logistic", "year": 2022, "id": "ours", "missing": "median", "select": false, "factors": [
              { "numerator": "netProfit", "denominator": "equity" },
              { "numerator": "totalLiabilities", "denominator": "equity" } ] }
            """;
        var fit = await service.Client.Post("v1/fits", Request).Json();
        await service.Client.Post("v1/models", fit.Text("definition")!).Json(201);
        var insolvent = JsonNode.Parse(Repository.Case("fits/median-negative-equity.json"))!;
        var barelySolvent = insolvent.DeepClone();
        foreach (var (line, amount) in new[] { ("1420", -900), ("1495", 100), ("1615", 7900), ("1695", 7900) })
            barelySolvent.At("balance.end")![line] = amount;

        var worse = await service.Client.Post("v1/scores?models=ours", insolvent.ToJsonString()).Json();
        var better = await service.Client.Post("v1/scores?models=ours", barelySolvent.ToJsonString()).Json();

        Assert.True(worse.Number("results.0.probability") >= better.Number("results.0.probability"));
    }

    [Fact]
    public async Task Stability_is_left_out_on_few_firms_and_sees_firms_that_cannot_be_scored()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        await service.Client.Post("v1/imports", Repository.Case("fits/psi-small-book.ndjson"));
        await service.Client.Post("v1/imports", Repository.Case("fits/psi-half-insolvent.ndjson"));

        var few = await service.Client.Post("v1/backtests", """{"year":2017}""").Json();
        var shifted = await service.Client.Post("v1/backtests", """{"year":2019,"models":["irkutsk"]}""").Json();

        Assert.All(few.List("results"), result => Assert.Null(result["stabilityIndex"]));
        Assert.Contains("stability index is left out", few.Text("warnings"));
        Assert.True(shifted.Number("results.0.stabilityIndex") > 0.25);
    }

    [Fact]
    public async Task An_additive_fit_gives_grades_and_a_backtest_on_its_firms_warns()
    {
        await using var service = await WithWalkthroughBook();

        var fit = await service.Client.Post("v1/fits", """{"method":"additive","year":2022,"id":"ours"}""").Json();
        await service.Client.Post("v1/models", fit.Text("definition")!).Json(201);
        var backtest = await service
            .Client.Post("v1/backtests", """{"year":2022,"models":["ours","rating","summary"]}""")
            .Json();

        Assert.Equal("ABCDE", string.Concat(fit.List("definition.grades").Select(grade => grade.Text("id"))));
        Assert.Equal(fit.Number("statistics.auc"), backtest.Result("ours").Number("auc"), tolerance: 1e-9);
        Assert.Equal(
            fit.Number("crossValidation.auc"),
            backtest.Result("ours").Number("crossValidatedAuc"),
            tolerance: 1e-3
        );
        Assert.Contains("ours was fitted on filings for 2022", backtest.Text("warnings"));
        Assert.Equal(
            ["A", "B", "C", "D", "E"],
            backtest.Result("rating").List("zones").Select(zone => zone.Text("zone")).Take(5)
        );
        Assert.InRange(backtest.Result("summary").Number("auc"), 0.5, 1);
    }

    [Fact]
    public async Task A_sample_too_small_for_the_additive_method_is_told_what_it_needs()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        await service.Client.Post("v1/imports", Firms.Many(60).ToNdjson());
        var failures = Enumerable.Range(1, 12).Select(number => $"{Firms.Code(number)},2024-01-01\n");
        await service.Client.Post("v1/outcomes", "edrpou,date\n" + string.Concat(failures));

        var answer = await service.Client.Post("v1/fits", """{"method":"additive","year":2022}""");

        answer.IsProblem(400, "for a rating model. It needs at least 200 firms, with 30 failures");
    }

    private Task<JsonNode> FitTable(string name, string query) =>
        services.Stateless.Post("v1/fits?" + query, Repository.Case($"fits/{name}.csv")).Json();

    private async Task<Service> WithWalkthroughBook()
    {
        var service = await services.StartAsync(Engine.Sqlite);
        await service.Client.Post("v1/imports", Repository.Sample("walkthrough/book.csv"));
        await service.Client.Post("v1/outcomes", Repository.Sample("walkthrough/outcomes.csv"));
        return service;
    }
}
