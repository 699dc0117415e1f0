using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Evaluations;

/// <summary>Every revision of every firm's years.</summary>
public sealed class EvaluationStore(
    DatabaseSession session,
    RevisionReader reader,
    EvaluationWriter writer,
    ModelSets modelSets
)
{
    /// <summary>Scores a statement with every current model, and stores it unless it is a repeat.</summary>
    /// <param name="statement">A 12-month statement with its EDRPOU.</param>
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
        if (statement.Months != 12 || statement.Edrpou is null)
            throw new ArgumentException("Only a 12-month statement with an EDRPOU can be stored.", nameof(statement));

        var filing = new Filing(statement, modelSets.Current) { Precondition = precondition, Source = source };
        var origin = new WriteOrigin(caller, RevisionSource.Put) { ReplacesOwn = replacesOwn };
        var results = await writer.WriteAsync([filing], origin, cancellation);
        return results[0];
    }

    /// <summary>Takes a year away, and keeps its revisions. Null when it is not stored.</summary>
    public Task<WriteResult?> WithdrawAsync(
        Edrpou edrpou,
        int year,
        string caller,
        Func<int?, bool>? precondition,
        CancellationToken cancellation
    ) =>
        writer.WriteAsync(
            new YearWithdrawal(edrpou.ToString(), (short)year, precondition),
            new WriteOrigin(caller, RevisionSource.Withdrawal),
            cancellation
        );

    /// <summary>Stores a withdrawal's statement again, as it was sent, unless its year has one by now.</summary>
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
    public async Task<Revision?> FindAsync(Edrpou edrpou, int year, int? number, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        var shortYear = (short)year;
        var found = await reader.ReadInContextAsync(
            db =>
                number is null
                    ? db.LatestOf(db.Evaluations.Where(head => head.Edrpou == code && head.Year == shortYear))
                    : db.Revisions.Where(row => row.Edrpou == code && row.Year == shortYear && row.Revision == number),
            cancellation
        );
        return found.SingleOrDefault();
    }

    /// <summary>One year's revisions, oldest first, starting after the number <paramref name="after"/>.</summary>
    public Task<List<Revision>> TrailAsync(
        Edrpou edrpou,
        int year,
        int after,
        int count,
        CancellationToken cancellation
    )
    {
        var code = edrpou.ToString();
        var shortYear = (short)year;
        return reader.ReadInContextAsync(
            db =>
                db.Revisions.Where(row => row.Edrpou == code && row.Year == shortYear && row.Revision > after)
                    .OrderBy(row => row.Revision)
                    .Take(count),
            cancellation
        );
    }

    /// <summary>By year, withdrawn ones included.</summary>
    public async Task<Dictionary<int, int>> CountRevisionsAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        var db = await session.ReadAsync(cancellation);
        return await db
            .Revisions.Where(row => row.Edrpou == code)
            .GroupBy(row => row.Year)
            .Select(year => new { Year = (int)year.Key, Count = year.Count() })
            .ToDictionaryAsync(year => year.Year, year => year.Count, cancellation);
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
