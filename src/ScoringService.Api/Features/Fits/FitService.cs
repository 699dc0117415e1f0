using ScoringService.Filings.Input;
using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Fits;

/// <summary>Fits on the stored filings, for the API and the pages.</summary>
internal sealed class FitService(OutcomeStore store, DatabaseSession session, HeavyWork queue)
{
    public async Task<FitReport> RunAsync(FitRequest request, Language language, CancellationToken cancellation)
    {
        var settings = request.ToSettings(request.Factors is null || request.MethodSelects(), MissingValues.Drop);
        settings = settings with { StressWeight = request.StressWeight ?? settings.StressWeight, Language = language };

        // It holds a connection only while it reads its sample, and not while it waits or computes.
        await session.EndReadAsync();
        using var turn = await queue.TakeTurnAsync(cancellation);
        var sample = await BackgroundWork.RunAsync(() => Read(request, cancellation));
        await session.EndReadAsync();
        return await BackgroundWork.RunAsync(() => Fitter.Fit(sample, settings, cancellation));
    }

    private Sample Read(FitRequest request, CancellationToken cancellation)
    {
        var sample = new SampleBuilder(
            new Horizon(request.Year, request.HorizonMonths),
            request.Method,
            request.Factors
        );
        var firms = store.ReadYearAsync(request.Year, book: null, cancellation).ToBlockingEnumerable(cancellation);
        foreach (var (statement, failedOn) in firms)
            sample.Add(statement, failedOn);
        return sample.Build();
    }
}
