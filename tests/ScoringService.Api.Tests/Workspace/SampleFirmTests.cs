using System.Globalization;
using ScoringService.Api.Features.SampleFirms;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Api.Tests.Workspace;

public sealed class SampleFirmTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task A_first_visit_offers_sound_samples_that_can_be_undone_and_never_join_real_firms()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;
        var visitor = new Visitor(client);
        Assert.Contains("Load the sample firms", (await visitor.Get("/")).Expect(200).Text);

        var loaded = (await visitor.Post("/portfolio/samples")).Expect(302);
        (await visitor.Post("/portfolio/samples")).Expect(302);

        Assert.Contains("are made up", (await visitor.Get($"{loaded.Response.Headers.Location}")).Expect(200).Text);
        var evaluations = (await client.Get("v1/evaluations")).Lines.ToList();
        Assert.Equal(150, evaluations.DistinctBy(year => year.Text("edrpou")).Count());
        Assert.All(evaluations, year => Assert.StartsWith("999", year.Text("edrpou")));
        Assert.All(evaluations, year => Assert.EndsWith("(sample)", year.Text("statement.name")));
        Assert.Empty(evaluations.SelectMany(year => year.List("warnings")).Select(warning => warning.Text("text")));
        var portfolio = (await client.Get("v1/portfolio?book=Sample book")).Expect(200).Json;
        Assert.All(portfolio.List("byGrade")[..5], grade => Assert.True(grade.Number("exposure") > 0));
        Assert.True(portfolio.Number("noRecentFiling.firms") > 0);
        Assert.Null(portfolio["warnings"]);

        var import = Assert.Single((await client.Get("v1/imports")).Json.List("items"));
        (await client.Post($"v1/imports/{import["id"]}/undo")).Expect(200);
        Assert.Contains("Load the sample firms", (await visitor.Get("/")).Expect(200).Text);
        (await client.Store(Firms.Generate(1))).Expect(201);
        (await visitor.Post("/portfolio/samples")).Expect(409);
        Assert.DoesNotContain("are made up", (await visitor.Get("/")).Expect(200).Text);
    }

    [Theory]
    [InlineData("2031-01-01")]
    [InlineData("2031-07-31")]
    [InlineData("2031-12-31")]
    public async Task The_samples_fill_every_part_of_the_book_on_any_day(string today)
    {
        var clock = new ShiftedClock(DateTimeOffset.Parse(today + "T10:00Z", CultureInfo.InvariantCulture));
        await using var service = new Service(await services.NewDatabaseAsync(Engine.Sqlite), clock);
        var visitor = new Visitor(service.Client);
        await visitor.Get("/");
        (await visitor.Post("/portfolio/samples")).Expect(302);

        var risk = (await service.Client.Get($"v1/books/Sample book/risk?asOf={today}")).Expect(200).Json;

        Assert.All(risk.List("byGrade").Concat(risk.List("byPastDue")), row => Assert.True(row.Number("loans") > 0));
        Assert.InRange(risk.Number("byGrade.5.borrowers"), 2, 8);
        Assert.Equal(3, risk.List("byCurrency").Count);
        Assert.Contains(risk.List("largest"), large => large["group"] is not null);
        Assert.NotEmpty(risk.List("disagreements"));
        Assert.All(["new", "left", "upgraded", "downgraded"], part =>
            Assert.True(risk.Number($"change.{part}.count") > 0)
        );
        var quarters = (await service.Client.Get("v1/evaluations?interims=true")).Lines.ToList();
        Assert.Contains(quarters, period => period.Text("basis") == "trailing");
        Assert.Empty(quarters.SelectMany(period => period.List("warnings")).Select(warning => warning.Text("text")));
    }

    [Fact]
    public async Task Samples_with_a_closed_month_are_removed_only_by_one_who_may_reopen_it()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var root = await service.Client.Post("v1/keys", """{"name":"root","scopes":["admin","read"]}""").Json(201);
        var admin = service.ClientWith(("X-Api-Key", root.Text("key")!));
        var key = await admin.Post("v1/keys", """{"name":"analyst","scopes":["read","write"]}""").Json(201);
        var analyst = new Visitor(service.Client);
        await analyst.SignInAsync(key.Text("key")!);
        await analyst.Get("/");
        (await analyst.Post("/portfolio/samples")).Expect(302);
        (await analyst.Post("/portfolio/close?book=Sample book")).Expect(302);
        var author = service.ClientWith(("X-Api-Key", key.Text("key")!));
        var firm = $"v1/enterprises/{(await admin.AllPages("v1/enterprises?limit=1000"))[0].Text("edrpou")}";
        (await author.Post($"{firm}/overrides", """{"grade": "E", "reason": "Trial"}""")).Expect(201);
        (await author.Post($"{firm}/appraisals", Appraisals.CreditCalls.Request())).Expect(201);

        Assert.Contains("nothing was removed", (await analyst.Post("/portfolio/samples/remove")).Expect(403).Text);

        Assert.NotNull((await admin.Get("v1/books/Sample book/risk").Json())["closedAt"]);
        Assert.Equal(150, (await admin.AllPages("v1/enterprises?limit=1000")).Count);
        (await admin.Call(HttpMethod.Delete, "v1/books/Sample book/close")).Expect(204);
        (await analyst.Post("/portfolio/samples/remove")).Expect(302);
        Assert.Equal("withdrawn", (await admin.Get("v1/overrides/1").Json()).Text("status"));
        Assert.Equal("rejected", (await admin.Get("v1/appraisals/1").Json()).Text("status"));
    }

    [Theory]
    [InlineData("01.11", 0.25)]
    [InlineData("10.51", 0.5)]
    public void A_sample_grain_farm_sells_after_the_harvest_and_others_evenly(string kved, double firstHalf)
    {
        var firm = SampleFirm
            .All(new DateOnly(2031, 2, 1), Language.En)
            .First(one => one.Industry.Kved == kved && one.Statements.Exists(filed => filed.IsInterim));
        double Revenue(int months) =>
            (double)
                firm.Statements.Single(filed => Period.Of(filed) == new Period(2030, months)).Income![
                    SectionKey.Of(2000)
                ]!;

        Assert.Equal(firstHalf, Revenue(6) / Revenue(12), tolerance: 0.001);
    }

    [Fact]
    public async Task One_button_removes_the_samples_with_what_was_tried_on_them_and_leaves_real_firms()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var visitor = new Visitor(client);
        await visitor.Get("/");
        (await visitor.Post("/portfolio/samples/remove")).Expect(404);
        (await visitor.Post("/portfolio/samples?lang=uk")).Expect(302);
        var samples = await client.AllPages("v1/enterprises?limit=1000");
        var tried = Firms.Generate(1, 2019) with { Edrpou = Edrpou.Parse(samples[^1].Text("edrpou")!) };
        (await client.Store(tried)).Expect(201);
        (await client.Post("v1/books/Портфель-зразок/close")).Expect(200);
        Assert.Contains("Remove the samples", (await visitor.Get("/?lang=en")).Text);

        (await visitor.Post("/portfolio/samples/remove")).Expect(302);

        Assert.Empty(await client.AllPages("v1/enterprises?limit=1000"));
        Assert.Empty((await client.Get("v1/books")).Json.List("items"));
        Assert.Contains("Load the sample firms", (await visitor.Get("/")).Text);
        (await visitor.Post("/portfolio/samples")).Expect(302);
        Assert.Equal(150, (await client.AllPages("v1/enterprises?limit=1000")).Count);

        var real = Firms.Generate(1);
        await client.Store(real);
        (await client.Put("v1/books/Sample book", $"edrpou\n{real.Edrpou}")).Expect(200);
        var clicks = await Task.WhenAll(
            visitor.Post("/portfolio/samples/remove"),
            visitor.Post("/portfolio/samples/remove")
        );
        Assert.All(clicks, click => click.Expect(302));
        Assert.Equal(real.Name, Assert.Single(await client.AllPages("v1/enterprises?limit=1000")).Text("name"));
        (await client.Get("v1/books/Sample book")).Expect(200);
    }
}
