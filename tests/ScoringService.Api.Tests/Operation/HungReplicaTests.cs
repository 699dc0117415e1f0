using Npgsql;

namespace ScoringService.Api.Tests.Operation;

public sealed class HungReplicaTests(Services services) : IClassFixture<Services>
{
    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task While_a_stopped_replica_holds_the_write_lock_reads_go_on_and_writes_are_told_why_they_wait()
    {
        // A write waits for longer than a read would for a connection.
        await using var healthy = await services.StartAsync(Engine.Postgres, ("Limits__WriteWaitSeconds", "8"));
        await using var hung = await ServiceProcess.StartAsync(healthy.Settings);
        var client = healthy.Client;
        var firm = Firms.Generate(100);
        (await client.Store(firm)).Expect(201);
        string[] reads = [Calls.PathOf(firm), "v1/enterprises", "v1/portfolio", "v1/evaluations", "/", "health/ready"];
        foreach (var path in reads)
            (await client.Get(path)).Expect(200);
        var stuck = await StopInsideAWriteAsync(hung, healthy);

        var writes = Firms.Many(50).Select(filing => client.Store(filing)).ToList();
        await Shell.UntilAsync(async () => await WaitingAsync(healthy, "advisory") >= 15);
        var mostWaiting = 0L;
        do
        {
            foreach (var path in reads)
                (await client.Get(path)).Expect(200);
            mostWaiting = Math.Max(mostWaiting, await WaitingAsync(healthy, "advisory"));
            await Task.Delay(200);
        } while (!writes.TrueForAll(write => write.IsCompleted));

        Assert.Equal(15, mostWaiting);
        Assert.All(await Task.WhenAll(writes), write => write.IsProblem(503, "8 seconds for the write lock"));

        await SignalAsync(hung, "CONT");
        (await stuck).Expect(201);
        Assert.All(await Task.WhenAll(Firms.Many(50).Select(filing => client.Store(filing))), write =>
            write.Expect(201)
        );
    }

    /// <summary>A lock on a table keeps the replica inside its write for as long as it takes to stop it.</summary>
    private static async Task<Task<Answer>> StopInsideAWriteAsync(ServiceProcess replica, Service other)
    {
        await using var holder = new NpgsqlConnection(other.Settings["ConnectionStrings__Scoring"] + ";Pooling=false");
        await holder.OpenAsync();
        await using var command = new NpgsqlCommand("BEGIN; LOCK TABLE book_entries", holder);
        await command.ExecuteNonQueryAsync();
        var write = replica.Client.Put("v1/books/loans", """["12345678"]""");
        await Shell.UntilAsync(async () => await WaitingAsync(other, "relation") == 1);
        await SignalAsync(replica, "STOP");
        return write;
    }

    private static async Task<long> WaitingAsync(Service service, string kind)
    {
        var sql = $"SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = '{kind}'";
        return (long)(await service.SqlAsync(sql))!;
    }

    private static async Task SignalAsync(ServiceProcess replica, string signal) =>
        (await Shell.Command("sh", ["-c", $"kill -{signal} {replica.Id}"]).RunAsync()).OrThrow();
}
