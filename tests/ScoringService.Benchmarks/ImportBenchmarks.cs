using Npgsql;

namespace ScoringService.Benchmarks;

/// <summary>Loading PostgreSQL: a year beside COPY, and then ten times as much.</summary>
internal static class ImportBenchmarks
{
    private static readonly string[] Tables = ["enterprises", "evaluations", "revisions"];

    public static async Task YearAsync(Bench bench)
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

        await ReadBenchmark.RunAsync(bench, large, database);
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
}
