using System.Collections.Concurrent;
using System.Diagnostics;

namespace ScoringService.Benchmarks.Soak;

/// <summary>The work that stores nothing: scores on each replica, and pages and exports on each in turn.</summary>
internal sealed class Readers(Bench bench, Cluster cluster, SoakClock clock, Tally tally, Imports imports)
{
    private readonly List<string> _statements = [.. File.ReadLines(bench.FilingsPath).Take(1000)];
    private readonly ConcurrentQueue<double> _millisecondsDuringImport = [];
    private int _pages;
    private int _exports;

    public Task RunAsync() =>
        Task.WhenAll(
            clock.RepeatAsync(TimeSpan.FromMilliseconds(10), n => ScoreAsync(0, n)),
            clock.RepeatAsync(TimeSpan.FromMilliseconds(10), n => ScoreAsync(1, n)),
            clock.RepeatAsync(TimeSpan.FromMilliseconds(250), BrowseAsync),
            clock.RepeatAsync(clock.Scaled(20), ExportAsync)
        );

    public void Report()
    {
        bench.Report(
            "soak: reads",
            $"{_pages:N0} pages, {_exports:N0} exports",
            "",
            Bound.Must("some of each", _pages > 0 && _exports > 0)
        );
        var tail = Bench.Quantile(_millisecondsDuringImport, 0.99);
        bench.Report(
            "soak: explained scores on the replica that is importing",
            $"p99 {tail:F1} ms of {_millisecondsDuringImport.Count:N0}",
            "",
            Bound.Must("50 ms", tail < 50)
        );
    }

    private async Task ScoreAsync(int replica, int n)
    {
        var started = Stopwatch.GetTimestamp();
        var isImporting = imports.BusyOn == replica;
        var answer = await cluster.TryAsync(replica, api => api.Post("v1/scores", _statements[n % _statements.Count]));
        if (answer?.Status == 200 && isImporting)
            _millisecondsDuringImport.Enqueue(Stopwatch.GetElapsedTime(started).TotalMilliseconds);

        // Replica 0 is never killed, so it has no excuse.
        if (answer?.Status != 200 && replica == 0)
            tally.CountFailedScore();
    }

    private async Task BrowseAsync(int n)
    {
        var firm = $"borrowers/{Firms.Code(n % Corrections.FirmCount + 1)}";

        // Their number is odd, so that each comes to both replicas.
        string[] pages =
        [
            "",
            $"?book=*&year={Imports.FirstYear + n % Imports.Years}",
            "borrowers?q=write",
            firm,
            firm + "/trail",
            firm + "/loan",
            "assessments/new",
            "approvals",
            "portfolio/watch-list",
            "imports",
            "models",
        ];
        if (await cluster.TryAsync(n % 2, client => client.Get(pages[n % pages.Length])) is { Status: 200 })
            _pages++;
    }

    private async Task ExportAsync(int n)
    {
        var path = $"v1/evaluations?year={Imports.FirstYear + n % Imports.Years}&format=csv";
        if (await cluster.TryAsync(n % 2, client => client.Get(path)) is { Status: 200 })
            _exports++;
    }
}
