using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Signs people in through the bank's OIDC provider, with the code flow and PKCE.</summary>
internal sealed partial class ProviderSignIn(
    TokenScopes tokenScopes,
    AccessPolicy policy,
    BearerTokens bearerTokens,
    ILogger<Sessions> logger
) : OpenIdConnectEvents
{
    public const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;

    /// <summary>Where a sign-in that failed comes back to.</summary>
    public const string FailurePath = "/sign-in?failed=true";

    public static void AddTo(WebApplicationBuilder builder)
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

                provider.EventsType = typeof(ProviderSignIn);
            });
    }

    public void LogFailure(Exception? fault) => LogFailed(logger, fault?.GetBaseException().Message);

    /// <summary>Scopes come from the ID token, and from the access token if the API itself would take it.</summary>
    public override async Task TokenValidated(TokenValidatedContext context)
    {
        var tokens = context.TokenEndpointResponse!;
        var scopes = tokenScopes.In(new JsonWebToken(tokens.IdToken));
        if (policy.AcceptsTokens && tokens.AccessToken is { } access)
        {
            var (bearer, _) = await bearerTokens.CheckAsync(access);
            scopes.AddRange(bearer?.ScopeList ?? []);
        }

        var claims = (ClaimsIdentity)context.Principal!.Identity!;
        var name = claims.FindFirst("name") ?? claims.FindFirst("preferred_username");
        if (Caller.Of(claims, scopes) is { } person)
            context.Principal = Sessions.Of(person with { ShownName = name?.Value });
        else
            context.Fail("The ID token names nobody.");
    }

    public override Task RemoteFailure(RemoteFailureContext context)
    {
        LogFailure(context.Failure);
        context.Response.Redirect(FailurePath);
        context.HandleResponse();
        return Task.CompletedTask;
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through the provider failed: {Cause}")]
    private static partial void LogFailed(ILogger logger, string? cause);
}
