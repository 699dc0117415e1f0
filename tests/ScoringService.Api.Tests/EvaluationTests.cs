using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests;

public abstract class EvaluationTests(Services services, Engine engine) : IClassFixture<Services>
{
    private static readonly Statement Firm = Firms.Generate(3, 2023);
    private static readonly string Route = Calls.PathOf(Firm);

    [Fact]
    public async Task A_repeat_is_no_change_and_a_correction_is_a_new_revision()
    {
        await using var service = await services.StartAsync(engine);
        var first = (await service.Client.Store(Firm, "")).Expect(201);
        Assert.Equal("\"1\"", first.Response.Headers.ETag!.Tag);
        Assert.Equal("/" + Route, first.Response.Headers.Location!.OriginalString);
        Assert.Equal("local", first.Json.Text("createdBy"));

        var repeat = await service.Client.Put(Route, Firm.ToJson().Replace("\"months\":12,", ""));
        Assert.Equal(first.Text, repeat.Expect(200).Text);
        var unstored = await service.Client.Post("v1/scores", Firm.ToJson());
        Assert.Equal(
            unstored.Json.Result("grover").Text("explanation"),
            first.Json.Result("grover").Text("explanation")
        );

        var correction = await service.Client.Store(Firm with { Income = Section.Blank });
        Assert.Equal(2, correction.Expect(200).Json.Number("revision"));
        Assert.Equal(3, (await service.Client.Store(Firm)).Json.Number("revision"));
        Assert.Equal(first.Text, (await service.Client.Get(Route + "?revision=1")).Text);
        var trail = await service.Client.AllPages(Route + "/revisions?limit=2");
        Assert.Equal(["1", "2", "3"], trail.Select(revision => revision.Text("revision")));
        (await service.Client.Get(Route + "?revision=4")).IsProblem(404, "no revision 4");
    }

    [Fact]
    public async Task What_cannot_be_stored_is_refused()
    {
        await using var service = await services.StartAsync(engine);
        (await service.Client.Put(Route, (Firm with { Months = 9 }).ToJson())).IsProblem(400, "12-month", "months");
        var otherYear = await service.Client.Put(Route, (Firm with { Year = 2020 }).ToJson());
        otherYear.IsProblem(400, "route says 2023", "year");
        var otherFirm = await service.Client.Put(Route, (Firm with { Edrpou = Firms.Code(4) }).ToJson());
        otherFirm.IsProblem(400, "route says", "edrpou");
        (await service.Client.Get("v1/enterprises/32673401")).IsProblem(400, "check digit", "edrpou");
        (await service.Client.Get($"v1/enterprises/{Firm.Edrpou}/evaluations")).IsProblem(404);
    }

    [Fact]
    public async Task Refusals_and_notes_are_in_the_callers_language()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.ClientWith(("Accept-Language", "uk"));
        var enterprise = $"v1/enterprises/{Firm.Edrpou}";

        (await client.Get(enterprise)).IsProblem(404, $"Підприємства {Firm.Edrpou} немає");
        (await client.Get(Route)).IsProblem(404, "не має оцінки за 2023 рік");
        (await client.Put(Route, (Firm with { Months = 9 }).ToJson())).IsProblem(400, "за 12 місяців", "months");
        (await client.Put(enterprise, """{"name":" "}""")).IsProblem(400, "Назва порожня", "name");
        (await client.Put(enterprise, """{"kved":"x"}""")).IsProblem(400, "КВЕД", "kved");

