namespace ScoringService.Benchmarks;

/// <summary>A year's filings from NDJSON to CSV, through the service and through the tool.</summary>
internal static class BatchBenchmark
{
    private const string Route = "v1/scores/batch?format=csv";

    public static async Task RunAsync(Bench bench)
    {
        var (service, database) = await bench.StartAsync();
        await using var _ = service;

        Task<double> WarmAsync() => Bench.PostFileAsync(service, Route, bench.FilingsPath);

        var (warm, duckDb) = await Bench.InTurnsAsync(warmUps: 3, turns: 7, WarmAsync, () =>
            DuckDbBaseline.SecondsAsync(bench.FilingsPath)
        );
        ReportRate(bench, "POST /v1/scores/batch, NDJSON to CSV", warm, ("DuckDB", duckDb), floor: 0.59, goal: 1);

        async Task<double> FirstAsync()
        {
            await using var fresh = await ServiceProcess.StartAsync(ServiceProcess.OnPostgres(database));
            return await Bench.PostFileAsync(fresh, Route, bench.FilingsPath);
        }

        (var first, warm) = await Bench.InTurnsAsync(warmUps: 0, turns: 5, FirstAsync, WarmAsync);
        ReportRate(bench, "the first batch after a start", first, ("warm", warm), floor: 0.52, goal: 0.6);

        string[] tool = [Repository.Assembly("ScoringService.Cli"), "score", bench.FilingsPath, "-f", "csv"];
        var command = Shell.Command("dotnet", [.. tool, "-o", bench.PathTo("scores.csv")]);
        Task<double> ToolAsync() => Bench.SecondsAsync(async () => (await command.RunAsync()).OrThrow());
        (var offline, warm) = await Bench.InTurnsAsync(warmUps: 0, turns: 5, ToolAsync, WarmAsync);
        ReportRate(
            bench,
            "`scoring score` on that file, with its start",
            offline,
            ("warm", warm),
            floor: 0.4,
            goal: 0.6
        );

        await TenfoldAsync(bench, service);
    }

    private static async Task TenfoldAsync(Bench bench, ServiceProcess service)
    {
        var large = bench.WriteRepeated(10 * bench.Count);
        var (tenfold, once) = await Bench.InTurnsAsync(
            warmUps: 0,
            turns: 5,
            () => Bench.PostFileAsync(service, Route, large),
            () => Bench.PostFileAsync(service, Route, bench.FilingsPath)
        );
        bench.Report(
            "a batch of ten times the filings",
            $"{tenfold:F1} s ({tenfold / once:F1}×), {service.PeakMegabytes:F0} MB",
            $"{once:F2} s",
            Bound.AtMost(tenfold / once, "×", floor: 11.8, goal: 11),
            Bound.Megabytes(service.PeakMegabytes, floor: 300, goal: 500)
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
            Bound.AtMost(tail, " ms", floor: 35, goal: 50)
        );
    }

    private static void ReportRate(
        Bench bench,
        string work,
        double seconds,
        (string Name, double Seconds) baseline,
        double floor,
        double goal
    ) =>
        bench.Report(
            work,
            $"{bench.Count / seconds:N0}/s ({baseline.Seconds / seconds:F2})",
            $"{baseline.Name}: {bench.Count / baseline.Seconds:N0}/s",
            Bound.Share(baseline.Seconds / seconds, floor, goal)
        );
}
