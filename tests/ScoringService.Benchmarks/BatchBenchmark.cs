namespace ScoringService.Benchmarks;

/// <summary>A year's filings from NDJSON to CSV, through the service and through the tool.</summary>
internal static class BatchBenchmark
{
    private const string Route = "v1/scores/batch?format=csv";

    public static async Task RunAsync(Bench bench)
    {
        var (service, database) = await bench.StartAsync();
        await using var _ = service;

        // Turns alternate, so that a slow spell of the machine hits both. The first three warm up.
        List<(double Ours, double Theirs)> turns = [];
        while (turns.Count < 10)
        {
            var seconds = await Bench.PostFileAsync(service, Route, bench.FilingsPath);
            turns.Add((seconds, await DuckDbBaseline.SecondsAsync(bench.FilingsPath)));
        }

        var warm = Bench.Quantile(turns[3..].Select(turn => turn.Ours), 0.5);
        var duckDb = Bench.Quantile(turns[3..].Select(turn => turn.Theirs), 0.5);
        ReportRate(bench, "POST /v1/scores/batch, NDJSON to CSV", warm, ("DuckDB", duckDb), target: 0.7);

        var first = await Bench.MedianAsync(5, async () =>
        {
            await using var fresh = await ServiceProcess.StartAsync(ServiceProcess.OnPostgres(database));
            return await Bench.PostFileAsync(fresh, Route, bench.FilingsPath);
        });
        ReportRate(bench, "the first batch after a start", first, ("warm", warm), target: 0.6);

        string[] tool = [Repository.Assembly("ScoringService.Cli"), "score", bench.FilingsPath, "-f", "csv"];
        var offline = await Bench.MedianAsync(5, () =>
            Bench.SecondsAsync(async () =>
                (await Shell.Command("dotnet", [.. tool, "-o", bench.PathTo("scores.csv")]).RunAsync()).OrThrow()
            )
        );
        ReportRate(bench, "`scoring score` on that file, with its start", offline, ("warm", warm), target: 0.6);

        await TenfoldAsync(bench, service, warm);
    }

    private static async Task TenfoldAsync(Bench bench, ServiceProcess service, double once)
    {
        var large = bench.WriteRepeated(10 * bench.Count);
        var tenfold = await Bench.MedianAsync(3, () => Bench.PostFileAsync(service, Route, large));
        bench.Report(
            "a batch of ten times the filings",
            $"{tenfold:F1} s ({tenfold / once:F1}×), {service.PeakMegabytes:F0} MB",
            $"{once:F2} s",
            "11×, 500 MB",
            tenfold / once <= 11 && service.PeakMegabytes < 500
        );

        var batch = Bench.PostFileAsync(service, Route, large);
        var statement = File.ReadLines(bench.FilingsPath).First();
        List<double> waits = [];
        while (!batch.IsCompleted)
        {
            waits.Add(
                await Bench.SecondsAsync(async () => (await service.Client.Post("v1/scores", statement)).Expect(200))
            );
            await Task.Delay(5);
        }

        await batch;
        var tail = 1000 * Bench.Quantile(waits, 0.99);
        bench.Report(
            "explained scores during that batch",
            $"p99 {tail:F1} ms of {waits.Count}",
            "",
            "50 ms",
            tail < 50
        );
    }

    private static void ReportRate(
        Bench bench,
        string work,
        double seconds,
        (string Name, double Seconds) baseline,
        double target
    ) =>
        bench.Report(
            work,
            $"{bench.Count / seconds:N0}/s ({baseline.Seconds / seconds:F2})",
            $"{baseline.Name}: {bench.Count / baseline.Seconds:N0}/s",
            $"{target}",
            baseline.Seconds / seconds >= target
        );
}
