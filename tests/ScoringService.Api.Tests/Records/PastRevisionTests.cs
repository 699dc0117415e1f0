using System.Text.Json.Nodes;
using ScoringService.Api.Tests.Compatibility;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

public abstract class PastRevisionTests(Services services, Engine engine) : IClassFixture<Services>
{
    private static readonly Statement Before = Firms.Generate(7, 2021) with { Name = "Old name" };
    private static readonly Statement Filed = Before.Version(1) with { Year = 2022, Start = null, Kved = null };

    public static TheoryData<string> Releases => [.. Release.Commits];

    [Fact]
    public async Task A_revision_its_report_and_its_analysis_stay_as_they_were_answered()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Store(Before);
        var written = (await client.Store(Filed with { Name = null }, "")).Expect(201);
        var address = AddressIn(written);
        var then = await ReadAllAsync(client, address);

        await client.Store(Before.Version(2));
        await client.Store(Filed.Version(3));
        await client.Store(Filed.Version(4) with { Year = 2023 });
        await client.Put($"v1/enterprises/{Filed.Edrpou}", """{"name": "New name", "kved": "64.19"}""");
        await FailAsync(client, Filed.Edrpou, "2023-05-01");
        await using var later = await RateAfreshAsync(service, client);
        (await later.Client.Withdraw(Filed)).Expect(204);

