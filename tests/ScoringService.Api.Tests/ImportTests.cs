using ClosedXML.Excel;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests;

[Collection(Services.Collection)]
public abstract class ImportTests(Services services, Engine engine)
{
    [Fact]
    public async Task Bad_records_fail_alone_and_resending_changes_nothing()
    {
        await using var service = await services.StartAsync(engine);
        var odd = new[] { Firms.Generate(1, 2023) with { Months = 6 }, Firms.Generate(2) with { Edrpou = null } };
        byte[] file =
        [
            .. Firms.Many(4500).ToNdjson(),
            .. odd.ToNdjson(),
            .. string.Concat(Enumerable.Repeat("{\"year\":\"\\u0000\"}\n", 150)).Utf8(),
        ];
        var import = await service.Client.Post("v1/imports", file.Gzip());
        Assert.Equal(
            ("4500/0/0/151/1", "completed", 4652, 100),
            (import.Counts(), import.Json.Text("state"), import.Json.Number("total"), import.Json.List("errors").Count)
        );

        var errors = await service.Client.AllPages($"v1/imports/{import.Json.Text("id")}/errors?limit=60");
        Assert.Equal(Enumerable.Range(4502, 151), errors.Select(error => (int)error.Number("row")));
        Assert.Contains("needs an EDRPOU", errors[0].Text("error"));
        Assert.Equal(import.Text, (await service.Client.Get(import.Response.Headers.Location!.OriginalString)).Text);
        Assert.Equal(
            import.Json.Text("id"),
            (await service.Client.Get(Calls.PathOf(Firms.Generate(9)))).Json.Text("importId")
        );

        var again = await service.Client.Post("v1/imports", file);
        Assert.Equal("0/0/4500/151/1", again.Counts());
        Assert.Equal(
            [again.Json.Text("id"), import.Json.Text("id")],
            (await service.Client.AllPages("v1/imports?limit=1")).Select(entry => entry.Text("id"))
        );
    }

    [Fact]
    public async Task The_order_of_years_does_not_change_the_result()
    {
        // The filler puts the first and the last year in different chunks.
        Statement[] years =
        [
            .. Enumerable
                .Range(2019, 4)
                .Select(year =>
                    Firms.Generate(5000, year) with
                    {
                        Start = year == 2019 ? Firms.Generate(1).End : null,
                    }
                ),
        ];
        async Task<string> HistoryAfter(Statement[] order)
        {
            await using var service = await services.StartAsync(engine);
            Assert.Equal(
                "2104/0/0/0/0",
                (
                    await service.Client.Post(
                        "v1/imports",
                        order[..2].Concat(Firms.Many(2100)).Concat(order[2..]).ToNdjson()
                    )
                ).Counts()
            );
            return string.Concat(
                (await service.Client.Get($"v1/enterprises/{years[0].Edrpou}/evaluations"))
                    .Json.List("items")
                    .Select(year => year.Text("results") + year.Text("warnings"))
            );
        }

        var forwards = await HistoryAfter(years);
        Assert.Equal(3, forwards.Split("inheritedOpening").Length - 1);
        Assert.Equal(forwards, await HistoryAfter([.. years.Reverse()]));
    }

