using System.Globalization;
using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>
/// Who has signed in to the workspace. The cookie of a key names only the key, so it lapses when that is revoked.
/// </summary>
internal sealed class Sessions(SharedState state, SignInStore store)
{
    public const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;

    private const string SessionClaim = "session";
    private const string KeyClaim = "key";
    private const string CallerClaim = "caller";
    private const string ScopesClaim = "scopes";
    private const string NameClaim = "name";
    private const string PersonClaim = "person";

    public static ClaimsPrincipal Of(ApiKey key) => Principal(new Claim(KeyClaim, key.Id));

    public static ClaimsPrincipal Of(Caller caller, Person person) =>
        Principal(
            new Claim(CallerClaim, caller.Name),
            new Claim(ScopesClaim, caller.Scopes.ToString(CultureInfo.InvariantCulture)),
            new Claim(NameClaim, person.Name ?? caller.Name),
            new Claim(PersonClaim, person.Id)
        );

    /// <summary>Null when the request has no session that still holds.</summary>
    public async Task<Caller?> CallerAsync(HttpContext http)
    {
        // Without the keys that sealed it, a good cookie would pass for a bad one.
        await state.RequireDatabaseAsync();
        if ((await http.AuthenticateAsync(Scheme)).Ticket is not { } ticket)
            return null;
        if (await store.HasEndedAsync(IdOf(ticket), http.RequestAborted))
            return null;
        if (ticket.Principal.FindFirstValue(KeyClaim) is not { } id)
            return PersonIn(ticket);
        return await state.FindActiveKeyByIdAsync(id) is { } key ? Caller.Of(key) with { ShownName = key.Name } : null;
    }

    /// <summary>
    /// Ends it for every copy of its cookie. False when the database takes no write, and only this browser's is gone.
    /// </summary>
    public async Task<bool> EndAsync(HttpContext http)
    {
        var ticket = (await http.AuthenticateAsync(Scheme)).Ticket;
        await http.SignOutAsync(Scheme);
        try
        {
            if (ticket is not null)
                await store.EndSessionAsync(IdOf(ticket), ticket.Properties.ExpiresUtc!.Value.UtcDateTime);
            return true;
        }
        catch (Exception fault) when (Outages.IsOutage(fault))
        {
            return false;
        }
    }

    /// <summary>A cookie from release 4f5d9be has no person's id.</summary>
    private static Caller PersonIn(AuthenticationTicket ticket)
    {
        var session = ticket.Principal;
        var (author, name) = (session.FindFirstValue(CallerClaim)!, session.FindFirstValue(NameClaim));
        var signedInAt = ticket.Properties.IssuedUtc!.Value.UtcDateTime;
        return new Caller(author, int.Parse(session.FindFirstValue(ScopesClaim)!, CultureInfo.InvariantCulture))
        {
            ShownName = name,
            Person = session.FindFirstValue(PersonClaim) is { } id
                ? new Person(id, name == author ? null : name, signedInAt)
                : null,
        };
    }

    /// <summary>A cookie from release 4f5d9be has none, and is known by who signed in and when.</summary>
    private static string IdOf(AuthenticationTicket ticket) =>
        ticket.Principal.FindFirstValue(SessionClaim)
        ?? $"{ticket.Principal.Claims.First().Value} {ticket.Properties.IssuedUtc:O}";

    private static ClaimsPrincipal Principal(params Claim[] claims) =>
        new(new ClaimsIdentity([.. claims, new Claim(SessionClaim, Guid.NewGuid().ToString("N"))], Scheme));
}
