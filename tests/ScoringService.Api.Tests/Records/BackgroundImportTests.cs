using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.Records;

public abstract class BackgroundImportTests(Services services, Engine engine) : IClassFixture<Services>
{
    /// <summary>Committed one at a time, these last far longer than a test.</summary>
    private static readonly byte[] LongFile = Firms.Many(20_000).ToNdjson();

    [Fact]
    public async Task It_answers_202_and_goes_on_to_the_result_that_a_waiting_caller_gets()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        byte[] file = [.. Firms.Many(40).ToNdjson(), .. "{\"year\":1}\n"u8];

        var accepted = await StartAsync(client, file, "wait=5, Respond-Async");

        Assert.Equal(["respond-async"], accepted.Response.Headers.GetValues("Preference-Applied"));
        Assert.Equal("running", accepted.Json.Text("state"));
        var import = await EndOfAsync(client, accepted);
        Assert.Equal(("completed", 40, 1), (import.Text("state"), import.Number("created"), import.Number("failed")));
        var again = await client.Post("v1/imports", file);
        Assert.Equal("0/0/40/1/0", again.Counts());
        Assert.Equal(again.Json.Text("errors"), import.Text("errors"));
        Assert.Equal(import.ToString(), (await client.Post($"v1/imports/{import["id"]}/cancel").Json()).ToString());

        var refused = await EndOfAsync(client, await StartAsync(client, "a,b\n1,2".Utf8()));
        Assert.Equal("failed", refused.Text("state"));
        Assert.Contains("No filing was found", refused.Text("error"));
    }

    [Fact]
    public async Task A_cancelled_import_writes_no_more_and_its_counts_are_what_is_stored()
    {
        await using var service = await services.StartAsync(engine, ("Storage:ChunkSize", "1"));
        var client = service.Client;
        var importing = client.Post("v1/imports", LongFile);
        var id = await UnderWayAsync(client);

        var cancelled = await client.Post($"v1/imports/{id}/cancel").Json();

        Assert.Equal(("interrupted", "local"), (cancelled.Text("state"), cancelled.Text("cancelledBy")));
        (await importing).IsProblem(409, "was cancelled");
        Assert.Equal(cancelled.ToString(), (await client.Get($"v1/imports/{id}")).Json.ToString());
        Assert.Equal((long)cancelled.Number("created"), await service.SqlAsync("SELECT count(*) FROM revisions"));
        (await client.Post($"v1/imports/{Guid.NewGuid()}/cancel")).Expect(404);
    }

    [Fact]
    public async Task A_stop_of_the_service_records_it_as_interrupted()
    {
        var settings = await services.NewDatabaseAsync(engine);
        await using (var service = new Service(new(settings) { ["Storage:ChunkSize"] = "1" }))
        {
            await StartAsync(service.Client, LongFile);
            await UnderWayAsync(service.Client);
        }

        await using var next = new Service(settings);
        var import = (await next.Client.Get("v1/imports")).Json.At("items.0");
        Assert.Equal(("interrupted", null), (import.Text("state"), import.Text("cancelledBy")));
        Assert.Equal((long)import.Number("created"), await next.SqlAsync("SELECT count(*) FROM revisions"));
    }

    private static async Task<Answer> StartAsync(HttpClient client, byte[] file, string prefer = "respond-async") =>
        (await client.Call(HttpMethod.Post, "v1/imports", new ByteArrayContent(file), ("Prefer", prefer))).Expect(202);

    private static async Task<JsonNode> EndOfAsync(HttpClient client, Answer accepted)
    {
        var path = accepted.Response.Headers.Location!.OriginalString;
        await Shell.UntilAsync(async () => (await client.Get(path)).Json.Text("state") != "running");
        return await client.Get(path).Json();
    }

    private static async Task<string?> UnderWayAsync(HttpClient client)
    {
        async Task<JsonNode?> LatestAsync() => (await client.Get("v1/imports")).Json.List("items").FirstOrDefault();
        await Shell.UntilAsync(async () => (await LatestAsync())?.Number("created") > 0);
        return (await LatestAsync()).Text("id");
    }

    public sealed class OnPostgres(Services services) : BackgroundImportTests(services, Engine.Postgres)
    {
        private readonly Services _services = services;

        [Fact]
        [Trait("Category", Slow.Process)]
        public async Task One_that_was_paused_until_it_passed_for_interrupted_writes_no_more()
        {
            await using var other = await _services.StartAsync(Engine.Postgres);
            await using var paused = await ServiceProcess.StartAsync(
                new Dictionary<string, string>(other.Settings) { ["Storage__ChunkSize"] = "1" }
            );
            async Task SignalAsync(string name) =>
                (await Shell.Command("sh", ["-c", $"kill -{name} {paused.Id}"]).RunAsync()).OrThrow();
            var importing = paused.Client.Post("v1/imports", LongFile);
            var path = $"v1/imports/{await UnderWayAsync(other.Client)}";

            await SignalAsync("STOP");
            await Shell.UntilAsync(async () => (await other.Client.Get(path)).Json.Text("state") == "interrupted");
            var declared = await other.Client.Get(path).Json();
            await SignalAsync("CONT");

            (await importing).Expect(503);
            Assert.Equal(declared.ToString(), (await other.Client.Get(path)).Json.ToString());
            Assert.Equal(
                declared.Number("created"),
                (await other.Client.Post(path + "/undo").Json()).Number("withdrawn")
            );
            Assert.Equal(0L, await other.SqlAsync("SELECT count(*) FROM evaluations"));
        }
    }

    public sealed class OnSqlite(Services services) : BackgroundImportTests(services, Engine.Sqlite);
}
