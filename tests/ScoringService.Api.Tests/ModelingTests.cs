using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests;

public abstract class ModelingTests(Services services, Engine engine) : IClassFixture<Services>
{
    [Fact]
    public async Task The_earliest_outcome_counts_and_a_bad_row_fails_alone()
    {
        await using var service = await services.StartAsync(engine);
        var a = Firms.Code(1);
        var b = Firms.Code(2);
        var outcomes = $"""
            court;firm_edrpou;date
            x;{a};05.03.2024
            x;{a};2023-02-01 10:00:00
            x;{b};2025-01-01
            x;{b};01/02/2024
            x;1;2024-01-01
            """;
        var first = await service.Client.Post("v1/outcomes", outcomes).Json();
        Assert.Equal(5, first.Number("total"));
        Assert.Equal(2, first.Number("created"));
        Assert.Equal(1, first.Number("unchanged"));
        Assert.Equal(2, first.Number("failed"));
        Assert.Equal(5, first.Number("errors.0.row"));
        var dry = await service
            .Client.Post("v1/outcomes?dryRun=true", $"ЄДРПОУ;Дата дефолту\n{b};1 червня 2022")
            .Json();
        Assert.Equal((1, "2022-06-01"), (dry.Number("revised"), dry.Text("firstRows.0.date")));
        Assert.Equal("Дата дефолту", dry.Text("read.tables.0.columns.1.heading"));
        var second = await service.Client.Post("v1/outcomes", $"edrpou,date\n{a},2024-01-01\n{b},2022-06-01").Json();
        Assert.Equal(1, second.Number("revised"));

        await service.Client.Post("v1/imports", Firms.Many(3).ToNdjson());
        var backtest = await service.Client.Post("v1/backtests", """{"year":2022,"horizonMonths":12}""").Json();
        Assert.Equal(2, backtest.Number("firms"));
        Assert.Equal(1, backtest.Number("events"));
        Assert.Equal(1, backtest.Number("alreadyFailed"));
        (await service.Client.Call(HttpMethod.Delete, $"v1/outcomes/{b}")).Expect(204);
        (await service.Client.Post("v1/outcomes", "code,when\n1,2")).IsProblem(400, "edrpou and date");
        var empty = await service.Client.Post("v1/backtests", """{"year":2010}""");
        empty.IsProblem(400, "No filings are stored for 2010");
    }

