using Npgsql;

namespace ScoringService.Api.Tests.Records;

/// <summary>The feed on PostgreSQL, where writes commit side by side.</summary>
public sealed class GradeChangeReplicaTests : GradeChangeTests
{
    private readonly Services _services;

    public GradeChangeReplicaTests(Services services)
        : base(services, Engine.Postgres) => _services = services;

    [Fact]
    public async Task A_write_that_commits_late_is_not_missed_and_holds_up_nobody()
    {
        await using var service = await _services.StartAsync(Engine.Postgres);
        var client = service.Client;
        using var follower = new GradeFollower();

        // The very first write also stores the set of models, which the others would wait for.
        await client.Store(Firms.Generate(3));
        await follower.CatchUpAsync(client);

        // The first firm's write stops after it has logged its change, for as long as the gate is shut.
        await service.SqlAsync(
            "CREATE FUNCTION gate() RETURNS trigger LANGUAGE plpgsql AS "
                + "'BEGIN PERFORM pg_advisory_xact_lock(7); RETURN NULL; END';"
                + "CREATE TRIGGER gate AFTER INSERT ON grade_changes FOR EACH ROW "
                + $"WHEN (NEW.edrpou = '{Firms.Code(1)}') EXECUTE FUNCTION gate()"
        );
        await using var gate = new NpgsqlConnection(service.Settings["ConnectionStrings__Scoring"] + ";Pooling=false");
        await gate.OpenAsync();
        await using (var shut = new NpgsqlCommand("SELECT pg_advisory_lock(7)", gate))
            await shut.ExecuteNonQueryAsync();
        var slow = client.Store(Firms.Generate(1));
        const string Waiting =
            "SELECT 1 FROM pg_stat_activity WHERE wait_event = 'advisory' AND datname = current_database()";
        while (!slow.IsCompleted && await service.SqlAsync(Waiting) is null)
            await Task.Delay(20);

        (await client.Store(Firms.Generate(2))).Expect(201);
        var first = await follower.CatchUpAsync(client);
        await gate.CloseAsync();
        (await slow).Expect(201);
        var second = await follower.CatchUpAsync(client);

        Assert.Equal($"{Firms.Code(2)}", Assert.Single(first).Text("edrpou"));
        Assert.Equal($"{Firms.Code(1)}", Assert.Single(second).Text("edrpou"));
        await Assert.ThrowsAsync<PostgresException>(() => service.SqlAsync("DELETE FROM current_ratings"));
    }

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task Followers_end_with_every_grade_while_two_processes_write()
    {
        const int Count = 120;
        var settings = await _services.NewDatabaseAsync(Engine.Postgres);
        settings["Storage__ChunkSize"] = "25";
        await using var one = await ServiceProcess.StartAsync(settings);
        await using var two = await ServiceProcess.StartAsync(
            new Dictionary<string, string>(settings) { ["Rating__Model"] = "bank.absent" }
        );
        HttpClient[] replicas = [one.Client, two.Client];
        async Task WriteAsync(int seed)
        {
            var (random, client) = (new Random(seed), replicas[seed % 2]);
            for (var round = 0; round < 4; round++)
            {
                var year = 2021 + random.Next(2);
                var import = await client.Import(Firms.Many(Count, year).Select(firm => firm.Version(random.Next(40))));
                for (var step = 0; step < 12; step++)
                {
                    var firm = Firms.Generate(1 + random.Next(12), 2021 + random.Next(3));
                    var answer = await (
                        random.Next(6) switch
                        {
                            0 => client.Withdraw(firm),
                            1 => Bankrupt(client, firm.Edrpou, "2025-01-01"),
                            2 => client.Call(HttpMethod.Delete, $"v1/outcomes/{firm.Edrpou}"),
                            _ => client.Store(firm.Version(random.Next(40))),
                        }
                    );
                    Assert.True(answer.Status is < 300 or 404, answer.Text);
                }

                if (round % 2 == 0)
                    await client.Undo(import);
                else
                    (await client.Post($"v1/rescores?year={year}")).Expect(200);
            }
        }

        var writes = Task.WhenAll(Enumerable.Range(0, 4).Select(WriteAsync));
        async Task<List<string>> FollowAsync(GradeFollower follower, int turn)
        {
            List<string> changes = [];
            for (var isLast = false; !isLast; await Task.Delay(10))
            {
                isLast = writes.IsCompleted;
                changes.AddRange((await follower.CatchUpAsync(replicas[turn++ % 2])).Select(change => $"{change}"));
            }

            return changes;
        }

        using GradeFollower first = new("limit=40"),
            second = new(),
            late = new();
        var seen = await Task.WhenAll(FollowAsync(first, 0), FollowAsync(second, 1));
        await writes;
        var afterwards = await late.CatchUpAsync(one.Client);

        Assert.Equal(await GradeFollower.RatingsInApiAsync(one.Client), first.Ratings);
        Assert.All(seen, changes => Assert.Equal(afterwards.Select(change => $"{change}"), changes));
        Assert.Equal(5, afterwards.DistinctBy(change => change.Text("cause")).Count());
    }
}
