using System.Buffers.Text;
using Npgsql;

namespace ScoringService.Benchmarks;

/// <summary>Loading PostgreSQL, and reading it back.</summary>
internal static class StorageBenchmarks
{
    private static readonly string[] Tables = ["enterprises", "evaluations", "revisions"];

    public static async Task ImportAsync(Bench bench)
    {
        var (service, database) = await bench.StartAsync();
        await using var _ = service;
        var ours = await TimeImportAsync(service, database, bench.FilingsPath, runs: 5);

        await using var connection = new NpgsqlConnection(database);
        await connection.OpenAsync();
        List<MemoryStream> rows = [.. Tables.Select(_ => new MemoryStream())];
        foreach (var (table, dump) in Tables.Zip(rows))
        {
            await using var source = await connection.BeginRawBinaryCopyAsync(
                $"COPY {table} TO STDOUT (FORMAT BINARY)"
            );
            await source.CopyToAsync(dump);
        }

        var copy = await Bench.MedianAsync(5, async () =>
        {
            await EmptyAsync(database);
            return await Bench.SecondsAsync(async () =>
            {
                foreach (var (table, dump) in Tables.Zip(rows))
                {
                    await using var target = await connection.BeginRawBinaryCopyAsync(
                        $"COPY {table} FROM STDIN (FORMAT BINARY)"
                    );
                    await target.WriteAsync(dump.GetBuffer().AsMemory(0, (int)dump.Length));
                }
            });
        });
        bench.Report(
            "POST /v1/imports",
            $"{bench.Count / ours:N0}/s ({copy / ours:P0})",
            $"COPY: {bench.Count / copy:N0}/s",
            "60%",
            copy / ours >= 0.6
        );
    }

    public static async Task MillionAsync(Bench bench)
    {
        var (large, database) = await bench.StartAsync();
        await using var small = (await bench.StartAsync()).Service;
        await using var _ = large;
        var once = await TimeImportAsync(large, database, bench.WriteRepeated(bench.Count), runs: 3);
        foreach (var inOrder in (bool[])[true, false])
        {
            var file = bench.WriteRepeated(10 * bench.Count, inOrder);
            await EmptyAsync(database);
            var tenfold = await Bench.PostFileAsync(large, "v1/imports", file);
            var size = await PostgresServer.QueryAsync<long>(database, "SELECT pg_database_size(current_database())");
            bench.Report(
                $"importing ten times the filings, codes {(inOrder ? "in order" : "interleaved")}",
                $"{tenfold:F1} s ({tenfold / once:F1}×), {large.PeakMegabytes:F0} MB; {size / 10 / bench.Count} bytes stored for each",
                $"{once:F2} s",
                "11×, 500 MB",
                tenfold / once <= 11 && large.PeakMegabytes < 500
            );
        }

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
                        await MillisecondsAsync(large, path(10 * bench.Count)),
                        await MillisecondsAsync(small, path(10_000))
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
                "2×, p99 under 20 ms",
                many / few <= 2 && tail < 20
            );
        }
    }

    public static async Task AnalysisAsync(Bench bench)
    {
        await using var service = (await bench.StartAsync()).Service;
        await Bench.PostFileAsync(service, "v1/imports", bench.FilingsPath);
        if (bench.DataFolder is not null)
        {
            await Bench.PostFileAsync(
                service,
                "v1/imports",
                Path.Combine(bench.DataFolder, "filings-2019-2021.ndjson.gz")
            );
        }

        (
            await service.Client.Post(
                "v1/outcomes",
                bench.DataFolder is null
                    ? (
                        "edrpou,date\n"
                        + string.Concat(
                            bench
                                .Statements()
                                .Where(
                                    (firm, index) =>
                                        index % (firm.End[Core.Statements.SectionKey.Of(1495)] < 0 ? 101 : 401) == 0
                                )
                                .Select(firm => $"{firm.Edrpou},2024-01-01\n")
                        )
                    ).Utf8()
                    : await File.ReadAllBytesAsync(Path.Combine(bench.DataFolder, "bankruptcies.csv"))
            )
        ).Expect(200);

        // Wholesale is the largest division, so its firms have the most peers.
        var firm = (await service.Client.Get("v1/enterprises?kved=46&limit=1")).Json.Text("items.0.edrpou");
        foreach (
            var (work, path, limit) in new[]
            {
                ("a report", $"v1/enterprises/{firm}/report", 300),
                ("the portfolio", "v1/portfolio?year=2022", 1000),
            }
        )
        {
            var first = await MillisecondsAsync(service, path);
            var usual = await Bench.MedianAsync(15, () => MillisecondsAsync(service, path));
            bench.Report(
                work,
                $"{usual:F0} ms; the first after a start {first:F0} ms",
                "",
                $"{limit} ms",
                usual < limit
            );
        }

        var backtest = await Bench.SecondsAsync(async () =>
            (await service.Client.Post("v1/backtests", """{"year":2022,"models":["all"]}""")).Expect(200)
        );
        bench.Report("a backtest of every model", $"{backtest:F1} s", "", "30 s", backtest < 30);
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

        bench.Report("the slowest of the four fits", $"{slowest:F1} s", "", "30 s", slowest < 30);
    }

    /// <summary>The median of several imports into empty tables, after one that warms the service up.</summary>
    private static async Task<double> TimeImportAsync(ServiceProcess service, string database, string path, int runs)
    {
        await Bench.PostFileAsync(service, "v1/imports", path);
        return await Bench.MedianAsync(runs, async () =>
        {
            await EmptyAsync(database);
            return await Bench.PostFileAsync(service, "v1/imports", path);
        });
    }

    private static async Task EmptyAsync(string database)
    {
        await PostgresServer.QueryAsync<object>(database, $"TRUNCATE {string.Join(", ", Tables)}");
        await PostgresServer.QueryAsync<object>(database, "CHECKPOINT");
    }

    private static async Task<double> MillisecondsAsync(ServiceProcess service, string path) =>
        1000 * await Bench.SecondsAsync(async () => (await service.Client.Get(path)).Expect(200));
}
