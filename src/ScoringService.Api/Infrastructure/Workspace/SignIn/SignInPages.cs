using Microsoft.AspNetCore.Authentication;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Workspace.SignIn;

internal static class SignInPages
{
    private const string Path = "/sign-in";

    public static void MapSignInPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(Path, ShowForm);
        pages.MapPost(Path, SignInWithKey);
        pages.MapGet(Path + "/provider", GoToProvider);
        pages.MapPost("/sign-out", SignOut);
    }

    /// <summary>For a page that was asked for with no session.</summary>
    public static IResult InPlaceOf(HttpContext http, AccessPolicy policy)
    {
        var asked = http.Request.Path + http.Request.QueryString;
        if (http.Request.Path != "/")
            return PageResults.GoTo(Path, ("next", asked));

        // The first page answers anyone with 200, which a monitor may rely on.
        http.Response.StatusCode = StatusCodes.Status200OK;
        http.Response.Headers.WWWAuthenticate = default;
        return Show(new TypedForm { ["next"] = asked }, policy);
    }

    private static IResult ShowForm(
        bool? failed,
        bool? noRole,
        bool? onlyHere,
        HttpRequest request,
        AccessPolicy policy
    )
    {
        if (policy.IsOpen)
            return PageResults.GoTo("/");
        var form = request.Typed();
        if (failed == true)
            form.Fail("$", new Message("signIn.providerFailed"));
        if (noRole == true)
            form.Fail("$", new Message("signIn.noRole"));
        if (onlyHere == true)
            form.Fail("$", new Message("signIn.outOnlyHere"));
        return Show(form, policy);
    }

    private static async Task<IResult> SignInWithKey(
        HttpContext http,
        AccessPolicy policy,
        SharedState state,
        RateLimits rates
    )
    {
        if (rates.Refuse(caller: null, http) is { } tooOften)
            throw new ProblemException(tooOften);
        var form = http.Request.Typed();
        if (await state.FindActiveKeyAsync(form["key"]) is not { } key)
        {
            form.Fail("key", new Message("signIn.unknownKey"));
            return Show(form, policy);
        }

        await http.SignInAsync(Sessions.Scheme, Sessions.Of(key));
        var next = LocalPath(form["next"]);
        var first = Screens.OpenTo(key.Scopes).FirstOrDefault();
        return Results.Redirect(next == "/" ? first.Path() : next);
    }

    private static async Task<IResult> GoToProvider(
        string? next,
        HttpContext http,
        ProviderSignIn provider,
        AccessPolicy policy
    )
    {
        if (!policy.HasProvider)
            return PageResults.GoTo(Path);
        try
        {
            await http.ChallengeAsync(ProviderSignIn.Scheme, new() { RedirectUri = LocalPath(next) });
            return Results.Empty;
        }
        catch (Exception fault) when (!http.RequestAborted.IsCancellationRequested && !Outages.IsOutage(fault))
        {
            // Discovery and pushed authorisation call the provider, which can fail in many ways.
            provider.LogFailure(fault);
            return Results.Redirect(ProviderSignIn.FailurePath);
        }
    }

    private static async Task<IResult> SignOut(HttpContext http, Sessions sessions) =>
        await sessions.EndAsync(http) ? PageResults.GoTo(Path) : PageResults.GoTo(Path, ("onlyHere", "true"));

    private static IResult Show(TypedForm form, AccessPolicy policy) =>
        PageResults.Show<SignInPage, SignInView>(new SignInView(form, policy.HasProvider), form);

    /// <summary>A link to the sign-in page must not be able to send someone on to another site.</summary>
    private static string LocalPath(string? next) =>
        next is ['/', ..] && next.All(char.IsAscii) && RedirectHttpResult.IsLocalUrl(next) ? next : "/";
}
