using System.Globalization;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using ScoringService.Api.Tests.Records;
using ScoringService.Api.Tests.Risks;

namespace ScoringService.Api.Tests.Decisions;

public abstract class OverrideTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Risk = "v1/books/main/risk";

    [Fact]
    public async Task An_override_moves_the_loss_and_the_feed_from_its_approval_to_its_last_day_in_Kyiv()
    {
        const string Reason = "=1+1 <img src=x onerror=alert(1)>";
        var settings = await services.NewDatabaseAsync(engine);
        using var follower = new GradeFollower();
        string firm,
            path,
            closed;
        await using (var service = At("2023-05-31T09:00Z", settings))
        {
            var client = service.Client;
            firm = await client.StoreGraded(1, 2022, "B");
            await client.Upload("main", new DateOnly(2023, 4, 30), new PlainLoan(firm, "K-1", 1000));
            await follower.CatchUpAsync(client);
            path = await client.Proposed(firm, "D", "2023-06-30", Reason);
            Assert.Empty((await client.Get($"{Risk}?asOf=2023-05-31").Json()).List("overrides"));

            Assert.Equal("true", (await client.Decide(path).Json()).Text("decision.selfDecided"));
            Assert.Equal(["override rated D true B"], Moves(await follower.CatchUpAsync(client)));
            var current = await client.Get($"v1/enterprises/{firm}/current").Json();
            Assert.Equal((Reason, "override"), (current.Text("override.reason"), current.Text("finalGradeDecidedBy")));
            Assert.Equal(216, await LossAsync(client, "2023-05-31"));
            Assert.Equal(216, await LossAsync(client, "2023-06-30"));
            Assert.InRange(await LossAsync(client, "2023-05-30"), 1, 97);
            Assert.InRange(await LossAsync(client, "2023-07-01"), 1, 97);
            Assert.Contains("downgraded", (await client.Get("v1/books/main/watch-list?asOf=2023-05-31")).Text);
            Assert.Contains("Overridden to D or E", (await client.Get("portfolio/watch-list?book=main")).Text);
            if (engine == Engine.Postgres)
                Assert.Equal("D", await service.SqlAsync("SELECT override FROM current_ratings"));

            closed = (await client.Post("v1/books/main/close?asOf=2023-05-31")).Expect(200).Text;
            Assert.Equal(Reason, JsonNode.Parse(closed).Text("overrides.0.reason"));
            var replaced = path;
            path = await client.Overridden(firm, "E", "2023-06-30");
            Assert.Equal("replaced", await client.StatusOf(replaced));
            Assert.Equal(closed, (await client.Get($"{Risk}?asOf=2023-05-31")).Text);
            Assert.Contains(
                "=1+1 &lt;img",
                (await client.Get($"{Risk}?asOf=2023-05-31&format=html")).Text.Replace("&#x2B;", "+")
            );
            using var workbook = new XLWorkbook(
                new MemoryStream((await client.Get($"{Risk}?asOf=2023-05-31&format=xlsx")).Bytes)
            );
            Assert.Single(
                workbook.Worksheet("Overrides").CellsUsed(cell => !cell.HasFormula && cell.GetString() == Reason)
            );
        }

        await using (var service = At("2023-06-30T20:30Z", settings))
        {
            Assert.Equal(["override rated E true B"], Moves(await follower.CatchUpAsync(service.Client)));
            Assert.Equal("B E", await service.Client.GradesOf(firm));
        }

        await using var later = At("2023-06-30T21:00Z", settings);
        Assert.Equal(["override rated B"], Moves(await follower.CatchUpAsync(later.Client)));
        Assert.Equal("B B", await later.Client.GradesOf(firm));
        Assert.Single(await later.Client.AllPages("v1/overrides?status=expired"));
        Assert.Equal(
            path,
            "v1/overrides/" + Assert.Single(await later.Client.AllPages("v1/overrides?asOf=2023-06-15")).Text("id")
        );
        Assert.Equal(2, (await later.Client.AllPages($"v1/overrides?edrpou={firm}&limit=1")).Count);
    }

    [Fact]
    public async Task An_upgrade_lapses_for_good_and_a_downgrade_never_lifts_however_the_model_moves()
    {
        await using var service = At("2023-05-31T09:00Z", await services.NewDatabaseAsync(engine));
        var client = service.Client;
        using var follower = new GradeFollower();
        var firm = await client.StoreGraded(1, 2022, "C");
        var upgrade = await client.Overridden(firm, "A");
        await follower.CatchUpAsync(client);

        await client.StoreGraded(1, 2022, "D");
        await client.StoreGraded(1, 2022, "C");
        Assert.Equal(("lapsed", "C C"), (await client.StatusOf(upgrade), await client.GradesOf(firm)));
        Assert.Equal(["correction rated D", "correction rated C"], Moves(await follower.CatchUpAsync(client)));

        var late = await client.Proposed(firm, "B");
        await client.StoreGraded(1, 2022, "D");
        (await client.Decide(late)).IsProblem(409, "lapsed for good");

        await client.StoreGraded(1, 2022, "B");
        var downgrade = await client.Proposed(firm, "C");
        await client.StoreGraded(1, 2022, "E");
        Assert.Contains("has moved since", (await client.Get("approvals")).Text);
        Assert.Equal("true", (await client.Decide(downgrade).Json()).Text("downgrade"));
        Assert.Equal("E E", await client.GradesOf(firm));
        await client.StoreGraded(1, 2022, "A");
        Assert.Equal("A C", await client.GradesOf(firm));
        Assert.Equal("correction rated C true A", Moves(await follower.CatchUpAsync(client))[^1]);
    }

    [Fact]
    public async Task An_impossible_override_is_refused_and_a_borrower_that_never_filed_can_be_downgraded()
    {
        await using var service = At("2023-05-31T09:00Z", await services.NewDatabaseAsync(engine));
        var client = service.Client;
        var (firm, silent) = (await client.StoreGraded(1, 2022, "B"), $"{Firms.Code(2)}");

        (await client.Propose(firm, "D", "2024-06-01")).IsProblem(400, "a year at most", "until");
        (await client.Propose(firm, "D", "2023-05-30")).IsProblem(400, "a year at most", "until");
        (await client.Propose(firm, "B")).IsProblem(400, "gives B already", "grade");
        (await client.Propose(firm, "D", reason: " ")).IsProblem(400, field: "reason");
        (await client.Propose(firm, "D", reason: "a\u001b")).IsProblem(400, "control", "reason");
        (await client.Propose(firm, "default")).IsProblem(400, field: "grade");
        (await client.Propose(silent, "E")).HasCode(404, "unknownFirm");
        (await client.Decide("v1/overrides/7")).IsProblem(404, "no override 7");
        Assert.Equal("2024-05-31", (await client.Propose(firm, "D").Json(201)).Text("until"));
        (await client.Propose(firm, "D")).Expect(200);

        await client.Upload("main", new DateOnly(2023, 5, 31), new PlainLoan(silent, "K-1", 1000));
        (await client.Propose(silent, "C")).IsProblem(400, "no better than D", "grade");
        await client.Overridden(silent, "E");
        Assert.Equal(373, await LossAsync(client, "2023-05-31"));
        Assert.Contains("holds it at E", (await client.Get($"borrowers/{silent}/overrides")).Expect(200).Text);
        (await client.Get($"borrowers/{Firms.Code(3)}/overrides")).Expect(404);
        using var follower = new GradeFollower("book=main");
        Assert.Equal(["override notRated E true"], Moves(await follower.CatchUpAsync(client)));
    }

    private static Service At(string time, Dictionary<string, string> settings) =>
        new(settings, new ShiftedClock(DateTimeOffset.Parse(time, CultureInfo.InvariantCulture)));

    private static List<string> Moves(List<JsonNode> changes) =>
        changes.ConvertAll(change => $"{change["cause"]} {GradeFollower.Brief(change["to"])}");

    private static async Task<decimal> LossAsync(HttpClient client, string asOf) =>
        (await client.Get($"{Risk}?asOf={asOf}").Json()).Amount("total.expectedLoss");

    public sealed class OnPostgres(Services services) : OverrideTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : OverrideTests(services, Engine.Sqlite);
}
