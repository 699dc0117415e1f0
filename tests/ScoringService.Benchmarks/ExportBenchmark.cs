using System.Globalization;

namespace ScoringService.Benchmarks;

internal static class ExportBenchmark
{
    private static readonly int Stored = int.Parse(
        Environment.GetEnvironmentVariable("SCORING_EXPORTED") ?? "1000000",
        CultureInfo.InvariantCulture
    );

    public static async Task RunAsync(Bench bench)
    {
        var (importer, database) = await bench.StartAsync();
        await using (importer)
            await Bench.PostFileAsync(importer, "v1/imports", bench.WriteRepeated(Stored, inOrder: true));

        double asLines;
        double asCsv;

        // Fresh processes, so that each peak is that export's own.
        await using (var service = await ServiceProcess.StartAsync(ServiceProcess.OnPostgres(database)))
        {
            asLines = await TimeAsync(service, "", Stored);
            var poll = await Bench.MillisecondsAsync(service, $"v1/evaluations?changedSince={DateTime.UtcNow:O}");
            bench.Report(
                $"exporting {Stored:N0} evaluations as NDJSON",
                $"{asLines:F0} s, {service.PeakMegabytes:F0} MB; a poll for changes then takes {poll:F0} ms",
                "",
                Bound.AtMost(asLines, " s", floor: 150, goal: 150),
                Bound.Megabytes(service.PeakMegabytes, floor: 290, goal: 300)
            );
            asCsv = await TimeAsync(service, "format=csv", Stored + 1);
        }

        await using var plain = await ServiceProcess.StartAsync(ServiceProcess.OnPostgres(database));
        var asFigures = await TimeAsync(plain, "shape=figures", Stored + 1);
        var gain = Math.Min(asLines, asCsv) / asFigures;
        bench.Report(
            $"exporting {Stored:N0} evaluations as `shape=figures`",
            $"{asFigures:F1} s ({gain:F2}), {plain.PeakMegabytes:F0} MB",
            $"the faster of NDJSON, {asLines:F0} s, and the wide CSV, {asCsv:F0} s",
            Bound.Share(gain, floor: 3, goal: 3),
            Bound.Megabytes(plain.PeakMegabytes, floor: 300, goal: 300)
        );
    }

    private static Task<double> TimeAsync(ServiceProcess service, string query, int expected) =>
        Bench.SecondsAsync(async () =>
        {
            var command = $"curl -sSf '{service.Url}/v1/evaluations?{query}' | wc -l";
            var lines = (await Shell.Command("bash", ["-o", "pipefail", "-c", command]).RunAsync()).OrThrow().Output;
            if (lines.Trim() != $"{expected}")
                throw new InvalidOperationException($"{lines.Trim()} lines were exported, and not {expected}.");
        });
}
