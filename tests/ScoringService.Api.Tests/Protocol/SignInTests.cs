using System.Text.RegularExpressions;

namespace ScoringService.Api.Tests.Protocol;

/// <summary>The code flow against OpenIddict, with a client that keeps cookies and follows redirects.</summary>
public sealed class SignInTests(Services services) : IClassFixture<Services>, IAsyncLifetime
{
    private const string Start = "sign-in/provider?next=/borrowers";

    private IdentityProvider _provider = null!;
    private Dictionary<string, string> _settings = null!;

    public async Task InitializeAsync()
    {
        _provider = await IdentityProvider.StartAsync();
        _settings = _provider.SigningIn(await services.NewDatabaseAsync(Engine.Sqlite));
    }

    [Fact]
    public async Task A_default_Keycloak_gives_its_client_roles_and_no_other_services()
    {
        await using var service = await StartAsync();
        _provider.Person = """{"sub":"u-17","azp":"workspace"}""";
        const string Usual = """ "aud":"account","azp":"workspace","scope":"openid profile" """;

        _provider.Access = $$$"""{ {{{Usual}}},"resource_access":{"workspace":{"roles":["read"]} } }""";
        Assert.Equal("read", await ScopesAsync(service));

        string[] foreign =
        [
            $$$"""{ {{{Usual}}},"resource_access":{"mail":{"roles":["read"]} } }""",
            $$$"""{ {{{Usual}}},"realm_access":{"roles":["read"]} }""",
            $$$"""{ {{{Usual}}},"roles":["read"],"scp":"read" }""",
            """{"aud":"account","azp":"mail","resource_access":{"workspace":{"roles":["read"]}}}""",
        ];
        foreach (var claims in foreign)
        {
            _provider.Access = claims;
            Assert.Contains("gave you no role", await SignInAsync(service));
        }
    }

    [Fact]
    public async Task An_access_token_for_the_API_adds_scopes_but_none_beyond_the_persons_roles()
    {
        _settings = _provider.Trusting(_settings);
        await using var service = await StartAsync();
        (string Person, string Access, string Scopes)[] cases =
        [
            ("{}", """{"aud":"scoring.api","scp":"read write"}""", "read write"),
            ("""{"roles":["read"]}""", """{"aud":"scoring.api","roles":["write"]}""", "read write"),
            ("""{"roles":["read"]}""", """{"aud":"scoring.api","scp":"read write"}""", "read"),
            ("""{"roles":["read","write"]}""", """{"aud":"scoring.api","scp":"read"}""", "read write"),
            ("{}", """{"aud":"scoring.api","scp":"read","roles":["read","write"]}""", "read"),
        ];
        foreach (var (person, access, scopes) in cases)
        {
            (_provider.Person, _provider.Access) = (person, access);
            Assert.Equal((person, access, scopes), (person, access, await ScopesAsync(service)));
        }
    }

    [Fact]
    public async Task A_pushed_request_that_the_provider_refuses_comes_back_to_the_sign_in_page()
    {
        _settings["Authentication__Schemes__OpenIdConnect__ClientSecret"] = "expired";
        await using var service = await StartAsync();
        _provider.Person = """{"roles":["read"]}""";

        Assert.Contains("did not succeed", await SignInAsync(service));
    }

    [Fact]
    [Trait("Category", Slow.Timeout)]
    public async Task A_pushed_request_that_gets_no_answer_does_too_and_then_signing_in_works()
    {
        await using var service = await StartAsync();
        _provider.Person = """{"roles":["read"]}""";
        var gate = new TaskCompletionSource();
        _provider.Hang(IdentityProvider.PushedRequests, gate.Task);

        Assert.Contains("did not succeed", await SignInAsync(service));

        gate.SetResult();
        Assert.Equal("read", await ScopesAsync(service));
    }

    [Fact]
    public async Task Signing_in_names_what_the_same_person_wrote_through_another_application()
    {
        _settings = _provider.Trusting(_settings);
        await using var service = await StartAsync();
        var token = await _provider.TokenAsync("""{"sub":"api-7","oid":"o-1","roles":["read","write"]}""");
        var program = service.ClientWith(("Authorization", "Bearer " + token));
        var firm = Firms.Generate(1);
        Assert.Null((await program.Store(firm).Json(201))["createdByName"]);

        _provider.Person = """{"sub":"web-9","oid":"o-1","name":"Олена Коваль","roles":["read"]}""";
        await SignInAsync(service);

        var stored = await program.Get(Calls.PathOf(firm)).Json();
        Assert.Equal(("jwt:api-7", "Олена Коваль"), (stored.Text("createdBy"), stored.Text("createdByName")));
    }

    public async Task DisposeAsync() => await _provider.DisposeAsync();

    /// <summary>The page on which a fresh browser ends.</summary>
    private static async Task<string> SignInAsync(Service service)
    {
        using var browser = new HttpClient();
        var page = await browser.Get($"{service.Url}/{Start}");
        return page.Expect(page.Response.RequestMessage!.RequestUri!.AbsolutePath == "/sign-in" ? 400 : 200).Text;
    }

    /// <summary>Which of read and write the menu shows that the person has.</summary>
    private static async Task<string> ScopesAsync(Service service)
    {
        var menu = Regex.Match(await SignInAsync(service), "<nav.*?</nav>", RegexOptions.Singleline).Value;
        (string Scope, string Link)[] screens = [("read", "/borrowers"), ("write", "/assessments/new")];
        return string.Join(' ', screens.Where(screen => menu.Contains(screen.Link)).Select(screen => screen.Scope));
    }

    private async Task<Service> StartAsync()
    {
        var service = Service.Listening(_settings);
        await _provider.RegisterWorkspaceAsync(service.Url);
        return service;
    }
}
