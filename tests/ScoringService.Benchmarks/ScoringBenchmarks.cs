using System.Globalization;
using ScoringService.Core.Scoring;

namespace ScoringService.Benchmarks;

/// <summary>Scoring that stores nothing.</summary>
internal static class ScoringBenchmarks
{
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
            Bound.AtMost(microseconds, " µs", floor: 9, goal: 10),
            Bound.AtMost(kilobytes, " KB", floor: 1.75, goal: 4)
        );
    }

    public static async Task SingleAsync(Bench bench)
    {
        var bodies = File.ReadLines(bench.FilingsPath).Where((_, index) => index % 100 == 0).ToList();
        var bodiesPath = bench.PathTo("bodies");
        await File.WriteAllLinesAsync(bodiesPath, bodies);
        await File.WriteAllTextAsync(
            bench.PathTo("post.lua"),
            $$"""
            local requests, sent = {}, 0
            function init()
              for body in io.lines("{{bodiesPath}}") do
                requests[#requests + 1] = wrk.format("POST", nil, { ["Content-Type"] = "application/json" }, body)
              end
            end
            function request() sent = sent + 1; return requests[sent % #requests + 1] end
            function done(run, latency)
              local failed = run.errors.status + run.errors.read + run.errors.timeout
              io.stderr:write(run.requests / run.duration * 1e6, " ", latency:percentile(99) / 1000, " ", failed)
            end
            """
        );

        await using var service = (await bench.StartAsync()).Service;
        (string Route, double Floor, double Goal, int P99)[] rows =
        [
            ("v1/scores?explain=false", 0.45, 0.6, 10),
            ("v1/scores", 0.17, 0.35, 20),
        ];
        foreach (var (route, floor, goal, slowest) in rows)
        {
            var size = 0;
            foreach (var body in bodies)
                size += (await service.Client.Post(route, body)).Expect(200).Bytes.Length;
            await using var bare = await ServiceProcess.StartAsync(
                new Dictionary<string, string>(),
                program: [typeof(Bench).Assembly.Location, "bare", $"{size / bodies.Count}"]
            );

            List<double> tails = [];
            async Task<double> RateAsync()
            {
                var (rate, p99) = await WrkAsync(bench, service, route);
                tails.Add(p99);
                return rate;
            }

            var (ours, theirs) = await Bench.InTurnsAsync(warmUps: 2, turns: 5, RateAsync, async () =>
                (await WrkAsync(bench, bare, route)).Rate
            );
            var tail = Bench.Quantile(tails[2..], 0.5);
            bench.Report(
                $"POST /{route}, {size / bodies.Count / 1000.0:F1} KB answers",
                $"{ours:N0}/s ({ours / theirs:F2}), p99 {tail:F1} ms",
                $"bare endpoint: {theirs:N0}/s",
                Bound.Share(ours / theirs, floor, goal),
                Bound.AtMost(tail, " ms", slowest, slowest)
            );
        }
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
