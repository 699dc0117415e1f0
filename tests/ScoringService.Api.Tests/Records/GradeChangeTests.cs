using System.Text.Json.Nodes;
using ScoringService.Api.Tests.Compatibility;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

public abstract class GradeChangeTests(Services services, Engine engine) : IClassFixture<Services>
{
    private static readonly Statement Complete = Firms.Generate(3);
    private static readonly Statement Incomplete = Complete with { Income = null };

    [Fact]
    public async Task Each_move_of_a_firm_comes_once_with_its_cause_and_nothing_else_comes()
    {
        await using var service = await services.StartAsync(engine);
        var (client, code) = (service.Client, Complete.Edrpou);
        using var follower = new GradeFollower();
        async Task Gives(Task<Answer> write, string expected)
        {
            Assert.InRange((await write).Status, 200, 204);
            var changes = await follower.CatchUpAsync(client);
            Assert.Equal(
                expected,
                string.Join(", ", changes.Select(change => $"{change["cause"]}:{change.At("to.status")}"))
            );
            await AssertAgreementAsync(service, client, follower);
        }

        await Gives(client.Post("v1/imports?dryRun=true", new[] { Complete }.ToNdjson()), "");
        await Gives(client.Store(Complete), "statement:rated");
        await Gives(client.Store(Complete with { Name = "Нова назва" }), "");
        await Gives(client.Store(Incomplete with { Year = 2019 }), "");
        await Gives(client.Store(Incomplete), "correction:notRated");
        var import = client.Import(Complete with { Name = "Третя назва" });
        await Gives(import, "correction:rated");
        await Gives(client.Post($"v1/imports/{(await import).Json["id"]}/undo"), "withdrawal:notRated");
        await Gives(client.Store(Complete with { Year = 2024 }), "statement:rated");
        await Gives(client.Post("v1/rescores"), "");
        await Gives(Bankrupt(client, code, "2025-03-01"), "outcome:inBankruptcy");
        await Gives(Bankrupt(client, code, "2018-03-01"), "");
        await Gives(client.Withdraw(Complete with { Year = 2024 }), "withdrawal:inBankruptcy");
        await Gives(client.Call(HttpMethod.Delete, $"v1/outcomes/{code}"), "outcome:notRated");
        await Gives(client.Call(HttpMethod.Delete, $"v1/enterprises/{code}"), "");
        await Gives(client.Put($"v1/enterprises/{code}", "{}"), "");
        await Gives(client.Withdraw(Complete), "");
        await Gives(client.Withdraw(Complete with { Year = 2019 }), "withdrawal:");

        // The court register names many firms that the bank has never heard of.
        await Gives(Bankrupt(client, Firms.Code(4), "2025-03-01"), "");
        await Gives(client.Put($"v1/enterprises/{Firms.Code(4)}", "{}"), "outcome:inBankruptcy");
        await Gives(Bankrupt(client, Firms.Code(5), "2025-03-01"), "");
        await Gives(client.Store(Firms.Generate(5) with { Income = null }), "statement:inBankruptcy");
    }

    [Fact]
    public async Task A_follower_of_a_book_learns_of_borrowers_that_join_it()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        async Task PutBook(params int[] firms)
        {
            var entries = string.Join('\n', firms.Select(firm => $"{Firms.Code(firm)},100"));
            Assert.InRange((await client.Put("v1/books/main", "edrpou,exposure\n" + entries)).Status, 200, 201);
        }

        static string Told(JsonNode change) => $"{change.Text("edrpou")![5..7]} {change["cause"]}";
        await client.Import(Firms.Many(20));
        await PutBook(2, 9, 30);
        using var follower = new GradeFollower("book=main&limit=1");

