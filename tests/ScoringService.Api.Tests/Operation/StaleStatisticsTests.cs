using System.Globalization;
using System.Text.RegularExpressions;

namespace ScoringService.Api.Tests.Operation;

/// <summary>Until its statistics are refreshed, PostgreSQL takes a new year or a new book for a single row.</summary>
public sealed class StaleStatisticsTests
{
    private const int Borrowers = 600;

    [OwnPostgresFact]
    [Trait("Category", Slow.Cluster)]
    public async Task No_query_compares_every_borrower_of_a_new_book_with_every_filing_of_a_new_year()
    {
        await using var postgres = await PostgresServer.CreateAsync(
            "fsync = off",
            "autovacuum = off",
            "shared_preload_libraries = 'auto_explain'",
            "auto_explain.log_analyze = on",
            "auto_explain.log_timing = off"
        );
        var database = await postgres.NewDatabaseAsync();
        await using var service = new Service(ServiceProcess.OnPostgres(database));
        var client = service.Client;
        static string BookOf(int first, int count) =>
            "edrpou\n" + string.Join('\n', Enumerable.Range(first, count).Select(Firms.Code));
        (await client.Post("v1/imports", Firms.Many(5 * Borrowers).ToNdjson())).Expect(201);
        (await client.Put("v1/books/old", BookOf(1, 2 * Borrowers))).Expect(201);
        await service.SqlAsync("VACUUM ANALYZE");
        (await client.Post("v1/imports", Firms.Many(Borrowers, 2023).ToNdjson())).Expect(201);
        (await client.Put("v1/books/filed", BookOf(1, Borrowers))).Expect(201);
        (await client.Put("v1/books/late", BookOf(2 * Borrowers, Borrowers))).Expect(201);

        await using var watched = new Service(
            ServiceProcess.OnPostgres(database + ";Options=-c auto_explain.log_min_duration=0")
        );
        foreach (var (book, year) in new[] { ("filed", 2023), ("late", 2022) })
        {
            Assert.Equal(year, (await watched.Client.Get($"v1/portfolio?book={book}").Json()).Number("year"));
            (await watched.Client.Get($"v1/enterprises?book={book}&year=2023&limit=1000")).Expect(200);
            (await watched.Client.Get($"v1/evaluations?book={book}&year=2023")).Expect(200);
            var backtest = $$"""{"year":2023,"book":"{{book}}","models":["altman"]}""";
            Assert.InRange((await watched.Client.Post("v1/backtests", backtest)).Status, 200, 400);
        }

        var plans = await PostgresServer.QueryAsync<string>(database, "SELECT pg_read_file('server.log')");
        Assert.Contains("book_entries", plans);
        foreach (var plan in plans.Split("Query Text:"))
        {
            var passedOver = Regex
                .Matches(plan, @"Rows Removed by Join Filter: (\d+)")
                .Sum(count => long.Parse(count.Groups[1].Value, CultureInfo.InvariantCulture));
            Assert.True(passedOver < 10 * Borrowers, plan);
        }
    }
}
