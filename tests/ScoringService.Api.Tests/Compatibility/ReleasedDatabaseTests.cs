using System.Text.Json;
using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.Compatibility;

public class ReleasedDatabaseTests(Services services) : IClassFixture<Services>
{
    public static TheoryData<string, Engine> Databases => Release.With("answers.ndjson");

    public static TheoryData<string, Engine> WithTables => Release.With("tables.ndjson");

    public static TheoryData<string, Engine> WithSessions => Release.With("cookie");

    [Theory]
    [MemberData(nameof(Databases))]
    public async Task Gives_the_answers_that_its_release_gave(string commit, Engine engine)
    {
        var release = new Release(commit);
        await using var service = await release.OpenAsync(services, engine);
        using var client = service.ClientWith(("X-Api-Key", release.Key(engine)));

        List<string> differences = [];
        foreach (var call in release.Answers(engine))
        {
            var today = await call.RepeatAsync(client);
            ExpectStaleCourtModel(call.Answer);
            if (commit == "4f5d9be" && call.Path.StartsWith("v1/portfolio", StringComparison.Ordinal))
                ExpectStaleRatings(call.Answer);
            ExpectRenewedLoans(call.Answer);
            differences.AddRange(Differences(call.Answer, today.Json).Select(at => $"{call.Path} {at}"));
        }

        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    [Theory]
    [MemberData(nameof(Databases))]
    public async Task Knows_a_resent_statement_and_takes_a_correction(string commit, Engine engine)
    {
        const string Path = "v1/enterprises/12345678/evaluations/2024";
        var release = new Release(commit);
        await using var service = await release.OpenAsync(services, engine);
        using var client = service.ClientWith(("X-Api-Key", release.Key(engine)));
        var statement = (await client.Get(Path)).Json["statement"]!;

        var resent = await client.Put(Path, statement.ToJsonString());
        statement["name"] = "ТОВ «Нова назва»";
        var corrected = await client.Put(Path, statement.ToJsonString());

        Assert.Equal(1, resent.Expect(200).Json.Number("revision"));
        Assert.Equal(2, corrected.Expect(200).Json.Number("revision"));
    }

    [Theory]
    [MemberData(nameof(Databases))]
    public async Task Its_years_give_a_new_interim_its_trailing_year_and_stay_as_they_were(string commit, Engine engine)
    {
        const string Firm = "v1/enterprises/12345678";
        var release = new Release(commit);
        await using var service = await release.OpenAsync(services, engine);
        using var client = service.ClientWith(("X-Api-Key", release.Key(engine)));
        var years = await client.Get("v1/evaluations");

        var interim = await client.Put(Firm + "/interims/2024/6", Example("half-year.json").Replace("2026", "2024"));

        Assert.Equal(66_000 + 132_000 - 61_000, interim.Expect(201).Json.Number("trailingIncome.2000"));
        Assert.Equal(years.Text, (await client.Get("v1/evaluations")).Text);
        Assert.Equal(12, (await client.Get(Firm + "/current").Json()).Number("months"));
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task Its_book_opens_as_one_snapshot(Engine engine)
    {
        const string Book = "v1/books/corporate";
        var release = new Release("4f5d9be");
        await using var service = await release.OpenAsync(services, engine);
        using var client = service.ClientWith(("X-Api-Key", release.Key(engine)));
        var stored = await client.Get(Book);

        var date = Assert.Single((await client.Get(Book + "/dates")).Json.List("items"));
        var resent = await client.Put(Book, stored.Text);

        Assert.Equal(("2026-12-25", 5, 4431.25), (date.Text("asOf"), date.Number("loans"), date.Number("exposure")));
        Assert.Equal(stored.Response.Headers.ETag, resent.Expect(200).Response.Headers.ETag);
    }

    /// <summary>A program may read a table by position, so new columns and blocks come after the old.</summary>
    [Theory]
    [MemberData(nameof(WithTables))]
    public async Task Its_tables_keep_their_columns_in_order(string commit, Engine engine)
    {
        var release = new Release(commit);
        await using var service = await release.OpenAsync(services, engine);
        using var client = service.ClientWith(("X-Api-Key", release.Key(engine)));

        foreach (var call in release.Tables(engine))
        {
            var blocks = (await call.RepeatAsync(client)).Text.TrimStart('\uFEFF').Split("\r\n\r\n");
            Assert.All(call.Answer.AsArray(), (heading, block) =>
            {
                var released = heading!.ToString().Split(',');
                var today = blocks[block].Split("\r\n")[0].Split(',');
                Assert.Equal(released, today.Take(released.Length));
            });
        }
    }

    [Theory]
    [MemberData(nameof(WithSessions))]
    public async Task Its_session_opens_a_page_until_the_working_day_is_over(string commit, Engine engine)
    {
        const string Path = "borrowers/12345678";
        var release = new Release(commit);
        var cookie = ("Cookie", release.Cookie(engine));
        await using var sameDay = await release.OpenAsync(services, engine);
        await using var nextDay = await release.OpenAsync(services, engine, later: TimeSpan.FromDays(1));

        var page = await sameDay.ClientWith(cookie).Get(Path);

        Assert.Contains(">recorder<", page.Expect(200).Text);
        (await sameDay.Client.Get(Path)).Expect(302);
        (await nextDay.ClientWith(cookie).Get(Path)).Expect(302);
    }

    /// <summary>
    /// The one change that is due: `ukraine-pd` has a version 3, so a recorded result of an earlier one is `stale`,
    /// and its evaluation warns of that.
    /// </summary>
    private static void ExpectStaleCourtModel(JsonNode? answer)
    {
        var evaluations = answer?["items"] is null ? [answer] : answer["items"]!.AsArray().ToList();
        foreach (var evaluation in evaluations.Where(entry => entry?["revision"] is not null))
        {
            var court = evaluation!.Result("ukraine-pd");
            if (court.Number("version") >= 3 || court.Text("stale") != "false")
                continue;
            court["stale"] = true;
            evaluation!["warnings"]!.AsArray().Add(new JsonObject { ["code"] = "stale" });
        }
    }

    /// <summary>For the same reason, a portfolio counts every recorded grade as stale, and warns of that.</summary>
    private static void ExpectStaleRatings(JsonNode portfolio)
    {
        foreach (var group in (portfolio["industries"]?.AsArray() ?? []).Append(portfolio["total"]).OfType<JsonNode>())
            group["staleRatings"] = group["firms"]!.DeepClone();
        portfolio["warnings"]?.AsArray().Insert(0, new JsonObject { ["code"] = "stale" });
    }

    /// <summary>
    /// A corrected result: short-term loans are repaid only beyond the working capital, which the assumptions say.
    /// </summary>
    private static void ExpectRenewedLoans(JsonNode? answer)
    {
        if (answer is not JsonObject analysis || analysis["debtService"] is not JsonObject service)
            return;

        // Loans of 7,200 against working capital of 1,858, and a fifth of the long-term 3,000.
        service["principal"] = 7200.0 - 1858 + 600;
        service.Remove("assumptions");
    }

    /// <summary>Fields may be added and sentences reworded. Nothing else may change.</summary>
    private static IEnumerable<string> Differences(JsonNode? recorded, JsonNode? today) =>
        (recorded, today) switch
        {
            (JsonObject before, JsonObject now) => before.SelectMany(field => Differences(field.Value, now[field.Key])),
            (JsonArray before, JsonArray now) when before.Count == now.Count => before
                .Zip(now, Differences)
                .SelectMany(found => found),
            (JsonValue before, JsonValue now) when IsSame(before, now) => [],
            (null, null) => [],
            _ => [$"{recorded?.GetPath()}: {recorded?.ToJsonString()} is now {today?.ToJsonString()}"],
        };

    private static bool IsSame(JsonValue before, JsonValue now)
    {
        if (before.GetValueKind() != now.GetValueKind())
            return false;

        // The last digits of a figure that is computed on reading may differ between processors.
        if (before.GetValueKind() == JsonValueKind.Number)
            return Math.Abs((double)before - (double)now) <= 1e-11 * Math.Max(1, Math.Abs((double)before));
        return IsProse(before.GetPath()) ? now.ToString().Length > 0 : JsonNode.DeepEquals(before, now);
    }

    private static bool IsProse(string path) =>
        path.EndsWith(".text", StringComparison.Ordinal)
        || (path.Contains(".results[", StringComparison.Ordinal) && path.EndsWith(".name", StringComparison.Ordinal));
}
