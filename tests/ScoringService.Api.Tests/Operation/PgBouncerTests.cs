using Npgsql;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Operation;

[Trait("Category", DeploymentTests.Category)]
public sealed class PgBouncerTests(Services services) : IClassFixture<Services>
{
    [Theory]
    [InlineData("", "", 4)]
    [InlineData("default_pool_size = 44", ";Maximum Pool Size=20", 10)]
    public async Task Writes_that_wait_for_an_import_leave_two_replicas_ready_and_reading(
        string poolerSettings,
        string serviceSettings,
        int writesAtOnce
    )
    {
        var database = await services.Postgres.NewDatabaseAsync();
        using var pooler = await PgBouncer.StartAsync(database, poolerSettings);
        var settings = ServiceProcess.OnPostgres(pooler.ConnectionString + serviceSettings);
        await using var one = new Service(settings);
        await using var other = new Service(settings);
        HttpClient[] replicas = [one.Client, other.Client];
        var firms = Firms.Many(103).ToList();
        (await one.Client.Store(firms[0])).Expect(201);
        string[] reads =
        [
            "health/ready",
            Calls.PathOf(firms[0]),
            "v1/enterprises",
            "v1/portfolio",
            "v1/evaluations",
            "v1/grade-changes",
        ];

        // A lock on the table of errors keeps the import inside a chunk, where it holds the write lock.
        await using var holder = new NpgsqlConnection(database + ";Pooling=false");
        await holder.OpenAsync();
        await using var command = new NpgsqlCommand("BEGIN; LOCK TABLE import_errors", holder);
        await command.ExecuteNonQueryAsync();
        var import = one.Client.Post("v1/imports", [.. firms[1..3].ToNdjson(), .. "{}"u8]);
        await Shell.UntilAsync(async () => await WaitingAsync(database, "relation") == 1);

        var writes = firms[3..]
            .Select((firm, index) => StoreAsync(replicas[index % 2], firm, isKeyed: index % 4 < 2))
            .ToList();
        await Shell.UntilAsync(async () => await WaitingAsync(database, "advisory") >= 2 * writesAtOnce - 1);
        for (var round = 0; round < 3; round++)
        {
            var answers = await Task.WhenAll(replicas.SelectMany(replica => reads.Select(replica.Get)));
            Assert.All(answers, answer => answer.Expect(200));
        }

        Assert.Equal(2 * writesAtOnce - 1, await WaitingAsync(database, "advisory"));
        await holder.CloseAsync();
        Assert.Equal("2/0/0/1/0", (await import).Counts());
        Assert.All(await Task.WhenAll(writes), write => write.Expect(201));
        Assert.Equal(firms.Count, (await other.Client.Get("v1/evaluations?explain=false")).Lines.Count());
    }

    private static Task<Answer> StoreAsync(HttpClient client, Statement firm, bool isKeyed) =>
        isKeyed
            ? client.Put(Calls.PathOf(firm), firm.ToJson(), ("Idempotency-Key", Guid.NewGuid().ToString()))
            : client.Store(firm);

    private static Task<long> WaitingAsync(string database, string kind) =>
        PostgresServer.QueryAsync<long>(
            database,
            $"SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = '{kind}'"
        );
}