        await client.Store(Firms.Generate(3, 2022));
        var heir = await client.Store(Firm with { Start = null }, "");
        Assert.Contains("баланс на кінець 2022 року", heir.Json.List("warnings")[^1].Text("text"));
    }

    [Fact]
    public async Task If_match_guards_evaluations_and_enterprises()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var enterprise = $"v1/enterprises/{Firm.Edrpou}";
        var corrected = (Firm with { Income = null }).ToJson();
        (await client.Put(Route, Firm.ToJson(), ("If-Match", "*"))).IsProblem(412);
        (await client.Get(enterprise)).IsProblem(404);
        (await client.Store(Firm)).Expect(201);
        (await client.Put(Route, corrected, ("If-Match", "\"1\""))).Expect(200);
        (await client.Put(Route, Firm.ToJson(), ("If-Match", "\"1\""))).IsProblem(412);

        var tag = (await client.Get(enterprise)).Response.Headers.ETag!.Tag;
        (await client.Put(enterprise, """{"name":"Нова"}""", ("If-Match", tag))).Expect(200);
        (await client.Put(enterprise, """{"name":"Стара"}""", ("If-Match", tag))).IsProblem(412);
        (await client.Call(HttpMethod.Delete, enterprise, null, ("If-Match", tag))).IsProblem(412);
    }

    [Fact]
    public async Task Enterprises_are_paged_filtered_searched_and_archived()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firms = Firms.Many(25).ToList();
        (await client.Post("v1/imports", firms.Append(Firm).ToNdjson())).Expect(201);
        var named = await client.Put(
            "v1/enterprises/32673400",
            """{"name":"ПрАТ «Ґрунт і М’ята 100%»","kved":"10.92"}"""
        );
        named.Expect(201);
        async Task<List<string?>> Codes(string query) =>
            (await client.AllPages("v1/enterprises?limit=7&" + query)).ConvertAll(firm => firm.Text("edrpou"));

        Assert.Equal([.. firms.Select(firm => firm.Edrpou.ToString()), "32673400"], await Codes(""));
        foreach (var query in new[] { "q=ґРУНТ І м'ЯТА", "q=%25", "q=3267", "kved=10.9" })
            Assert.Equal(["32673400"], await Codes(query));
        Assert.Empty(await Codes("q=_"));
        Assert.Equal([Firm.Edrpou.ToString()], await Codes("year=2023"));
        var high = (await client.Post("v1/scores/batch", firms.ToNdjson()))
            .Lines.Where(line => line.Text("summary.risk") == "high")
            .Select(line => line.Text("edrpou"))
            .ToList();
        Assert.Equal(high, await Codes("year=2022&risk=high"));
        var latestRisk = (await client.Get(Route)).Json.Text("summary.risk");
        Assert.Contains(Firm.Edrpou.ToString(), await Codes("risk=" + latestRisk));

        (await client.Call(HttpMethod.Delete, $"v1/enterprises/{Firm.Edrpou}")).Expect(204);
        Assert.Empty(await Codes("year=2023"));
        Assert.Equal([Firm.Edrpou.ToString()], await Codes("archived=true"));
        (await client.Get(Route)).Expect(200);
        (await client.Get("v1/enterprises?cursor=!")).IsProblem(400, "cursor", "cursor");
    }

    [Fact]
    public async Task The_latest_filing_names_an_enterprise_unless_its_name_was_set_directly()
    {
        await using var service = await services.StartAsync(engine);
        async Task<string?> NameAfter(int year, string name)
        {
            await service.Client.Store(Firm with { Year = year, Name = name });
            return (await service.Client.Get($"v1/enterprises/{Firm.Edrpou}")).Json.Text("name");
        }

        Assert.Equal("Б", await NameAfter(2021, "Б"));
        Assert.Equal("Б", await NameAfter(2020, "А"));
        Assert.Equal("В", await NameAfter(2022, "В"));
        await service.Client.Put($"v1/enterprises/{Firm.Edrpou}", """{"name":"Наша"}""");
        Assert.Equal("Наша", await NameAfter(2023, "Г"));
    }

    [Fact]
    public async Task The_opening_balance_comes_from_the_stored_year_before_and_is_kept()
    {
        await using var service = await services.StartAsync(engine);
        var previous = Firms.Generate(3, 2022);
        var bare = Firm with { Start = null, Kved = null };
        await service.Client.Store(previous);
        var stored = await service.Client.Store(bare, "?models=all");
        var direct = await service.Client.Post("v1/scores?models=all", (Firm with { Start = previous.End }).ToJson());
        Assert.Equal(
            direct.Json.List("results").Select(result => result.Text("score")),
            stored.Json.List("results").Select(result => result.Text("score"))
        );
        Assert.Equal(
            ["inheritedOpening", "inheritedKved"],
            stored.Json.List("warnings").Select(warning => warning.Text("code"))
        );

        var resent = (await service.Client.Store(bare, "?models=all")).Json;
        Assert.Equal(stored.Json.Text("statement"), resent.Text("statement"));
        Assert.Equal(stored.Json.Text("results"), resent.Text("results"));
        Assert.Equal(1, (await service.Client.Put(Route, stored.Json.Text("statement")!)).Json.Number("revision"));
    }

    [Fact]
    public async Task The_history_gives_changes_and_zone_moves_from_the_year_before()
    {
        await using var service = await services.StartAsync(engine);
        await service.Client.Post("v1/imports", Repository.Sample("json/filings.ndjson"));
        await service.Client.Store(Firm with { Edrpou = Edrpou.Parse("12345678"), Year = 2020 });
        var years = (await service.Client.Get("v1/enterprises/12345678/evaluations"))
            .Json.List("items")
            .ConvertAll(year => year.Result("grover"));
        Assert.Equal([false, false, true], years.Select(year => year["change"] is not null));
        Assert.Equal(
            years[2].Number("score") - years[1].Number("score"),
            years[2].List("factorChanges").Sum(factor => factor.Number("change")),
            tolerance: 1e-12
        );

        var move = (await service.Client.Get("v1/enterprises/12345678/evaluations?explain=false"))
            .Json.At("items.2")!
            .Result("tereshchenko")["zoneMove"];
        Assert.Equal("""{"from":"threatened","to":"stable","direction":"better"}""", move!.ToJsonString());
    }

    [Fact]
    public async Task A_score_from_an_earlier_release_stands_is_marked_stale_and_can_be_rescored()
    {
        await using var service = await services.StartAsync(engine);
        var today = (await service.Client.Store(Firm)).Json.Result("grover").Number("score");
        var results = (byte[])(await service.SqlAsync("SELECT results FROM revisions"))!;
        var scoreAt = results.AsSpan().IndexOf(BitConverter.GetBytes(today));
        BitConverter.GetBytes(42.0).CopyTo(results, scoreAt);
        await service.SqlAsync("UPDATE revisions SET results = @bytes", results);

        var stale = (await service.Client.Get(Route)).Json.Result("grover");
        Assert.Equal("42", stale.Text("score"));
        Assert.Equal("true", stale.Text("stale"));
        Assert.Null(stale["explanation"]);

        Assert.Equal("""{"total":1,"revised":1,"unchanged":0}""", (await service.Client.Post("v1/rescores")).Text);
        Assert.Equal("""{"total":1,"revised":0,"unchanged":1}""", (await service.Client.Post("v1/rescores")).Text);
        var fresh = (await service.Client.Store(Firm)).Json;
        Assert.Equal(2, fresh.Number("revision"));
        Assert.Equal("rescore", fresh.Text("source"));
        Assert.Equal(today, fresh.Result("grover").Number("score"));
        Assert.Equal(42, (await service.Client.Get(Route + "?revision=1")).Json.Result("grover").Number("score"));
    }

    [Fact]
    public async Task Racing_writers_on_two_replicas_neither_lose_nor_double_a_revision()
    {
        await using var first = await services.StartAsync(engine);
        await using var second = new Service(first.Settings);
        HttpClient[] replicas = [first.Client, second.Client];
        Task<Answer[]> Race(Func<int, Statement> statement) =>
            Task.WhenAll(Enumerable.Range(0, 40).Select(i => Task.Run(() => replicas[i % 2].Store(statement(i)))));

        var corrections = await Race(i => Firm with { InflationPercent = i });
        var answered = corrections.Select(answer => answer.Json).OrderBy(json => json.Number("revision")).ToList();
        var trail = await first.Client.AllPages(Route + "/revisions?");
        Assert.Equal(Enumerable.Range(1, 40), answered.Select(json => (int)json.Number("revision")));
        Assert.Equal(
            answered.Select(json => json.Text("statement.inflationPercent")),
            trail.Select(json => json.Text("statement.inflationPercent"))
        );

        var repeats = await Race(_ => Firms.Generate(4));
        Assert.Equal(1, repeats.Count(answer => answer.Status == 201));
        Assert.Equal(39, repeats.Count(answer => answer.Status == 200));
        Assert.Single(await second.Client.AllPages(Calls.PathOf(Firms.Generate(4)) + "/revisions?"));
    }

    public sealed class OnPostgres(Services services) : EvaluationTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : EvaluationTests(services, Engine.Sqlite);
}
