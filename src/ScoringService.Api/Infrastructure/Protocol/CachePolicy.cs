namespace ScoringService.Api.Infrastructure.Protocol;

/// <summary>Keeps answers out of shared caches, and has a caller's own cache ask before it reuses one.</summary>
internal static class CachePolicy
{
    public static void UseCachePolicy(this WebApplication app) =>
        app.Use(
            (http, next) =>
            {
                if (MightBeCached(http))
                {
                    http.Response.Headers.CacheControl = "private, no-cache";
                    http.Response.Headers.Vary = "Accept, Accept-Encoding, Accept-Language";
                }

                return next(http);
            }
        );

    private static bool MightBeCached(HttpContext http) =>
        http.GetEndpoint() is { } endpoint
        && (
            HttpMethods.IsGet(http.Request.Method)
            || endpoint.Metadata.GetMetadata<RouteAccess>() is { NeedsDatabase: true }
        );
}
