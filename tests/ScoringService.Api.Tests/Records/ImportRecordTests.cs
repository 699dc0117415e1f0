namespace ScoringService.Api.Tests.Records;

public abstract class ImportRecordTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Header = "edrpou,kved,year,months,1165_start,1400_start,1165,1195,1400,2000,2050\n";

    [Theory]
    [InlineData("1")]
    [InlineData("3000")]
    public async Task Records_are_listed_with_position_firm_and_reason_and_a_dry_run_lists_the_same(string chunkSize)
    {
        await using var service = await services.StartAsync(engine, ("Storage:ChunkSize", chunkSize));
        var client = service.Client;
        await client.Post("v1/imports", Header + Row(1, "12,5,5,5,5,5,9,9"));
        var file =
            Header
            + Row(1, "12,5,5,6,6,6,9,9")
            + Row(2, "6,5,5,5,5,5,9,9")
            + Row(3, "12,5,5,5,500,500,9,9")
            + Row(4, "12,5,5,9000,9000,9000,9,9")
            + Row(5, "12,5,5,5,5,5,9,9")
            + Row(5, "12,5,5,7,7,7,9,9")
            + Row(6, "12,,,5,5,5,9,9")
            + Row(6, "12,,,8,8,8,9,9")
            + Row(7, "12,5,5,5,5,5,9,9")
            + Row(7, "12,5,5,5,5,5,9,9")
            + Row(8, "12,5,5,5");

        foreach (var query in new[] { "?dryRun=true", "" })
        {
            var import = await client.Post("v1/imports" + query, file);
            var path = $"v1/imports/{import.Json["id"]}/records?limit=2&result=";
            async Task<List<string>> ListAsync(string result) =>
                (await client.AllPages(path + result)).ConvertAll(record =>
                    $"{record["position"]}: {record.Text("edrpou")![6]}: {record["reason"]}"
                );

            Assert.Equal(("5/2/1/1/2", 4), (import.Counts(), import.Json.Number("warned")));
            Assert.Contains("may be cut short", import.Json.Text("errors.0.error"));
            Assert.Equal(
                [
                    "upload, row 2: 1: It differs from the filing that stood for 2022.",
                    "upload, row 7: 5: It differs from the filing that stood for 2022.",
                ],
                (await ListAsync("revised")).Order()
            );
            Assert.Equal(
                [
                    "upload, row 3: 2: an interim statement; interims=store stores it",
                    "upload, row 8: 6: replaced by a later version in the upload",
                ],
                await ListAsync("skipped")
            );
            Assert.Collection(
                (await ListAsync("warned")).Order(),
                sum => Assert.Matches("row 4: 3: .*1195", sum),
                implausible => Assert.Matches("row 5: 4: .*hryvnias", implausible),
                twice => Assert.Matches("row 7: 5: .*more than once", twice),
                twice => Assert.Matches("row 9: 6: .*more than once", twice)
            );
            Assert.Contains("рядок 3: 2: проміжна", (await ListAsync("skipped&lang=uk"))[0]);
            (await client.Get(path)).IsProblem(400, "revised, skipped or warned", "result");
            (await client.Get(path + "created")).IsProblem(400, "is not one of", "result");
        }
    }

    [Fact]
    public async Task An_import_in_which_no_record_could_be_read_says_so()
    {
        await using var service = await services.StartAsync(engine);
        var bad = Header + Row(1, "12,5,5,5,5,5,many,9");

        var none = await service.Client.Post("v1/imports", bad);
        var some = await service.Client.Post("v1/imports", bad + Row(2, "12,5,5,5,5,5,9,9"));

        Assert.Equal("No record could be read, so nothing was stored.", none.Json.Text("warnings.0"));
        Assert.Empty(some.Json.List("warnings"));
    }

    [Fact]
    public async Task The_date_of_filing_survives_an_export_and_an_import()
    {
        await using var source = await services.StartAsync(engine);
        await using var target = await services.StartAsync(engine);
        await source.Client.Post("v1/imports", RecordCalls.Case("corrected-in-june.xml"));
        var export = (await source.Client.Get("v1/evaluations")).Text;

        Assert.Equal("1/0/0/0/0", (await target.Client.Post("v1/imports", export)).Counts());

        Assert.Equal("2026-06-01", (await target.Client.Get("v1/evaluations")).Json.Text("filedOn"));
        var older = await target.Client.Post("v1/imports", RecordCalls.Case("filed-in-february.xml"));
        Assert.Equal("0/0/0/0/1", older.Counts());
        var damaged = await target.Client.Post("v1/imports", export.Replace("2026-06-01", "June"));
        Assert.StartsWith("filedOn: 'June' is not a date", damaged.Json.Text("errors.0.error"));
    }

    private static string Row(int firm, string rest) => $"{Firms.Code(firm)},01.11,2022,{rest}\n";

    public sealed class OnPostgres(Services services) : ImportRecordTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : ImportRecordTests(services, Engine.Sqlite);
}