        Assert.Equal(["02 statement", "09 statement"], (await follower.CatchUpAsync(client)).Select(Told));
        await PutBook(1, 2, 17, 30, 31);
        await Bankrupt(client, Firms.Code(9), "2025-01-01");
        await Bankrupt(client, Firms.Code(30), "2025-01-01");
        Assert.Equal(["30 outcome", "01 book", "17 book"], (await follower.CatchUpAsync(client)).Select(Told));
        Assert.Empty(await follower.CatchUpAsync(client));
        var joined = await client.Get($"v1/enterprises/{Firms.Code(17)}").Json();
        Assert.Equal(GradeFollower.Brief(joined["rating"]), follower.RatingOf($"{Firms.Code(17)}"));
        var october = Array.ConvertAll([1, 2, 4, 17, 30], firm => Firms.Code(firm));
        await client.Put("v1/books/main?asOf=2024-09-30", $"edrpou\n{Firms.Code(3)}");
        await client.Put("v1/books/main", "Станом на 31.10.2024\nedrpou\n" + string.Join('\n', october));
        Assert.Equal(["04 book"], (await follower.CatchUpAsync(client)).Select(Told));
        (await client.Call(HttpMethod.Delete, "v1/books/main/dates/2024-10-31")).Expect(204);
        await Bankrupt(client, Firms.Code(4), "2025-01-01");
        await Bankrupt(client, Firms.Code(17), "2025-01-01");
        Assert.Equal(["17 outcome"], (await follower.CatchUpAsync(client)).Select(Told));
        (await client.Get("v1/grade-changes?cursor=" + follower.Cursor)).IsProblem(400, "same book", "cursor");
        (await client.Get("v1/grade-changes?book=other")).IsProblem(404);
    }

    [Fact]
    public async Task Pages_of_any_size_agree_and_a_foreign_cursor_is_refused()
    {
        await using var service = await services.StartAsync(engine, ("Storage__ChunkSize", "7"));
        await using var other = await services.StartAsync(engine);
        var client = service.Client;
        await client.Import(Firms.Many(30));
        await client.Store(Firms.Generate(31));
        await client.Store(Firms.Generate(32));
        await other.Client.Import(Firms.Many(40));
        using var whole = new GradeFollower();
        var all = await whole.CatchUpAsync(client);

        Assert.Equal(32, all.Count);
        foreach (var limit in new[] { 1, 3, 7, 16, 32 })
        {
            using var paged = new GradeFollower($"limit={limit}");
            Assert.Equal(
                all.Select(change => $"{change}"),
                (await paged.CatchUpAsync(client)).Select(change => $"{change}")
            );
        }

        var late = await client.Get($"v1/grade-changes?since={all[30]["at"]}").Json();
        var none = await client.Get("v1/grade-changes?since=2999-01-01").Json();
        Assert.Equal(all[30..].Select(change => $"{change}"), late.List("items").Select(change => $"{change}"));
        Assert.Equal(whole.Cursor, none.Text("nextCursor"));
        (await other.Client.Get("v1/grade-changes?cursor=" + whole.Cursor)).IsProblem(
            400,
            "another database",
            "cursor"
        );
        (await client.Get("v1/grade-changes?cursor=MTIz")).IsProblem(400, "not a cursor", "cursor");
        (await client.Get("v1/grade-changes?since=yesterday")).IsProblem(400, "not a time", "since");
    }

    [Theory]
    [InlineData("478aa6c")]
    [InlineData("4f5d9be")]
    public async Task A_released_database_gives_every_grade_and_follows_a_change_of_the_rating_model(string commit)
    {
        var release = new Release(commit);
        var key = ("X-Api-Key", release.Key(engine));
        using var follower = new GradeFollower();
        Dictionary<string, string> settings;
        await using (var upgraded = await release.OpenAsync(services, engine))
        {
            settings = upgraded.Settings;
            Assert.NotEmpty(await follower.CatchUpAsync(upgraded.ClientWith(key)));
            await AssertAgreementAsync(upgraded, upgraded.ClientWith(key), follower);
        }

        await using var service = new Service(new(settings) { ["Rating__Model"] = "bank.absent" });
        var client = service.ClientWith(key);
        var unasked = await follower.CatchUpAsync(client);
        await AssertAgreementAsync(service, client, follower);
        (await client.Call(HttpMethod.Delete, "v1/enterprises/12345678/evaluations/2024")).Expect(204);
        await follower.CatchUpAsync(client);
        await AssertAgreementAsync(service, client, follower);
        (await client.Post("v1/rescores")).Expect(200);
        var rescored = await follower.CatchUpAsync(client);

        // A year from before ratings moves with the model at once, and a recorded one with the rescore.
        var (moves, rest) = commit == "478aa6c" ? (unasked, rescored) : (rescored, unasked);
        Assert.Equal(["model"], moves.Select(change => change.Text("cause")).Distinct());
        Assert.Empty(rest);
        await AssertAgreementAsync(service, client, follower);
    }

    private protected static Task<Answer> Bankrupt(HttpClient client, Edrpou? code, string date) =>
        client.Post("v1/outcomes", $"edrpou,date\n{code},{date}");

    private protected async Task AssertAgreementAsync(Service service, HttpClient client, GradeFollower follower)
    {
        Assert.Equal(await GradeFollower.RatingsInApiAsync(client), follower.Ratings);
        if (engine != Engine.Postgres)
            return;

        const string Columns = "edrpou, status, grade, risk, bankrupt_on, year";
        string[] fields = ["edrpou", "rating.status", "rating.grade", "rating.risk", "rating.date", "year"];
        var firms = (await client.AllPages("v1/enterprises?limit=1000"))
            .Concat(await client.AllPages("v1/enterprises?limit=1000&archived=true"))
            .Where(firm => firm["rating"] is not null)
            .Select(firm => string.Join(' ', fields.Select(firm.Text).OfType<string>()));
        var view = await service.SqlAsync($"SELECT array(SELECT concat_ws(' ', {Columns}) FROM current_ratings)");
        Assert.Equal(firms.Order(), ((string[])view!).Order());
    }

    public sealed class OnSqlite(Services services) : GradeChangeTests(services, Engine.Sqlite);
}
