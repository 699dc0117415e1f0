using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace ScoringService.Api.Tests.Protocol;

/// <summary>An OIDC provider on loopback, with the two documents that a resource server reads.</summary>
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
            return new { issuer = Url, jwks_uri = Url + "/keys" };
        });
    }

    public string Url { get; } = $"http://127.0.0.1:{Shell.FreePort()}";

    /// <summary>Discovery hangs until this completes.</summary>
    public Task Gate { get; set; } = Task.CompletedTask;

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
}
