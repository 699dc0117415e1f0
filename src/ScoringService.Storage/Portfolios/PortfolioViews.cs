using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Portfolios;

/// <summary>Gives views of the portfolio, from the cache for as long as nothing stored changes.</summary>
public sealed class PortfolioViews(
    DatabaseSession session,
    PortfolioCache cache,
    EvaluationStore evaluations,
    SharedState state
)
{
    /// <summary>The answer must have begun with <see cref="DatabaseSession.SettleAsync"/>.</summary>
    public async Task<PortfolioView> GetAsync(Book? book, int year, bool withVotes, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await GetAsync(
            (book, year, withVotes),
            loans: 0,
            catalog => new PortfolioReader(db, (short)year, catalog.Rater, withVotes).ReadAsync(book),
            cancellation
        );
    }

    /// <summary>The same for any view that is read through this session.</summary>
    /// <param name="key">All that it depends on, apart from what is stored and the rating model.</param>
    /// <param name="loans">How many loans it holds in memory.</param>
    /// <param name="read">Reads it under these models.</param>
    /// <param name="cancellation">Ends the wait for another request's reading.</param>
    public async Task<T> GetAsync<T>(
        object key,
        int loans,
        Func<ModelCatalog, Task<T>> read,
        CancellationToken cancellation
    )
    {
        var settledAt = session.SettledAt ?? throw new InvalidOperationException("The session has not settled.");
        var db = await session.ReadAsync(cancellation);
        var catalog = state.Catalog;
        key = (typeof(T), key, catalog.Rater.Id, catalog.Rater.Model?.Version);
        if (await FindAsync<T>(key, db, cancellation) is { } kept)
            return await kept.WaitAsync(cancellation);

        // Other requests may come to wait for it, so this one sees it through even if its own caller leaves.
        var stamp = await ChangeStamp.TakeAsync(db, settledAt, cancellation);
        var view = Task.Run(() => read(catalog), CancellationToken.None);
        cache.Keep(new PortfolioCache.Entry(key, loans, stamp, view));
        return await view;
    }

    /// <summary>
    /// The latest year that has ended and that one of the firms has filed for, or else the present one. Null when
    /// there is no book and nothing stored.
    /// </summary>
    public async Task<int?> DefaultYearAsync(Book? book, int presentYear, CancellationToken cancellation)
    {
        var stored = await evaluations.YearsAsync(cancellation);
        var endedFirst = stored.Where(year => year <= presentYear).OrderBy(year => year == presentYear);
        if (book is null)
            return endedFirst.Cast<int?>().FirstOrDefault();

        var db = await session.ReadAsync(cancellation);
        foreach (var year in endedFirst)
        {
            var filed = db.Evaluations.Where(head => head.Year == (short)year).Select(head => head.Edrpou);
            if (await db.EntriesOf(book.Id).AnyAsync(entry => filed.Contains(entry.Edrpou), cancellation))
                return year;
        }

        return presentYear - 1;
    }

    /// <summary>A method of its own, so that an outdated view is not held while the next is read.</summary>
    private async Task<Task<T>?> FindAsync<T>(object key, ScoringDb db, CancellationToken cancellation) =>
        cache.Find(key) is { } kept && await kept.Stamp.HoldsAsync(db, cancellation) ? (Task<T>)kept.View : null;
}
