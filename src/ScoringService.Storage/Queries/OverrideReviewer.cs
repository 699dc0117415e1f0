using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Queries;

/// <summary>
/// An override expires, and a statement grows too old, though nothing is written. This tells the feed and the view of it:
/// as each hour begins, which a day does too, and when the policy or the rating model changes.
/// </summary>
public sealed class OverrideReviewer(Database database, SharedState state, TimeProvider time) : IDisposable
{
    private const int ChunkSize = 1000;

    private readonly SemaphoreSlim _turn = new(1);
    private (long Hour, int? Policy, Rater Rater)? _done;

    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        await _turn.WaitAsync(cancellation);
        try
        {
            var (now, rater) = (time.Timestamp(), state.Catalog.Rater);
            var occasion = (now.Ticks / TimeSpan.TicksPerHour, state.Policy?.Version, rater);
            if (_done == occasion)
                return;
            foreach (var codes in (await FindAsync(KyivCalendar.DateAt(now), rater, cancellation)).Chunk(ChunkSize))
            {
                await using var transaction = await database.BeginWriteAsync(WriteLock.All, cancellation);
                await transaction.LogOverridesAsync(codes, rater, cancellation);
                await transaction.CommitAsync(cancellation);
            }

            _done = occasion;
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Dispose() => _turn.Dispose();

    /// <summary>Under no lock. Each firm that it finds is looked at again under one.</summary>
    private async Task<List<string>> FindAsync(DateOnly today, Rater rater, CancellationToken cancellation)
    {
        await using var session = new DatabaseSession(database, time);
        var db = await session.ReadAsync(cancellation);
        List<string> due = [];
        foreach (
            var codes in (await db.OverriddenFirms.Select(firm => firm.Edrpou).ToListAsync(cancellation)).Chunk(
                ChunkSize
            )
        )
        {
            var reviews = await OverrideReview.FindAsync(db, codes, today, rater, cancellation);
            due.AddRange(reviews.Where(review => review.IsDue).Select(review => review.Before.Edrpou));
        }

        return due;
    }
}
