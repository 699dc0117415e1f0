using ScoringService.Api.Tests.Compatibility;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests;

public abstract class ImportTests(Services services, Engine engine) : IClassFixture<Services>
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
        Assert.Equal("4500/0/0/151/1", import.Counts());
        Assert.Equal("completed", import.Json.Text("state"));
        Assert.Equal(4652, import.Json.Number("total"));
        Assert.Equal(100, import.Json.List("errors").Count);

        var errors = await service.Client.AllPages($"v1/imports/{import.Json.Text("id")}/errors?limit=60");
        Assert.Equal(Enumerable.Range(4502, 151), errors.Select(error => (int)error.Number("row")));
        Assert.Contains("needs an EDRPOU", errors[0].Text("error"));
        Assert.Equal(import.Text, (await service.Client.Get(import.Response.Headers.Location!.OriginalString)).Text);
        var stored = await service.Client.Get(Calls.PathOf(Firms.Generate(9)));
        Assert.Equal(import.Json.Text("id"), stored.Json.Text("importId"));

        var again = await service.Client.Post("v1/imports", file);
        Assert.Equal("0/0/4500/151/1", again.Counts());
        var listed = await service.Client.AllPages("v1/imports?limit=1");
        Assert.Equal([again.Json.Text("id"), import.Json.Text("id")], listed.Select(entry => entry.Text("id")));
    }

    [Fact]
    [Trait("Category", Slow.Bulk)]
    public async Task The_order_of_years_does_not_change_the_result()
    {
        var earliest = Firms.Generate(5000, 2019) with { Start = Firms.Generate(1).End };
        var heirs = Enumerable.Range(2020, 3).Select(year => Firms.Generate(5000, year) with { Start = null });
        Statement[] years = [earliest, .. heirs];
        async Task<string> HistoryAfter(Statement[] order)
        {
            await using var service = await services.StartAsync(engine);

            // The filler puts the first and the last year in different chunks.
            var file = order[..2].Concat(Firms.Many(3100)).Concat(order[2..]).ToNdjson();
            Assert.Equal("3104/0/0/0/0", (await service.Client.Post("v1/imports", file)).Counts());
            var history = await service.Client.Get($"v1/enterprises/{earliest.Edrpou}/evaluations");
            return string.Concat(
                history.Json.List("items").Select(year => year.Text("results") + year.Text("warnings"))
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
        var first = firm with { Name = "Перша", Start = firstHasOpening ? firm.Start : null };
        var last = firm with { Name = "Друга", Start = lastHasOpening ? firm.Start : null };
        var file = new[] { first, last }.ToNdjson();
        await service.Client.Post("v1/imports", file);
        var stored = await service.Client.Get(Calls.PathOf(firm));
        Assert.Equal("Друга", stored.Json.Text("statement.name"));
        Assert.Equal("0/0/1/0/1", (await service.Client.Post("v1/imports", file)).Counts());
        Assert.Equal(stored.Text, (await service.Client.Get(Calls.PathOf(firm))).Text);
    }

    [Fact]
    [Trait("Category", Slow.Bulk)]
    public async Task Overlapping_imports_on_two_replicas_neither_deadlock_nor_duplicate()
    {
        await using var first = await services.StartAsync(engine);
        await using var second = new Service(first.Settings);
        var firms = Firms.Many(9000).ToArray();
        var imports = await Task.WhenAll(
            first.Client.Post("v1/imports", firms[..7000].ToNdjson()),
            second.Client.Post("v1/imports", firms[2000..].Reverse().ToNdjson())
        );
        double Total(string count) => imports.Sum(import => import.Expect(201).Json.Number(count));
        Assert.Equal(9000, Total("created"));
        Assert.Equal(0, Total("revised"));
        Assert.Equal(5000, Total("unchanged"));
    }

    [Fact]
    public async Task A_workbook_of_one_firm_takes_its_code_from_the_query()
    {
        await using var service = await services.StartAsync(engine);
        var workbook = Repository.Sample("tables/years.xlsx");
        Assert.Equal("0/0/0/2/0", (await service.Client.Post("v1/imports", workbook)).Counts());
        Assert.Equal("2/0/0/0/0", (await service.Client.Post("v1/imports?edrpou=12345678", workbook)).Counts());

        var oddColumn = await service.Client.Post("v1/imports", "edrpou,year,1300,region\n12345678,2020,0,x");
        Assert.Contains("'region'", oddColumn.Json.Text("warnings.0"));
    }

    [Fact]
    public async Task A_refused_upload_is_on_record_as_failed_in_both_languages()
    {
        await using var service = await services.StartAsync(engine, ("Limits:MaxUploadBytes", "1000"));
        var refused = await service.Client.Post("v1/imports", Repository.Sample("json/filings.ndjson"));
        refused.IsProblem(413, "limit of 1,000 bytes");

        var english = (await service.Client.Get("v1/imports")).Json.At("items.0");
        var ukrainian = (await service.Client.Get("v1/imports?lang=uk")).Json.At("items.0");
        Assert.Equal("failed", english.Text("state"));
        Assert.Equal(refused.Json.Text("detail"), english.Text("error"));
        Assert.Contains("байт", ukrainian.Text("error"));
    }

    [Theory]
    [InlineData("en")]
    [InlineData("uk")]
    public async Task Errors_and_warnings_follow_the_reader_whatever_the_senders_language(string sender)
    {
        const string Table = """
            edrpou,year,months,1300,region
            12345678,2020,12,0,x
            12345678,2021,6,0,x
            ,2022,12,0,x
            """;
        await using var service = await services.StartAsync(engine);
        var sent = await service.Client.Post($"v1/imports?lang={sender}", Table);
        Assert.Equal("1/0/0/1/1", sent.Counts());
        var path = $"v1/imports/{sent.Json.Text("id")}";
        Assert.Equal(sent.Text, (await service.Client.Get($"{path}?lang={sender}")).Text);

        var english = (await service.Client.Get(path)).Json;
        Assert.Contains("'region'", english.Text("warnings.0"));
        Assert.Equal("1 skipped: an interim statement; interims=store stores it.", english.Text("warnings.1"));
        Assert.Equal("upload, row 4", english.Text("errors.0.position"));
        Assert.StartsWith("edrpou: A stored statement needs an EDRPOU.", english.Text("errors.0.error"));

        var reader = service.ClientWith(("Accept-Language", "uk"));
        var ukrainian = (await reader.Get(path)).Json;
        Assert.Contains("«region»", ukrainian.Text("warnings.0"));
        Assert.Equal(
            "Пропущено записів: 1 (проміжна звітність; щоб зберегти її, вкажіть interims=store).",
            ukrainian.Text("warnings.1")
        );
        Assert.Equal("upload, рядок 4", ukrainian.Text("errors.0.position"));
        Assert.StartsWith("edrpou: Щоб зберегти звітність, потрібен код ЄДРПОУ.", ukrainian.Text("errors.0.error"));
        Assert.Equal(ukrainian.Text("errors"), (await reader.Get($"{path}/errors")).Json.Text("items"));
        Assert.Equal(ukrainian.Text("warnings"), (await reader.Get("v1/imports")).Json.Text("items.0.warnings"));
    }

    [Fact]
    public async Task An_import_that_was_kept_in_English_alone_is_read_in_English()
    {
        var release = new Release("478aa6c");
        await using var service = await release.OpenAsync(services, engine);
        var client = service.ClientWith(("X-Api-Key", release.Key(engine)));
        await service.SqlAsync("UPDATE imports SET notes = '1 skipped: an interim statement.', error = 'Refused.'");
        var id = (await client.Get("v1/imports")).Json.Text("items.0.id");

        var import = (await client.Get($"v1/imports/{id}?lang=uk")).Expect(200).Json;

        Assert.Equal("book.csv, row 8", import.Text("errors.0.position"));
        Assert.Contains("wrong check digit", import.Text("errors.0.error"));
        Assert.Equal("1 skipped: an interim statement.", import.Text("warnings.0"));
        Assert.Equal("Refused.", import.Text("error"));
    }

    public sealed class OnPostgres(Services services) : ImportTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : ImportTests(services, Engine.Sqlite);
}
