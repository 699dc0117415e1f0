using System.Net;
using ScoringService.Api.Tests.Records;

namespace ScoringService.Api.Tests.Workspace;

public sealed class BorrowerActionTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task A_year_is_restored_once_with_its_file_and_never_over_later_work()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var firm = Firms.Generate(1);
        await client.Import(firm);
        var original = (await client.Stored(firm)).Content();
        await client.Withdraw(firm);
        var analyst = new Visitor(client);
        await analyst.Get($"/borrowers/{firm.Edrpou}/trail");
        Task<Answer> Restore(string revision) =>
            analyst.Post($"/borrowers/{firm.Edrpou}/evaluations/2022/restore", ("revision", revision));

        (await Restore("1")).Expect(409);
        (await Restore("9")).Expect(404);
        Assert.All(await Task.WhenAll(Restore("2"), Restore("2")), answer => answer.Expect(302));

        var restored = await client.Stored(firm);
        Assert.Equal((3, 2, original), (restored.Number("revision"), restored.Number("restores"), restored.Content()));
        await client.Store(firm.Version(1));
        Assert.Contains("nothing was restored", (await Restore("2")).Expect(409).Text);
        await client.Withdraw(firm);
        (await Restore("2")).Expect(409);
        (await client.Get(Calls.PathOf(firm))).Expect(404);
    }

    [Fact]
    public async Task A_writer_rescores_one_firm_and_others_are_told_whom_to_ask()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        await service.Client.Import(Firms.Many(2));
        await service.SqlAsync("UPDATE revisions SET rater = NULL; UPDATE evaluations SET grade = NULL");
        var root = await service.Client.Post("v1/keys", """{"name":"root","scopes":["admin"]}""").Json(201);
        var admin = service.ClientWith(("X-Api-Key", root.Text("key")!));
        var key = await admin.Post("v1/keys", """{"name":"analyst","scopes":["read","write"]}""").Json(201);
        var writer = new Visitor(service.Client);
        await writer.SignInAsync(key.Text("key")!);
        var reader = await Visitor.WithScopeAsync(service, admin, "read");
        var page = $"/borrowers/{Firms.Code(1)}";

        var read = (await reader.Get(page)).Text;
        Assert.Contains("Ask a colleague who may write to rescore", read);
        Assert.DoesNotMatch("/(rescore|archive|withdraw)", read);
        Assert.Contains("An administrator can rescore them all", (await writer.Get("/")).Text);
        Assert.Contains("Rescore this enterprise", (await writer.Get(page)).Text);
        (await writer.Post(page + "/rescore")).Expect(302);

        Assert.DoesNotContain("out of date", (await writer.Get(page)).Text);
        Assert.Contains("out of date", (await writer.Get($"/borrowers/{Firms.Code(2)}")).Text);
        var program = service.ClientWith(("X-Api-Key", key.Text("key")!));
        Assert.Equal(1, (await program.Post($"v1/rescores?edrpou={Firms.Code(2)}").Json()).Number("revised"));
    }

    [Fact]
    public async Task Only_a_browser_outside_the_API_gets_a_page_for_a_wrong_address()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        Task<Answer> Open(string path) => service.Client.Call(HttpMethod.Get, path, null, ("Accept", "text/html,*/*"));

        foreach (var path in (string[])["/borowers", "/borrowers/12345678/x/y.php", "/models/register", "/v1x"])
        {
            var page = WebUtility.HtmlDecode((await Open(path)).Expect(404).Text);
            Assert.Matches($"(?s)<nav.*There is no page at .{path}.", page);
        }

        (await Open("/v1/nothing")).IsProblem(404, "no route");
        (await Open("/v1/scores")).IsProblem(405);
        (await Open("/health/nothing")).IsProblem(404);
        (await service.Client.Get("/borowers")).IsProblem(404, "no route");

        (await service.Client.Post("v1/keys", """{"name":"root","scopes":["admin"]}""")).Expect(201);
        Assert.StartsWith("/sign-in", $"{(await Open("/borowers")).Expect(302).Response.Headers.Location}");
    }
}
