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
}
