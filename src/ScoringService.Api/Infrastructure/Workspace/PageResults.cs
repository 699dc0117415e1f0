using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Antiforgery;
using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>What a page's handler answers with.</summary>
internal static class PageResults
{
    /// <summary>A page that shows a form with mistakes is a 400.</summary>
    public static IResult Show<TPage, TView>(TView view, TypedForm? form = null)
        where TPage : PageComponent<TView> =>
        new PageResult<TPage, TView>(view, form?.IsValid == false ? StatusCodes.Status400BadRequest : null);

    /// <summary>After a POST, so that reloading the next page repeats nothing.</summary>
    public static IResult GoTo(string path, params (string Name, object? Value)[] query) =>
        Results.Redirect(PageContext.PathWith(path, query));

    /// <summary>A POST's fields, or else the query.</summary>
    public static TypedForm Typed(this HttpRequest request) =>
        new(request.HasFormContentType ? request.Form : request.Query);

    private static PageContext PageContextOf(HttpContext http)
    {
        var caller = http.Features.Get<Caller>();
        var antiforgery = http.RequestServices.GetRequiredService<IAntiforgery>();
        return new PageContext
        {
            Language = http.Language(),
            PathBase = http.Request.PathBase,
            Address = http.Request.Path + http.Request.QueryString,
            User = caller?.ShownName,
            Owner = caller is null ? null : Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(caller.Name))),
            WasPosted = HttpMethods.IsPost(http.Request.Method),
            Scopes = caller?.ScopeList ?? [],
            Token = new(() => antiforgery.GetAndStoreTokens(http).RequestToken!),
        };
    }

    private sealed class PageResult<TPage, TView>(TView view, int? status) : IResult
        where TPage : PageComponent<TView>
    {
        public async Task ExecuteAsync(HttpContext http)
        {
            // The antiforgery library wants this, and warns when it has to replace another value.
            var response = http.Response;
            response.Headers.CacheControl = "no-cache, no-store";
            var page = await Root.RenderAsync<TPage, TView>(PageContextOf(http), view);
            response.StatusCode = status ?? response.StatusCode;
            response.ContentType = "text/html; charset=utf-8";
            response.Headers.ContentSecurityPolicy = Root.Policy;
            response.Headers["Referrer-Policy"] = "same-origin";
            await response.WriteAsync(page);
        }
    }
}