    [Fact]
    public async Task Each_method_gives_a_definition_that_scores_as_it_was_fitted()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Post("v1/imports", Repository.Sample("walkthrough/book.csv"));
        (await client.Post("v1/fits", """{"method":"logistic","year":2022}""")).IsProblem(400, "only one class");
        await client.Post("v1/outcomes", Repository.Sample("walkthrough/outcomes.csv"));
        foreach (var method in "regression discriminant logistic scorecard".Split(' '))
        {
            var fit = await client
                .Post("v1/fits", $$"""{"method":"{{method}}","year":2022,"id":"bank.{{method}}"}""")
                .Json();
            Assert.InRange(fit.Number("crossValidation.auc"), 0.65, 0.95);
            (await client.Post("v1/models", fit.Text("definition")!)).Expect(201);
            var request = $$"""{"year":2022,"models":["bank.{{method}}","altman","springate"]}""";
            var backtest = await client.Post("v1/backtests", request).Json();
            Assert.Equal(fit.Number("statistics.auc"), backtest.Number("results.0.auc"), tolerance: 1e-9);
            Assert.Equal(
                fit.Number("statistics.classification.eventsMissed") / backtest.Number("results.0.events"),
                backtest.Number("results.0.typeIError"),
                tolerance: 1e-12
            );
            Assert.Equal(2, backtest.List("common.results").Count);
            Assert.Equal(backtest.Number("results.0.scored"), backtest.Number("common.firms"));
            var industries = backtest.List("slices").Where(slice => slice.Text("by") == "industry");
            Assert.Equal(400, industries.Sum(slice => slice.Number("firms")));
        }
    }

    [Fact]
    public async Task A_fit_on_a_book_is_the_fit_on_its_borrowers_alone()
    {
        await using var all = await services.StartAsync(engine);
        await using var few = await services.StartAsync(engine);
        var firms = Firms.Many(300).ToList();
        var borrowers = firms[100..];
        var failures = string.Concat(firms.Where((_, n) => n % 3 == 0).Select(firm => $"{firm.Edrpou},2024-01-01\n"));
        foreach (var (service, stored) in new[] { (all, firms), (few, borrowers) })
        {
            (await service.Client.Post("v1/imports", stored.ToNdjson())).Expect(201);
            (await service.Client.Post("v1/outcomes", "edrpou,date\n" + failures)).Expect(200);
        }

        var client = all.Client;
        await client.Put("v1/books/loans", "edrpou\n" + string.Join('\n', borrowers.Select(firm => firm.Edrpou)));
        const string Fit = """
            {"method":"logistic","year":2022,"factors":[{"numerator":"equity","denominator":"totalAssets"}]}
            """;
        static string On(string book) => Fit.Insert(1, $"\"book\":\"{book}\",");
        var expected = (await few.Client.Post("v1/fits", Fit)).Expect(200).Text;

        Assert.Equal(expected, (await client.Post("v1/fits", On("loans"))).Text);
        Assert.Equal(expected, (await client.Post("v1/fits?book=loans", Fit)).Text);
        Assert.NotEqual(expected, (await client.Post("v1/fits", Fit)).Expect(200).Text);
        (await client.Post("v1/fits", On("leases"))).IsProblem(404, "leases");
        (await client.Post("v1/fits?book=leases", On("loans"))).IsProblem(400, "different books", "book");
        (await client.Post("v1/fits?book=loans&method=logistic", "x,label\n1,0")).IsProblem(400, "table", "book");

        const string Page =
            "/models/fit?year=2022&horizonMonths=36&method=logistic&select=false&missing=median&id=bank.pd&book=";
        var onBook = (await client.Get(Page + "loans")).Expect(200).Text;
        string Definition(string page) => page.Split("name=\"definition\"")[1].Split('>')[0];
        Assert.Contains("value=\"loans\" selected", onBook);
        Assert.NotEqual(Definition((await client.Get(Page)).Expect(200).Text), Definition(onBook));
        Assert.Contains("There is no book named", (await client.Get(Page + "leases")).Expect(400).Text);
    }

    [Fact]
    public async Task A_table_with_formulas_for_headings_gives_a_definition()
    {
        await using var service = await services.StartAsync(engine);
        const string Route = "v1/fits?method=logistic&label=failed";
        var rows = Enumerable.Range(0, 60).Select(i => $"x;0,{i:D2};{(i % 7 * 10 > i ? 1 : 0)}\n");
        var table = "name;(equity - 1095) / totalAssets;failed\n" + string.Concat(rows);

        var fit = await service.Client.Post(Route, table).Json();

        Assert.Equal("equity - 1095", fit.Text("definition.factors.0.numerator"));
        Assert.True(fit.Number("definition.factors.0.weight") < 0);
        (await service.Client.Post(Route + "&columns=equity", table)).IsProblem(400, "no column 'equity'");
        (await service.Client.Post(Route, table + "x;мало;1")).IsProblem(400, "row 62");
    }

    [Fact]
    public async Task A_registered_model_is_versioned_and_works_on_every_replica()
    {
        await using var first = await services.StartAsync(engine);
        await using var second = new Service(first.Settings);
        var firm = Firms.Generate(3);
        var grover = (await first.Client.Get("v1/models/grover")).Text;
        var definition = grover.Replace("\"id\":\"grover\"", "\"id\":\"ours\"");
        var before = (await first.Client.Store(firm)).Text;
        Assert.Equal(1, (await first.Client.Post("v1/models", definition)).Expect(201).Json.Number("version"));
        (await second.Client.Post("v1/models", definition)).Expect(200);

        var scored = await second.Client.Post("v1/scores", firm.ToJson()).Json();
        Assert.Equal(scored.Result("grover").Number("score"), scored.Result("ours").Number("score"));
        Assert.Equal(before, (await second.Client.Store(firm)).Text);
        var unrecorded = await second.Client.Get(Calls.PathOf(firm) + "?models=ours").Json();
        Assert.Equal("false", unrecorded.Text("results.0.recorded"));
        await second.Client.Post("v1/rescores");

        var changed = definition.Replace("\"intercept\":0.057", "\"intercept\":1.057");
        var registered = await second.Client.Post("v1/models", changed).Json(201);
        Assert.Equal(2, registered.Number("version"));
        await first.Client.Get("health/ready");
        Assert.Equal(0.057, (await first.Client.Get("v1/models/ours?version=1")).Json.Number("intercept"));
        var stored = (await first.Client.Get(Calls.PathOf(firm))).Json.Result("ours");
        Assert.Equal(1, stored.Number("version"));
        Assert.Equal("true", stored.Text("stale"));
        Assert.Equal(scored.Result("ours").Number("score"), stored.Number("score"));
        (await first.Client.Post("v1/models", grover)).IsProblem(409, "built in");
    }

    [Fact]
    public async Task A_scorecard_picks_its_table_by_industry_and_form_and_a_fuzzy_model_reads_its_own_rating()
    {
        await using var service = await services.StartAsync(engine);
        await service.Client.Post("v1/models", Example("model-scorecard.json"));
        await service.Client.Post("v1/models", Example("model-fuzzy.json"));
        var farm = new Statement
        {
            Year = 2025,
            Kved = Kved.Parse("01.11"),
            Form = Core.Statements.Form.Small,
            End = Section.Of(("1165", 100), ("1420", 60), ("1615", 40)),
            Income = Section.Blank,
            Ratings = new Dictionary<string, Level> { ["management"] = Level.Low },
        };

        var scored = await service.Client.Post("v1/scores?models=bank.classes,bank.fuzzy", farm.ToJson()).Json();
        var results = scored.List("results");
        Assert.Equal(2.9, results[0].Number("score"));
        Assert.Equal("1", results[0].Text("zone"));
        Assert.Equal("Small farms", results[0].Text("explanation.segment"));
        Assert.Equal(0.02, results[0].Number("probabilityRange.to"));
        Assert.Equal(0.5 * 0.3 + 0.25 * 0.9 + 0.25 * 0.7, results[1].Number("score"), tolerance: 1e-12);

        var withoutIndustry = farm with { Kved = null };
        var rescored = await service.Client.Post("v1/scores?models=bank.classes", withoutIndustry.ToJson()).Json();
        var other = rescored.At("results.0");
        Assert.Equal("zeroDenominator", other.Text("explanation.factors.1.bin"));
        Assert.Equal(1.5 + 0.7 * 1.1 - 0.5, other.Number("score"));
    }

    public sealed class OnPostgres(Services services) : ModelingTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : ModelingTests(services, Engine.Sqlite);
}
