using System.Collections.Concurrent;
using System.Diagnostics;
using ScoringService.Core.Statements;

namespace ScoringService.Benchmarks;

/// <summary>
/// Ten minutes of scoring, writes and imports on two replicas, with one replica killed and the database crashed on the
/// way.
/// </summary>
internal sealed class Soak(Bench bench, string database, ServiceProcess[] replicas)
{
    private const int ImportSize = 30_000;

    private static readonly TimeSpan Length = TimeSpan.FromMinutes(10);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly ConcurrentBag<(Statement Statement, int Revision)> _acknowledged = [];
    private readonly ConcurrentBag<double> _millisecondsDuringImport = [];
    private readonly List<int> _importedYears = [];
    private readonly List<(double Minute, double Megabytes)> _memory = [];
    private volatile int _importingOn = -1;
    private int _failedScores;
    private int _serverErrors;

    private bool IsRunning => _clock.Elapsed < Length;

    public static async Task RunAsync(Bench bench)
    {
        var (first, database) = await bench.StartAsync();
        ServiceProcess[] replicas = [first, await ServiceProcess.StartAsync(ServiceProcess.OnPostgres(database))];
        try
        {
            var soak = new Soak(bench, database, replicas);
            await Task.WhenAll(
                soak.ScoreAsync(0),
                soak.ScoreAsync(1),
                soak.WriteAsync(0),
                soak.WriteAsync(1),
                soak.ImportAsync(),
                soak.BreakThingsAsync(),
                soak.WatchMemoryAsync()
            );
            await soak.ReportAsync();
        }
        finally
        {
            foreach (var replica in replicas)
                await replica.DisposeAsync();
        }
    }

    private async Task ScoreAsync(int replica)
    {
        var bodies = File.ReadLines(bench.FilingsPath).Take(1000).ToList();
        for (var n = 0; IsRunning; n++)
        {
            var started = Stopwatch.GetTimestamp();
            var isImporting = _importingOn == replica;
            var answer = await TryAsync(replica, client => client.Post("v1/scores", bodies[n % bodies.Count]));
            if (answer?.Status == 200 && isImporting)
                _millisecondsDuringImport.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);

            // Replica 0 is never killed, so it has no excuse.
            if (answer?.Status != 200 && replica == 0)
                Interlocked.Increment(ref _failedScores);
            await Task.Delay(10);
        }
    }

    /// <summary>
    /// Both writers correct the same 200 evaluations, each time with a statement that no other write has.
    /// </summary>
    private async Task WriteAsync(int replica)
    {
        for (var n = 0; IsRunning; n++)
        {
            var statement = Firms.Generate(n % 200 + 1, 1995) with { Name = $"Write {n} through {replica}" };
            if (await TryAsync(replica, client => client.Store(statement)) is { Status: 200 or 201 } answer)
                _acknowledged.Add((statement, (int)answer.Json.Number("revision")));
            await Task.Delay(40);
        }
    }

    /// <summary>
    /// Imports a new year each time, and resends to the other replica until one succeeds, as a batch job would.
    /// </summary>
    private async Task ImportAsync()
    {
        var lines = string.Join('\n', File.ReadLines(bench.FilingsPath).Take(ImportSize));
        for (var (year, replica) = (2000, 0); IsRunning && year <= Statement.LastYear; year++)
        {
            var file = lines.Replace("\"year\":2022", $"\"year\":{year}", StringComparison.Ordinal).Utf8();
            for (var tries = 0; tries < 120; tries++)
            {
                _importingOn = replica = 1 - replica;
                var answer = await TryAsync(replica, client => client.Post("v1/imports", file));
                _importingOn = -1;
                if (answer?.Status == 201)
                    break;
                await Task.Delay(500);
            }

            _importedYears.Add(year);
            await Task.Delay(TimeSpan.FromSeconds(5));
        }
    }

    /// <summary>Each blow waits for an import to be under way, when it hurts most.</summary>
    private async Task BreakThingsAsync()
    {
        await Task.Delay(Length * 0.3);
        await Shell.UntilAsync(() => Task.FromResult(_importingOn == 1));
        await Task.Delay(400);
        var killed = replicas[1];
        await killed.KillAsync();
        await Task.Delay(TimeSpan.FromSeconds(10));
        replicas[1] = await ServiceProcess.StartAsync(ServiceProcess.OnPostgres(database));
        await killed.DisposeAsync();

        await Task.Delay(Length * 0.25);
        await Shell.UntilAsync(() => Task.FromResult(_importingOn == 0));
        await Task.Delay(400);
        await bench.Postgres.CrashAsync();
        await Task.Delay(TimeSpan.FromSeconds(10));
        await bench.Postgres.StartAsync();
    }

    private async Task WatchMemoryAsync()
    {
        for (; IsRunning; await Task.Delay(1000))
            _memory.Add((_clock.Elapsed.TotalMinutes, replicas[0].ResidentMegabytes));
    }

    private async Task<Answer?> TryAsync(int replica, Func<HttpClient, Task<Answer>> call)
    {
        try
        {
            var answer = await call(replicas[replica].Client);
            if (answer.Status is >= 400 and not 503)
                Interlocked.Increment(ref _serverErrors);
            return answer;
        }
        catch (Exception fault)
            when (fault is HttpRequestException or OperationCanceledException or ObjectDisposedException)
        {
            return null;
        }
    }

    private async Task ReportAsync()
    {
        var lost = 0;
        foreach (var (statement, revision) in _acknowledged)
        {
            lost +=
                (
                    await replicas[0].Client.Get($"{Calls.PathOf(statement)}?revision={revision}&explain=false")
                ).Json.Text("statement.name") == statement.Name
                    ? 0
                    : 1;
        }

        bench.Report(
            "soak: acknowledged writes",
            $"{lost} lost of {_acknowledged.Count:N0}",
            "",
            "none lost",
            lost == 0 && !_acknowledged.IsEmpty
        );

        var stored = await PostgresServer.QueryAsync<long>(
            database,
            "SELECT count(*) FROM revisions WHERE year >= 2000"
        );
        var expected = (long)ImportSize * _importedYears.Count;
        var cutShort = (await replicas[0].Client.Get("v1/imports?limit=1000"))
            .Json.List("items")
            .Count(import => import.Text("state") == "interrupted");
        bench.Report(
            "soak: imported filings",
            $"{stored:N0} revisions; {cutShort} imports interrupted and resent",
            $"{expected:N0} sent",
            "each once",
            stored == expected
        );
        bench.Report(
            "soak: errors other than 503, and failed scores on the surviving replica",
            $"{_serverErrors} and {_failedScores}",
            "",
            "none",
            _serverErrors + _failedScores == 0
        );

        var tail = Bench.Quantile(_millisecondsDuringImport, 0.99);
        bench.Report(
            "soak: explained scores on the replica that is importing",
            $"p99 {tail:F1} ms of {_millisecondsDuringImport.Count:N0}",
            "",
            "50 ms",
            tail < 50
        );
        double Typical(double from, double to) =>
            Bench.Quantile(
                _memory.Where(sample => sample.Minute >= from && sample.Minute < to).Select(sample => sample.Megabytes),
                0.5
            );
        bench.Report(
            "soak: the surviving replica's memory",
            $"{Typical(8, 10):F0} MB in minutes 8-10",
            $"{Typical(2, 4):F0} MB in minutes 2-4",
            "within 15%",
            Typical(8, 10) <= 1.15 * Typical(2, 4)
        );
    }
}
