using ScoringService.Api.Features.Books;
using ScoringService.Core.Statements;
using ScoringService.Filings.Input;
using ScoringService.Modeling;
using ScoringService.Modeling.Validation;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Backtests;

/// <summary>Backtests on the stored filings, for the API and the pages.</summary>
internal sealed class BacktestService(
    SharedState state,
    OutcomeStore store,
    BookService books,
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

    /// <summary>It blocks, on the thread that the work has to itself.</summary>
    private BacktestReport Run(BacktestRequest request, Language language, CancellationToken cancellation)
    {
        var book = books.RequireAsync(request.Book, cancellation).GetAwaiter().GetResult();
        IEnumerable<(Statement, DateOnly?)> Read(int year) =>
            store.ReadYearAsync(year, book, cancellation).ToBlockingEnumerable(cancellation);

        var compareYear = request.CompareYear ?? request.Year - 1;
        var horizon = new Horizon(request.Year, request.HorizonMonths);
        var backtest = new Backtest(horizon, state.Catalog, request.Models ?? []);
        foreach (var (statement, failedOn) in Read(request.Year))
            backtest.Add(statement, failedOn);
        foreach (var (statement, _) in Read(compareYear))
            backtest.AddForComparison(statement);
        return backtest.Report(compareYear, language);
    }
}
