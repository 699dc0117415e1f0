using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Evaluations;

/// <summary>Every revision of every firm's periods.</summary>
public sealed class EvaluationStore(
    DatabaseSession session,
    RevisionReader reader,
    EvaluationWriter writer,
    ModelSets modelSets
)
{
    /// <summary>Scores a statement with every current model, and stores it unless it is a repeat.</summary>
    /// <param name="statement">A statement of 3, 6, 9 or 12 months, with its EDRPOU.</param>
    /// <param name="caller">Its author, for the audit trail.</param>
    /// <param name="precondition">Given the current revision's number, or null for none, allows the write.</param>
    /// <param name="replacesOwn">Lets a group's statement replace the firm's own.</param>
    /// <param name="source">The files that it was read from, if any.</param>
    /// <param name="cancellation">Stops the write, unless it is being committed.</param>
    public async Task<WriteResult> PutAsync(
        Statement statement,
        string caller,
        Func<int?, bool>? precondition,
        bool replacesOwn,
        FilingSource source,
        CancellationToken cancellation
    )
    {
        if (!Period.Of(statement).IsStorable || statement.Edrpou is null)
            throw new ArgumentException("It needs an EDRPOU, and 3, 6, 9 or 12 months.", nameof(statement));

        var filing = new Filing(statement, modelSets.Current) { Precondition = precondition, Source = source };
        var origin = new WriteOrigin(caller, RevisionSource.Put) { ReplacesOwn = replacesOwn };
        var results = await writer.WriteAsync([filing], origin, cancellation);
        return results[0];
    }

    /// <summary>Takes a period away, and keeps its revisions. Null when it is not stored.</summary>
    public Task<WriteResult?> WithdrawAsync(
        Edrpou edrpou,
        Period period,
        string caller,
        Func<int?, bool>? precondition,
        CancellationToken cancellation
    ) =>
        writer.WriteAsync(
            new PeriodWithdrawal(edrpou.ToString(), period, precondition),
            new WriteOrigin(caller, RevisionSource.Withdrawal),
            cancellation
        );

    /// <summary>Stores a withdrawal's statement again, as it was sent, unless its period has one by now.</summary>
    public async Task<WriteResult> RestoreAsync(Revision withdrawal, string caller, CancellationToken cancellation)
    {
        var filing = new Filing(withdrawal.AsSent, modelSets.Current)
        {
            Source = withdrawal.FilingSource,
            Restores = withdrawal.Number,
            Precondition = standing => standing is null,
        };
        var results = await writer.WriteAsync([filing], new WriteOrigin(caller, RevisionSource.Put), cancellation);
        return results[0];
    }

    /// <summary>The revision that stands, unless a number is given.</summary>
    public async Task<Revision?> FindAsync(Edrpou edrpou, Period period, int? number, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        var found = await reader.ReadInContextAsync(
            db =>
                number is null
                    ? db.LatestOf(db.EvaluationsOf(period).Where(head => head.Edrpou == code))
                    : db.RevisionsOf(period).Where(row => row.Edrpou == code && row.Revision == number),
            cancellation
        );
        return found.SingleOrDefault();
    }

    /// <summary>One period's revisions, oldest first, starting after the number <paramref name="after"/>.</summary>
    public Task<List<Revision>> TrailAsync(
        Edrpou edrpou,
        Period period,
        int after,
        int count,
        CancellationToken cancellation
    )
    {
        var code = edrpou.ToString();
        return reader.ReadInContextAsync(
            db =>
                db.RevisionsOf(period)
                    .Where(row => row.Edrpou == code && row.Revision > after)
                    .OrderBy(row => row.Revision)
                    .Take(count),
            cancellation
        );
    }

    /// <summary>By period, withdrawn ones included.</summary>
    public async Task<Dictionary<Period, int>> CountRevisionsAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        var db = await session.ReadAsync(cancellation);
        return await db
            .AllRevisions.Where(row => row.Edrpou == code)
            .GroupBy(row => new { row.Year, row.Months })
            .Select(rows => new { rows.Key, Count = rows.Count() })
            .ToDictionaryAsync(rows => new Period(rows.Key.Year, rows.Key.Months), rows => rows.Count, cancellation);
    }

    /// <summary>Each year's latest revision, oldest year first.</summary>
    public Task<List<Revision>> HistoryAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        return reader.ReadInContextAsync(
            db => db.LatestOf(db.Evaluations.Where(head => head.Edrpou == code)).OrderBy(row => row.Year),
            cancellation
        );
    }

    /// <summary>The same of every period, interims included.</summary>
    public Task<List<Revision>> PeriodsAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        return reader.ReadInContextAsync(
            db =>
                db.LatestOf(db.AllEvaluations.Where(head => head.Edrpou == code))
                    .OrderBy(row => row.Year)
                    .ThenBy(row => row.Months),
            cancellation
        );
    }

    /// <summary>The latest period, annual or interim. Null when none stands.</summary>
    public async Task<Revision?> CurrentAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        var found = await reader.ReadInContextAsync(
            db =>
                db.LatestOf(db.AllEvaluations.Where(head => head.Edrpou == code))
                    .OrderByDescending(row => row.Year)
                    .ThenByDescending(row => row.Months)
                    .Take(1),
            cancellation
        );
        return found.SingleOrDefault();
    }

    /// <summary>The latest period of each of these firms, where that is an interim one.</summary>
    public Task<List<Revision>> CurrentInterimsAsync(string[] codes, CancellationToken cancellation) =>
        reader.ReadInContextAsync(
            db =>
                db.LatestOf(
                    db.AllEvaluations.Where(head => codes.Contains(head.Edrpou) && head.Months < 12)
                        .Where(head =>
                            !db.AllEvaluations.Any(later =>
                                later.Edrpou == head.Edrpou
                                && later.Year * 12 + later.Months > head.Year * 12 + head.Months
                            )
                        )
                ),
            cancellation
        );

    /// <summary>The years that have an evaluation, the latest first.</summary>
    public async Task<List<int>> YearsAsync(CancellationToken cancellation)
    {
        // A step down the index for each year, where DISTINCT would read every row.
        var db = await session.ReadAsync(cancellation);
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
}
