using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Signs people in through the bank's OIDC provider, with the code flow and PKCE.</summary>
internal static partial class ProviderSignIn
{
    public const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;

    /// <summary>Where a sign-in that failed comes back to.</summary>
    public const string FailurePath = "/sign-in?failed=true";

    public static void AddProviderSignIn(this WebApplicationBuilder builder)
    {
        // The framework reads the section's settings first, and these go over them.
        builder
            .Services.AddAuthentication()
            .AddOpenIdConnect(provider =>
            {
                provider.SignInScheme = Sessions.Scheme;
                provider.ResponseType = OpenIdConnectResponseType.Code;
                provider.MapInboundClaims = false;
                provider.BackchannelTimeout = TimeSpan.FromSeconds(10);

                // Coming back by GET lets every cookie be SameSite=Lax, which works without HTTPS too.
                provider.ResponseMode = OpenIdConnectResponseMode.Query;
                foreach (var cookie in new[] { provider.CorrelationCookie, provider.NonceCookie })
                {
                    cookie.SameSite = SameSiteMode.Lax;
                    cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
                }

                provider.Events.OnTokenValidated = KeepOnlyTheCallerAsync;
                provider.Events.OnRemoteFailure = ReturnToSignIn;
            });
    }

    public static void LogFailure(HttpContext http, Exception? fault)
    {
        var logger = http.RequestServices.GetRequiredService<ILogger<Sessions>>();
        LogFailed(logger, fault?.GetBaseException().Message);
    }

    /// <summary>Scopes come from the ID token, and from the access token if the API itself would take it.</summary>
    private static async Task KeepOnlyTheCallerAsync(TokenValidatedContext context)
    {
        var services = context.HttpContext.RequestServices;
        var tokens = context.TokenEndpointResponse!;
        var scopes = services.GetRequiredService<TokenScopes>().In(new JsonWebToken(tokens.IdToken));
        if (services.GetRequiredService<AccessPolicy>().AcceptsTokens && tokens.AccessToken is { } access)
        {
            var (bearer, _) = await services.GetRequiredService<BearerTokens>().CheckAsync(access);
            scopes.AddRange(bearer?.ScopeList ?? []);
        }

        var claims = (ClaimsIdentity)context.Principal!.Identity!;
        var name = claims.FindFirst("name") ?? claims.FindFirst("preferred_username");
        if (Caller.Of(claims, scopes) is { } person)
            context.Principal = Sessions.Of(person with { ShownName = name?.Value });
        else
            context.Fail("The ID token names nobody.");
    }

    private static Task ReturnToSignIn(RemoteFailureContext context)
    {
        LogFailure(context.HttpContext, context.Failure);
        context.Response.Redirect(FailurePath);
        context.HandleResponse();
        return Task.CompletedTask;
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through the provider failed: {Cause}")]
    private static partial void LogFailed(ILogger logger, string? cause);
}
