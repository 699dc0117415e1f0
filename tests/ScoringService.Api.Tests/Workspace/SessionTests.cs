namespace ScoringService.Api.Tests.Workspace;

public sealed class SessionTests(Services services) : IClassFixture<Services>
{
    private const string AdminKey = """{"name":"admin","scopes":["admin"]}""";

    [Fact]
    public async Task A_session_works_on_every_replica_until_its_key_is_revoked_and_never_on_the_API()
    {
        await using var first = await services.StartAsync(Engine.Postgres);
        await using var second = new Service(first.Settings);
        var admin = first.ClientWith(("X-Api-Key", (await first.Client.Post("v1/keys", AdminKey)).Json.Text("key")!));
        var key = await admin.Post("v1/keys", """{"name":"analyst","scopes":["read"]}""").Json(201);
        var visitor = new Visitor(first.Client);

        (await visitor.Get("/sign-in")).Expect(200);
        visitor.Client = second.Client;
        var signedIn = await visitor.Post("/sign-in", ("key", key.Text("key")!), ("next", "/borrowers?q=x"));

        Assert.Equal("/borrowers?q=x", signedIn.Expect(302).Response.Headers.Location!.ToString());
        visitor.Client = first.Client;
        Assert.Contains(">analyst<", (await visitor.Get("/borrowers")).Expect(200).Text, StringComparison.Ordinal);
        (await visitor.Get("/v1/enterprises")).IsProblem(401);

        (await admin.Call(HttpMethod.Delete, $"v1/keys/{key.Text("id")}")).Expect(204);
        visitor.Client = second.Client;
        (await visitor.Get("/borrowers")).Expect(302);
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task Signing_out_ends_that_session_on_every_replica_and_no_other(Engine engine)
    {
        await using var first = await services.StartAsync(engine);
        var key = (await first.Client.Post("v1/keys", """{"name":"a","scopes":["read","admin"]}""")).Json.Text("key")!;
        await using var second = new Service(first.Settings);
        var (leaving, staying) = (new Visitor(first.Client), new Visitor(first.Client));
        var cookie = (await leaving.SignInAsync(key)).Response.Headers.GetValues("Set-Cookie").Single().Split(';')[0];
        await staying.SignInAsync(key);
        var copy = second.ClientWith(("Cookie", cookie));
        (await copy.Get("/borrowers")).Expect(200);

        (await leaving.Post("/sign-out")).Expect(302);

        (await copy.Get("/borrowers")).Expect(302);
        (await staying.Get("/borrowers")).Expect(200);
        (await staying.Post("/sign-out")).Expect(302);
        (await copy.Get("/borrowers")).Expect(302);
    }

    [Fact]
    public async Task Signing_out_says_so_when_the_database_takes_no_write()
    {
        await using var primary = await services.StartAsync(Engine.Postgres);
        var key = (await primary.Client.Post("v1/keys", """{"name":"a","scopes":["read","admin"]}""")).Json.Text("key");
        var visitor = new Visitor(primary.Client);
        await visitor.SignInAsync(key!);
        var readOnly = primary.Settings["ConnectionStrings__Scoring"] + ";Options=-c default_transaction_read_only=on";
        await using var standby = new Service(ServiceProcess.OnPostgres(readOnly));
        visitor.Client = standby.Client;

        var next = (await visitor.Post("/sign-out")).Expect(302).Response.Headers.Location!.ToString();

        Assert.Contains("signed out in this browser", (await visitor.Get(next)).Text);
        (await visitor.Get("/borrowers")).Expect(302);
    }

    [Fact]
    public async Task Signing_in_refuses_a_wrong_key_and_leads_only_to_this_site()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var key = (await service.Client.Post("v1/keys", """{"name":"a","scopes":["score","admin"]}""")).Json.Text(
            "key"
        )!;
        var visitor = new Visitor(service.Client);

        var refused = (await visitor.SignInAsync("ssk_mistyped")).Expect(400).Text;
        Assert.Contains("aria-invalid", refused, StringComparison.Ordinal);
        Assert.DoesNotContain("ssk_mistyped", refused, StringComparison.Ordinal);

        foreach (
            var next in (string[])["//example.org", "/\\example.org", "https://example.org", "~/x", "/\r\nx: y", "/я"]
        )
        {
            var answer = (await visitor.SignInAsync(key, next)).Expect(302);
            Assert.Equal("/assessments/new", answer.Response.Headers.Location!.ToString());
        }

        (await visitor.Get("/borrowers")).Expect(403);
        (await visitor.Post("/sign-out")).Expect(302);
        (await visitor.Get("/borrowers")).Expect(302);
    }

    [Fact]
    public async Task The_chosen_language_is_remembered_by_pages_and_not_by_the_API()
    {
        var visitor = new Visitor(services.Stateless);

        (await visitor.Get("/borrowers?lang=uk")).Expect(200);

        Assert.Contains("Позичальники", (await visitor.Get("/borrowers")).Text, StringComparison.Ordinal);
        (await visitor.Get("/v1/enterprises/12345678")).IsProblem(404, "stored");
    }
}
