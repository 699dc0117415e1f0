using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using OpenIddict.Abstractions;
using OpenIddict.Server;
using static OpenIddict.Abstractions.OpenIddictConstants;
using static OpenIddict.Server.OpenIddictServerEvents;

namespace ScoringService.Api.Tests.Protocol;

/// <summary>
/// OpenIddict on loopback, with its own checks of clients, redirects, PKCE and pushed requests. A test chooses only
/// the claims, so that tokens can take the shapes that Entra ID and Keycloak give them.
/// </summary>
internal sealed class IdentityProvider : IAsyncDisposable
{
    public const string Discovery = "/.well-known/openid-configuration";
    public const string PushedRequests = "/par";

    private const string Tokens = "/token";
    private const string Secret = "secret";

    private readonly Scratch _scratch = new();
    private readonly WebApplication _server;
    private (string Path, Task Until)? _hang;

    private IdentityProvider()
    {
        var builder = WebApplication.CreateSlimBuilder([
            "--urls",
            Url,
            "--Logging:LogLevel:Default=None",
            "--hostBuilder:reloadConfigOnChange=false",
        ]);
        builder.Services.AddDbContext<DbContext>(db =>
            db.UseSqlite($"Data Source={_scratch.Folder}/provider.db;Pooling=false").UseOpenIddict()
        );
        builder
            .Services.AddOpenIddict()
            .AddCore(core => core.UseEntityFrameworkCore().UseDbContext<DbContext>())
            .AddServer(Configure);
        _server = builder.Build();
        _server.Use(HangIfToldAsync);
        _server.UseAuthentication();
    }

    public string Url { get; } = $"http://127.0.0.1:{Shell.FreePort()}/";

    /// <summary>The ID token's claims for whoever signs in next. With none, the sign-in is denied.</summary>
    public string? Person { get; set; }

    /// <summary>The claims of the access token that comes with it.</summary>
    public string Access { get; set; } = "{}";

    public static async Task<IdentityProvider> StartAsync()
    {
        var provider = new IdentityProvider();
        await using (var scope = provider._server.Services.CreateAsyncScope())
            await scope.ServiceProvider.GetRequiredService<DbContext>().Database.EnsureCreatedAsync();
        await provider.RegisterAsync(new() { ClientId = "credit-system" });
        await provider._server.StartAsync();

        // Its first answers take seconds on a busy machine, and the service would not wait for them.
        using var client = new HttpClient();
        var discovered = await client.Get(provider.Url + Discovery[1..]).Json();
        (await client.Get(discovered.Text("jwks_uri")!)).Expect(200);
        await provider.TokenAsync("{}");
        return provider;
    }

    /// <summary>The settings, and those that make the API take this provider's tokens.</summary>
    public Dictionary<string, string> Trusting(Dictionary<string, string> settings) =>
        new(settings)
        {
            ["Authentication__Schemes__Bearer__Authority"] = Url,
            ["Authentication__Schemes__Bearer__ValidAudience"] = "scoring.api",
            ["Authentication__Schemes__Bearer__RequireHttpsMetadata"] = "false",
        };

    /// <summary>The settings, and those that let people sign in here.</summary>
    public Dictionary<string, string> SigningIn(Dictionary<string, string> settings) =>
        new(settings)
        {
            ["Authentication__Schemes__OpenIdConnect__Authority"] = Url,
            ["Authentication__Schemes__OpenIdConnect__ClientId"] = "workspace",
            ["Authentication__Schemes__OpenIdConnect__ClientSecret"] = Secret,
            ["Authentication__Schemes__OpenIdConnect__RequireHttpsMetadata"] = "false",
        };

    public Task RegisterWorkspaceAsync(string url) =>
        RegisterAsync(new() { ClientId = "workspace", RedirectUris = { new Uri(url + "/signin-oidc") } });

    /// <summary>Requests for the path get no answer until the task completes.</summary>
    public void Hang(string path, Task until) => _hang = (path, until);

