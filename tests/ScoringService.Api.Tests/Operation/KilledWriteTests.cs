using Npgsql;
using ScoringService.Api.Tests.Records;
using ScoringService.Api.Tests.Risks;

namespace ScoringService.Api.Tests.Operation;

[Trait("Category", Slow.Process)]
public class KilledWriteTests(Services services) : IClassFixture<Services>
{
    private const string Waiting =
        "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'";

    private static readonly (string, string) Key = ("Idempotency-Key", "2b0c6f4e");

    /// <summary>A deferred trigger stops the commit itself, which then goes through with nobody left to answer.</summary>
    [Theory]
    [InlineData("INITIALLY IMMEDIATE", false)]
    [InlineData("INITIALLY DEFERRED", true)]
    public async Task Twenty_copies_store_one_revision_though_a_replica_is_killed_between_its_write_and_its_answer(
        string timing,
        bool isCommitted
    )
    {
        var settings = await services.NewDatabaseAsync(Engine.Postgres);
        var database = settings["ConnectionStrings__Scoring"];
        var started = await Task.WhenAll(ServiceProcess.StartAsync(settings), ServiceProcess.StartAsync(settings));
        await using var doomed = started[0];
        await using var survivor = started[1];
        await using var gate = await HoldAsync(database, "UPDATE OF answer ON keyed_requests", timing);
        var filed = Firms.Generate(1);
        async Task<Answer?> Send(ServiceProcess to)
        {
            try
            {
                return await to.Client.Put(Calls.PathOf(filed), filed.ToJson(), Key);
            }
            catch (HttpRequestException) when (to == doomed)
            {
                return null;
            }
        }

        List<Task<Answer?>> copies = [Send(doomed)];
        await Shell.UntilAsync(async () => await PostgresServer.QueryAsync<long>(database, Waiting) > 0);
        copies.AddRange(Enumerable.Range(1, 19).Select(n => Send(started[n % 2])));
        await Task.WhenAny(copies);
        await doomed.KillAsync();
        var killedAt = DateTime.UtcNow;
        await gate.CloseAsync();
        var answers = await Task.WhenAll(copies);
        Answer outcome = null!;
        await Shell.UntilAsync(async () => (outcome = (await Send(survivor))!).Status != 409);
        (await survivor.Client.Store(filed.Version(1))).Expect(200);

        Assert.Null(answers[0]);
        Assert.Equal(isCommitted, (DateTime)outcome.Expect(201).Json["createdAt"]! < killedAt);
        Assert.All(answers.OfType<Answer>(), copy =>
            Assert.True(copy.Text == outcome.Text || copy.Json.Text("code") == "requestInProgress")
        );
        Assert.Equal(outcome.Text, (await Send(survivor))!.Text);
        Assert.Equal(2, await PostgresServer.QueryAsync<long>(database, "SELECT count(*) FROM revisions"));
    }

