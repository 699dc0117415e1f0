namespace ScoringService.Api.Tests;

public class KeyLifeTests(Services services) : IClassFixture<Services>
{
    private const string Admin = """{"name": "admin", "scopes": ["admin"]}""";

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task A_key_works_until_it_expires_and_shows_when_it_was_used(Engine engine)
    {
        var settings = await services.NewDatabaseAsync(engine);
        await using var service = new Service(
            settings,
            new ShiftedClock(new DateTime(2030, 6, 1, 0, 0, 0, DateTimeKind.Utc))
        );
        var first = await service.Client.Post("v1/keys", Admin).Json(201);
        using var admin = service.ClientWith(("X-Api-Key", first.Text("key")!));
        Task<Answer> Make(string expiry) =>
            admin.Post("v1/keys", $$"""{"name": "job", "scopes": ["read", "admin"], "expiresAt": "{{expiry}}"}""");
        var made = await Make("2030-07-01T00:00:00+03:00").Json(201);
        var key = ("X-Api-Key", made.Text("key")!);
        await using var later = new Service(
            settings,
            new ShiftedClock(new DateTime(2030, 7, 1, 0, 0, 0, DateTimeKind.Utc))
        );
        using var laterAdmin = later.ClientWith(("X-Api-Key", first.Text("key")!));
        async Task<string?> LastUse() => (await laterAdmin.Get("v1/keys").Json()).Text("items.1.lastUsedAt");

        (await Make("2030-05-01")).IsProblem(400, "future", "expiresAt");
        (await Make("next June")).IsProblem(400, "Expected a time", "expiresAt");
        Assert.Equal("2030-06-30T21:00:00Z", made.Text("expiresAt"));
        (await later.ClientWith(key).Get("v1/enterprises")).IsProblem(401, "expired at 2030-06-30T21:00:00Z");
        Assert.Null(await LastUse());
        (await service.ClientWith(key).Get("v1/enterprises")).Expect(200);
        await Shell.UntilAsync(async () => await LastUse() is not null);
        var stored = await LastUse();
        (await service.ClientWith(key).Get("v1/enterprises")).Expect(200);
        Assert.NotEqual(stored, (await admin.Get("v1/keys").Json()).Text("items.1.lastUsedAt"));

        // The other admin key has expired by then, so this one is the last.
        var revoked = await laterAdmin.Call(HttpMethod.Delete, $"v1/keys/{first.Text("id")}");
        Assert.Contains("keys create", revoked.Expect(204).Response.Headers.Warning.Single().Text);
    }

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task The_commands_take_an_expiry_and_warn_of_the_last_admin_key()
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        (
            await ServiceProcess.RunAsync(settings, "keys", "create", "--may-approve", "--expires", "2099-06-30")
        ).OrThrow();

        var listed = (await ServiceProcess.RunAsync(settings, "keys", "list")).Output.TrimEnd().Split('\t');
        var revoked = (await ServiceProcess.RunAsync(settings, "keys", "revoke", listed[0])).OrThrow();

        Assert.Equal(["score,read,write,admin,approve", "active", "2099-06-30T00:00:00Z", "-"], listed[2..]);
        Assert.Contains("keys create", revoked.Error);
    }

    [Theory]
    [Trait("Category", Slow.Process)]
    [InlineData("--scope read", 2, "--scope is not an option")]
    [InlineData("--name --scopes read", 2, "--name is not an option, or has no value")]
    [InlineData("--help", 0, "Usage:")]
    [InlineData("--scopes=read --may-approve --Storage:ChunkSize 10", 0, "with the scopes read,approve.")]
    public async Task A_key_is_made_only_when_every_option_is_understood(string options, int exitCode, string says)
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);

        var result = await ServiceProcess.RunAsync(settings, ["keys", "create", .. options.Split(' ')]);

        Assert.Equal(exitCode, result.ExitCode);
        Assert.Contains(says, result.Output + result.Error);
        Assert.Equal(says.StartsWith("with", StringComparison.Ordinal), result.Output.Contains("ssk_"));
    }
}
