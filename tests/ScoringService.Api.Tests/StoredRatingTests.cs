using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using ScoringService.Storage;

namespace ScoringService.Api.Tests;

public abstract class StoredRatingTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Debtor = "v1/enterprises/20000090";
    private const string DebtorsYear = Debtor + "/evaluations/2025";

    private static readonly string[] Grades = ["A", "B", "C", "D", "E"];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_firm_in_court_is_in_bankruptcy_everywhere_until_that_is_withdrawn(bool outcomeComesFirst)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var statement = Case("already-in-court.json");
        var ofFigures = (await client.Post("v1/scores", statement)).Json["rating"];
        if (!outcomeComesFirst)
            Assert.Equal("rated", (await client.Put(DebtorsYear, statement)).Json.Text("rating.status"));
        (await client.Post("v1/outcomes", Case("already-in-court.csv"))).Expect(200);

        JsonNode?[] views =
        [
            (await client.Put(DebtorsYear, statement)).Json,
            (await client.Get(DebtorsYear)).Json,
            (await client.Get(DebtorsYear + "/revisions")).Json.List("items").Single(),
            (await client.Get(Debtor + "/evaluations")).Json.At("items.0"),
            (await client.Get(Debtor)).Json,
            (await client.Get("v1/enterprises?status=inBankruptcy")).Json.At("items.0"),
        ];

        Assert.Equal("low", ofFigures.Text("risk"));
        Assert.All(views, view =>
        {
            Assert.Equal("inBankruptcy", view.Text("rating.status"));
            Assert.Equal("high", view.Text("rating.risk"));
            Assert.Equal("2025-06-01", view.Text("rating.date"));
            Assert.Equal(ofFigures.Text("grade"), view.Text("rating.grade"));
        });
        var total = (await client.Get("v1/portfolio")).Json["total"];
        Assert.Equal(1, total.Number("inBankruptcy"));
        Assert.Equal(0, Grades.Sum(grade => total.Number("grades." + grade)));

        (await client.Call(HttpMethod.Delete, "v1/outcomes/20000090")).Expect(204);
        Assert.Equal(ofFigures!.ToJsonString(), (await client.Get(DebtorsYear)).Json["rating"]!.ToJsonString());
    }

    [Fact]
    public async Task A_firm_that_has_filed_nothing_can_be_in_bankruptcy()
    {
        await using var service = await services.StartAsync(engine);
        Assert.Null((await service.Client.Put(Debtor, """{"name":"Боржник"}""")).Json["rating"]);

        await service.Client.Post("v1/outcomes", Case("already-in-court.csv"));

        var firm = Assert.Single(await service.Client.AllPages("v1/enterprises?status=inBankruptcy"));
        Assert.Equal("inBankruptcy", firm.Text("rating.status"));
        Assert.Null(firm.At("rating.grade"));
    }

    [Fact]
    public async Task Lists_and_the_portfolio_agree_with_the_ratings_of_the_same_statements()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firms = Firms.Many(80).Append(Firms.Generate(81) with { Income = null }).ToList();
        await client.Post("v1/imports", firms.Concat(Firms.Many(7, 2021)).ToNdjson());
        var fresh = (await client.Post("v1/scores/batch?explain=false", firms.ToNdjson())).Lines.ToList();
        List<string?> Expected(string field, params string[] values) =>
            [.. fresh.Where(firm => values.Contains(firm.Text(field))).Select(firm => firm.Text("edrpou"))];
        async Task<List<string?>> Listed(string query) =>
            (await client.AllPages("v1/enterprises?limit=9&" + query)).ConvertAll(firm => firm.Text("edrpou"));

        var listed = await client.AllPages("v1/enterprises?");
        var total = (await client.Get("v1/portfolio")).Json["total"];

        Assert.Equal(fresh.Select(firm => firm.Text("rating")), listed.Select(firm => firm.Text("rating")));
        foreach (var grade in Grades)
        {
            Assert.Equal(Expected("rating.grade", grade), await Listed("grade=" + grade));
            Assert.Equal(Expected("rating.grade", grade).Count, total.Number("grades." + grade));
        }

        Assert.Equal(Expected("rating.grade", "D", "E"), await Listed("year=2022&grade=d,E"));
        Assert.Equal(Expected("rating.status", "rated"), await Listed("status=rated"));
        Assert.Equal(Expected("rating.status", "notRated"), await Listed("status=notRated"));
        Assert.Equal(Expected("rating.status", "notRated").Count, total.Number("notRated"));
        Assert.Empty(await Listed("recorded=false"));
        Assert.Null((await client.Get("v1/enterprises?grade=A")).Json["warnings"]);
        (await client.Get("v1/enterprises?grade=F")).IsProblem(400, "A, B, C", "grade");
    }

    [Fact]
    public async Task The_portfolios_table_has_the_rating_after_its_released_columns()
    {
        await using var service = await services.StartAsync(engine);
        await service.Client.Post("v1/imports", Firms.Many(20).Concat(Firms.Many(20, 2021)).ToNdjson());
        var worst = (await service.Client.Get("v1/portfolio")).Json.Text("deteriorations.0.edrpou");
        await service.Client.Post("v1/outcomes", $"edrpou,date\n{worst},2024-03-31");
        var total = (await service.Client.Get("v1/portfolio")).Json["total"];
        var years = (await service.Client.Get($"v1/enterprises/{worst}/evaluations")).Json.List("items");

        var rows = (await service.Client.Get("v1/portfolio?format=csv")).Text.ReplaceLineEndings("\n").Split('\n');

        Assert.EndsWith(
            "division,firms,low,medium,high,unknown,assets,expectedBankruptcies,"
                + "gradeA,gradeB,gradeC,gradeD,gradeE,notRated,inBankruptcy,notRecorded,staleRatings",
            rows[0]
        );
        var counts = string.Join(',', Grades.Select(grade => total.Text("grades." + grade)));
        Assert.EndsWith($",{counts},{total.Text("notRated")},1,0,0", rows.Single(row => row.StartsWith("total,")));
        Assert.EndsWith(
            $",{years[0].Text("rating.grade")},{years[1].Text("rating.grade")},2024-03-31",
            rows.Single(row => row.Contains(worst!))
        );
    }

    [Fact]
    public async Task A_recorded_rating_stands_when_todays_would_differ()
    {
        await using var service = await services.StartAsync(engine);
        var today = (await service.Client.Put(DebtorsYear, Case("already-in-court.json"))).Json.Text("rating");

        // These numbers are the stored format: grade E, with both caps, and rough.
        await service.SqlAsync("UPDATE revisions SET grade = 5, rating_marks = 7");

        var stored = (await service.Client.Get(DebtorsYear)).Json;
        Assert.Equal("E", stored.Text("rating.grade"));
        Assert.Equal("""["noRevenue","negativeEquity"]""", stored.At("rating.caps")!.ToJsonString());
        Assert.Equal("true", stored.Text("rating.rough"));
        Assert.Equal("true", stored.Text("rating.stale"));
        Assert.Equal("stale", stored.List("warnings")[^1].Text("code"));
        Assert.Equal(1, (await service.Client.Post("v1/rescores")).Json.Number("revised"));
        Assert.Equal(today, (await service.Client.Get(DebtorsYear)).Json.Text("rating"));
    }

    [Fact]
    public async Task A_good_grade_from_before_cautions_gains_none_until_a_rescore()
    {
        await using var service = await services.StartAsync(engine, ("Rating__Model", "ukraine-pd@2"));
        const string Tiny = """
            {"year": 2025, "balance": {"end": {"1165": 10, "1420": 10}},
             "income": {"2000": 20, "2180": 15, "2280": 20, "2285": 15, "2290": 5, "2350": 5}}
            """;
        var today = (await service.Client.Put(DebtorsYear, Tiny)).Json["rating"];
        Assert.Equal(("C", "tiny"), (today.Text("grade"), today.Text("cautions.0")));
        Assert.Equal(today!.ToString(), (await service.Client.Get(DebtorsYear)).Json.Text("rating"));

        await service.SqlAsync("UPDATE revisions SET grade = 1, rating_marks = 0");

        var old = (await service.Client.Get(DebtorsYear)).Json["rating"];
        Assert.Equal(("A", "true"), (old.Text("grade"), old.Text("stale")));
        Assert.Null(old.At("cautions"));
        Assert.StartsWith("Grade A: low risk. Take care", old.Text("text"));
        Assert.Empty(old.List("weaknesses"));
        Assert.Equal(1, (await service.Client.Post("v1/rescores")).Json.Number("revised"));
        Assert.Equal(today.ToString(), (await service.Client.Get(DebtorsYear)).Json.Text("rating"));
    }

    [Fact]
    public async Task A_banks_own_model_rates_on_every_replica_once_it_is_registered()
    {
        await using var before = await services.StartAsync(engine);
        var statement = Case("already-in-court.json");
        await before.Client.Put(DebtorsYear, statement);
        await using var first = RatedBy("bank.linear", before);
        await using var second = RatedBy("bank.linear", before);
        var other = Firms.Generate(2, 2025);
        Assert.Equal("noModel", (await first.Client.Post("v1/scores", statement)).Json.Text("rating.reason.code"));
        Assert.Equal("noModel", (await first.Client.Store(other)).Json.Text("rating.reason.code"));

        (await first.Client.Post("v1/models", OwnModel(intercept: -0.2))).Expect(201);
        await second.Parts.GetRequiredService<SharedState>().RefreshAsync();

        var fresh = (await second.Client.Post("v1/scores", statement)).Json["rating"];
        Assert.Equal("bank.linear", fresh.Text("model"));
        Assert.Equal("A", fresh.Text("grade"));
        var stale = (await second.Client.Get(DebtorsYear)).Json;
        Assert.Equal("ukraine-pd", stale.Text("rating.model"));
        Assert.Equal("true", stale.Text("rating.stale"));
        Assert.Equal("noModel", (await second.Client.Store(other)).Json.Text("rating.reason.code"));
        Assert.Equal(2, (await second.Client.Get("v1/portfolio")).Json.Number("total.staleRatings"));

        Assert.Equal(2, (await second.Client.Post("v1/rescores")).Json.Number("revised"));
        Assert.Equal(fresh!.ToString(), (await first.Client.Get(DebtorsYear)).Json.Text("rating"));
        Assert.Equal(0, (await first.Client.Get("v1/portfolio")).Json.Number("total.staleRatings"));
        Assert.Equal(0, (await first.Client.Post("v1/rescores")).Json.Number("revised"));
    }

    [Fact]
    public async Task A_rater_can_be_held_at_one_version()
    {
        await using var service = await services.StartAsync(engine, ("Rating__Model", "bank.linear@1"));
        await service.Client.Post("v1/models", OwnModel(intercept: -0.2));
        await service.Client.Post("v1/models", OwnModel(intercept: -100));

        var stored = (
            await service.Client.Put(DebtorsYear + "?models=bank.linear", Case("already-in-court.json"))
        ).Json;

        Assert.Equal(1, stored.Number("rating.version"));
        Assert.Equal("A", stored.Text("rating.grade"));
        Assert.Equal(2, stored.Number("results.0.version"));
        Assert.Equal(0, (await service.Client.Post("v1/rescores")).Json.Number("revised"));
    }

    private static string Case(string name) => File.ReadAllText(Repository.PathTo("tests/cases/verdicts/" + name));

    private static Service RatedBy(string model, Service sharingItsDatabase) =>
        new(new(sharingItsDatabase.Settings) { ["Rating__Model"] = model });

    private static string OwnModel(double intercept)
    {
        var definition = JsonNode.Parse(Example("model-linear.json"))!;
        definition["intercept"] = intercept;
        definition["factors"]![1]!["numerator"] = "netProfit";
        definition["grades"] = JsonNode.Parse(
            """
            [{"id": "E", "below": 0}, {"id": "D", "below": 0.3}, {"id": "C", "below": 0.9},
             {"id": "B", "below": 1.5}, {"id": "A"}]
            """
        );
        return definition.ToJsonString();
    }

    public sealed class OnPostgres(Services services) : StoredRatingTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : StoredRatingTests(services, Engine.Sqlite);
}
