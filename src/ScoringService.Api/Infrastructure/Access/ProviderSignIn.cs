using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Signs people in through the bank's OIDC provider, with the code flow and PKCE.</summary>
internal sealed partial class ProviderSignIn(
    TokenScopes tokenScopes,
    IConfiguration settings,
    BearerTokens bearerTokens,
    ILogger<Sessions> logger
) : OpenIdConnectEvents
{
    public const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;

    /// <summary>Where a sign-in that failed comes back to.</summary>
    public const string FailurePath = "/sign-in?failed=true";

    private const string NoRolePath = "/sign-in?noRole=true";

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

    public void LogFailure(Exception? fault) =>
        LogFailed(
            logger,
            fault is OperationCanceledException ? "no answer in time" : fault?.GetBaseException().Message
        );

    public override async Task TokenValidated(TokenValidatedContext context)
    {
        var tokens = context.TokenEndpointResponse!;
        var identity = new JsonWebToken(tokens.IdToken);
        var scopes = await ScopesAsync(identity, Readable(tokens.AccessToken), context.Options.ClientId);
        if (Caller.Of(identity, scopes) is not { Person: { } person } caller)
        {
            context.Fail("The ID token names nobody.");
        }
        else if (caller.Scopes == 0)
        {
            LogFailed(logger, $"the tokens of {caller.Name} hold none of this service's scopes");
            context.Response.Redirect(NoRolePath);
            context.HandleResponse();
        }
        else
        {
            context.Principal = Sessions.Of(caller, person);
        }
    }

    public override Task RemoteFailure(RemoteFailureContext context)
    {
        LogFailure(context.Failure);
        context.Response.Redirect(FailurePath);
        context.HandleResponse();
        return Task.CompletedTask;
    }

    /// <summary>An access token may be opaque or encrypted, since it is not meant for its client to read.</summary>
    private static JsonWebToken? Readable(string? token)
    {
        try
        {
            return new JsonWebToken(token) is { IsEncrypted: false } readable ? readable : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>
    /// Both tokens add scopes, but none beyond the person's roles: everyone who signs in gets the same `scp`.
    /// </summary>
    private async Task<IEnumerable<Scope>> ScopesAsync(JsonWebToken identity, JsonWebToken? access, string? clientId)
    {
        var scopes = tokenScopes.In(identity);
        var roles = tokenScopes.RolesIn(identity);
        if (access is null)
            return scopes;

        var isForApi = access.Audiences.Intersect(AccessPolicy.Audiences(settings)).Any();
        if (isForApi && (await bearerTokens.CheckAsync(access.EncodedToken)).Caller is { } bearer)
        {
            scopes.AddRange(bearer.ScopeList);
            roles.AddRange(tokenScopes.RolesIn(access));
        }
        else if (access.Issuer == identity.Issuer && access.Azp == clientId)
        {
            // Keycloak puts roles here alone. It came with the ID token, straight from the provider.
            var granted = tokenScopes.KeycloakRolesIn(access);
            scopes.AddRange(granted);
            roles.AddRange(granted);
        }

        return roles.Count > 0 ? scopes.Intersect(roles) : scopes;
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through the provider failed: {Cause}")]
    private static partial void LogFailed(ILogger logger, string? cause);
}
