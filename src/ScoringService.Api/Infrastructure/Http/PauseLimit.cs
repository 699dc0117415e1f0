using Microsoft.AspNetCore.Server.Kestrel.Core.Features;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>
/// Ends an upload that falls silent. It replaces Kestrel's limit on the average rate, which fails a pipe that pauses
/// early and waits for days on one that stalls late.
/// </summary>
internal sealed class PauseLimit : IDisposable
{
    /// <summary>A minute, and a margin for a sender that pauses for just that long.</summary>
    private const int UsualSeconds = 70;

    private readonly CancellationToken _request;
    private readonly CancellationTokenSource _stop;
    private readonly TimeSpan _longest;

    public PauseLimit(HttpContext http, IConfiguration settings, CancellationToken cancellation)
    {
        if (http.Features.Get<IHttpMinRequestBodyDataRateFeature>() is { } server)
            server.MinDataRate = null;
        _longest = Longest(settings);
        _request = cancellation;
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Restart();
    }

    public CancellationToken Token => _stop.Token;

    public bool IsPassed => _stop.IsCancellationRequested && !_request.IsCancellationRequested;

    public static TimeSpan Longest(IConfiguration settings) =>
        TimeSpan.FromSeconds(settings.GetValue("Limits:MaxPauseSeconds", UsualSeconds));

    public void Restart() => _stop.CancelAfter(_longest);

    public ProblemException Refusal()
    {
        var detail = new Message("http.paused", ("seconds", (int)_longest.TotalSeconds));
        return new ProblemException(Problem.OfBody(StatusCodes.Status408RequestTimeout, detail));
    }

    public void Dispose() => _stop.Dispose();
}
