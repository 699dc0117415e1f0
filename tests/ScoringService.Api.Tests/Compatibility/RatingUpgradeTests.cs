using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.Compatibility;

/// <summary>What becomes of a database from the last release that had no rating.</summary>
public abstract class RatingUpgradeTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Year = "v1/enterprises/12345678/evaluations/2024";

    private static readonly Release Release = new("478aa6c");

    [Fact]
    public async Task Its_ratings_are_shown_and_counted_apart_until_a_rescore_records_them()
    {
        await using var service = await Release.OpenAsync(services, engine);
        using var client = service.ClientWith(("X-Api-Key", Release.Key(engine)));

        var old = (await client.Get(Year)).Json;
        var filter = "v1/enterprises?year=2024&grade=" + old.Text("rating.grade");
        var resent = (await client.Put(Year, old.Text("statement")!)).Json;
        var awaiting = await client.AllPages("v1/enterprises?year=2024&recorded=false");
        var filtered = (await client.Get(filter)).Json;
        Assert.Equal("false", old.Text("rating.recorded"));
        Assert.Equal(old.ToString(), resent.ToString());
        Assert.Equal(["false", "false"], awaiting.Select(firm => firm.Text("rating.recorded")));
        Assert.Empty(filtered.List("items"));
        Assert.Equal("notRecorded", filtered.Text("warnings.0.code"));
        Assert.Equal(2, (await client.Get("v1/portfolio?year=2024")).Json.Number("total.notRecorded"));

        var rescore = (await client.Post("v1/rescores")).Json;

        var rescored = (await client.Get(Year)).Json;
        filtered = (await client.Get(filter)).Json;
        Assert.Equal(rescore.Number("total"), rescore.Number("revised"));
        Assert.Null(rescored.At("rating.recorded"));
        Assert.Equal(old.Text("rating.grade"), rescored.Text("rating.grade"));
        Assert.Equal("12345678", filtered.Text("items.0.edrpou"));
        Assert.Null(filtered["warnings"]);
        Assert.Equal(0, (await client.Get("v1/portfolio?year=2024")).Json.Number("total.notRecorded"));
        Assert.Equal(old.ToString(), (await client.Get(Year + "?revision=1")).Json.ToString());
        Assert.Equal(0, (await client.Post("v1/rescores")).Json.Number("revised"));
    }

    [Fact]
    public async Task Either_version_of_the_court_model_can_be_asked_of_any_revision()
    {
        await using var service = await Release.OpenAsync(services, engine);
        using var client = service.ClientWith(("X-Api-Key", Release.Key(engine)));
        await client.Post("v1/rescores");
        async Task<List<JsonNode>> OldAndNew(string model) =>
            (await client.AllPages($"{Year}/revisions?models={model}")).ConvertAll(revision =>
                revision.At("results.0")!
            );
        static string Marks(JsonNode result) => $"{result["version"]} {result["recorded"]} {result["stale"]}";

        var first = await OldAndNew("ukraine-pd@1");
        var latest = await OldAndNew("ukraine-pd@3");

        Assert.Equal(["1  false", "1 false "], first.Select(Marks));
        Assert.Equal(["3 false ", "3  false"], latest.Select(Marks));
        Assert.Equal(["1  true", "3  false"], (await OldAndNew("ukraine-pd")).Select(Marks));
        Assert.Equal(first[0].Number("score"), first[1].Number("score"), tolerance: 1e-9);
        Assert.Equal(latest[0].Number("score"), latest[1].Number("score"));
    }

    [Fact]
    public async Task A_recorded_vote_stands_where_the_corrected_one_differs()
    {
        await using var service = await services.StartAsync(engine);
        var firm = Firms.Generate(3) with { Income = null };
        await service.Client.Store(firm);
        await service.SqlAsync(
            "UPDATE revisions SET risk = 1, rater = NULL; UPDATE evaluations SET risk = 1, grade = NULL"
        );

        var old = (await service.Client.Get(Calls.PathOf(firm))).Json;

        Assert.Equal("low", old.Text("summary.risk"));
        Assert.Equal("incomplete", old.Text("rating.reason.code"));
        Assert.Contains("vote is shown as it was recorded", old.List("warnings")[^1].Text("text"));
        await service.Client.Post("v1/rescores");
        Assert.Equal("unknown", (await service.Client.Get(Calls.PathOf(firm))).Json.Text("summary.risk"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public async Task Peers_of_mixed_versions_are_compared_on_the_firms_own(int version)
    {
        var code = version == 1 ? "12345678" : Firms.Code(1).ToString();
        await using var service = await Release.OpenAsync(services, engine);
        using var client = service.ClientWith(("X-Api-Key", Release.Key(engine)));
        var bakers = Firms.Many(35, 2024).Select(firm => firm with { Kved = Core.Statements.Kved.Parse("10.71") });
        await client.Post("v1/imports", bakers.ToNdjson());
        Dictionary<string, double> scores = [];
        foreach (var firm in await client.AllPages("v1/enterprises?year=2024&kved=10"))
        {
            var path = $"v1/enterprises/{firm.Text("edrpou")}/evaluations/2024?models=ukraine-pd@{version}";
            scores[firm.Text("edrpou")!] = (await client.Get(path)).Json.Number("results.0.score");
        }

        var peers = await client.Get($"v1/enterprises/{code}/evaluations/2024/peers?models=ukraine-pd");

        var standing = peers.Expect(200).Json.At("scores.0");
        var weaker = scores.Values.Count(score => score > scores[code]);
        Assert.Contains("12345678", scores.Keys);
        Assert.Equal(version, standing.Number("version"));
        Assert.Equal(scores.Count, standing.Number("groupSize"));
        Assert.Equal(100 * (weaker + 0.5) / scores.Count, standing.Number("percentile"));
    }

    public sealed class OnPostgres(Services services) : RatingUpgradeTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : RatingUpgradeTests(services, Engine.Sqlite);
}
