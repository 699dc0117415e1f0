using System.Text.Json.Nodes;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests;

public abstract class StorageFormatTests(Services services, Engine engine) : IClassFixture<Services>
{
    private static readonly string[] Statuses = ["scored", "missingInput", "zeroDenominator", "negativeDenominator"];

    [Fact]
    public async Task Stored_results_of_format_1_keep_their_meaning()
    {
        const string Version = "01";
        const string Scored = "04" + "02" + "000000000000F83F";
        const string NotScored = "02";
        const string WithProbability = "08" + "00" + "00000000000000C0" + "000000000000E03F";
        await using var service = await services.StartAsync(engine);
        var firm = Firms.Generate(1);
        (await service.Client.Store(firm)).Expect(201);
        await service.SqlAsync("INSERT INTO model_sets (id, models) VALUES (7, 'altman-private@1,lis@1,chesser@1')");
        var bytes = Convert.FromHexString(Version + Scored + NotScored + WithProbability);
        await service.SqlAsync("UPDATE revisions SET model_set_id = 7, results = @bytes", bytes);

        var answer = await service.Client.Get(Calls.PathOf(firm) + "?explain=false");

        var results = answer.Expect(200).Json.List("results");
        Assert.Equal(bytes, Format1(results));
        Assert.Equal(1.5, results[0].Number("score"));
        Assert.Equal(-2, results[2].Number("score"));
        Assert.Equal(0.5, results[2].Number("probability"));
    }

    [Fact]
    public async Task Results_are_written_in_format_1()
    {
        await using var service = await services.StartAsync(engine);
        var withNoRevenue = Firms.Generate(2) with { Income = Section.Blank };
        List<JsonNode> seen = [];
        foreach (var firm in new[] { Firms.Generate(1), withNoRevenue })
        {
            var answer = await service.Client.Store(firm, "?models=all&explain=false");
            var written = await service.SqlAsync($"SELECT results FROM revisions WHERE edrpou = '{firm.Edrpou}'");

            var results = answer.Expect(201).Json.List("results");
            Assert.Equal(Format1(results), written);
            seen.AddRange(results);
        }

        Assert.Contains(seen, result => Cause(result) == "zeroDenominator");
        Assert.Contains(seen, result => result.Text("applicable") == "false");
        Assert.Contains(seen, result => result["probability"] is not null);
    }

    /// <summary>Migrating throws when the tables differ from the last migration's, which leaves it not ready.</summary>
    [Fact]
    public async Task The_migrations_match_the_model()
    {
        await using var service = await services.StartAsync(engine);
        (await service.Client.Get("health/ready")).Expect(200);
    }

    /// <summary>A version, then for each model its status and flags, and any zone, score and probability.</summary>
    private static byte[] Format1(IEnumerable<JsonNode> results)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write((byte)1);
        foreach (var result in results)
        {
            var status = Array.IndexOf(Statuses, Cause(result));
            var applicableBit = result.Text("applicable") == "false" ? 0 : 4;
            var probabilityBit = result["probability"] is null ? 0 : 8;
            writer.Write((byte)(status | applicableBit | probabilityBit));
            if (status == 0)
            {
                var zones = ModelCatalog.BuiltIn.Find(result.Text("model")!)!.Zones.Select(zone => zone.Id).ToList();
                writer.Write((byte)zones.IndexOf(result.Text("zone")!));
                writer.Write(result.Number("score"));
            }

            if (probabilityBit != 0)
                writer.Write(result.Number("probability"));
        }

        return bytes.ToArray();
    }

    private static string? Cause(JsonNode result) => result.Text("reason.code") ?? "scored";

    public sealed class OnPostgres(Services services) : StorageFormatTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : StorageFormatTests(services, Engine.Sqlite);
}
