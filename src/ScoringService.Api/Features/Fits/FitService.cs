using ScoringService.Api.Features.Models;
using ScoringService.Api.Features.Policies;
using ScoringService.Filings.Input;
using ScoringService.Modeling.Fitting;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Fits;

/// <summary>Fits on the stored filings, for the API and the pages.</summary>
internal sealed class FitService(CohortReader cohorts, PolicyService policies, DatabaseSession session, HeavyWork queue)
{
    public async Task<FitReport> RunAsync(FitRequest request, Language language, CancellationToken cancellation)
    {
        var settings = request.ToSettings(request.Factors is null || request.MethodSelects(), MissingValues.Drop);
        settings = settings with
        {
            StressWeight = request.StressWeight,
            DistressWeight = request.DistressWeight ?? 0,
            Language = language,
        };

        // It holds a connection only while it reads its sample, and not while it waits or computes.
        await session.EndReadAsync();
        return await queue.RunAsync(() => Run(request, settings, cancellation), cancellation);
    }

    /// <summary>It blocks, on the thread that the work has to itself.</summary>
    private FitReport Run(FitRequest request, FitSettings settings, CancellationToken cancellation)
    {
        var horizon = request.ToHorizon();
        var sample = new SampleBuilder(horizon, request.Method, request.Factors);
        var source = cohorts.OpenAsync(horizon, request.Book, policies.Current, cancellation).GetAwaiter().GetResult();
        sample.Read(source.Read);
        if (request.DistressWeight > 0)
            sample.ReadDistress(source.Read, request.DistressYear);
        session.EndReadAsync().AsTask().GetAwaiter().GetResult();

        var report = Fitter.Fit(sample.Build(), settings, cancellation);
        return report with
        {
            Warnings = [.. source.Warnings.Select(warning => warning.In(settings.Language)), .. report.Warnings],
        };
    }
}
