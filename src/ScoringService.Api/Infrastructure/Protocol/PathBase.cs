using Microsoft.AspNetCore.Http.Extensions;

namespace ScoringService.Api.Infrastructure.Protocol;

/// <summary>
/// Serves everything under the prefix that callers see. Unlike the framework's UsePathBase, it also works behind a
/// proxy that strips the prefix.
/// </summary>
internal static class PathBase
{
    public static void UseConfiguredPathBase(this WebApplication app)
    {
        if (app.Configuration["PathBase"]?.Trim().Trim('/') is not { Length: > 0 } setting)
            return;
        var prefix = new PathString('/' + setting);
        app.Use(
            (http, next) =>
            {
                var request = http.Request;
                request.PathBase = prefix;
                if (request.Path.StartsWithSegments(prefix, out var rest))
                    request.Path = rest;
                if (request.Path.HasValue)
                {
                    http.Response.OnStarting(() => PrefixLocation(http.Response, prefix));
                    return next(http);
                }

                // Routes are matched below the prefix, where the first page's path is a slash.
                http.Response.Redirect(UriHelper.BuildRelative(prefix, "/", request.QueryString));
                return Task.CompletedTask;
            }
        );
    }

    private static Task PrefixLocation(HttpResponse response, PathString prefix)
    {
        if (response.Headers.Location is [['/', ..] location])
            response.Headers.Location = prefix.ToUriComponent() + location;
        return Task.CompletedTask;
    }
}
