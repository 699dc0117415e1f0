using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Queries;

/// <summary>
/// A year from before ratings is rated on reading, so its grade moves with the rating model though nothing is written.
/// This tells the feed and the view of it, once for each model that this replica rates with.
/// </summary>
public sealed class UnrecordedGrader(Database database, SharedState state, TimeProvider time) : IDisposable
{
    private const int ChunkSize = 1000;

    private readonly SemaphoreSlim _turn = new(1);
    private Rater? _done;

    /// <summary>One that is cut short keeps the chunks that it has committed.</summary>
    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        if (_done == state.Catalog.Rater)
            return;

        await _turn.WaitAsync(cancellation);
        try
        {
            var rater = state.Catalog.Rater;
            if (_done == rater)
                return;
            foreach (var codes in (await FindAsync(rater, cancellation)).Chunk(ChunkSize))
                await RateAsync([.. codes.Select(code => code.ToString())], rater, cancellation);
            _done = rater;
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Dispose() => _turn.Dispose();

    private static IQueryable<EvaluationRow> Due(ScoringDb db, Rater rater)
    {
        var (id, version) = (rater.Model?.Id ?? rater.Id, rater.Model?.Version);
        return db.AllEvaluations.Where(head =>
            head.Grade == null
            && !db.AllEvaluations.Any(later => later.Edrpou == head.Edrpou && later.Year > head.Year)
            && !db.UnrecordedGrades.Any(row =>
                row.Edrpou == head.Edrpou && row.Rater == id && row.RaterVersion == version
            )
        );
    }

    /// <summary>One scan, under no lock. The codes are kept as numbers, since there may be a million.</summary>
    private async Task<List<Edrpou>> FindAsync(Rater rater, CancellationToken cancellation)
    {
        await using var session = new DatabaseSession(database, time);
        var db = await session.ReadAsync(cancellation);
        return await Due(db, rater)
            .OrderBy(head => head.Edrpou)
            .Select(head => Edrpou.Parse(head.Edrpou))
            .ToListAsync(cancellation);
    }

    private async Task RateAsync(string[] codes, Rater rater, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginWriteAsync(WriteLock.All, cancellation);

        // Another replica, or a write, may have dealt with some since the scan.
        var years = await Due(transaction.Db, rater)
            .Where(head => codes.Contains(head.Edrpou))
            .Select(head => new GradedPeriod(head.Edrpou, Period.OfYear(head.Year), null))
            .ToListAsync(cancellation);
        var moves = years.ConvertAll(year => new LatestPeriodMove(year.Edrpou, year, year, GradeCause.Model));
        var bankrupt = await CurrentGrade.BankruptAsync(transaction.Db, codes, cancellation);
        await transaction.LogPeriodsAsync(moves, bankrupt, rater, cancellation);
        await transaction.CommitAsync(cancellation);
    }
}
