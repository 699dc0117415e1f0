using System.Collections.Concurrent;
using ScoringService.Core.Statements;

namespace ScoringService.Benchmarks;

/// <summary>What a soak's clients saw, and the check of it against what was stored.</summary>
internal sealed class SoakTally
{
    private readonly ConcurrentDictionary<string, int> _done = [];
    private int _failedScores;
    private int _serverErrors;

    public ConcurrentBag<(Statement Statement, int Revision)> Acknowledged { get; } = [];

    public ConcurrentBag<double> MillisecondsDuringImport { get; } = [];

    public List<(double Minute, double Megabytes)> Memory { get; } = [];

    public void Count(string work) => _done.AddOrUpdate(work, 1, (_, count) => count + 1);

    public void CountFailedScore() => Interlocked.Increment(ref _failedScores);

    public void CountError() => Interlocked.Increment(ref _serverErrors);

    public async Task ReportAsync(Bench bench, HttpClient survivor, string database)
    {
        var lost = 0;
        foreach (var (statement, revision) in Acknowledged)
        {
            var read = await survivor.Get($"{Calls.PathOf(statement)}?revision={revision}&explain=false");
            if (read.Json.Text("statement.name") != statement.Name)
                lost++;
        }

        var mix = _done.OrderBy(work => work.Key).Select(work => $"{work.Value:N0} {work.Key}");
        bench.Report("soak: work done", string.Join(", ", mix), "", Bound.Must("some of each", _done.Count == 5));
        bench.Report(
            "soak: acknowledged writes",
            $"{lost} lost of {Acknowledged.Count:N0}",
            "",
            Bound.Must("none lost", lost == 0 && !Acknowledged.IsEmpty)
        );

        var stored = await PostgresServer.QueryAsync<long>(
            database,
            "SELECT count(*) FROM revisions WHERE year >= 2000"
        );
        var expected = (long)Soak.ImportSize * (_done["imports"] + _done["undos"]);
        var cutShort = (await survivor.Get("v1/imports?limit=1000"))
            .Json.List("items")
            .Count(import => import.Text("state") == "interrupted");
        bench.Report(
            "soak: imported and undone filings",
            $"{stored:N0} revisions; {cutShort} imports interrupted and resent",
            $"{expected:N0} sent",
            Bound.Must("each once", stored == expected)
        );
        bench.Report(
            "soak: errors other than 503, and failed scores on the surviving replica",
            $"{_serverErrors} and {_failedScores}",
            "",
            Bound.Must("none", _serverErrors + _failedScores == 0)
        );

        var tail = Bench.Quantile(MillisecondsDuringImport, 0.99);
        bench.Report(
            "soak: explained scores on the replica that is importing",
            $"p99 {tail:F1} ms of {MillisecondsDuringImport.Count:N0}",
            "",
            Bound.Must("50 ms", tail < 50)
        );
        ReportMemory(bench);
    }

    private void ReportMemory(Bench bench)
    {
        var periods = Memory
            .Where(sample => sample.Minute < Soak.Length.TotalMinutes)
            .GroupBy(sample => (int)(sample.Minute / 5), sample => sample.Megabytes)
            .Select(period => Bench.Quantile(period, 0.5))
            .ToList();
        bench.Report(
            "soak: the surviving replica's memory in each five minutes",
            string.Join(", ", periods.Select(megabytes => $"{megabytes:F0}")) + " MB",
            "",
            Bound.Must("the last within 5% of the third", periods[^1] <= 1.05 * periods[2])
        );
    }
}
