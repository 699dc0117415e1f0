using ScoringService.Api.Infrastructure.Workspace.SignIn;

namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>Remembers a person's language from page to page, and shows them a failure as a page.</summary>
internal sealed class PageMiddleware(RequestDelegate next, AccessPolicy policy)
{
    private const string LanguageCookie = "scoring.lang";

    public Task InvokeAsync(HttpContext http)
    {
        if (MissingPage.IsAskedFor(http))
            http.SetEndpoint(MissingPage.Endpoint);
        if (!PageRoute.Serves(http))
            return next(http);

        RememberLanguage(http);
        var isFromScript = http.Request.Headers.Accept is ["application/json"];
        if (!isFromScript)
            http.Features.Set<ProblemPresenter>(ShowAsync);
        return next(http);
    }

    private static void RememberLanguage(HttpContext http)
    {
        var request = http.Request;
        if (Wording.ParseName<Language>(request.Query[RequestLanguage.Parameter]) is { } chosen)
        {
            var options = new CookieOptions
            {
                Path = request.PathBase.HasValue ? request.PathBase : "/",
                MaxAge = TimeSpan.FromDays(365),
                HttpOnly = true,
                Secure = request.IsHttps,
                SameSite = SameSiteMode.Lax,
            };

            // A failure clears the headers that were set before it.
            http.Response.OnStarting(() =>
            {
                http.Response.Cookies.Append(LanguageCookie, chosen.CamelCase(), options);
                return Task.CompletedTask;
            });
        }
        else if (Wording.ParseName<Language>(request.Cookies[LanguageCookie]) is { } remembered)
        {
            http.Features.Set(new RememberedLanguage(remembered));
        }
    }

    private Task ShowAsync(HttpContext http, Problem problem)
    {
        var request = http.Request;
        var wasPosted = HttpMethods.IsPost(request.Method);
        var needsSignIn = problem.Status == StatusCodes.Status401Unauthorized;
        if (needsSignIn && !wasPosted)
            return SignInPages.InPlaceOf(http, policy).ExecuteAsync(http);

        // The sign-out form needs keys from the database, which may be what has failed.
        if (problem.Status >= StatusCodes.Status500InternalServerError && http.Features.Get<Caller>() is { } caller)
            http.Features.Set(caller with { ShownName = null });

        var title =
            problem.Status == StatusCodes.Status400BadRequest && !wasPosted
                ? http.Language().Say("shell.badAddress")
                : new ProblemDocument(problem, http.Language()).Title;

        // The detail names a parameter, which means something only to a program.
        var cause = problem.Errors is [var first, ..] ? first.Message : problem.Detail;
        var detail = needsSignIn ? new Message("shell.sessionEnded") : cause;
        var mayPass = problem.Status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable;
        var view = new ProblemView(title, detail, wasPosted, needsSignIn, mayPass) { Remedy = problem.Remedy };
        return PageResults.Show<ProblemPage, ProblemView>(view).ExecuteAsync(http);
    }
}
