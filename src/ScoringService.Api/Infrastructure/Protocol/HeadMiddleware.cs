using System.IO.Pipelines;

namespace ScoringService.Api.Infrastructure.Protocol;

/// <summary>Answers HEAD as GET, and stops the handler at its first byte, so that no export is made in vain.</summary>
internal sealed class HeadMiddleware(RequestDelegate next)
{
    /// <summary>Whether a request that passes for a GET is a HEAD.</summary>
    public static bool Serves(HttpContext http) => http.Features.Get<HeadMiddleware>() is not null;

    public async Task InvokeAsync(HttpContext http)
    {
        if (HttpMethods.IsHead(http.Request.Method))
            await AnswerAsGetAsync(http);
        else
            await next(http);

        var response = http.Response;
        if (response is { HasStarted: false, StatusCode: StatusCodes.Status405MethodNotAllowed })
        {
            var allowed = response.Headers.Allow.ToString();
            response.Headers.Allow = allowed.Replace("GET", "GET, HEAD", StringComparison.Ordinal);
        }
    }

    private async Task AnswerAsGetAsync(HttpContext http)
    {
        var closed = new Pipe();
        await closed.Reader.CompleteAsync(new BodyNotWantedException());
        var body = http.Response.Body;
        http.Response.Body = closed.Writer.AsStream();
        http.Request.Method = HttpMethods.Get;
        http.Features.Set(this);
        try
        {
            await next(http);
        }
        catch (BodyNotWantedException)
        {
            // The headers are complete by now.
        }
        finally
        {
            http.Request.Method = HttpMethods.Head;
            http.Response.Body = body;
            await closed.Writer.CompleteAsync();
        }
    }

    private sealed class BodyNotWantedException : Exception;
}
