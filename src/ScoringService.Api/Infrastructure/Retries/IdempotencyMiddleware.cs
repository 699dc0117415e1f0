using Microsoft.AspNetCore.Http.Features;
using ScoringService.Filings.Input;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Retries;

/// <summary>
/// Runs a write that has an Idempotency-Key once, and gives each retry its answer. The handler's writes are held back,
/// and committed in one transaction with that answer, so no kill can come between the two.
/// </summary>
internal sealed class IdempotencyMiddleware(RequestDelegate next, ReadLimits limits)
{
    public const string ReplayHeader = "Idempotent-Replayed";

    public static ProblemException InProgress() =>
        Problem.Conflict(new Message("retry.inProgress"), ErrorCode.RequestInProgress);

    public async Task InvokeAsync(HttpContext http, KeyedRequest request)
    {
        var key = IdempotencyKey.Read(http.Request, http.Features.GetRequiredFeature<Caller>());
        var fingerprint = await RequestFingerprint.OfAsync(http, limits);
        var (state, stored) = await request.ClaimAsync(key.Id, fingerprint, http.RequestAborted);
        var answer = state switch
        {
            KeyState.Claimed => await RunAsync(http, request, key),
            KeyState.Answered => KeptAnswer.Decrypt(stored!, key.Secret),
            KeyState.Running => throw InProgress(),
            _ => throw new ProblemException(
                new Problem(StatusCodes.Status422UnprocessableEntity, new Message("retry.otherRequest"))
            ),
        };
        if (state == KeyState.Answered)
            http.Response.Headers[ReplayHeader] = "true";
        await answer.SendAsync(http.Response);
    }

    /// <summary>An answer that says to try again later is no outcome.</summary>
    private static bool IsOutcome(HttpResponse response) =>
        response.StatusCode < StatusCodes.Status500InternalServerError && response.Headers.RetryAfter.Count == 0;

    private async Task<KeptAnswer> RunAsync(HttpContext http, KeyedRequest request, IdempotencyKey key)
    {
        KeptAnswer answer = null!;
        var isAtomic = http.GetEndpoint()!.Metadata.GetMetadata<StepwiseRoute>() is null;
        var isOwn = await request.RunAsync(isAtomic, async () =>
        {
            answer = await CaptureAsync(http);
            return (
                IsOutcome(http.Response) ? answer.Encrypt(key.Secret) : null,
                answer.Status < StatusCodes.Status400BadRequest
            );
        });
        return isOwn ? answer : throw InProgress();
    }

    /// <summary>The handler runs to its end even if the caller has given up waiting, for the retry's sake.</summary>
    private async Task<KeptAnswer> CaptureAsync(HttpContext http)
    {
        var (client, aborted) = (http.Features.GetRequiredFeature<IHttpResponseBodyFeature>(), http.RequestAborted);
        using var body = new MemoryStream();
        var capture = new StreamResponseBodyFeature(body);
        http.Features.Set<IHttpResponseBodyFeature>(capture);
        http.RequestAborted = CancellationToken.None;
        try
        {
            await next(http);
            await capture.CompleteAsync();
            return KeptAnswer.Of(http.Response, body.ToArray());
        }
        finally
        {
            http.Features.Set(client);
            http.RequestAborted = aborted;
        }
    }
}

internal static class IdempotencySetup
{
    /// <summary>A refusal is an outcome too, so problems are written inside it.</summary>
    public static void UseIdempotencyKeys(this WebApplication app) =>
        app.UseWhen(
            http =>
                http.Request.Headers.ContainsKey(IdempotencyKey.Header)
                && !PageRoute.Serves(http)
                && http.GetEndpoint()?.Metadata.GetMetadata<RouteAccess>()?.Stores(http.Request.Method) == true,
            keyed => keyed.UseMiddleware<IdempotencyMiddleware>().UseMiddleware<ProblemMiddleware>()
        );
}
