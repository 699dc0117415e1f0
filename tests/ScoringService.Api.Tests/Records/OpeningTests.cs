using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.Records;

public abstract class OpeningTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Years = "v1/enterprises/12345678/evaluations/";

    private static readonly JsonNode Statements = JsonNode.Parse(RecordCalls.Case("stale-opening.json"))!;

    [Fact]
    public async Task An_inherited_opening_is_stale_once_the_year_before_changes_and_a_rescore_inherits_afresh()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        async Task<JsonNode> RescoredAfter(string cause)
        {
            Assert.Contains(cause, (await client.Get(Years + 2025)).Json.Warning("stale").Text("text"));
            Assert.Equal(1, (await client.Post("v1/rescores")).Json.Number("revised"));
            Assert.Equal(0, (await client.Post("v1/rescores")).Json.Number("revised"));
            var rescored = (await client.Get(Years + "2025?models=all")).Json;
            Assert.Null(rescored.Warning("stale"));
            return rescored;
        }

        await client.Put(Years + 2025, Statements.Text("put2025")!);
        await client.Put(Years + 2024, Statements.Text("put2024_wrong")!);
        Assert.Equal(23.7, (await RescoredAfter("is now stored")).Result("tereshchenko").Number("score"), 1);

        await client.Put(Years + 2024, Statements.Text("put2024_corrected")!);
        Assert.Equal(0.909, (await RescoredAfter("has since changed")).Result("tereshchenko").Number("score"), 3);
        Assert.Equal(3, (await client.Put(Years + 2025, Statements.Text("put2025")!)).Json.Number("revision"));

        await client.Call(HttpMethod.Delete, Years + 2024);
        var alone = await RescoredAfter("been withdrawn");
        Assert.Null(alone.At("statement.balance.start"));
        Assert.Null(alone.Warning("inheritedOpening"));
    }

    [Fact]
    public async Task An_opening_that_contradicts_the_stored_closing_is_flagged_and_rounding_is_not()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        async Task<JsonNode?> MismatchOf(int assets, int equity)
        {
            var statement = Statements["put2025"]!.DeepClone();
            statement["balance"]!["start"] = new JsonObject { ["1300"] = assets, ["1495"] = equity };
            return (await client.Put(Years + 2025, statement.ToString())).Json.Warning("openingMismatch");
        }

        await client.Put(Years + 2024, Statements.Text("put2024_corrected")!);

        Assert.Null(await MismatchOf(7551, 4230));
        Assert.Equal(1450, (await MismatchOf(9000, 4250)).Number("difference"));
        Assert.Contains("closing balance of 2024", (await MismatchOf(7550, 3000)).Text("text"));
    }

    [Fact]
    public async Task An_exported_statement_inherits_nothing_more_even_as_a_correction()
    {
        await using var source = await services.StartAsync(engine);
        await source.Client.Put(Years + 2025, Statements.Text("put2025")!);
        await source.Client.Put(Years + 2024, Statements.Text("put2024_corrected")!);
        await using var copy = await services.StartAsync(engine);
        await copy.Client.Put(Years + 2025, (Firms.Generate(1, 2025) with { Edrpou = null }).ToJson());

        var import = await copy.Client.Post("v1/imports", (await source.Client.Get("v1/evaluations")).Bytes);

        Assert.Equal("1/1/0/0/0", import.Counts());
        Assert.Equal(
            (await source.Client.Get(Years + 2025)).Json.Text("statement"),
            (await copy.Client.Get(Years + 2025)).Json.Text("statement")
        );
    }

    public sealed class OnPostgres(Services services) : OpeningTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : OpeningTests(services, Engine.Sqlite);
}
