namespace ScoringService.Api.Tests;

public abstract class PolicyTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Route = "v1/policy";

    [Fact]
    public async Task A_change_keeps_what_it_leaves_out_and_every_version_stays()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var shipped = await client.Get(Route).Json();

        await client
            .Put(Route, """{"bounds":{"minEquity":50},"collateral":{"grain":0.3},"tier1Capital":9000}""")
            .Json();
        var second = await client.Put(Route, """{"bounds":{"worstGrade":"B"},"collateral":{"land":0.2}}""").Json();
        var third = await client.Put(Route, """{"collateral":{"grain":null},"tier1Capital":null}""").Json();

        string[] paths =
        [
            "version",
            "bounds.minEquity",
            "bounds.worstGrade",
            "collateral.grain",
            "collateral.land",
            "tier1Capital",
        ];
        Assert.Equal(["0", "0", "C", null, "0.35", null], paths.Select(shipped.Text));
        Assert.Equal(["2", "50", "B", "0.3", "0.2", "9000"], paths.Select(second.Text));
        Assert.Equal(["3", "50", "B", null, "0.2", null], paths.Select(third.Text));
        Assert.Equal(second.ToJsonString(), (await client.Get(Route + "?version=2").Json()).ToJsonString());
        var versions = await client.AllPages(Route + "/versions?limit=3");
        Assert.Equal(["3", "2", "1", "0"], versions.Select(version => version.Text("version")));
        (await client.Get(Route + "?version=4")).Expect(404);
    }

    [Fact]
    public async Task An_answer_sent_back_stores_nothing_and_its_stand_ins_stay_marked()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;

        var same = await client.Put(Route, (await client.Get(Route)).Text).Json();
        var partly = await client.Put(Route, """{"defaultProbability":{"A":0.002,"B":0.001}}""").Json();
        var wholly = await client
            .Put(Route, """{"defaultProbability":{"B":0.01,"C":0.03,"D":0.1,"E":0.3,"unrated":0.1}}""")
            .Json();

        Assert.Equal(("0", 6), (same.Text("version"), same.List("standIns").Count));
        Assert.Equal(["C", "D", "E", "unrated"], partly.List("standIns").Select(key => key.ToString()));
        Assert.Equal(["standIn", "implausible"], partly.List("warnings").Select(warning => warning.Text("code")));
        Assert.Empty(wholly.List("standIns"));
        Assert.Null(wholly["warnings"]);

        const string Slips = """
            {"collateral":{"flat":0.0075},"stress":{"revenueFallPercent":0.2},"bounds":{"maxNetDebtToEbitda":40}}
            """;
        var slipped = await client.Put("v1/policy", Slips).Json();
        Assert.Equal(3, slipped.List("warnings").Count(warning => warning.Text("code") == "implausible"));
    }

    [Fact]
    public async Task A_bad_change_is_refused_with_its_field()
    {
        (string Body, string Cause)[] cases =
        [
            ("[]", "object"),
            ("""{"cureDays":1,"cureDays":2}""", "twice"),
            ("""{"cureDay":1}""", "cureDay"),
            ("""{"cureDays":null}""", "cureDays"),
            ("""{"minLossShare":10}""", "minLossShare"),
            ("""{"defaultProbability":{"B":4}}""", "0.04"),
            ("""{"defaultProbability":{"F":0.4}}""", "defaultProbability.F"),
            ("""{"collateral":{"land":"half"}}""", "collateral.land"),
            ("""{"collateral":{"land":null}}""", "cannot be removed"),
            ("""{"collateral":{"Land":0.1}}""", "already has"),
            ("""{"collateral":{"=a.b":0.1}}""", "Begin with a letter"),
            ("""{"pastDue":{"defaultOverDays":45}}""", "before a default"),
            ("""{"pastDue":{"caps":[{"overDays":10,"grade":"D"},{"overDays":20,"grade":"C"}]}}""", "worse grade"),
            ("""{"stress":{"revenueFallPercent":-5}}""", "stress.revenueFallPercent"),
        ];
        await using var service = await services.StartAsync(engine);

        foreach (var (body, cause) in cases)
            Assert.Contains(cause, (await service.Client.Put(Route, body).Json(400)).Text("detail"));

        Assert.Equal("0", (await service.Client.Get(Route).Json()).Text("version"));
    }

    [Fact]
    public async Task Changes_made_at_once_are_all_kept_unless_they_name_a_version()
    {
        await using var service = await services.StartAsync(engine);
        var bodies = Enumerable.Range(1, 4).Select(number => $$$"""{"collateral":{"kind{{{number}}}":0.1}}""");

        await Task.WhenAll(bodies.Select(body => service.Client.Put(Route, body).Json()));
        var late = await service.ClientWith(("If-Match", "\"3\"")).Put(Route, """{"cureDays":1}""");

        late.Expect(412);
        var policy = await service.Client.Get(Route).Json();
        Assert.Equal(("4", 15), (policy.Text("version"), policy["collateral"]!.AsObject().Count));
    }

    [Fact]
    public async Task A_change_is_in_the_audit_log_only_for_those_who_ask()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;

        await client.Put(Route, """{"cureDays":90}""").Json();

        var change = Assert.Single(await client.AllPages("v1/audit?subject=policy"));
        string[] paths = ["by", "before.cureDays", "after.cureDays", "after.version", "after.undrawnShare"];
        Assert.Equal(["local", "180", "90", "1", null], paths.Select(change.Text));
        Assert.Single(await client.AllPages("v1/audit?subject=all"));
        Assert.Empty(await client.AllPages("v1/audit?limit=10"));
        Assert.Empty(await client.AllPages("v1/audit?subjectId=policy"));
    }

    public sealed class OnPostgres(Services services) : PolicyTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : PolicyTests(services, Engine.Sqlite);
}
