using System.Globalization;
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
        await using var connection = new NpgsqlConnection(database);
        await connection.OpenAsync();
        await TimeImportAsync(service, database, bench.FilingsPath);
        var rows = await DumpAsync(connection);

        var (ours, copy) = await Bench.InTurnsAsync(
            warmUps: 0,
            turns: 7,
            () => TimeImportAsync(service, database, bench.FilingsPath),
            async () =>
            {
                await EmptyAsync(database);
                return await Bench.SecondsAsync(() => CopyAsync(connection, rows));
            }
        );
        bench.Report(
            "POST /v1/imports",
            $"{bench.Count / ours:N0}/s ({copy / ours:F2})",
            $"COPY: {bench.Count / copy:N0}/s",
            Bound.Share(copy / ours, floor: 0.34, goal: 0.6)
        );
    }

    /// <summary>Each correction also derives the next year afresh, so it writes two revisions.</summary>
    public static async Task CorrectionAsync(Bench bench)
    {
        const int Count = 50_000;
        var firms = bench.Statements().Where(firm => !firm.End.IsAllZero).Take(Count).ToList();

        // The wrong file gave each firm its neighbour's figures.
        var right = bench.Write("right.ndjson", firms);
        var wrong = bench.Write(
            "wrong.ndjson",
            firms.Select((firm, at) => firms[(at + 1) % Count] with { Edrpou = firm.Edrpou })
        );
        var heirs = bench.Write("heirs.ndjson", firms.Select(firm => firm with { Year = firm.Year + 1, Start = null }));
        var (service, database) = await bench.StartAsync();
        await using var _ = service;
        var derived = 0L;
        var (correction, plain) = await Bench.InTurnsAsync(
            warmUps: 1,
            turns: 5,
            async () =>
            {
                await TimeImportAsync(service, database, wrong);
                await Bench.PostFileAsync(service, "v1/imports", heirs);
                await PostgresServer.QueryAsync<object>(database, "CHECKPOINT");
                var seconds = await Bench.PostFileAsync(service, "v1/imports", right);
                derived = await PostgresServer.QueryAsync<long>(
                    database,
                    "SELECT count(*) FROM revisions WHERE source = 2"
                );
                return seconds;
            },
            () => TimeImportAsync(service, database, right)
        );
        bench.Report(
            $"correcting a year for {Count:N0} firms whose next year inherits from it",
            $"{Count / correction:N0}/s ({plain / correction:F2}); {derived:N0} years derived",
            $"a plain import: {Count / plain:N0}/s",
            Bound.Share(plain / correction, floor: 1.0 / 3, goal: 1.0 / 3),
            Bound.Must("99% derived", derived >= 0.99 * Count)
        );
    }

    /// <summary>Each half-year finds its last full year stored, and is rated on its trailing year.</summary>
    public static async Task InterimsAsync(Bench bench)
    {
        var wanted = Environment.GetEnvironmentVariable("SCORING_INTERIMS");
        var firms = bench
            .Statements()
            .Take(wanted is null ? 50_000 : int.Parse(wanted, CultureInfo.InvariantCulture))
            .ToList();
        var years = bench.Write("years.ndjson", firms);
        var interims = bench.Write("interims.ndjson", firms.Select(firm => firm.NextInterim(6)));
        var (service, database) = await bench.StartAsync();
        await using var _ = service;
        var (plain, ours) = await Bench.InTurnsAsync(
            warmUps: 1,
            turns: 5,
            () => TimeImportAsync(service, database, years),
            async () =>
            {
                await PostgresServer.QueryAsync<object>(database, "CHECKPOINT");
                return await Bench.PostFileAsync(service, "v1/imports?interims=store", interims);
            }
        );
        var trailing = await PostgresServer.QueryAsync<long>(
            database,
            "SELECT count(*) FROM evaluations WHERE is_trailing"
        );
        bench.Report(
            $"importing a half-year for {firms.Count:N0} firms whose last year is stored",
            $"{firms.Count / ours:N0}/s ({plain / ours:F2}); {trailing:N0} on a trailing year",
            $"their years: {firms.Count / plain:N0}/s",
            Bound.Share(plain / ours, floor: 0.5, goal: 0.5),
            Bound.Must("most trailing", trailing > firms.Count / 2)
        );
    }

    public static async Task MillionAsync(Bench bench)
    {
        var (large, database) = await bench.StartAsync();
        await using var _ = large;
        var year = bench.WriteRepeated(bench.Count);
        await TimeImportAsync(large, database, year);
        foreach (var inOrder in (bool[])[true, false])
        {
            var file = bench.WriteRepeated(10 * bench.Count, inOrder);
            var once = await Bench.MedianAsync(5, () => TimeImportAsync(large, database, year));
            var tenfold = await TimeImportAsync(large, database, file);
            var size = await PostgresServer.QueryAsync<long>(database, "SELECT pg_database_size(current_database())");
            bench.Report(
                $"importing ten times the filings, codes {(inOrder ? "in order" : "interleaved")}",
                $"{tenfold:F1} s ({tenfold / once:F1}×), {large.PeakMegabytes:F0} MB; {size / 10 / bench.Count} bytes stored for each",
                $"{once:F2} s",
                Bound.AtMost(tenfold / once, "×", floor: 18, goal: 11),
                Bound.Megabytes(large.PeakMegabytes, floor: 340, goal: 500)
            );
        }

        await ReadBenchmark.RunAsync(bench, large, database);
    }

    private static async Task<double> TimeImportAsync(ServiceProcess service, string database, string path)
    {
        await EmptyAsync(database);
        return await Bench.PostFileAsync(service, "v1/imports", path);
    }

    private static async Task<Dictionary<string, byte[]>> DumpAsync(NpgsqlConnection connection)
    {
        Dictionary<string, byte[]> rows = [];
        foreach (var table in Tables)
        {
            using var dump = new MemoryStream();
            await using var source = await connection.BeginRawBinaryCopyAsync(
                $"COPY {table} TO STDOUT (FORMAT BINARY)"
            );
            await source.CopyToAsync(dump);
            rows[table] = dump.ToArray();
        }

        return rows;
    }

    private static async Task CopyAsync(NpgsqlConnection connection, Dictionary<string, byte[]> rows)
    {
        foreach (var table in Tables)
        {
            await using var target = await connection.BeginRawBinaryCopyAsync(
                $"COPY {table} FROM STDIN (FORMAT BINARY)"
            );
            await target.WriteAsync(rows[table]);
        }
    }

    private static async Task EmptyAsync(string database)
    {
        await PostgresServer.QueryAsync<object>(
            database,
            $"TRUNCATE {string.Join(", ", Tables)}, import_records, import_repeats, grade_commits, grade_changes"
        );
        await PostgresServer.QueryAsync<object>(database, "CHECKPOINT");
    }
}
