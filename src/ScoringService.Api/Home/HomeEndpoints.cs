namespace ScoringService.Api.Home;

/// <summary>The page at /. It holds no data, so it is open; what it fetches is not.</summary>
internal static class HomeEndpoints
{
    // The report in its frame inherits this policy, and brings its own inline styles.
    private const string Policy =
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; frame-ancestors 'none'";

    public static void MapHome(this WebApplication app)
    {
        var (page, script) = (Resources.Text("index.html"), Resources.Text("app.js"));
        app.MapGet("/", (HttpResponse response) =>
            {
                response.Headers.ContentSecurityPolicy = Policy;
                return Results.Content(page, "text/html; charset=utf-8");
            })
            .ExcludeFromDescription();
        app.MapGet("/app.js", () => Results.Content(script, "text/javascript; charset=utf-8")).ExcludeFromDescription();
    }
}
