namespace ScoringService.Benchmarks;

/// <summary>Each screen, with a million evaluations, a book of 100,000, and 10,000 appraisals and overrides.</summary>
internal static class WorkspaceBenchmark
{
    private const int FirmCount = 200_000;
    private const int Years = 5;
    private const int LastYear = 2022;
    private const int Borrowers = 100_000;

    public static async Task RunAsync(Bench bench)
    {
        var (service, database) = await bench.StartAsync();
        await using var _ = service;
        await StoreAsync(bench, service, FirmCount);
        var bound = await StoredDecisions.AddAsync(service, database, FirmCount);
        var loans = Enumerable
            .Range(1, Borrowers)
            .Select(n => $"{Firms.Code(n * (FirmCount / Borrowers))},{n % 500}\n");
        (await service.Client.Put("v1/books/bench", "edrpou,exposure\n" + string.Concat(loans))).Expect(201);
        await PostgresServer.QueryAsync<object>(database, "VACUUM ANALYZE");
        await PostgresServer.QueryAsync<object>(database, "CHECKPOINT");

        // Wholesale is the largest division, so its firms have the most peers.
        var wholesalers = await service.Client.Get($"v1/enterprises?book=bench&kved=46&year={LastYear}&grade=B");
        var firm = wholesalers.Expect(200).Json.Text("items.0.edrpou");
        (string Screen, string Path)[] screens =
        [
            ("the portfolio of the book", "?book=bench"),
            ("the portfolio of all firms", "?book=*"),
            ("the book's watch list", "portfolio/watch-list?book=bench"),
            ("the book's loans by expected loss", "portfolio/loans?book=bench&sort=expectedLoss"),
            ("the board's report", "portfolio/report?book=bench"),
            ("a cell of all firms' moves, at page 100", "?book=*&from=b&grade=c&page=100"),
            ("a search that finds one firm", $"borrowers?q=фірма+{FirmCount - 1}"),
            ("a borrower", $"borrowers/{firm}"),
            ("its audit trail", $"borrowers/{firm}/trail"),
            ("its loan", $"borrowers/{firm}/loan"),
            ("a borrower with covenants", $"borrowers/{bound}"),
            ("its appraisals and covenants", $"borrowers/{bound}/appraisals"),
            ("a stored appraisal", "appraisals/2"),
            ("the approved appraisals", "appraisals?status=approved"),
            ("the appraisals in breach", "appraisals?breached=true"),
            ("the approvals", "approvals"),
            ("GET /v1/appraisals", "v1/appraisals"),
            ("GET /v1/overrides", "v1/overrides"),
            ("a new assessment", "assessments/new"),
            ("the imports", "imports"),
            ("the models", "models"),
        ];
        foreach (var (screen, path) in screens)
        {
            async Task<double> MillisecondsAsync() =>
                1000 * await Bench.SecondsAsync(async () => (await service.Client.Get(path)).Expect(200));
            var first = await MillisecondsAsync();
            var warm = await Bench.MedianAsync(15, MillisecondsAsync);
            bench.Report(
                $"{screen}, with {FirmCount * Years:N0} stored",
                $"{warm:F0} ms; the first {first:F0} ms",
                "",
                Bound.AtMost(
                    warm,
                    " ms",
                    floor: path.Contains("book=bench", StringComparison.Ordinal) ? 300 : 60,
                    goal: 300
                )
            );
        }
    }

    /// <summary>Five years of each firm, up to 2022.</summary>
    public static async Task StoreAsync(Bench bench, ServiceProcess service, int firms)
    {
        // Each of a firm's years is another filing, so grades move and many firms are on the watch list.
        var filings = bench
            .Repeated(firms * Years)
            .Chunk(Years)
            .SelectMany(
                (years, firm) =>
                    years.Select(
                        (statement, year) =>
                            statement with
                            {
                                Edrpou = Firms.Code(firm + 1),
                                Name = $"ТОВ «Фірма {firm + 1}»",
                                Kved = years[0].Kved,
                                Year = LastYear - Years + 1 + year,
                            }
                    )
            );
        var path = bench.PathTo("years.ndjson");
        await File.WriteAllLinesAsync(path, filings.Select(statement => statement.ToJson()));
        await Bench.PostFileAsync(service, "v1/imports", path);
        File.Delete(path);
        var created = (await service.Client.Get("v1/imports")).Json.Number("items.0.created");
        if (created != firms * Years)
            throw new InvalidOperationException($"Only {created} evaluations were stored.");

        var failures = Enumerable.Range(1, firms / 150).Select(n => $"{Firms.Code(n * 150)},2024-01-01\n");
        (await service.Client.Post("v1/outcomes", "edrpou,date\n" + string.Concat(failures))).Expect(200);
    }
}
