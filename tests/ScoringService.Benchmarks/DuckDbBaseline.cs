using DuckDB.NET.Data;

namespace ScoringService.Benchmarks;

/// <summary>
/// What a data engineer would use instead of a batch: ten lines of each filing from declared columns, and nineteen
/// Altman-like scores with their zones, on all cores and with no checks.
/// </summary>
internal static class DuckDbBaseline
{
    private const int Models = 19;

    public static Task<double> SecondsAsync(string filings) =>
        Bench.SecondsAsync(async () =>
        {
            await using var connection = new DuckDBConnection("Data Source=:memory:");
            await connection.OpenAsync();
            await using var command = connection.CreateCommand();
            command.CommandText = Query(filings);
            await command.ExecuteNonQueryAsync();
        });

    private static string Query(string filings)
    {
        var models = Enumerable.Range(1, Models).ToList();
        var scores = models.Select(model =>
            $"(0.7{model} * working + 0.847 * retained + 3.107 * ebit + 0.998 * revenue) / nullif(assets, 0) "
            + $"+ 0.42 * equity / nullif(debt, 0) AS z{model}"
        );
        var columns = models.Select(model =>
            $"z{model}, CASE WHEN z{model} < 1.23 THEN 'distress' WHEN z{model} < 2.9 THEN 'grey' ELSE 'safe' END"
        );
        return $$"""
            COPY (
              WITH items AS (
                SELECT edrpou, kved, year, {{End(1195)}} - {{End(1695)}} AS working, {{End(1420)}} AS retained,
                  {{End(1300)}} AS assets, {{End(1495)}} AS equity, {{End(1595)}} + {{End(1695)}} AS debt,
                  {{Income(2290)}} - {{Income(2295)}} + {{Income(2250)}} AS ebit, {{Income(2000)}} AS revenue
                FROM read_json('{{filings.Replace("'", "''", StringComparison.Ordinal)}}',
                  format = 'newline_delimited',
                  columns = {
                    edrpou: 'VARCHAR', kved: 'VARCHAR', year: 'INTEGER',
                    balance: 'STRUCT("end" {{Lines(1195, 1300, 1420, 1495, 1595, 1695)}})',
                    income: '{{Lines(2000, 2250, 2290, 2295)}}'
                  })
              ), scores AS (SELECT edrpou, kved, year, {{string.Join(", ", scores)}} FROM items)
              SELECT edrpou, kved, year, {{string.Join(", ", columns)}} FROM scores
            ) TO '/dev/null' (FORMAT csv, USE_TMP_FILE false)
            """;
    }

    private static string Lines(params int[] codes) =>
        $"STRUCT({string.Join(", ", codes.Select(code => $"\"{code}\" DOUBLE"))})";

    private static string End(int code) => $"coalesce(balance.\"end\".\"{code}\", 0)";

    private static string Income(int code) => $"coalesce(income.\"{code}\", 0)";
}