    [Theory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public async Task Of_two_versions_in_a_file_the_last_stands_and_a_resend_adds_none(
        bool firstHasOpening,
        bool lastHasOpening
    )
    {
        await using var service = await services.StartAsync(engine);
        var firm = Firms.Generate(1);
        var file = new[]
        {
            firm with
            {
                Name = "Перша",
                Start = firstHasOpening ? firm.Start : null,
            },
            firm with
            {
                Name = "Друга",
                Start = lastHasOpening ? firm.Start : null,
            },
        }.ToNdjson();
        await service.Client.Post("v1/imports", file);
        var stored = await service.Client.Get(Calls.PathOf(firm));
        Assert.Equal("Друга", stored.Json.Text("statement.name"));
        Assert.Equal("0/0/1/0/1", (await service.Client.Post("v1/imports", file)).Counts());
        Assert.Equal(stored.Text, (await service.Client.Get(Calls.PathOf(firm))).Text);
    }

    [Fact]
    public async Task Overlapping_imports_on_two_replicas_neither_deadlock_nor_duplicate()
    {
        await using var first = await services.StartAsync(engine);
        await using var second = new Service(first.Settings);
        var firms = Firms.Many(9000).ToArray();
        var imports = await Task.WhenAll(
            first.Client.Post("v1/imports", firms[..7000].ToNdjson()),
            second.Client.Post("v1/imports", firms[2000..].Reverse().ToNdjson())
        );
        Assert.Equal(
            [9000, 0, 5000],
            "created revised unchanged"
                .Split(' ')
                .Select(count => imports.Sum(import => import.Expect(201).Json.Number(count)))
        );
    }

    [Fact]
    public async Task A_workbook_of_one_firm_takes_its_code_from_the_query()
    {
        await using var service = await services.StartAsync(engine);
        Assert.Equal(
            "0/0/0/2/0",
            (await service.Client.Post("v1/imports", Repository.Sample("tables/years.xlsx"))).Counts()
        );
        Assert.Equal(
            "2/0/0/0/0",
            (await service.Client.Post("v1/imports?edrpou=12345678", Repository.Sample("tables/years.xlsx"))).Counts()
        );
        Assert.Contains(
            "'region'",
            (await service.Client.Post("v1/imports", "edrpou,year,1300,region\n12345678,2020,0,x")).Json.Text(
                "warnings.0"
            )
        );
    }

    [Fact]
    public async Task A_refused_upload_is_on_record_as_failed()
    {
        await using var service = await services.StartAsync(engine, ("Limits:MaxUploadBytes", "1000"));
        (await service.Client.Post("v1/imports", Repository.Sample("json/filings.ndjson"))).IsProblem(
            413,
            "limit of 1,000 bytes"
        );
        Assert.Equal("failed", (await service.Client.Get("v1/imports")).Json.Text("items.0.state"));
    }

    [Fact]
    public async Task The_portfolio_and_peers_agree_with_the_scores_of_the_stored_firms()
    {
        await using var service = await services.StartAsync(engine);
        var (client, file) = (service.Client, Firms.Many(160).Concat(Firms.Many(100, 2021)).ToNdjson());
        await client.Post("v1/imports", file);
        await client.Call(HttpMethod.Delete, $"v1/enterprises/{Firms.Code(1)}");
        var stored = new List<System.Text.Json.Nodes.JsonNode>();
        foreach (var n in Enumerable.Range(2, 159))
            stored.Add((await client.Get($"v1/enterprises/{Firms.Code(n)}/evaluations?explain=false")).Json);
        var now = stored.ConvertAll(history => history.List("items")[^1]);

        var portfolio = (await client.Get("v1/portfolio?limit=5")).Expect(200).Json;
        Assert.Equal(
            (2022, 159, now.Count(firm => firm.Text("summary.risk") == "high")),
            (portfolio.Number("year"), portfolio.Number("total.firms"), portfolio.Number("total.high"))
        );
        Assert.Equal(
            ["01", "23", "46", "62"],
            portfolio.List("industries").Select(industry => industry.Text("division"))
        );
        var fell = stored
            .Where(history =>
                history.List("items") is [var before, var after]
                && before.Text("summary.risk") == "low"
                && after.Text("summary.risk") == "high"
            )
            .ToList();
        Assert.Equal(
            fell.Count,
            portfolio
                .List("migration")
                .Single(move => move.Text("from") == "low" && move.Text("to") == "high")
                .Number("firms")
        );
        Assert.Equal(
            fell.OrderBy(history =>
                    history.Number("items.0.summary.bankruptcyProbability")
                    - history.Number("items.1.summary.bankruptcyProbability")
                )
                .Take(5)
                .Select(history => history.Text("items.0.edrpou")),
            portfolio.List("deteriorations").Select(firm => firm.Text("edrpou"))
        );
        using var workbook = new XLWorkbook(new MemoryStream((await client.Get("v1/portfolio?format=xlsx")).Bytes));
        Assert.Equal(
            ("01", portfolio.Text("deteriorations.0.edrpou")),
            (
                workbook.Worksheet("Industries").Cell("A2").GetText(),
                workbook.Worksheet("Deteriorations").Cell("A2").GetText()
            )
        );

        // A higher court score is worse, so the weaker peers are those above the firm.
        var scores = now.Where(firm => firm.Text("statement.kved") == "46.90")
            .Select(firm => firm.Result("ukraine-pd").Number("score"))
            .ToList();
        var peers = (await client.Get(Calls.PathOf(Firms.Generate(2)) + "/peers?models=ukraine-pd")).Json;
        Assert.Equal(
            (40, 100 * (scores.Count(score => score > scores[0]) + 0.5) / 40),
            (peers.Number("groupSize"), peers.Number("scores.0.percentile"))
        );
        var few = (await client.Get(Calls.PathOf(Firms.Generate(2, 2021)) + "/peers")).Json;
        Assert.Equal((25, 0), (few.Number("groupSize"), few.List("scores").Count + few.List("ratios").Count));
    }

    public sealed class OnPostgres(Services services) : ImportTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : ImportTests(services, Engine.Sqlite);
}
