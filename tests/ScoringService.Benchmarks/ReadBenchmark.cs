using System.Buffers.Text;

namespace ScoringService.Benchmarks;

/// <summary>Reads from a service that holds ten times the filings, beside one that holds 10,000.</summary>
internal static class ReadBenchmark
{
    public static async Task RunAsync(Bench bench, ServiceProcess large, string database)
    {
        await using var small = (await bench.StartAsync()).Service;
        await Bench.PostFileAsync(small, "v1/imports", bench.WriteRepeated(10_000));
        await PostgresServer.QueryAsync<object>(database, "VACUUM");
        await PostgresServer.QueryAsync<object>(database, "CHECKPOINT");
        var random = new Random(1);
        Core.Statements.Edrpou Any(int stored) =>
            Firms.Code(
                1 + random.Next(Math.Min(stored, bench.Count)) * 100 + random.Next(Math.Max(1, stored / bench.Count))
            );
        string[] filters = ["year=2022&risk=high", "kved=46", "risk=medium", "year=2022&kved=01"];
        (string Work, Func<int, string> Path)[] reads =
        [
            ("one evaluation", stored => $"v1/enterprises/{Any(stored)}/evaluations/2022"),
            ("a filtered page of 100", stored =>
                $"v1/enterprises?{filters[random.Next(filters.Length)]}&cursor={Base64Url.EncodeToString($"{Any(stored / 2)}".Utf8())}"
            ),
        ];
        foreach (var (work, path) in reads)
        {
            List<(double Large, double Small)> times = [];
            for (var i = 0; i < 6000; i++)
            {
                times.Add(
                    (
                        await Bench.MillisecondsAsync(large, path(10 * bench.Count)),
                        await Bench.MillisecondsAsync(small, path(10_000))
                    )
                );
            }

            var many = Bench.Quantile(times[3000..].Select(time => time.Large), 0.5);
            var tail = Bench.Quantile(times[3000..].Select(time => time.Large), 0.99);
            var few = Bench.Quantile(times[3000..].Select(time => time.Small), 0.5);
            bench.Report(
                $"{work}, with {10 * bench.Count:N0} stored",
                $"{many:F2} ms ({many / few:F1}×), p99 {tail:F1} ms",
                $"with 10,000: {few:F2} ms",
                Bound.AtMost(many / few, "×", floor: 1.4, goal: 2),
                Bound.AtMost(tail, " ms", floor: 36, goal: 20)
            );
        }
    }
}
