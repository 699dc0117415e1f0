using System.Globalization;
using ScoringService.Core.Scoring;

namespace ScoringService.Benchmarks;

/// <summary>Scoring that stores nothing.</summary>
internal static class ScoringBenchmarks
{
    private const string Pandas = """
        import sys, time, pandas
        started = time.perf_counter()
        filings = pandas.read_json(sys.argv[1], lines=True, dtype={"edrpou": str})
        end = pandas.DataFrame([balance["end"] for balance in filings.balance]).fillna(0)
        income = pandas.DataFrame(filings.income.tolist()).fillna(0)
        ebit = income["2290"] - income["2295"] + income["2250"]
        score = (0.717 * (end["1195"] - end["1695"]) + 0.847 * end["1420"] + 3.107 * ebit + 0.998 * income["2000"]) / end["1300"] + 0.42 * end["1495"] / (end["1595"] + end["1695"])
        print(time.perf_counter() - started)
        """;

    public static async Task EngineAsync(Bench bench)
    {
        var statements = bench.Statements().ToArray();
        var scorer = new Scorer();
        var allocated = 0L;
        var seconds = await Bench.MedianAsync(9, () => Bench.SecondsAsync(() =>
            {
                allocated = -GC.GetAllocatedBytesForCurrentThread();
                foreach (var statement in statements)
                    scorer.Score(statement);
                allocated += GC.GetAllocatedBytesForCurrentThread();
                return Task.CompletedTask;
            }));
        var microseconds = seconds * 1e6 / statements.Length;
        var kilobytes = allocated / 1024.0 / statements.Length;
        bench.Report(
            "resolve and score one parsed statement",
            $"{microseconds:F1} µs, {kilobytes:F1} KB",
            "",
            "10 µs, 4 KB",
            microseconds <= 10 && kilobytes <= 4
        );
    }

    public static async Task SingleAsync(Bench bench)
    {
        var bodies = File.ReadLines(bench.FilingsPath).Where((_, index) => index % 100 == 0).ToList();
        await File.WriteAllLinesAsync(bench.PathTo("bodies"), bodies);
        await File.WriteAllTextAsync(
            bench.PathTo("post.lua"),
            $$"""
            local requests, sent = {}, 0
            function init()
              for body in io.lines("{{bench.PathTo(
                "bodies"
            )}}") do requests[#requests + 1] = wrk.format("POST", nil, { ["Content-Type"] = "application/json" }, body) end
            end
            function request() sent = sent + 1; return requests[sent % #requests + 1] end
            function done(run, latency) io.stderr:write(run.requests / run.duration * 1e6, " ", latency:percentile(99) / 1000, " ", run.errors.status + run.errors.read + run.errors.timeout) end
            """
        );

        await using var service = (await bench.StartAsync()).Service;
        foreach (
            var (route, share, slowest) in new[]
            {
                ("v1/scores?explain=false", 0.6, 10),
                ("v1/scores", 0.25, int.MaxValue),
            }
        )
        {
            var size = 0;
            foreach (var body in bodies)
                size += (await service.Client.Post(route, body)).Expect(200).Bytes.Length;
            await using var bare = await ServiceProcess.StartAsync(
                new Dictionary<string, string>(),
                program: [typeof(Bench).Assembly.Location, "bare", $"{size / bodies.Count}"]
            );

            // Turns alternate, so that a slow spell of the machine hits both. The first two warm up.
            List<(double Rate, double P99, double BareRate)> turns = [];
            for (var turn = 0; turn < 7; turn++)
            {
                var (rate, p99) = await WrkAsync(bench, service, route);
                turns.Add((rate, p99, (await WrkAsync(bench, bare, route)).Rate));
            }

            var ours = Bench.Quantile(turns[2..].Select(turn => turn.Rate), 0.5);
            var tail = Bench.Quantile(turns[2..].Select(turn => turn.P99), 0.5);
            var theirs = Bench.Quantile(turns[2..].Select(turn => turn.BareRate), 0.5);
            bench.Report(
                $"POST /{route}, {size / bodies.Count / 1000.0:F1} KB answers",
                $"{ours:N0}/s ({ours / theirs:P0}), p99 {tail:F1} ms",
                $"bare endpoint: {theirs:N0}/s",
                $"{share:P0}{(slowest == int.MaxValue ? "" : $", p99 under {slowest} ms")}",
                ours >= share * theirs && tail < slowest
            );
        }
    }

    public static async Task BatchAsync(Bench bench)
    {
        await using var service = (await bench.StartAsync()).Service;
        await Bench.PostFileAsync(service, "v1/scores/batch?format=csv", bench.FilingsPath);
        var ours = await Bench.MedianAsync(5, () =>
            Bench.PostFileAsync(service, "v1/scores/batch?format=csv", bench.FilingsPath)
        );
        var pandas = await Bench.MedianAsync(3, async () =>
            double.Parse(
                (await Shell.Command("/usr/bin/python3", ["-c", Pandas, bench.FilingsPath]).RunAsync())
                    .OrThrow()
                    .Output,
                CultureInfo.InvariantCulture
            )
        );
        bench.Report(
            "POST /v1/scores/batch, NDJSON to CSV",
            $"{bench.Count / ours:N0}/s ({pandas / ours:F1}×)",
            $"pandas: {bench.Count / pandas:N0}/s",
            "3×",
            pandas / ours >= 3
        );

        var large = bench.WriteRepeated(10 * bench.Count);
        var tenfold = await Bench.MedianAsync(3, () =>
            Bench.PostFileAsync(service, "v1/scores/batch?format=csv", large)
        );
        bench.Report(
            "the same with ten times the filings",
            $"{tenfold:F1} s ({tenfold / ours:F1}×), {service.PeakMegabytes:F0} MB",
            $"{ours:F2} s",
            "11×, 500 MB",
            tenfold / ours <= 11 && service.PeakMegabytes < 500
        );
    }

    private static async Task<(double Rate, double P99)> WrkAsync(Bench bench, ServiceProcess service, string route)
    {
        var run = (
            await Shell
                .Command("wrk", ["-t1", "-c16", "-d4s", "-s", bench.PathTo("post.lua"), $"{service.Url}/{route}"])
                .RunAsync()
        ).OrThrow();
        return
            Array.ConvertAll(run.Error.Split(' '), text => double.Parse(text, CultureInfo.InvariantCulture))
                is [var rate, var p99, 0]
            ? (rate, p99)
            : throw new InvalidOperationException("Some requests failed: " + run.Output);
    }
}
