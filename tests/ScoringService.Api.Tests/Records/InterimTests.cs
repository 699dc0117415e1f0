using System.Text.Json.Nodes;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

public abstract class InterimTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Firm = "v1/enterprises/12345678";
    private const string HalfYear = Firm + "/interims/2026/6";

    private static string Year => Example("full-form.json");

    private static string Half => Example("half-year.json");

    [Fact]
    public async Task An_interim_follows_its_last_full_year_and_each_revision_keeps_what_it_was_rated_on()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        async Task<string> CurrentAsync() => Rated(await client.Get(Firm + "/current").Json());

        var first = (await client.Put(HalfYear, Half)).Expect(201);
        Assert.Equal("/" + HalfYear, first.Response.Headers.Location!.OriginalString);
        Assert.Equal("1 put scaled", await CurrentAsync());

        await client.Put(Firm + "/evaluations/2025", Year).Json(201);
        var trailing = await client.Get(HalfYear).Json();
        Assert.Equal($"2 rescore trailing {66_000 + 132_000 - 61_000}", Rated(trailing));
        Assert.Equal(85_000, trailing.Number("statement.balance.start.1300"));

        // Neither a new name on the year, nor the interim as it was sent or as it is shown, is a change to it.
        await client.Put(Firm + "/evaluations/2025", Year.Replace("Приклад", "Інша назва")).Json();
        Assert.Equal(2, (await client.Put(HalfYear, Half).Json()).Number("revision"));
        Assert.Equal(2, (await client.Put(HalfYear, trailing.Text("statement")!).Json()).Number("revision"));

        var wrong = await client.Post("v1/imports", Year.Replace("132000", "140000").Replace("101000", "109000"));
        Assert.Equal("3 rescore trailing 145000", await CurrentAsync());
        Assert.Equal("1/0/0/0", await client.Undo(wrong));
        Assert.Equal("4 rescore trailing 137000", await CurrentAsync());
        (await client.Call(HttpMethod.Delete, Firm + "/evaluations/2025")).Expect(204);
        Assert.Equal("5 rescore scaled", await CurrentAsync());

        var past = await client.Get(trailing.Text("href")!).Json();
        Assert.Equal(trailing.Content() + Rated(trailing), past.Content() + Rated(past));
        Assert.Equal(5, (await client.AllPages(HalfYear + "/revisions?limit=2")).Count);
    }

    [Fact]
    public async Task Tags_keys_and_withdrawal_work_as_for_a_year()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var key = ("Idempotency-Key", "first-try");
        var corrected = Half.Replace("66000", "67000").Replace("50800", "51800");
        await client.Put(Firm + "/evaluations/2025", Year).Json(201);

        var first = (await client.Put(HalfYear, Half, key, ("If-None-Match", "*"))).Expect(201);
        Assert.Equal("\"1\"", first.Response.Headers.ETag!.Tag);
        (await client.Call(HttpMethod.Get, HalfYear, null, ("If-None-Match", "\"1\""))).Expect(304);
        (await client.Put(HalfYear, corrected, ("If-Match", "\"2\""))).HasCode(412, "preconditionFailed");
        (await client.Put(HalfYear, corrected, ("If-Match", "\"1\""))).Expect(200);
        Assert.Equal(first.Text, (await client.Put(HalfYear, Half, key, ("If-None-Match", "*"))).Text);

        var periods = (await client.Get(Firm + "/periods").Json()).List("items");
        string[] parts = ["endsOn", "revision", "basis", "figures.revenue", "asFiled.revenue", "figures.debt"];
        Assert.Equal(
            ["2025-12-31 1  132000  15000", "2026-06-30 2 trailing 138000 67000 14000"],
            periods.Select(period => string.Join(' ', parts.Select(period.Text)))
        );

        (await client.Call(HttpMethod.Delete, HalfYear, null, ("If-Match", "\"1\""))).Expect(412);
        var withdrawn = (await client.Call(HttpMethod.Delete, HalfYear)).Expect(204);
        Assert.Equal($"/{HalfYear}/revisions/3", withdrawn.Response.Content.Headers.ContentLocation!.OriginalString);
        (await client.Get(HalfYear)).IsProblem(404, "no evaluation for the first 6 months of 2026");
        (await client.Get(HalfYear + "/revisions/4")).HasCode(404, "unknownRevision");
        (await client.Get(Firm + "/interims/2026/9/revisions/4")).HasCode(404, "unknownYear");
        (await client.Get($"v1/enterprises/{Firms.Code(1)}/current")).HasCode(404, "unknownFirm");
        Assert.Equal(12, (await client.Get(Firm + "/current").Json()).Number("months"));
        Assert.Equal(4, (await client.Put(HalfYear, Half).Json(201)).Number("revision"));
    }

    [Fact]
    public async Task A_period_that_is_odd_or_unfinished_or_not_the_routes_is_refused()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firm = Firms.Generate(1);
        var unfinished = firm with { Year = DateTime.UtcNow.Year + 1, Months = 3 };

        (await client.Store(firm with { Months = 5 })).IsProblem(400, "3, 6 or 9", "months");
        (await client.Get(Firm + "/interims/2025/12")).IsProblem(400, "3, 6 or 9", "months");
        (await client.Put(Firm + "/interims/2025/6", Year)).IsProblem(400, "route says 6 months", "months");
        (await client.Put(Firm + "/interims/2025/6", Half)).IsProblem(400, "route says 2025", "year");
        (await client.Store(unfinished)).IsProblem(400, "cannot be stored", "year");
        (await client.Post("v1/imports?interims=yes", Half)).IsProblem(400, "store", "interims");
        Assert.Equal("0/0/0/1/1", (await StoreAllAsync(client, firm with { Months = 5 }, unfinished)).Counts());

        await using var inMay = new Service(
            service.Settings,
            new ShiftedClock(new(2026, 5, 20, 9, 0, 0, TimeSpan.Zero))
        );
        (await inMay.Client.Put(HalfYear, Half)).IsProblem(400, "has not come", "year");
    }

    [Fact]
    public async Task Quarterly_files_are_stored_when_asked_corrected_and_undone()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var year = Firms.Generate(3);
        var (quarter, half) = (Interim(3, 2023, 3), Interim(3, 2023, 6));
        var files = Payloads.Zip(
            new[] { half, quarter, year }.SelectMany(one =>
                one.ToXml().Select(file => ($"{one.Months}/{file.Name}", file.Bytes))
            )
        );

        var unasked = await client.Post("v1/imports?dryRun=true", files);
        Assert.Equal("1/0/0/0/2", unasked.Counts());
        Assert.Contains("interims=store", unasked.Json.Text("warnings"));
        Assert.Equal("3/0/0/0/0", (await client.Post("v1/imports?interims=store&dryRun=true", files)).Counts());
        var stored = await client.Post("v1/imports?interims=store", files);
        Assert.Equal("3/0/0/0/0", stored.Counts());
        Assert.Equal(["2022/12/1", "2023/3/1", "2023/6/1"], await PeriodsAsync(client, year));

        var table = $"edrpou,year,months,1165,1400,2000\n{year.Edrpou},2023,6,7,7,1";
        var correction = await client.Post("v1/imports?interims=store", table);
        var revised = await client.Get($"v1/imports/{correction.Json.Text("id")}/records?result=revised").Json();
        Assert.Equal((2023, 6), (revised.Number("items.0.year"), revised.Number("items.0.months")));
        Assert.Contains("the first 6 months of 2023", revised.Text("items.0.reason"));

        Assert.Equal("1/0/0/0", await client.Undo(correction));
        Assert.Equal(["2022/12/1", "2023/3/1", "2023/6/3"], await PeriodsAsync(client, year));
        Assert.Equal("0/3/0/0", await client.Undo(stored));
        Assert.Empty(await PeriodsAsync(client, year));
        Assert.Empty((await client.Get("v1/enterprises").Json()).List("items"));
    }

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task A_printed_half_year_is_stored_with_last_years_column()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Put(Firm + "/evaluations/2025", Year).Json(201);

        var import = await client.Post("v1/imports?interims=store", RecordCalls.Case("half-year.pdf"));

        Assert.Equal("1/0/0/0/0", import.Counts());
        Assert.Equal("1 import trailing 137000", Rated(await client.Get(HalfYear).Json()));
        Assert.Equal("0/1/0/0", await client.Undo(import));
    }

    [Fact]
    public async Task The_export_has_interims_when_asked_and_they_come_back_as_they_were()
    {
        await using var service = await services.StartAsync(engine);
        await using var copy = await services.StartAsync(engine);
        var client = service.Client;

        // More rows than a chunk, which ends in the middle of a firm's year.
        int[] quarters = [3, 6, 9];
        var interims = Enumerable
            .Range(1, 334)
            .SelectMany(seed => quarters.Select(months => Interim(seed, 2023, months)));
        await StoreAllAsync(client, [.. interims, .. Firms.Many(3)]);
        var export = await client.Get("v1/evaluations?interims=true&models=springate");
        Assert.Equal(1005, export.Lines.Select(KeyOf).Distinct().Count());
        Assert.Contains(export.Lines, line => line.Text("basis") == "trailing");

        var first = export.Lines.Take(12).ToList();
        await copy.Client.Post(
            "v1/imports?interims=store",
            string.Join('\n', first.Select(line => line.ToJsonString()).Reverse())
        );
        var again = await copy.Client.Get("v1/evaluations?interims=true&models=springate");
        static string Scored(JsonNode line) => $"{line["statement"]}{line["rating"]}{line["trailingIncome"]}";
        Assert.Equal(first.Select(Scored), again.Lines.Select(Scored));

        await client.Withdraw(Interim(1, 2023, 6));
        var changes = "v1/evaluations?interims=true&models=springate&changedSince=2000-01-01T00:00:00Z";
        var lines = (await client.Get(changes)).Lines.ToList();
        Assert.Equal(
            (1005, $"{Firms.Code(1)} 2023/6", "true"),
            (lines.Count, KeyOf(lines[^1]), lines[^1].Text("withdrawn"))
        );
        var rows = (await client.Get(changes + "&format=csv")).Text.TrimEnd().Split("\r\n");
        Assert.EndsWith(",balances,months,basis", rows[0]);
        Assert.EndsWith(",,6,", rows[^1]);
        Assert.Equal(rows[0].Split(',').Length, rows[^1].Split(',').Length);
    }

    [Fact]
    public async Task The_feed_and_the_view_follow_the_latest_period_and_name_it()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        using var follower = new GradeFollower();
        var failing = JsonNode.Parse(Example("failing-firm.json"))!;
        (failing["edrpou"], failing["year"], failing["months"]) = ("12345678", 2026, 9);

        var sound = (await client.Put(Firm + "/evaluations/2025", Year).Json(201)).Text("rating.grade");
        var weak = (await client.Put(Firm + "/interims/2026/9", failing.ToJsonString()).Json(201)).Text("rating.grade");
        await client.Put(HalfYear, Half).Json(201);
        if (engine == Engine.Postgres)
        {
            Assert.Equal(
                $"2026 9 {weak}",
                await service.SqlAsync("SELECT concat_ws(' ', year, months, grade) FROM current_ratings")
            );
        }

        await client.Call(HttpMethod.Delete, HalfYear);
        await client.Call(HttpMethod.Delete, Firm + "/interims/2026/9");

        string[] parts = ["to.grade", "year", "months", "cause"];
        Assert.Equal(
            [$"{sound} 2025 12 statement", $"{weak} 2026 9 statement", $"{sound} 2025 12 withdrawal"],
            (await follower.CatchUpAsync(client)).Select(change => string.Join(' ', parts.Select(change.Text)))
        );
    }

    [Fact]
    public async Task An_interim_names_a_firm_only_where_its_years_do_not_and_gives_them_no_industry()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var year = Firms.Generate(1) with { Name = "Year", Kved = null };
        async Task<string> DetailsAsync()
        {
            var firm = await client.Get($"v1/enterprises/{year.Edrpou}").Json();
            return $"{firm["name"]} {firm["kved"]}";
        }

        await client.Store(Interim(1, 2023, 6) with { Name = "Half", Kved = Kved.Parse("10.71") });
        await client.Store(Interim(1, 2023, 3) with { Name = "Quarter", Kved = null });
        Assert.Equal("Half 10.71", await DetailsAsync());
        Assert.Null((await client.Store(year)).Json.Text("statement.kved"));
        Assert.Equal("Year 10.71", await DetailsAsync());

        await client.Withdraw(Interim(1, 2023, 6));
        Assert.Equal("Year ", await DetailsAsync());
        Assert.Null((await client.Stored(Interim(1, 2023, 3))).Text("statement.kved"));
        Assert.Equal(1, (await client.Stored(year)).Number("revision"));
    }

    [Fact]
    public async Task A_rescore_takes_interims_along_and_counts_them_when_asked()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Put(Firm + "/evaluations/2025", Year).Json(201);
        await client.Put(HalfYear, Half).Json(201);
        await client.Post("v1/models", Example("model-linear.json")).Json(201);

        var unasked = await client.Post("v1/rescores").Json();
        var asked = await client.Post("v1/rescores?interims=true").Json();

        Assert.Equal((1, 1), (unasked.Number("total"), unasked.Number("revised")));
        Assert.Equal((2, 0), (asked.Number("total"), asked.Number("revised")));
        Assert.Equal("2 rescore trailing 137000", Rated(await client.Get(HalfYear).Json()));
    }

    /// <summary>Last year's column repeats this year's, so that its trailing year is the last full one.</summary>
    private static Statement Interim(int seed, int year, int months)
    {
        var firm = Firms.Generate(seed, year);
        return firm with { Months = months, PreviousIncome = firm.Income };
    }

    private static Task<Answer> StoreAllAsync(HttpClient client, params IEnumerable<Statement> statements) =>
        client.Post("v1/imports?interims=store", statements.ToNdjson());

    private static async Task<IEnumerable<string>> PeriodsAsync(HttpClient client, Statement firm) =>
        (await client.Get($"v1/enterprises/{firm.Edrpou}/periods").Json())
            .List("items")
            .Select(period => $"{period["year"]}/{period["months"]}/{period["revision"]}");

    private static string KeyOf(JsonNode line) => $"{line["edrpou"]} {line["year"]}/{line["months"]}";

    private static string Rated(JsonNode interim) =>
        $"{interim["revision"]} {interim["source"]} {interim["basis"]} {interim.Text("trailingIncome.2000")}".Trim();

    public sealed class OnPostgres(Services services) : InterimTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : InterimTests(services, Engine.Sqlite);
}
