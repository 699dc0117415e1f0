using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Checks who is calling, how often and with which scope, before any handler reads a body.</summary>
internal sealed class AccessMiddleware(
    RequestDelegate next,
    AccessPolicy policy,
    SharedState state,
    RateLimits rates,
    BearerTokens tokens,
    Sessions sessions
)
{
    public const string KeyHeader = "X-Api-Key";

    private static readonly Message InSwaggerUi = new("access.pressAuthorize");

    public async Task InvokeAsync(HttpContext http)
    {
        var refusal = await CheckAsync(http);
        if (refusal is null)
            await next(http);
        else
            await refusal.WriteAsync(http);
    }

    /// <summary>Null when the request may go on.</summary>
    private async ValueTask<Problem?> CheckAsync(HttpContext http)
    {
        var isOpen = policy.IsOpen;
        if (isOpen && !OpenMode.IsLocal(http))
            return new Problem(StatusCodes.Status403Forbidden, new Message("access.localOnly"));
        if (http.GetEndpoint()?.Metadata.GetMetadata<RouteAccess>() is not { } route)
            return null;

        if (isOpen && route.NeedsDatabase)
        {
            // The first read of the database may reveal keys, and so close the service.
            await state.RequireDatabaseAsync();
            isOpen = policy.IsOpen;
        }

        var (caller, badToken) = isOpen ? new Identity(Caller.Local) : await IdentifyAsync(http.Request);
        http.Features.Set(caller);
        if (!isOpen && Refuse(caller, badToken, route, http) is { } refusal)
            return refusal;

        if (route.NeedsDatabase)
            await state.RequireDatabaseAsync();
        return null;
    }

    private async ValueTask<Identity> IdentifyAsync(HttpRequest request)
    {
        if (request.Headers[KeyHeader] is [{ } presented])
        {
            var key = await state.FindActiveKeyAsync(presented);
            return new Identity(key is null ? null : Caller.Of(key));
        }

        if (policy.AcceptsTokens && BearerTokens.SentWith(request) is { } token)
            return await tokens.CheckAsync(token);

        // The API takes no cookie, so no other site can make a browser call it.
        var http = request.HttpContext;
        return new Identity(PageRoute.Serves(http) ? await sessions.CallerAsync(http) : null);
    }

    private Problem? Refuse(Caller? caller, Message? badToken, RouteAccess route, HttpContext http)
    {
        if (rates.Refuse(caller, http) is { } tooOften)
            return tooOften;

        if (badToken is not null)
        {
            http.Response.Headers.WWWAuthenticate =
                $"ApiKey, Bearer error=\"invalid_token\", error_description=\"{badToken.In(Language.En)}\"";
            return new Problem(StatusCodes.Status401Unauthorized, Message.Join(badToken, InSwaggerUi));
        }

        if (caller is null)
        {
            http.Response.Headers.WWWAuthenticate = policy.AcceptsTokens ? "ApiKey, Bearer" : "ApiKey";
            var advice = new Message(
                policy.AcceptsTokens ? "access.sendKeyOrToken" : "access.sendKey",
                ("header", KeyHeader)
            );
            if (state.ExpiryOf(http.Request.Headers[KeyHeader].ToString()) is { } expiry)
                advice = Message.Join(new Message("access.keyExpired", ("time", $"{expiry:s}Z")), advice);
            return new Problem(StatusCodes.Status401Unauthorized, Message.Join(advice, InSwaggerUi));
        }

        if ((caller.Scopes & route.Mask) != 0)
            return null;
        if (route.AnyOf is [Approval.Scope])
        {
            return new Problem(StatusCodes.Status403Forbidden, new Message("decision.notApprover"))
            {
                Code = ErrorCode.NotApprover,
            };
        }

        return new Problem(
            StatusCodes.Status403Forbidden,
            new Message("access.needsScope", ("scopes", route.QuotedScopes))
        );
    }
}
