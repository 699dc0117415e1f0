using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Models;
using ScoringService.Filings.Input;
using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Fits;

/// <summary>Fits on the stored filings, for the API and the pages.</summary>
internal sealed class FitService(OutcomeStore store, BookService books, DatabaseSession session, HeavyWork queue)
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
        return await queue.RunAsync(
            () => Fitter.Fit(Read(request, cancellation), settings, cancellation),
            cancellation
        );
    }

    /// <summary>It blocks, on the thread that the work has to itself.</summary>
    private Sample Read(FitRequest request, CancellationToken cancellation)
    {
        var sample = new SampleBuilder(request.ToHorizon(), request.Method, request.Factors);
        var book = books.RequireAsync(request.Book, cancellation).GetAwaiter().GetResult();
        YearReader read = year => store.ReadYearAsync(year, book, cancellation).ToBlockingEnumerable(cancellation);
        sample.Read(read);
        if (request.DistressWeight > 0)
            sample.ReadDistress(read, request.DistressYear);
        session.EndReadAsync().AsTask().GetAwaiter().GetResult();
        return sample.Build();
    }
}