    /// <summary>A program's valid token, but for what <paramref name="claims"/> replaces.</summary>
    public async Task<string> TokenAsync(string claims)
    {
        using var client = new HttpClient();
        Dictionary<string, string> request = new()
        {
            ["grant_type"] = GrantTypes.ClientCredentials,
            ["client_id"] = "credit-system",
            ["client_secret"] = Secret,
            ["shape"] = claims,
        };
        var answer = await client.Call(HttpMethod.Post, Url + Tokens[1..], new FormUrlEncodedContent(request)).Json();
        return answer.Text("access_token")!;
    }

    public async ValueTask DisposeAsync()
    {
        await _server.DisposeAsync();
        _scratch.Dispose();
    }

    private static ClaimsPrincipal Principal(string subject) =>
        new ClaimsPrincipal(new ClaimsIdentity("test")).SetClaim(Claims.Subject, subject);

    private static ValueTask GrantToProgram(HandleTokenRequestContext call)
    {
        if (call.Request.IsClientCredentialsGrantType())
            call.SignIn(Principal(call.Request.ClientId!).SetResources("scoring.api"));
        return default;
    }

    private void Configure(OpenIddictServerBuilder server)
    {
        server
            .SetAuthorizationEndpointUris("/authorize")
            .SetPushedAuthorizationEndpointUris(PushedRequests)
            .SetTokenEndpointUris(Tokens)
            .AllowAuthorizationCodeFlow()
            .AllowClientCredentialsFlow()
            .RequireProofKeyForCodeExchange()
            .RequirePushedAuthorizationRequests()
            .RegisterScopes(Scopes.Profile)
            .AddEphemeralEncryptionKey()
            .AddEphemeralSigningKey()
            .DisableAccessTokenEncryption()
            .IgnoreEndpointPermissions()
            .IgnoreGrantTypePermissions()
            .IgnoreResponseTypePermissions()
            .IgnoreScopePermissions()
            .AddEventHandler<HandleAuthorizationRequestContext>(handler => handler.UseInlineHandler(Authorize))
            .AddEventHandler<HandleTokenRequestContext>(handler => handler.UseInlineHandler(GrantToProgram))
            .AddEventHandler<GenerateTokenContext>(handler =>
                handler
                    .UseInlineHandler(Shape)
                    .SetOrder(OpenIddictServerHandlers.Protection.GenerateIdentityModelToken.Descriptor.Order - 1)
            );
        server.UseAspNetCore().DisableTransportSecurityRequirement();
    }

    private ValueTask Authorize(HandleAuthorizationRequestContext call)
    {
        if (Person is null)
            call.Reject(Errors.AccessDenied);
        else
            call.SignIn(Principal("someone").SetScopes(call.Request.GetScopes()));
        return default;
    }

    private ValueTask Shape(GenerateTokenContext call)
    {
        var claims = call.TokenType switch
        {
            TokenTypeIdentifiers.IdentityToken => Person!,
            TokenTypeIdentifiers.AccessToken => (string?)call.Request?["shape"] ?? Access,
            _ => "{}",
        };
        var token = call.SecurityTokenDescriptor;
        token.Claims ??= new Dictionary<string, object>();
        foreach (var claim in JsonSerializer.Deserialize<JsonElement>(claims).EnumerateObject())
        {
            if (claim.Name == Claims.Issuer)
                token.Issuer = claim.Value.GetString();
            else if (claim.Name == Claims.ExpiresAt)
                token.NotBefore = (token.Expires = DateTime.UnixEpoch.AddSeconds(claim.Value.GetInt64()))?.AddHours(-1);
            else if (claim.Name == Claims.IssuedAt)
                token.IssuedAt = DateTime.UnixEpoch.AddSeconds(claim.Value.GetInt64());
            else
                token.Claims[claim.Name] = claim.Value;
        }

        return default;
    }

    private async Task RegisterAsync(OpenIddictApplicationDescriptor client)
    {
        client.ClientSecret = Secret;
        await using var scope = _server.Services.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<IOpenIddictApplicationManager>().CreateAsync(client);
    }

    private async Task HangIfToldAsync(HttpContext http, RequestDelegate next)
    {
        if (_hang is var (path, until) && http.Request.Path == path)
            await until.WaitAsync(http.RequestAborted);
        await next(http);
    }
}
