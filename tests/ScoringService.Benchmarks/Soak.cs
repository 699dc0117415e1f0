using System.Diagnostics;

namespace ScoringService.Benchmarks;

/// <summary>
/// Half an hour of scores, writes, withdrawals, imports, undos, exports and pages on two replicas, with one replica
/// killed and the database crashed on the way.
/// </summary>
internal sealed class Soak(Bench bench, string database, ServiceProcess[] replicas)
{
    public const int ImportSize = 30_000;
    private const int ImportedYears = 5;
    private const int CorrectedFirms = 200;
    private const int CorrectedYear = 1995;

    public static readonly TimeSpan Length = TimeSpan.FromMinutes(30);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly SoakTally _tally = new();
    private volatile int _importingOn = -1;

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
                soak.BrowseAsync(),
                soak.ExportAsync(),
                soak.BreakThingsAsync(),
                soak.WatchMemoryAsync()
            );
            await soak._tally.ReportAsync(bench, replicas[0].Client, database);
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
                _tally.MillisecondsDuringImport.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);

            // Replica 0 is never killed, so it has no excuse.
            if (answer?.Status != 200 && replica == 0)
                _tally.CountFailedScore();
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
            var statement = Firms.Generate(n % CorrectedFirms + 1, CorrectedYear) with
            {
                Name = $"Write {n} through {replica}",
            };
            if (await TryAsync(replica, client => client.Store(statement)) is { Status: 200 or 201 } answer)
                _tally.Acknowledged.Add((statement, (int)answer.Json.Number("revision")));

            // The other writer may have withdrawn it first, and a write that met the outage may not be there.
            var path = Calls.PathOf(statement);
            if (n % 7 == 0)
                await CountAsync("withdrawals", replica, api => api.Call(HttpMethod.Delete, path), mayBeGone: true);
            await Task.Delay(40);
        }
    }

    /// <summary>Imports five years in turn, and undoes each before it comes round again.</summary>
    private async Task ImportAsync()
    {
        var lines = string.Join('\n', File.ReadLines(bench.FilingsPath).Take(ImportSize));
        Queue<List<string>> standing = [];
        HashSet<string> seen = [];
        for (var round = 0; IsRunning; round++)
        {
            if (standing.Count == ImportedYears)
            {
                foreach (var id in standing.Dequeue())
                    await InsistAsync(round % 2, client => client.Post($"v1/imports/{id}/undo"));
                _tally.Count("undos");
            }

            var year = 2000 + round % ImportedYears;
            var file = lines.Replace("\"year\":2022", $"\"year\":{year}", StringComparison.Ordinal).Utf8();
            await InsistAsync(round % 2, client => client.Post("v1/imports", file));
            _tally.Count("imports");

            // An import that was interrupted and resent has two ids.
            var latest = await InsistAsync(round % 2, client => client.Get("v1/imports"));
            standing.Enqueue([.. latest.Json.List("items").Select(import => import.Text("id")!).Where(seen.Add)]);
            await Task.Delay(TimeSpan.FromSeconds(15));
        }
    }

    /// <summary>Resends to the other replica until one succeeds, as a batch job would.</summary>
    private async Task<Answer> InsistAsync(int replica, Func<HttpClient, Task<Answer>> call)
    {
        Answer? answer = null;
        for (var tries = 0; tries < 120; tries++, replica = 1 - replica)
        {
            _importingOn = replica;
            answer = await TryAsync(replica, call);
            _importingOn = -1;
            if (answer?.Status is 200 or 201)
                return answer;
            await Task.Delay(500);
        }

        throw new TimeoutException($"Neither replica took the request for a minute: {answer?.Text}");
    }

    private async Task BrowseAsync()
    {
        await Shell.UntilAsync(() => Task.FromResult(_tally.Acknowledged.Count > 2 * CorrectedFirms));
        for (var n = 0; IsRunning; n++)
        {
            var firm = $"borrowers/{Firms.Code(n % CorrectedFirms + 1)}";
            string[] pages = ["", "borrowers?q=write", firm, firm + "/trail", "assessments/new", "imports", "models"];
            await CountAsync("pages", n % 2, client => client.Get(pages[n % pages.Length]));
            await Task.Delay(250);
        }
    }

    private async Task ExportAsync()
    {
        for (var n = 0; IsRunning; n++)
        {
            var year = 2000 + n % ImportedYears;
            await CountAsync("exports", n % 2, client => client.Get($"v1/evaluations?year={year}&format=csv"));
            await Task.Delay(TimeSpan.FromSeconds(20));
        }
    }

    private async Task CountAsync(string work, int replica, Func<HttpClient, Task<Answer>> call, bool mayBeGone = false)
    {
        if (await TryAsync(replica, call, mayBeGone) is { Status: 200 or 204 })
            _tally.Count(work);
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
            _tally.Memory.Add((_clock.Elapsed.TotalMinutes, replicas[0].ResidentMegabytes));
    }

    private async Task<Answer?> TryAsync(int replica, Func<HttpClient, Task<Answer>> call, bool mayBeGone = false)
    {
        try
        {
            var answer = await call(replicas[replica].Client);
            if (answer.Status is >= 400 and not 503 && !(mayBeGone && answer.Status == 404))
                _tally.CountError();
            return answer;
        }
        catch (Exception fault)
            when (fault is HttpRequestException or OperationCanceledException or ObjectDisposedException)
        {
            return null;
        }
    }
}
