using System.Text.Json.Nodes;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

public abstract class OpeningTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Years = "v1/enterprises/12345678/evaluations/";

    private static readonly JsonNode Statements = JsonNode.Parse(RecordCalls.Case("stale-opening.json"))!;

    [Fact]
    public async Task A_year_inherits_afresh_when_the_year_before_is_added_corrected_undone_or_withdrawn()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        async Task<JsonNode> DerivedAsync(int revision)
        {
            var year = (await client.Get(Years + "2025?models=all")).Json;
            Assert.Equal((revision, "rescore"), (year.Number("revision"), year.Text("source")));
            Assert.Equal((null, null), (year.Warning("stale"), year["importId"]));
            Assert.Equal(0, (await client.Post("v1/rescores")).Json.Number("revised"));
            return year;
        }

        await client.Put(Years + 2025, Statements.Text("put2025")!);
        await client.Put(Years + 2024, Statements.Text("put2024_wrong")!);
        Assert.Equal(23.7, (await DerivedAsync(2)).Result("tereshchenko").Number("score"), 1);

        var import = await client.Post("v1/imports?edrpou=12345678", Statements.Text("put2024_corrected")!);
        Assert.Equal("0/1/0/0/0", import.Counts());
        Assert.Equal(0.909, (await DerivedAsync(3)).Result("tereshchenko").Number("score"), 3);
        Assert.Equal(3, (await client.Put(Years + 2025, Statements.Text("put2025")!)).Json.Number("revision"));

        Assert.Equal("1/0/0/0", await client.Undo(import));
        Assert.Equal(23.7, (await DerivedAsync(4)).Result("tereshchenko").Number("score"), 1);

        await client.Call(HttpMethod.Delete, Years + 2024);
        var alone = await DerivedAsync(5);
        Assert.Null(alone.At("statement.balance.start"));
        Assert.Null(alone.Warning("inheritedOpening"));
    }

    [Theory]
    [InlineData(1, "is now stored")]
    [InlineData(2, "has since changed")]
    [InlineData(3, "been withdrawn")]
    public async Task A_year_that_a_release_left_behind_is_stale_until_a_rescore(int changes, string cause)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Put(Years + 2025, Statements.Text("put2025")!);
        await client.Put(Years + 2024, Statements.Text("put2024_wrong")!);
        if (changes > 1)
            await client.Put(Years + 2024, Statements.Text("put2024_corrected")!);
        if (changes > 2)
            await client.Call(HttpMethod.Delete, Years + 2024);

        // Releases derived nothing.
        await service.SqlAsync($"UPDATE evaluations SET revision = {changes} WHERE year = 2025");
        await service.SqlAsync($"DELETE FROM revisions WHERE year = 2025 AND revision > {changes}");

        Assert.Contains(cause, (await client.Get(Years + 2025)).Json.Warning("stale").Text("text"));
        Assert.Equal(1, (await client.Post("v1/rescores")).Json.Number("revised"));
        Assert.Null((await client.Get(Years + 2025)).Json.Warning("stale"));
    }

    [Fact]
    public async Task After_any_writes_each_year_opens_with_the_closing_that_stands()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var random = new Random(1);
        List<Answer> imports = [];
        Statement Any() =>
            Firms.Generate(random.Next(1, 3), random.Next(2020, 2024)).Version(random.Next(50)) with
            {
                Start = null,
            };
        for (var step = 0; step < 120; step++)
        {
            var choice = random.Next(7);
            if (choice < 2)
                await client.Store(Any());
            else if (choice < 4 || imports.Count == 0)
                imports.Add((await client.Import(Any(), Any(), Any())).Expect(201));
            else if (choice < 6)
                await client.Undo(imports[^random.Next(1, Math.Min(3, imports.Count) + 1)]);
            else
                await client.Withdraw(Any());

            var years = (await client.Get("v1/evaluations")).Lines.ToDictionary(
                line => (line.Text("statement.edrpou"), line.Number("statement.year")),
                line => line.At("statement.balance")
            );
            foreach (var ((firm, year), balance) in years)
                Assert.Equal(years.GetValueOrDefault((firm, year - 1)).Text("end"), balance.Text("start"));
        }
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
