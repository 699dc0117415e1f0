using Microsoft.EntityFrameworkCore;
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
        var settledAt = session.SettledAt ?? throw new InvalidOperationException("The session has not settled.");
        var db = await session.ReadAsync(cancellation);
        var rater = state.Catalog.Rater;
        var key = new PortfolioCache.Key(book, (short)year, rater.Id, rater.Model?.Version, withVotes);
        if (cache.Find(key) is { } kept && await kept.Stamp.HoldsAsync(db, cancellation))
            return await kept.View.WaitAsync(cancellation);

        // Other requests may come to wait for it, so this one sees it through even if its own caller leaves.
        var stamp = await ChangeStamp.TakeAsync(db, settledAt, cancellation);
        var view = Task.Run(
            () => new PortfolioReader(db, key.Year, rater, withVotes).ReadAsync(book),
            CancellationToken.None
        );
        cache.Keep(new PortfolioCache.Entry(key, stamp, view));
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
}
