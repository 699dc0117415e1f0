using ScoringService.Api.Features.Backtests.Pages;
using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Models;
using ScoringService.Api.Features.Policies;
using ScoringService.Filings.Input;
using ScoringService.Modeling.Validation;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Backtests;

/// <summary>Backtests on the stored filings, for the API and the pages.</summary>
internal sealed class BacktestService(
    SharedState state,
    CohortReader cohorts,
    BookService books,
    PolicyService policies,
    TimeProvider time,
    DatabaseSession session,
    HeavyWork queue
)
{
    public async Task<BacktestReport> RunAsync(
        BacktestRequest request,
        Language language,
        CancellationToken cancellation
    )
    {
        // Its snapshot begins with its turn, so that one that waits holds no connection.
        await session.EndReadAsync();
        return await queue.RunAsync(() => Run(request, language, cancellation), cancellation);
    }

    /// <summary>For a report to keep, which is led by the grade unless models are named, and always has it.</summary>
    public async Task<BacktestFindings> RunWithGradeAsync(
        BacktestRequest request,
        Language language,
        CancellationToken cancellation
    )
    {
        var catalog = state.Catalog;
        string[] grade = catalog.Rater.Model is null ? [] : [Backtest.RatingName];
        string[] models = request.Models is { Count: > 0 } asked ? [.. asked, .. grade] : [.. grade, "default"];
        var book = await books.RequireAsync(request.Book, cancellation);
        return new(await RunAsync(request with { Models = models }, language, cancellation), catalog, book);
    }

    /// <summary>It blocks, on the thread that the work has to itself.</summary>
    private BacktestReport Run(BacktestRequest request, Language language, CancellationToken cancellation)
    {
        var (horizon, policy) = (request.ToHorizon(), policies.Current);
        var source = cohorts.OpenAsync(horizon, request.Book, policy, cancellation).GetAwaiter().GetResult();
        var compareYear = request.CompareYear ?? request.Year - 1;
        var backtest = new Backtest(horizon, state.Catalog, request.Models ?? [])
        {
            Policy = new(policy.Version, time.Today(), grade => (double)policy.DefaultProbability.Of(grade)),
        };
        backtest.Read(source.Read, compareYear);
        var report = backtest.Report(compareYear, language);
        return report with
        {
            Warnings = [.. source.Warnings.Select(warning => warning.In(language)), .. report.Warnings],
        };
    }
}
