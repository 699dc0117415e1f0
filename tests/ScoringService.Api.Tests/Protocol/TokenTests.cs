namespace ScoringService.Api.Tests.Protocol;

public sealed class TokenTests(Services services) : IClassFixture<Services>, IAsyncLifetime
{
    private const string Reader = """{"scope":"openid read"}""";

    private IdentityProvider _authority = null!;
    private Dictionary<string, string> _settings = null!;

    public async Task InitializeAsync()
    {
        _authority = await IdentityProvider.StartAsync();
        _settings = _authority.Trusting(await services.NewDatabaseAsync(Engine.Sqlite));
    }

    [Fact]
    public async Task Scopes_are_found_where_common_providers_put_them()
    {
        await using var service = new Service(_settings);
        await ExpectAsync(
            service,
            200,
            Reader,
            """{"scp":["read"]}""",
            """{"scp":"scoring.read"}""",
            """{"roles":["Scoring.Read"]}""",
            """{"resource_access":{"scoring.api":{"roles":["read"]}}}"""
        );
        await ExpectAsync(
            service,
            403,
            """{"scope":"write"}""",
            """{"roles":["may not read", "mail.read", 2]}""",
            """{"realm_access":{"roles":["read"]}}""",
            """{"resource_access":{"mail":{"roles":["read"]}}}"""
        );

        var writer = service.ClientWith(
            ("Authorization", "Bearer " + await _authority.TokenAsync("""{"roles":["write"]}"""))
        );
        Assert.Equal("jwt:credit-system", (await writer.Store(Firms.Generate(1)).Json(201)).Text("createdBy"));
    }

    [Theory]
    [InlineData("""{"scp":"read admin","roles":["read"]}""", 200, 403)]
    [InlineData("""{"scp":"read","roles":["read","admin"]}""", 200, 403)]
    [InlineData("""{"scope":"openid admin","resource_access":{"scoring.api":{"roles":["read"]}}}""", 403, 403)]
    [InlineData("""{"scp":"read admin","roles":["Scoring.Admin","read"]}""", 200, 201)]
    [InlineData("""{"scp":"openid access_as_user","roles":["admin"]}""", 403, 201)]
    [InlineData("""{"scp":"admin","roles":["Mail.Read"]}""", 403, 201)]
    public async Task A_token_with_both_scopes_and_roles_may_do_only_what_both_allow(string claims, int read, int key)
    {
        await using var service = new Service(_settings);
        var client = service.ClientWith(("Authorization", "Bearer " + await _authority.TokenAsync(claims)));

        (await client.Get("v1/enterprises")).Expect(read);
        (await client.Post("v1/keys", """{"name":"mine","scopes":["admin"]}""")).Expect(key);
    }

    [Fact]
    public async Task A_named_claim_and_prefix_replace_the_usual_ones()
    {
        _settings["Authentication__ScopeClaim"] = "realm_access.roles, https://bank.example/rights";
        _settings["Authentication__ScopePrefix"] = "risk:";
        await using var service = new Service(_settings);
        await ExpectAsync(
            service,
            200,
            """{"realm_access":{"roles":["risk:read"]}}""",
            """{"https://bank.example/rights":"risk:read"}"""
        );
        await ExpectAsync(service, 403, """{"realm_access":{"roles":["read"]}}""", """{"scope":"risk:read"}""");
    }

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task A_refused_token_has_its_cause_in_the_answer_and_the_log_but_is_in_neither()
    {
        await using var stranger = await IdentityProvider.StartAsync();
        await using var service = await ServiceProcess.StartAsync(_settings);
        (string Token, string Said, string Logged)[] refused =
        [
            (await _authority.TokenAsync("""{"exp":1000000}"""), "expired", "Lifetime validation failed"),
            (await _authority.TokenAsync("""{"aud":"mail"}"""), "another audience", "Audience validation failed"),
            (await _authority.TokenAsync("""{"iss":"other"}"""), "another issuer", "Issuer validation failed"),
            (
                await stranger.TokenAsync($$"""{"iss":"{{_authority.Url}}"}"""),
                "not signed",
                "Signature validation failed"
            ),
            (await _authority.TokenAsync("""{"sub":""}"""), "no usable sub", "no usable sub"),
            ("an-opaque-secret", "not a valid JWT", "JWT is not well formed"),
        ];
        foreach (var (token, said, logged) in refused)
        {
            var answer = await ListAsync(service.Client, token);
            answer.IsProblem(401, said);
            Assert.Contains("Bearer error=\"invalid_token\"", answer.Response.Headers.WwwAuthenticate.ToString());
            await Shell.UntilAsync(() => Task.FromResult(service.Log.Contains(logged)));
            Assert.All(token.Split('.'), part => Assert.DoesNotContain(part, service.Log + answer.Text));
        }

        var anonymous = await service.Client.Get("v1/enterprises");
        Assert.Equal("ApiKey, Bearer", anonymous.Expect(401).Response.Headers.WwwAuthenticate.ToString());
    }

    [Fact]
    [Trait("Category", Slow.Timeout)]
    public async Task While_the_authority_hangs_tokens_get_503_and_then_they_work()
    {
        var gate = new TaskCompletionSource();
        _authority.Hang(IdentityProvider.Discovery, gate.Task);
        await using var service = new Service(_settings);
        var token = await _authority.TokenAsync(Reader);

        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => ListAsync(service.Client, token)));
        Assert.All(answers, answer => answer.IsProblem(503, "authority is unavailable"));
        (await service.ClientWith(("Authorization", "Bearer " + token)).Get("health/ready")).Expect(200);

        gate.SetResult();
        (await ListAsync(service.Client, token)).Expect(200);
    }

    [Fact]
    public async Task An_authority_that_answers_with_an_error_is_not_blamed_on_the_token()
    {
        _settings["Authentication__Schemes__Bearer__Authority"] += "no-such-realm";
        await using var service = new Service(_settings);
        (await ListAsync(service.Client, await _authority.TokenAsync(Reader))).IsProblem(
            503,
            "authority is unavailable"
        );
    }

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task An_http_authority_stops_the_start_unless_it_is_allowed()
    {
        _settings.Remove("Authentication__Schemes__Bearer__RequireHttpsMetadata");
        var start = await Shell.Command("dotnet", [ServiceProcess.Assembly], _settings).RunAsync();
        Assert.Equal(1, start.ExitCode);
        Assert.Contains("Authentication__Schemes__Bearer__Authority is not an https://", start.Error);
    }

    public async Task DisposeAsync() => await _authority.DisposeAsync();

    private static Task<Answer> ListAsync(HttpClient client, string token) =>
        client.Call(HttpMethod.Get, "v1/enterprises", null, ("Authorization", "Bearer " + token));

    private async Task ExpectAsync(Service service, int status, params string[] payloads)
    {
        foreach (var claims in payloads)
        {
            var answer = await ListAsync(service.Client, await _authority.TokenAsync(claims));
            Assert.True(answer.Status == status, $"{claims} gave {answer.Text}");
        }
    }
}
