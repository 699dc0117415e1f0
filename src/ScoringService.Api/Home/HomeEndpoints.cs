using ScoringService.Api.Http;
using ScoringService.Web.Home;

namespace ScoringService.Api.Home;

/// <summary>The page at /. It holds no data, so it is open; what it fetches is not.</summary>
internal static class HomeEndpoints
{
    public static void MapHome(this WebApplication app)
    {
        app.MapGet("/", GetPage).ExcludeFromDescription();
        app.MapGet("/app.js", GetScript).ExcludeFromDescription();
    }

    private static async Task<IResult> GetPage(HttpResponse response)
    {
        var page = await HomePage.RenderAsync(response.HttpContext.Language());
        response.Headers.ContentSecurityPolicy = HomePage.Policy;

        return Results.Content(page, "text/html; charset=utf-8");
    }

    private static IResult GetScript() => Results.Content(HomePage.Script, "text/javascript; charset=utf-8");
}
