using System.Globalization;
using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>
/// Who has signed in to the workspace. The cookie of a key names only the key, so it lapses when that is revoked.
/// </summary>
internal sealed class Sessions(SharedState state)
{
    public const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;

    private const string KeyClaim = "key";
    private const string CallerClaim = "caller";
    private const string ScopesClaim = "scopes";
    private const string NameClaim = "name";

    public static ClaimsPrincipal Of(ApiKey key) => Principal(new Claim(KeyClaim, key.Id));

    public static ClaimsPrincipal Of(Caller person) =>
        Principal(
            new Claim(CallerClaim, person.Name),
            new Claim(ScopesClaim, person.Scopes.ToString(CultureInfo.InvariantCulture)),
            new Claim(NameClaim, person.ShownName ?? person.Name)
        );

    /// <summary>Null when the request has no session that still holds.</summary>
    public async Task<Caller?> CallerAsync(HttpContext http)
    {
        // Without the keys that sealed it, a good cookie would pass for a bad one.
        await state.RequireDatabaseAsync();
        if ((await http.AuthenticateAsync(Scheme)).Principal is not { } session)
            return null;

        if (session.FindFirstValue(KeyClaim) is { } id)
        {
            return await state.FindActiveKeyByIdAsync(id) is { } key
                ? Caller.Of(key) with
                {
                    ShownName = key.Name,
                }
                : null;
        }

        var scopes = int.Parse(session.FindFirstValue(ScopesClaim)!, CultureInfo.InvariantCulture);
        return new Caller(session.FindFirstValue(CallerClaim)!, scopes)
        {
            ShownName = session.FindFirstValue(NameClaim),
        };
    }

    private static ClaimsPrincipal Principal(params Claim[] claims) => new(new ClaimsIdentity(claims, Scheme));
}
