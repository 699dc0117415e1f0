using System.Security.Cryptography;
using System.Text;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

public abstract class ProvenanceTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Year = "v1/enterprises/87654322/evaluations/2025";

    private static readonly byte[] June = RecordCalls.Case("corrected-in-june.xml");
    private static readonly byte[] February = RecordCalls.Case("filed-in-february.xml");

    [Fact]
    public async Task A_filing_does_not_replace_a_later_one_unless_it_is_told_to()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var archive = Payloads.Zip(("june.xml", June));
        await client.Post("v1/imports", archive);

        var older = await client.Post("v1/imports", February);

        Assert.Equal("0/0/0/0/1", older.Counts());
        Assert.Contains("filed earlier", older.Json.Text("warnings.0"));
        await client.Post("v1/models", Example("model-linear.json"));
        await client.Post("v1/rescores");
        var stored = (await client.Get(Year)).Json;
        Assert.Equal(("rescore", "2026-06-01"), (stored.Text("source"), stored.Text("filedOn")));
        Assert.EndsWith("june.xml", stored.Text("fileName"));
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(archive)), stored.Text("uploadSha256"));

        var forced = await client.Post("v1/imports?replaceNewer=true", February);
        Assert.Equal("0/1/0/0/0", forced.Counts());
        await client.Undo(forced);
        Assert.Equal("0/0/0/0/1", (await client.Post("v1/imports", February)).Counts());
    }

    [Fact]
    public async Task A_resent_file_does_not_revert_a_correction_and_a_later_filing_replaces_it()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var undated = Firms.Generate(1);
        await client.Post("v1/imports", February);
        await client.Import(undated);
        (await client.Put(Year, (Firms.Generate(2, 2025) with { Edrpou = null }).ToJson())).Expect(200);
        await client.Store(undated.Version(1));

        var repacked = await client.Post("v1/imports", February.Gzip());

        Assert.Equal("0/0/0/0/1", repacked.Counts());
        Assert.Contains("later correction", repacked.Json.Text("warnings.0"));
        Assert.Equal("0/0/0/0/1", (await client.Import(undated)).Counts());
        Assert.Equal("0/1/0/0/0", (await client.Import(undated.Version(2))).Counts());
        Assert.Equal("0/1/0/0/0", (await client.Post("v1/imports", June)).Counts());
    }

    [Fact]
    public async Task Mending_one_row_of_a_file_keeps_the_corrections_to_its_other_rows()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var rows = Firms.Many(3).Select(row => row with { Start = null }).ToArray();
        await client.Import([.. Firms.Many(3, 2021), .. rows]);
        foreach (var number in new[] { 1, 2 })
        {
            await client.Store(rows[0].Version(number));
            await client.Store(rows[1].Version(number));
        }

        var mended = await client.Import(rows[0], rows[1].Version(3), rows[2]);

        Assert.Equal("0/1/1/0/1", mended.Counts());
        Assert.Equal("put", (await client.Stored(rows[0])).Text("source"));
        Assert.Equal("import", (await client.Stored(rows[1])).Text("source"));
    }

    [Fact]
    public async Task What_follows_many_corrections_in_a_file_is_still_told_apart()
    {
        await using var service = await services.StartAsync(engine, ("Storage:ChunkSize", "500"));
        var firms = Firms.Many(530).ToArray();
        await service.Client.Import(firms[..510]);

        var import = await service.Client.Import([.. firms[..500].Select(firm => firm.Version(1)), .. firms[500..]]);

        Assert.Equal("20/500/10/0/0", import.Counts());
    }

    [Fact]
    public async Task A_balance_alone_replaces_a_whole_statement_only_when_asked()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var whole = Firms.Generate(1);
        Statement[] balance = [whole with { Income = null }];
        await client.Import(whole);

        var kept = await client.Import(balance);

        Assert.Equal("0/0/0/0/1", kept.Counts());
        Assert.Contains("a balance alone", kept.Json.Text("warnings.0"));
        Assert.Equal("0/1/0/0/0", (await client.Post("v1/imports?replaceNewer=true", balance.ToNdjson())).Counts());
    }

    [Fact]
    public async Task Figures_stored_with_no_date_take_it_from_a_filing_that_repeats_them()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Post("v1/imports", Encoding.UTF8.GetString(June).Replace("01062026", ""));

        Assert.Equal("0/0/1/0/0", (await client.Post("v1/imports", June)).Counts());
        Assert.Equal("0/0/0/0/1", (await client.Post("v1/imports", February)).Counts());
    }

    [Fact]
    public async Task A_dry_run_gives_what_a_real_run_gives_and_stores_nothing()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Import(Firms.Many(2));
        await client.Post("v1/imports", June);
        Statement[] late =
        [
            Firms.Generate(2).Version(1),
            Firms.Generate(3),
            Firms.Generate(4).Version(1),
            Firms.Generate(8),
        ];
        var rows = Firms.Many(3100).Concat(late).Append(Firms.Generate(1, 2099)).ToNdjson();
        var file = Payloads.Zip(("rows.ndjson", rows), ("february.xml", February));

        var dry = await client.Post("v1/imports?dryRun=true", file);

        Assert.Equal("true", dry.Json.Text("dryRun"));
        Assert.Equal(3L, await service.SqlAsync("SELECT count(*) FROM revisions"));
        Assert.Equal(3L, await service.SqlAsync("SELECT count(*) FROM enterprises"));
        var real = await client.Post("v1/imports", file);
        Assert.Equal("3098/2/3/1/2", real.Counts());
        Assert.Equal(real.Counts(), dry.Counts());
        Assert.Equal(
            real.Json.Text("errors") + real.Json.Text("warnings"),
            dry.Json.Text("errors") + dry.Json.Text("warnings")
        );
    }

    public sealed class OnPostgres(Services services) : ProvenanceTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : ProvenanceTests(services, Engine.Sqlite);
}
