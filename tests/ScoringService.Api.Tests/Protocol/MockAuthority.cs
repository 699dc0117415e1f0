using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace ScoringService.Api.Tests.Protocol;

/// <summary>An OIDC provider on loopback, with the documents that a resource server reads, and a code flow.</summary>
internal sealed class MockAuthority : IAsyncDisposable
{
    private readonly RSA _key = RSA.Create(2048);
    private readonly WebApplication _server;

    private MockAuthority()
    {
        _server = WebApplication.CreateSlimBuilder(["--urls", Url, "--Logging:LogLevel:Default=None"]).Build();
        var published = _key.ExportParameters(includePrivateParameters: false);
        var jwk = new
        {
            kty = "RSA",
            n = Base64UrlEncoder.Encode(published.Modulus),
            e = Base64UrlEncoder.Encode(published.Exponent),
        };
        _server.MapGet("/keys", () => new { keys = new[] { jwk } });
        _server.MapGet("/.well-known/openid-configuration", async (HttpResponse response) =>
        {
            await Gate.WaitAsync(response.HttpContext.RequestAborted);
            return new
            {
                issuer = Url,
                jwks_uri = Url + "/keys",
                authorization_endpoint = Url + "/authorize",
                token_endpoint = Url + "/token",
            };
        });
        _server.MapGet("/authorize", Authorize);
        _server.MapPost("/token", ExchangeAsync);
    }

    public string Url { get; } = $"http://127.0.0.1:{Shell.FreePort()}";

    /// <summary>Discovery hangs until this completes.</summary>
    public Task Gate { get; set; } = Task.CompletedTask;

    /// <summary>The claims of whoever signs in next. With none, the sign-in is denied.</summary>
    public string? Person { get; set; }

    public Dictionary<string, string> SignInSettings =>
        new()
        {
            ["Authentication__Schemes__OpenIdConnect__Authority"] = Url,
            ["Authentication__Schemes__OpenIdConnect__ClientId"] = "workspace",
            ["Authentication__Schemes__OpenIdConnect__ClientSecret"] = "secret",
            ["Authentication__Schemes__OpenIdConnect__RequireHttpsMetadata"] = "false",
        };

    public static async Task<MockAuthority> StartAsync()
    {
        var authority = new MockAuthority();
        await authority._server.StartAsync();
        return authority;
    }

    public Dictionary<string, string> Trusting(Dictionary<string, string> settings) =>
        new(settings)
        {
            ["Authentication__Schemes__Bearer__Authority"] = Url,
            ["Authentication__Schemes__Bearer__ValidAudience"] = "scoring.api",
            ["Authentication__Schemes__Bearer__RequireHttpsMetadata"] = "false",
        };

    /// <summary>A valid token, but for what <paramref name="claims"/> replaces.</summary>
    public string Token(string claims, RSA? key = null)
    {
        var payload = JsonNode.Parse(claims)!.AsObject();
        payload.TryAdd("iss", Url);
        payload.TryAdd("aud", "scoring.api");
        payload.TryAdd("sub", "credit-system");
        payload.TryAdd("exp", DateTimeOffset.UtcNow.AddHours(1).ToUnixTimeSeconds());
        var signer = new SigningCredentials(new RsaSecurityKey(key ?? _key), SecurityAlgorithms.RsaSha256);
        return new JsonWebTokenHandler().CreateToken(payload.ToJsonString(), signer);
    }

    public async ValueTask DisposeAsync()
    {
        await _server.DisposeAsync();
        _key.Dispose();
    }

    /// <summary>The nonce stands in for the code, so nothing has to be remembered.</summary>
    private IResult Authorize(HttpRequest request)
    {
        var query = request.Query;
        var outcome = Person is null ? "error=access_denied" : $"code={query["nonce"]}";
        return Results.Redirect($"{query["redirect_uri"]}?{outcome}&state={query["state"]}");
    }

    private async Task<IResult> ExchangeAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        if (form["client_secret"] != "secret" || !form.ContainsKey("code_verifier"))
            return Results.BadRequest(new { error = "invalid_client" });
        var claims = JsonNode.Parse(Person!)!.AsObject();
        claims["aud"] = "workspace";
        claims["nonce"] = form["code"].ToString();
        claims["iat"] = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        return Results.Json(
            new { id_token = Token(claims.ToJsonString()), access_token = Token("""{"scp":"write"}""") }
        );
    }
}
