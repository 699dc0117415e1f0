using System.Net;
using ScoringService.Api.Http;
using ScoringService.Storage;

namespace ScoringService.Api.Access;

/// <summary>Checks who is calling, how often and with which scope, before any handler reads a body.</summary>
internal sealed class AccessMiddleware(RequestDelegate next, AccessPolicy policy, SharedState state, RateLimits rates)
{
    public const string KeyHeader = "X-Api-Key";

    public async Task InvokeAsync(HttpContext http)
    {
        var isOpen = policy.IsOpen;
        var refusal = isOpen ? RefuseStrangers(http) : null;
        if (refusal is null && http.GetEndpoint()?.Metadata.GetMetadata<RouteAccess>() is { } route)
        {
            if (isOpen && route.NeedsDatabase)
            {
                // The first read of the database may reveal keys, and so close the service.
                await state.RequireDatabaseAsync();
                isOpen = policy.IsOpen;
            }

            var caller = isOpen ? Caller.Local : await IdentifyAsync(http);
            http.Features.Set(caller);
            refusal = isOpen ? null : Refuse(caller, route, http);
            if (refusal is null && route.NeedsDatabase)
                await state.RequireDatabaseAsync();
        }

        await (refusal is null ? next(http) : refusal.WriteAsync(http));
    }

    /// <summary>A page on another site, a rebound DNS name or a proxy can all reach loopback, and none is the local user.</summary>
    private static Problem? RefuseStrangers(HttpContext http)
    {
        var request = http.Request;
        var isLocal =
            (http.Connection.RemoteIpAddress is not { } peer || IPAddress.IsLoopback(peer))
            && AccessPolicy.IsLoopbackHost(request.Host.Host)
            && (
                request.Headers.Origin.Count == 0
                || string.Equals(
                    request.Headers.Origin,
                    $"{request.Scheme}://{request.Host}",
                    StringComparison.OrdinalIgnoreCase
                )
            )
            && !request.Headers.ContainsKey("X-Forwarded-For")
            && !request.Headers.ContainsKey("Forwarded");
        return isLocal
            ? null
            : new Problem(
                StatusCodes.Status403Forbidden,
                "With no API key set up, the service answers only this machine, with a loopback Host and no foreign Origin. Make a key with the 'keys create' command."
            );
    }

    private async ValueTask<Caller?> IdentifyAsync(HttpContext http)
    {
        if (http.Request.Headers[KeyHeader] is not [{ } presented])
            return http.User.Identity is { IsAuthenticated: true } ? Caller.Of(http.User) : null;

        var key = await state.FindActiveKeyAsync(presented);
        return key is null ? null : Caller.Of(key);
    }

    private Problem? Refuse(Caller? caller, RouteAccess route, HttpContext http)
    {
        if (!rates.Admits(caller?.Name ?? $"address:{http.Connection.RemoteIpAddress}"))
        {
            return new Problem(
                StatusCodes.Status429TooManyRequests,
                $"The limit is {rates.PerSecond} requests a second for each client."
            );
        }

        if (caller is not null)
        {
            return (caller.Scopes & route.Mask) != 0
                ? null
                : new Problem(StatusCodes.Status403Forbidden, $"This route needs the {route.ScopeNames} scope.");
        }

        http.Response.Headers.WWWAuthenticate = policy.AcceptsTokens ? "ApiKey, Bearer" : "ApiKey";
        return new Problem(
            StatusCodes.Status401Unauthorized,
            $"Send a valid API key in {KeyHeader}{(policy.AcceptsTokens ? ", or a bearer token" : "")}."
        );
    }
}