    [Fact]
    public async Task A_write_goes_on_when_its_caller_gives_up_and_the_retry_gets_its_outcome()
    {
        var settings = await services.NewDatabaseAsync(Engine.Postgres);
        var database = settings["ConnectionStrings__Scoring"];
        await using var service = Service.Listening(settings);
        using var impatient = new HttpClient { BaseAddress = new Uri(service.Url) };
        await using var gate = new NpgsqlConnection(database + ";Pooling=false");
        await gate.OpenAsync();
        await new NpgsqlCommand($"SELECT pg_advisory_lock({0x5C0_0002}, 0)", gate).ExecuteNonQueryAsync();
        var filed = Firms.Generate(1);

        var first = impatient.Put(Calls.PathOf(filed), filed.ToJson(), Key);
        await Shell.UntilAsync(async () => await PostgresServer.QueryAsync<long>(database, Waiting) > 0);
        impatient.CancelPendingRequests();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        var meanwhile = await impatient.Put(Calls.PathOf(filed), filed.ToJson(), Key);
        await gate.CloseAsync();
        await Shell.UntilAsync(async () => (await impatient.Get(Calls.PathOf(filed))).Status == 200);

        Assert.NotNull(meanwhile.Expect(409).Response.Headers.RetryAfter);
        (await impatient.Put(Calls.PathOf(filed), filed.ToJson(), Key)).Expect(201);
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task The_retry_of_a_killed_import_finishes_it_and_keeps_what_was_changed_meanwhile(Engine engine)
    {
        const int Count = 600;
        var settings = await services.NewDatabaseAsync(engine);
        var filings = Firms.Many(Count).ToList();
        Task<Answer> Import(HttpClient client) =>
            client.Call(HttpMethod.Post, "v1/imports?replaceNewer=true", new ByteArrayContent(filings.ToNdjson()), Key);
        await using (
            var doomed = await ServiceProcess.StartAsync(
                new Dictionary<string, string>(settings) { ["Storage__ChunkSize"] = "1" }
            )
        )
        {
            var importing = Import(doomed.Client);
            await Shell.UntilAsync(() => doomed.AnswersAsync(Calls.PathOf(filings[2])));
            await doomed.KillAsync();
            await Assert.ThrowsAsync<HttpRequestException>(() => importing);
        }

        await using var revived = new Service(settings, new ShiftedClock(DateTimeOffset.UtcNow.AddMinutes(1)));
        (await revived.Client.Import(filings[0].Version(1))).Expect(201);
        (await revived.Client.Withdraw(filings[1])).Expect(204);
        var retry = await Import(revived.Client);

        Assert.Equal(2, retry.Expect(201).Json.Number("skipped"));
        Assert.Equal(Count - 2, retry.Json.Number("created") + retry.Json.Number("unchanged"));
        Assert.Equal(Count + 2L, await revived.SqlAsync("SELECT count(*) FROM revisions"));
        Assert.Equal(retry.Text, (await Import(revived.Client)).Text);
    }

    /// <summary>It is stopped at its last row, with the new loans in and the old borrowers out, or in its commit.</summary>
    [Theory]
    [InlineData("INITIALLY IMMEDIATE", 7)]
    [InlineData("INITIALLY DEFERRED", 5000)]
    public async Task A_killed_upload_of_a_book_leaves_the_old_state_or_the_new(string timing, int exposure)
    {
        const string Path = "v1/books/main?asOf=2024-11-30";
        var settings = await services.NewDatabaseAsync(Engine.Postgres);
        var database = settings["ConnectionStrings__Scoring"];
        var loans = Enumerable.Range(1, 1000).Select(n => $"{Firms.Code(n)},5,cash,{n}");
        await using (var doomed = await ServiceProcess.StartAsync(settings))
        {
            (await doomed.Client.Put(Path, "edrpou,exposure\n32129,7")).Expect(201);
            await using var gate = await HoldAsync(database, "INSERT ON books", timing);
            var uploading = doomed.Client.Put(
                Path,
                "edrpou,exposure,collateralKind,collateralValue\n" + string.Join('\n', loans)
            );
            await Shell.UntilAsync(async () => await PostgresServer.QueryAsync<long>(database, Waiting) > 0);
            await doomed.KillAsync();
            await Assert.ThrowsAsync<HttpRequestException>(() => uploading);
        }

        // This write waits for the killed one's lock.
        await using var revived = new Service(settings);
        (await revived.Client.Put("v1/books/other", "[32129]")).Expect(201);
        var book = (await revived.Client.Get("v1/books/main")).Json;
        var date = Assert.Single((await revived.Client.Get("v1/books/main/dates")).Json.List("items"));
        Assert.Equal(
            (exposure, exposure),
            (date.Number("exposure"), book.List("items").Sum(item => item.Number("exposure")))
        );
        Assert.Equal(exposure == 7 ? 0L : 1000, await revived.SqlAsync("SELECT count(*) FROM book_pledges"));
        Assert.Equal(exposure == 7 ? 2L : 1002, await revived.SqlAsync("SELECT count(*) FROM book_loans"));
    }

    [Theory]
    [InlineData("INITIALLY IMMEDIATE", false)]
    [InlineData("INITIALLY DEFERRED", true)]
    public async Task A_kill_during_a_close_leaves_the_old_state_or_the_new(string timing, bool isClosed)
    {
        var settings = await services.NewDatabaseAsync(Engine.Postgres);
        var database = settings["ConnectionStrings__Scoring"];
        await using var survivor = new Service(settings);
        var client = survivor.Client;
        await ClosingTests.StoreAsync(client);
        var open = await client.Get("v1/books/main/loans?limit=1000").Json();
        await using var doomed = await ServiceProcess.StartAsync(settings);
        await using var gate = await HoldAsync(database, "INSERT ON book_closings", timing);

        var closing = doomed.Client.Post("v1/books/main/close");
        await Shell.UntilAsync(async () => await PostgresServer.QueryAsync<long>(database, Waiting) > 0);
        await doomed.KillAsync();
        await gate.CloseAsync();
        await Assert.ThrowsAsync<HttpRequestException>(() => closing);

        // A write waits for the killed one's lock, so its transaction has ended by then.
        (await client.Put("v1/policy", """{"tier1Capital": 5000}""")).Expect(200);
        var after = await client.Get("v1/books/main/loans?limit=1000").Json();
        var audit = (await client.Get("v1/audit?subject=book").Json()).List("items");
        Assert.Equal(open.Text("items"), after.Text("items"));
        Assert.Equal((isClosed, isClosed ? 0 : 1), (after["closedAt"] is not null, after.Number("policyVersion")));
        Assert.Equal(isClosed, audit.Exists(entry => entry.Text("after.closed") == "true"));
        Assert.NotNull((await client.Post("v1/books/main/close").Json())["closedAt"]);
    }

    /// <summary>Until the connection is closed, a request stops where it makes this change.</summary>
    private static async Task<NpgsqlConnection> HoldAsync(string database, string change, string timing)
    {
        var gate = new NpgsqlConnection(database + ";Pooling=false");
        await gate.OpenAsync();
        await using var command = new NpgsqlCommand(
            $"""
            CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql
                AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
            CREATE CONSTRAINT TRIGGER hold AFTER {change} DEFERRABLE {timing}
                FOR EACH ROW EXECUTE FUNCTION hold();
            SELECT pg_advisory_lock(1)
            """,
            gate
        );
        await command.ExecuteNonQueryAsync();
        return gate;
    }
}