        Assert.Equal($"/{Calls.PathOf(Filed)}/revisions/1", address);
        Assert.Equal(written.Text, then[0]);
        Assert.Equal(then, await ReadAllAsync(later.Client, address));
        Assert.Equal(
            then[2],
            (await later.Client.Get($"v1/enterprises/{Filed.Edrpou}/report?year=2022&revision=1")).Text
        );
        Assert.Contains("<h1>Old name</h1>", then[2]);
        Assert.Equal("rated", written.Json.Text("rating.status"));
        Assert.NotNull(written.Json.Warning("inheritedOpening"));
        Assert.StartsWith("1.", written.Json.Text("release"));
        Assert.Equal(address, (await client.Get(Calls.PathOf(Filed) + "/revisions")).Json.Text("items.0.href"));
        Assert.Contains(
            "report?year=2022&amp;revision=1",
            (await client.Get($"borrowers/{Filed.Edrpou}/trail?year=2022")).Text
        );
        var named = (await later.Client.Get(address + "?models=bank.linear,lis")).Json;
        Assert.Equal(["lis"], named.List("results").Select(result => result.Text("model")));
        Assert.Contains("bank.linear@1", named.Warning("notRecorded").Text("text"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Each_revision_shows_the_bankruptcy_that_was_known_then(bool isFromEarlierRelease)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        List<Answer> written = [await client.Store(Filed.Version(1))];
        await FailAsync(client, Filed.Edrpou, "2023-05-01");
        written.Add(await client.Store(Filed.Version(2)));
        await FailAsync(client, Filed.Edrpou, "2020-02-03");
        written.Add(await client.Withdraw(Filed));
        (await client.Call(HttpMethod.Delete, $"v1/outcomes/{Filed.Edrpou}")).Expect(204);
        written.Add(await client.Store(Filed.Version(3)));
        await FailAsync(client, Filed.Edrpou, "2019-01-01");
        written.Add(await client.Store(Filed.Version(4)));
        if (isFromEarlierRelease)
            await service.SqlAsync("UPDATE model_sets SET release = NULL; UPDATE revisions SET bankrupt_on = NULL");

        await using var replica = new Service(service.Settings);
        var shown = await Task.WhenAll(written.Select(write => replica.Client.Get(AddressIn(write)).Json()));

        Assert.Equal(
            [null, "2023-05-01", "2020-02-03", null, "2019-01-01"],
            shown.Select(one => one.Text("rating.date"))
        );
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task What_a_release_recorded_is_shown_and_nothing_else_is_made_up(string commit)
    {
        var release = new Release(commit);
        await using var service = await release.OpenAsync(services, engine, later: TimeSpan.FromMinutes(1));
        var key = ("X-Api-Key", release.Key(engine));
        using var client = service.ClientWith(key);
        var answered = release
            .Answers(engine)
            .SelectMany(call => call.Answer["items"]?.AsArray().OfType<JsonNode>() ?? [call.Answer])
            .Where(answer => answer["results"] is not null && answer["revision"] is not null)
            .ToList();
        foreach (var firm in answered.Select(answer => answer.Text("edrpou")).Distinct())
            await FailAsync(client, firm, "2020-01-15");
        await using var later = await RateAfreshAsync(service, client, key);
        using var reader = later.ClientWith(key);

        Assert.True(answered.Count > 5);
        foreach (var then in answered)
        {
            var address = $"v1/enterprises/{then["edrpou"]}/evaluations/{then["year"]}/revisions/{then["revision"]}";
            var now = await reader.Get(address + "?models=all").Json();
            string[] same = ["statement", "summary.risk", "summary.counts", "summary.bankruptcyProbability"];
            Assert.Equal(same.Select(then.Text), same.Select(now.Text));
            foreach (var result in then.List("results").Where(result => result.Text("recorded") != "false"))
            {
                string[] parts = ["version", "score", "zone", "probability"];
                var shown = now.Result(result.Text("model")!);
                Assert.Equal(parts.Select(result.Text), parts.Select(shown.Text), StringComparer.OrdinalIgnoreCase);
            }

            // The recordings were read after their outcomes were posted, and every revision is older than those.
            var hasRating = then["rating"] is not null;
            Assert.Equal(hasRating ? "release" : "rating release", string.Join(' ', now.List("notRecorded")));
            Assert.Equal(then.Text("rating.grade"), now.Text("rating.grade"));
            Assert.Equal(then.Text("rating.version"), now.Text("rating.version"));
            Assert.Equal(then.Text("rating.grade") is null ? "notRated" : "rated", now.Text("rating.status"));
            if (then.Text("rating.date") is null)
                Assert.Equal(then.Text("rating.probability"), now.Text("rating.probability"));
            var report = (await reader.Get(address + "/report?detail=full")).Expect(200).Text;
            Assert.Equal(!hasRating, report.Contains("before the service gave ratings", StringComparison.Ordinal));
            (await reader.Get(address + "/analysis")).Expect(200);
        }
    }

    [Fact]
    public async Task A_revision_is_read_with_the_inflation_that_its_release_knew()
    {
        await using var service = await services.StartAsync(engine);
        var written = await service.Client.Store(Before with { Year = 2024 }, "?models=all");

        // With other prices than it was scored with, its factors cannot add up.
        await service.SqlAsync("UPDATE model_sets SET prices_through = 2020");
        await using var replica = new Service(service.Settings);
        var shown = await replica.Client.Get(AddressIn(written) + "?models=all").Json();

        string[] same = ["rating.grade", "rating.probability"];
        Assert.Equal(same.Select(written.Json.Text), same.Select(shown.Text));
        Assert.Equal(written.Json.Result("ukraine-pd").Text("score"), shown.Result("ukraine-pd").Text("score"));
        Assert.Null(shown.Result("ukraine-pd")["explanation"]);
        Assert.Equal("explanation", shown.Text("notRecorded.0"));
        Assert.Contains(
            "reads this statement differently",
            (await replica.Client.Get(AddressIn(written) + "/report?detail=full")).Text
        );
    }

    [Fact]
    public async Task A_wrong_address_names_what_is_missing()
    {
        await using var service = await services.StartAsync(engine);
        await service.Client.Store(Before);

        foreach (var part in new[] { "", "/report", "/analysis" })
        {
            async Task<string?> CodeOf(Statement statement, int revision) =>
                (await service.Client.Get($"{Calls.PathOf(statement)}/revisions/{revision}{part}").Json(404)).Text(
                    "code"
                );
            Assert.Equal("unknownRevision", await CodeOf(Before, 2));
            Assert.Equal("unknownRevision", await CodeOf(Before, 0));
            Assert.Equal("unknownYear", await CodeOf(Filed, 1));
            Assert.Equal("unknownFirm", await CodeOf(Firms.Generate(8), 1));
        }
    }

    private static string AddressIn(Answer write) => write.Response.Content.Headers.ContentLocation!.ToString();

    private static async Task<string[]> ReadAllAsync(HttpClient client, string address)
    {
        string[] parts = ["", "?models=all&lang=uk", "/report", "/report?detail=full", "/analysis"];
        var answers = await Task.WhenAll(parts.Select(part => client.Get(address + part)));
        return [.. answers.Select(answer => answer.Expect(200).Text)];
    }

    private static async Task FailAsync(HttpClient client, object? firm, string date) =>
        (await client.Post("v1/outcomes", $"edrpou,date\n{firm},{date}\n")).Expect(200);

    /// <summary>A replica on which a new model rates, and which has rescored everything.</summary>
    private static async Task<Service> RateAfreshAsync(
        Service service,
        HttpClient client,
        params (string, string)[] key
    )
    {
        var model = JsonNode.Parse(Example("model-linear.json"))!;
        model["grades"] = JsonNode.Parse(
            """
            [{"id": "E", "below": 100}, {"id": "D", "below": 200}, {"id": "C", "below": 300},
             {"id": "B", "below": 400}, {"id": "A"}]
            """
        );
        (await client.Post("v1/models", model.ToJsonString())).Expect(201);
        model["id"] = "joins-the-default-set";
        (await client.Post("v1/models", model.ToJsonString())).Expect(201);
        var later = new Service(new(service.Settings) { ["Rating__Model"] = "bank.linear" });
        Assert.True((await later.ClientWith(key).Post("v1/rescores").Json()).Number("revised") > 0);
        return later;
    }

    public sealed class OnPostgres(Services services) : PastRevisionTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : PastRevisionTests(services, Engine.Sqlite);
}
