using System.Text.Json.Nodes;
using ScoringService.Api.Tests.Records;
using ScoringService.Api.Tests.Workspace;

namespace ScoringService.Api.Tests;

public sealed class TrailingRequestTests(Services services) : IClassFixture<Services>
{
    private static readonly string Whole = (Farm.HalfYear with { LastYearIncome = Farm.Year.Income }).ToJson();

    [Fact]
    public async Task A_stateless_request_gets_its_trailing_year_from_lastYearIncome()
    {
        var client = services.Stateless;
        var inMillions = JsonNode.Parse(Whole)!;
        inMillions["unit"] = "millions";
        var loan = $$"""{"statement":{{Whole}},"facilities":[{"amount":5000,"termMonths":36,"ratePercent":18}]}""";

        var trailing = await client.Post("v1/scores", Whole).Json();
        var scaled = await client.Post("v1/scores?explain=false", Farm.HalfYear.ToJson()).Json();
        var basis = (await client.Post("v1/scores/appraisal", loan).Json())["basis"];

        Assert.Equal(
            ("trailing", 101_000, 17_700),
            (trailing.Text("basis"), trailing.Number("trailingIncome.2000"), trailing.Number("trailingIncome.2350"))
        );
        Assert.Equal(
            ("scaled", "true", "lastYearIncome"),
            (scaled.Text("basis"), scaled.Text("rating.rough"), scaled.List("warnings")[0].Text("section"))
        );
        Assert.Equal(
            (2025, 6, "trailing", 23_900),
            (basis.Number("year"), basis.Number("months"), basis.Text("flows"), basis.Number("ebitda"))
        );
        Assert.Equal(
            101_000_000,
            (await client.Post("v1/scores", inMillions.ToJsonString()).Json()).Number("trailingIncome.2000")
        );
        var ofYear = Farm.Year with { LastYearIncome = Farm.Year.Income };
        (await client.Post("v1/scores", ofYear.ToJson())).IsProblem(400, "Only an interim", "lastYearIncome");
    }

    [Fact]
    public async Task A_report_on_an_upload_takes_the_trailing_year_from_the_file()
    {
        var page = await services.Stateless.Post("v1/reports", $"{Farm.HalfYear.ToJson()}\n{Farm.Year.ToJson()}");

        Assert.Contains("12 mo. to", page.Expect(200).Text);
        Assert.DoesNotContain("is rough", page.Text);
    }

    [Fact]
    public async Task The_stored_report_shows_an_interim_only_when_asked()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var firm = $"v1/enterprises/{Farm.Year.Edrpou}";
        await client.Store(Farm.Year);
        var before = (await client.Get($"{firm}/report")).Expect(200).Text;

        (await client.Store(Farm.HalfYear)).Expect(201);

        Assert.Equal(before, (await client.Get($"{firm}/report")).Text);
        foreach (var query in (string[])["interims=true", "year=2025&months=6", "year=2025&months=6&revision=1"])
            Assert.Contains("12 mo. to", (await client.Get($"{firm}/report?{query}")).Expect(200).Text);
        (await client.Get($"{firm}/report?interims=true&format=xlsx")).Expect(200);
        (await client.Get($"{firm}/report?year=2025&months=9")).IsProblem(404, "first 9 months of 2025");
        (await client.Get($"{firm}/report?months=6")).IsProblem(400, "Name the year", "year");
        var analysis = await client.Get($"{firm}/interims/2025/6/analysis").Json();
        Assert.Equal(
            (20_000, 101_000),
            (analysis.Number("figures.revenue.previous"), analysis.Number("trailingFigures.revenue.value"))
        );
    }

    [Fact]
    public async Task A_correction_on_screen_keeps_the_last_years_income_that_was_sent()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        await service.Client.Store(Farm.HalfYear with { LastYearIncome = Farm.Year.Income });
        var form = await AssessmentForm.OpenAsync(service.Client, Farm.Page + "/interims/2025/6/correct");

        form["kved"] = "01.13";
        (await form.PressAsync("Save")).Expect(302);

        var stored = await service.Client.Stored(Farm.HalfYear);
        Assert.Equal((2, "trailing"), (stored.Number("revision"), stored.Text("basis")));
    }

    [Fact]
    public async Task Assessing_shows_stored_periods_only_to_those_who_may_read()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        await service.Client.Store(Farm.Year);
        var root = await service.Client.Post("v1/keys", """{"name":"root","scopes":["admin"]}""").Json(201);
        var scorer = await Visitor.WithScopeAsync(
            service,
            service.ClientWith(("X-Api-Key", root.Text("key")!)),
            "score"
        );
        var fields = Filings
            .Drafts.StatementFields.Write(Farm.HalfYear, default)
            .Select(field => (field.Key, field.Value));
        await scorer.Get("/assessments/new");

        var page = await scorer.Post("/assessments/assess", [.. fields]);

        Assert.Contains("the whole of 2024, which is missing", page.Expect(200).Text);
    }
}
