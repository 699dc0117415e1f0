using Microsoft.AspNetCore.Http.Features;

namespace ScoringService.Api.Infrastructure.Protocol;

/// <summary>Sends the answers that are written piece by piece through an <see cref="AnswerSpool"/>.</summary>
internal static class StreamedAnswers
{
    /// <summary>Half of the time that nginx waits by default.</summary>
    private const int UsualHoldSeconds = 30;

    public static RouteHandlerBuilder Streams(this RouteHandlerBuilder route) => route.WithMetadata(new Streamed());

    /// <summary>They are packed before they are spooled, since packing afterwards would drop their length.</summary>
    public static void UseStreamedAnswers(this WebApplication app)
    {
        var maxHold = TimeSpan.FromSeconds(app.Configuration.GetValue("Limits:MaxHoldSeconds", UsualHoldSeconds));
        app.UseWhen(
            http => http.GetEndpoint()?.Metadata.GetMetadata<Streamed>() is not null && !HeadMiddleware.Serves(http),
            streamed => streamed.Use((http, next) => SpoolAsync(http, next, maxHold)).UseResponseCompression()
        );
    }

    private static async Task SpoolAsync(HttpContext http, RequestDelegate next, TimeSpan maxHold)
    {
        var server = http.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        await using var spool = new AnswerSpool(http, maxHold);
        var body = new StreamResponseBodyFeature(spool, server);
        http.Features.Set(spool);
        http.Features.Set<IHttpResponseBodyFeature>(body);
        try
        {
            await next(http);
            await body.Writer.FlushAsync(http.RequestAborted);
        }
        finally
        {
            http.Features.Set(server);
        }

        await spool.CompleteAsync();
    }

    private sealed record Streamed;
}
