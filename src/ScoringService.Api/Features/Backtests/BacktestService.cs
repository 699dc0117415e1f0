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
        using var turn = await queue.TakeTurnAsync(cancellation);
        var borrowers = await books.RequireAsync(request.Book, cancellation);
        var compareYear = request.CompareYear ?? request.Year - 1;
        IEnumerable<(Statement, DateOnly?)> Read(int year) =>
            store.ReadYearAsync(year, borrowers, cancellation).ToBlockingEnumerable(cancellation);
        BacktestReport Run()
        {
            // Made here, so that its memory is free by the time the next turn begins.
            var backtest = new Backtest(
                new Horizon(request.Year, request.HorizonMonths),
                state.Catalog,
                request.Models ?? []
            );
            foreach (var (statement, failedOn) in Read(request.Year))
                backtest.Add(statement, failedOn);
            foreach (var (statement, _) in Read(compareYear))
                backtest.AddForComparison(statement);
            return backtest.Report(compareYear, language);
        }

        return await BackgroundWork.RunAsync(Run);
    }
}
