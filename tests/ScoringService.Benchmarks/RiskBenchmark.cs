using System.Globalization;
using System.Text.Json;

namespace ScoringService.Benchmarks;

/// <summary>
/// The risk of a book with two month-ends and a borrower for every loan, with ten evaluations stored for each loan.
/// A tenth of the borrowers have covenants, and another tenth an override.
/// </summary>
internal static class RiskBenchmark
{
    private const string Stress = """
        {"scenario": {"type": "revenueShock", "percent": -20, "variableCostPercent": 90},
         "collateralFallPercent": 30, "devaluationPercent": 25}
        """;

    private static readonly int Loans = int.Parse(
        Environment.GetEnvironmentVariable("SCORING_LOANS") ?? "100000",
        CultureInfo.InvariantCulture
    );

    public static async Task RunAsync(Bench bench)
    {
        var database = await StoreAsync(bench);
        await using var service = await ServiceProcess.StartAsync(ServiceProcess.OnPostgres(database));
        var client = service.Client;
        var edits = 0;
        async Task<double> AfreshAsync(string book)
        {
            // Any write empties the cache.
            (await client.Put("v1/policy", $$"""{"tier1Capital": {{++edits}}}""")).Expect(200);
            return await Bench.MillisecondsAsync(service, $"v1/books/{book}/risk") / 1000;
        }

        Task<double> PostAsync(string path, string body = "") =>
            Bench.SecondsAsync(async () => (await client.Post($"v1/books/{path}", body)).Expect(200));

        var first = await AfreshAsync("whole");
        var (risk, tenth) = await Bench.InTurnsAsync(0, 3, () => AfreshAsync("whole"), () => AfreshAsync("tenth"));
        bench.Report(
            $"the risk of {Loans:N0} loans, with {10 * Loans:N0} stored",
            $"{risk:F2} s ({risk / tenth:F1}×), {service.PeakMegabytes:F0} MB; the first after a start {first:F1} s",
            $"a tenth: {tenth:F2} s",
            Bound.AtMost(risk, " s", floor: 4, goal: 3),
            Bound.AtMost(risk / tenth, "×", floor: 16, goal: 12),
            Bound.Megabytes(service.PeakMegabytes, floor: 500, goal: 500)
        );

        (var stress, tenth) = await Bench.InTurnsAsync(
            0,
            3,
            () => PostAsync("whole/stress", Stress),
            () => PostAsync("tenth/stress", Stress)
        );
        bench.Report(
            "their stress",
            $"{stress:F1} s ({stress / tenth:F1}×), {service.PeakMegabytes:F0} MB",
            $"a tenth: {tenth:F2} s",
            Bound.AtMost(stress, " s", floor: 15, goal: 15),
            Bound.AtMost(stress / tenth, "×", floor: 16, goal: 12),
            Bound.Megabytes(service.PeakMegabytes, floor: 500, goal: 500)
        );

        string[] paths =
        [
            "v1/books/whole/risk",
            "v1/books/whole/loans?sort=expectedLoss",
            "v1/books/whole/watch-list",
            "?book=whole",
        ];
        foreach (var path in paths)
        {
            var warm = await Bench.MedianAsync(15, () => Bench.MillisecondsAsync(service, path));
            bench.Report(
                $"GET /{path}, once warm",
                $"{warm:F0} ms",
                "",
                Bound.AtMost(warm, " ms", floor: 300, goal: 300)
            );
        }

        var closing = await PostAsync("whole/close");
        var closed = await Bench.MedianAsync(3, () => AfreshAsync("whole"));
        bench.Report(
            "their risk once the date is closed",
            $"{closed:F2} s, {service.PeakMegabytes:F0} MB; closing took {closing:F1} s",
            "",
            Bound.AtMost(closed, " s", floor: 4, goal: 3),
            Bound.Megabytes(service.PeakMegabytes, floor: 500, goal: 500)
        );
    }

    /// <summary>In a process of its own, so that the import's memory is not counted.</summary>
    private static async Task<string> StoreAsync(Bench bench)
    {
        var (service, database) = await bench.StartAsync();
        await using var stop = service;
        await WorkspaceBenchmark.StoreAsync(bench, service, firms: 2 * Loans);
        await StoredDecisions.AddAsync(service, database, firms: 2 * Loans);
        foreach (var (book, step) in new[] { ("whole", 2), ("tenth", 20) })
        {
            foreach (var (month, date) in new[] { (0, "2023-04-30"), (1, "2023-05-31") })
            {
                var loans = Enumerable
                    .Range(1, 2 * Loans / step)
                    .Select(n => Loan(n, n * step - (n % 50 == 0 ? month : 0), month));
                var json = JsonSerializer.Serialize(loans);
                (await service.Client.Put($"v1/books/{book}?asOf={date}&rates=USD:41.5", json)).Expect(
                    month == 0 ? 201 : 200
                );
            }
        }

        await PostgresServer.QueryAsync<object>(database, "VACUUM ANALYZE");
        await PostgresServer.QueryAsync<object>(database, "CHECKPOINT");
        return database;
    }

    private static object Loan(int n, int firm, int month) =>
        new
        {
            edrpou = $"{Firms.Code(firm)}",
            loan = $"K-{n}/23",
            exposure = 10.25m + n * 37 % 500 - month,
            undrawn = n % 4 == 0 ? 50 : 0,
            currency = n % 8 == 0 ? "USD" : "UAH",
            daysPastDue = n % 20 == month ? n % 130 : 0,
            group = n % 10 == 0 ? $"Group {n / 50}" : null,
            regulatoryClass = 1 + n % 9,
            collateral = new[]
            {
                new
                {
                    id = $"P-{n / 2}",
                    kind = "equipment",
                    value = 100 + n / 2 % 700,
                },
            },
        };
}
