using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Portfolios;

/// <summary>Gives views of the portfolio, and keeps the last few for as long as nothing stored changes.</summary>
public sealed class PortfolioViews
{
    private const int MaxKept = 8;

    // A bound on the harm from a replica whose clock is wrong, since its writes would pass unseen.
    private static readonly TimeSpan MaxAge = TimeSpan.FromMinutes(10);

    private readonly List<Kept> _kept = [];
    private readonly Lock _gate = new();
    private readonly Database _database;
    private readonly SharedState _state;
    private readonly TimeProvider _time;

    internal PortfolioViews(Database database, SharedState state, TimeProvider time)
    {
        _database = database;
        _state = state;
        _time = time;
    }

    /// <summary>The years that have a stored evaluation, the latest first.</summary>
    public async Task<List<int>> YearsAsync(CancellationToken cancellation)
    {
        // A step down the index for each year, where DISTINCT would read every row.
        await using var db = _database.Open();
        var stored = db.Evaluations.Select(head => (short?)head.Year);
        List<int> years = [];
        var above = short.MaxValue;
        while (await stored.Where(year => year < above).MaxAsync(cancellation) is { } next)
        {
            years.Add(next);
            above = next;
        }

        return years;
    }

    /// <summary>
    /// With no year, the latest that has ended and that one of the firms has filed for, or else the present one. Null
    /// when there is no book, no year and nothing stored.
    /// </summary>
    public async Task<PortfolioView?> GetAsync(Book? book, int? year, CancellationToken cancellation)
    {
        if ((short?)(year ?? await DefaultYearAsync(book, cancellation)) is not { } wanted)
            return null;

        var rater = _state.Catalog.Rater;
        var subject = new Subject(book, wanted, rater.Id, rater.Model?.Version);
        if (Find(subject) is { } kept && await kept.Stamp.HoldsAsync(_database, cancellation))
            return await kept.View.WaitAsync(cancellation);

        // The stamp comes first, so a write during the reading makes the next call read again.
        var stamp = await ChangeStamp.TakeAsync(_database, _time, cancellation);
        var view = ReadAsync(book, wanted, rater);
        Keep(new Kept(subject, stamp, view));
        return await view.WaitAsync(cancellation);
    }

    private async Task<int?> DefaultYearAsync(Book? book, CancellationToken cancellation)
    {
        var present = _time.GetUtcNow().Year;
        var stored = await YearsAsync(cancellation);
        var endedFirst = stored.Where(year => year <= present).OrderBy(year => year == present);
        if (book is null)
            return endedFirst.Cast<int?>().FirstOrDefault();

        await using var db = _database.Open();
        foreach (var year in endedFirst)
        {
            var filed = db.Evaluations.Where(head => head.Year == (short)year).Select(head => head.Edrpou);
            if (await db.EntriesOf(book.Id).AnyAsync(entry => filed.Contains(entry.Edrpou), cancellation))
                return year;
        }

        return present - 1;
    }

    /// <summary>Other requests may come to wait for it, so no one of them cancels it.</summary>
    private Task<PortfolioView> ReadAsync(Book? book, short year, Rater rater) =>
        Task.Run(async () =>
        {
            await using var db = _database.Open();
            return await new PositionReader(db, year, rater).ReadAsync(book);
        });

    private Kept? Find(Subject subject)
    {
        var oldest = _time.Timestamp() - MaxAge;
        lock (_gate)
        {
            _kept.RemoveAll(kept => kept.View.IsFaulted || kept.Stamp.Since < oldest);
            return _kept.Find(kept => kept.Subject == subject);
        }
    }

    private void Keep(Kept latest)
    {
        lock (_gate)
        {
            _kept.RemoveAll(kept => kept.Subject == latest.Subject);
            _kept.Add(latest);
            if (_kept.Count > MaxKept)
                _kept.RemoveAt(0);
        }
    }

    private sealed record Subject(Book? Book, short Year, string Rater, int? RaterVersion);

    private sealed record Kept(Subject Subject, ChangeStamp Stamp, Task<PortfolioView> View);
}
