namespace ScoringService.Benchmarks;

internal static class ExportBenchmark
{
    private const int Stored = 1_000_000;

    public static async Task RunAsync(Bench bench)
    {
        var (importer, database) = await bench.StartAsync();
        await using (importer)
            await Bench.PostFileAsync(importer, "v1/imports", bench.WriteRepeated(Stored, inOrder: true));

        // A fresh process, so that the peak is the export's own.
        await using var service = await ServiceProcess.StartAsync(ServiceProcess.OnPostgres(database));
        var lines = "";
        var seconds = await Bench.SecondsAsync(async () =>
        {
            var export = Shell.Command(
                "bash",
                ["-o", "pipefail", "-c", $"curl -sSf {service.Url}/v1/evaluations | wc -l"]
            );
            lines = (await export.RunAsync()).OrThrow().Output.Trim();
        });
        if (lines != $"{Stored}")
            throw new InvalidOperationException($"Only {lines} evaluations were exported.");

        var poll = await Bench.SecondsAsync(async () =>
            (await service.Client.Get($"v1/evaluations?changedSince={DateTime.UtcNow:O}")).Expect(200)
        );
        bench.Report(
            $"exporting {Stored:N0} evaluations as NDJSON",
            $"{seconds:F0} s, {service.PeakMegabytes:F0} MB; a poll for changes then takes {poll * 1000:F0} ms",
            "",
            Bound.AtMost(seconds, " s", floor: 150, goal: 150),
            Bound.Megabytes(service.PeakMegabytes, floor: 290, goal: 300)
        );
    }
}
