using ScoringService.Core.Statements;

namespace ScoringService.Benchmarks;

/// <summary>Reports, the portfolio, backtests and fits, on stored filings and outcomes.</summary>
internal static class AnalysisBenchmark
{
    public static async Task RunAsync(Bench bench)
    {
        await using var service = (await bench.StartAsync()).Service;
        await StoreAsync(bench, service);

        // Wholesale is the largest division, so its firms have the most peers.
        var firm = (await service.Client.Get("v1/enterprises?kved=46&limit=1")).Json.Text("items.0.edrpou");
        (string Work, string Path, int Floor, int Goal)[] rows =
        [
            ("a report", $"v1/enterprises/{firm}/report", 40, 300),
            ("the portfolio", "v1/portfolio?year=2022", 100, 1000),
        ];
        foreach (var (work, path, floor, goal) in rows)
        {
            var first = await Bench.MillisecondsAsync(service, path);
            var usual = await Bench.MedianAsync(15, () => Bench.MillisecondsAsync(service, path));
            bench.Report(
                work,
                $"{usual:F0} ms; the first after a start {first:F0} ms",
                "",
                Bound.AtMost(usual, " ms", floor, goal)
            );
        }

        var backtest = await Bench.SecondsAsync(async () =>
            (await service.Client.Post("v1/backtests", """{"year":2022,"models":["all"]}""")).Expect(200)
        );
        bench.Report(
            "a backtest of every model",
            $"{backtest:F1} s",
            "",
            Bound.AtMost(backtest, " s", floor: 7, goal: 30)
        );
        var slowest = 0.0;
        foreach (var method in (string[])["regression", "discriminant", "logistic", "scorecard"])
        {
            slowest = Math.Max(
                slowest,
                await Bench.SecondsAsync(async () =>
                    (await service.Client.Post("v1/fits", $$"""{"year":2022,"method":"{{method}}"}""")).Expect(200)
                )
            );
        }

        bench.Report(
            "the slowest of the four fits",
            $"{slowest:F1} s",
            "",
            Bound.AtMost(slowest, " s", floor: 14, goal: 30)
        );
        if (bench.DataFolder is { } folder)
            await FitBothOutcomesAsync(bench, service, folder);
    }

    /// <summary>Generated firms have one year only, so this needs the real ones.</summary>
    private static async Task FitBothOutcomesAsync(Bench bench, ServiceProcess service, string folder)
    {
        const string Request = """{"year":2022,"method":"additive","distressWeight":0.3}""";
        await Bench.PostFileAsync(service, "v1/imports", Path.Combine(folder, "filings-2020-2021.ndjson.gz"));
        var seconds = await Bench.SecondsAsync(async () => (await service.Client.Post("v1/fits", Request)).Expect(200));
        bench.Report(
            "the rating model's fit, on both outcomes",
            $"{seconds:F0} s, {service.PeakMegabytes:F0} MB",
            "",
            Bound.AtMost(seconds, " s", floor: 100, goal: 120),
            Bound.Megabytes(service.PeakMegabytes, floor: 1500, goal: 1500)
        );
    }

    private static async Task StoreAsync(Bench bench, ServiceProcess service)
    {
        await Bench.PostFileAsync(service, "v1/imports", bench.FilingsPath);
        if (bench.DataFolder is { } folder)
        {
            await Bench.PostFileAsync(service, "v1/imports", Path.Combine(folder, "filings-2019-2021.ndjson.gz"));
            await Bench.PostFileAsync(service, "v1/outcomes", Path.Combine(folder, "bankruptcies.csv"));
            return;
        }

        var equity = SectionKey.Of(1495);
        var failed = bench.Statements().Where((firm, index) => index % (firm.End[equity] < 0 ? 101 : 401) == 0);
        var table = "edrpou,date\n" + string.Concat(failed.Select(firm => $"{firm.Edrpou},2024-01-01\n"));
        (await service.Client.Post("v1/outcomes", table.Utf8())).Expect(200);
    }
}
