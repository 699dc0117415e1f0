using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Queries;

/// <summary>The stored filings that a backtest or a fit is run on, and the arrears to set beside them.</summary>
public sealed class CohortQuery(DatabaseSession session)
{
    /// <summary>
    /// Every stored statement of a year, or those of a book's borrowers: on its latest date, or on the given one.
    /// Archived firms are included, since failed ones often are archived.
    /// </summary>
    public async IAsyncEnumerable<Statement> ReadYearAsync(
        int year,
        Book? book,
        BookSnapshot? date,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var heads = db.Evaluations.Where(head => head.Year == year);
        if (date is not null)
        {
            var codes = await db
                .Loans.Where(loan => loan.SnapshotId == date.Id)
                .Select(loan => loan.Edrpou)
                .Distinct()
                .ToArrayAsync(cancellation);
            heads = heads.Where(head => codes.Contains(head.Edrpou));
        }
        else if (book is { Id: var id })
        {
            heads = db.EntriesOf(id).Join(heads, entry => entry.Edrpou, head => head.Edrpou, (_, head) => head);
        }

        var rows = db.LatestOf(heads).OrderBy(row => row.Edrpou).Select(row => new { row.Edrpou, row.Statement });
        await foreach (var row in rows.AsAsyncEnumerable().WithCancellation(cancellation))
            yield return StatementCodec.Decode(row.Statement, Edrpou.Parse(row.Edrpou));
    }

    /// <summary>
    /// The firms that any book had more than so many days past due from a date on, each with the first day that it was.
    /// That may be before the date of the list that shows it.
    /// </summary>
    public async Task<Dictionary<Edrpou, DateOnly>> FirstPastDueAsync(
        int overDays,
        DateOnly from,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        Dictionary<Edrpou, DateOnly> first = [];
        var all = db.ArrearsOver(overDays).Where(arrears => arrears.AsOf >= from);
        await foreach (var arrears in all.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            var (firm, since) = (Edrpou.Parse(arrears.Edrpou), arrears.AsOf.AddDays(overDays + 1 - arrears.Days));
            if (!first.TryGetValue(firm, out var known) || since < known)
                first[firm] = since;
        }

        return first;
    }

    /// <summary>The latest date on which any book had a loan more than so many days past due.</summary>
    public async Task<DateOnly?> LatestPastDueAsync(int overDays, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await db.ArrearsOver(overDays).MaxAsync(arrears => (DateOnly?)arrears.AsOf, cancellation);
    }
}
