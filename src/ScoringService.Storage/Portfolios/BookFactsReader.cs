using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Books;
using ScoringService.Core.Models;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Portfolios;

/// <summary>Names a revision, which never changes.</summary>
public readonly record struct RevisionKey(Edrpou Edrpou, Period Period, int Revision);

/// <summary>Reads what a book's final grades rest on, beside its own loans.</summary>
public sealed class BookFactsReader(DatabaseSession session)
{
    private const int ChunkSize = 500;

    // A book with closed dates cannot be deleted, so the arrears in one that was given up must lapse.
    private const int DaysInUse = 180;

    /// <summary>The firms' names, industries and periods. A year from before ratings is rated now.</summary>
    public async Task<FirmRecords> FirmsAsync(
        IEnumerable<Edrpou> firms,
        ModelCatalog catalog,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var rater = catalog.Rater;
        Dictionary<Edrpou, FirmRecord> records = [];
        Dictionary<string, Kved> kveds = [];
        var codes = firms.Distinct().Select(code => code.ToString()).Order(StringComparer.Ordinal).ToArray();
        var details = db
            .Enterprises.Where(firm => codes.Contains(firm.Edrpou))
            .Select(firm => new
            {
                firm.Edrpou,
                firm.Name,
                firm.Kved,
            });
        await foreach (var firm in details.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            Kved? kved = null;
            if (firm.Kved is { } text && !kveds.TryGetValue(text, out kved))
                kveds[text] = kved = Kved.Parse(text);
            records[Edrpou.Parse(firm.Edrpou)] = new FirmRecord(firm.Name, kved);
        }

        var unrecorded = await AddPeriodsAsync(db, records, codes, rater, cancellation);
        await foreach (var statement in StatementsAsync(unrecorded, cancellation).SelectMany(chunk => chunk))
        {
            var periods = records[statement.Edrpou!.Value].Periods;
            var index = periods.FindIndex(period => period.Period == Period.OfYear(statement.Year));
            periods[index] = periods[index] with { Grade = Scores.Of(statement, [], rater).Grading.Grade };
        }

        return new FirmRecords(records);
    }

    /// <summary>
    /// The loans that are past due or restructured in the latest snapshot of every other book that is in use.
    /// </summary>
    public async Task<List<BookLoan>> TroubledLoansAsync(
        string? exceptBook,
        DateOnly asOf,
        CancellationToken cancellation
    )
    {
        var from = DateOnly.FromDayNumber(Math.Max(0, asOf.DayNumber - DaysInUse));
        var db = await session.ReadAsync(cancellation);
        var dates = await db
            .BookDates.Where(date => date.BookId != exceptBook && date.AsOf >= from && date.AsOf <= asOf)
            .ToListAsync(cancellation);
        var latest = dates.GroupBy(date => date.BookId, (_, own) => own.MaxBy(date => date.AsOf)!.SnapshotId).ToArray();
        if (latest.Length == 0)
            return [];
        return await db
            .Loans.Where(loan => latest.Contains(loan.SnapshotId) && (loan.DaysPastDue > 0 || loan.Restructured != 0))
            .Select(loan => loan.ToLoan(Array.Empty<BookPledge>()))
            .ToListAsync(cancellation);
    }

    /// <summary>A firm's loans in a snapshot, and those of other firms that share a pledge with them.</summary>
    public async Task<List<BookLoan>> LoansAroundAsync(
        BookSnapshot snapshot,
        Edrpou firm,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var code = firm.ToString();
        var (loans, pledges) = (db.LoansOf(snapshot.Id), db.PledgesOf(snapshot.Id));
        var ordinals = await loans
            .Where(loan => loan.Edrpou == code)
            .Select(loan => loan.Ordinal)
            .ToArrayAsync(cancellation);
        if (ordinals.Length == 0)
            return [];

        var own = await pledges.Where(pledge => ordinals.Contains(pledge.LoanOrdinal)).ToListAsync(cancellation);
        var ids = own.Select(pledge => pledge.Pledge).OfType<string>().ToArray();
        var shared = await pledges
            .Where(pledge => ids.Contains(pledge.Pledge) && !ordinals.Contains(pledge.LoanOrdinal))
            .ToListAsync(cancellation);
        var byLoan = own.Concat(shared).ToLookup(pledge => pledge.LoanOrdinal, pledge => pledge.ToPledge());
        int[] all = [.. ordinals.Union(byLoan.Select(loan => loan.Key))];
        var rows = await loans.Where(loan => all.Contains(loan.Ordinal)).ToListAsync(cancellation);
        return rows.ConvertAll(row => row.ToLoan([.. byLoan[row.Ordinal]]));
    }

    /// <summary>The revisions' statements, some hundreds at a time.</summary>
    public async IAsyncEnumerable<List<Statement>> StatementsAsync(
        IEnumerable<RevisionKey> keys,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        foreach (var alike in keys.GroupBy(key => (key.Period, key.Revision), key => key.Edrpou))
        {
            var (year, months, revision) = (
                (short)alike.Key.Period.Year,
                (short)alike.Key.Period.Months,
                alike.Key.Revision
            );
            foreach (var codes in alike.Select(code => code.ToString()).Chunk(ChunkSize))
            {
                yield return await db
                    .AllRevisions.Where(row => codes.Contains(row.Edrpou))
                    .Where(row => row.Year == year && row.Months == months && row.Revision == revision)
                    .Select(row => Decode(row.Edrpou, row.Statement))
                    .ToListAsync(cancellation);
            }
        }
    }

    private static Statement Decode(string code, byte[] bytes) => StatementCodec.Decode(bytes, Edrpou.Parse(code));

    /// <summary>Gives the revisions that recorded no grade.</summary>
    private static async Task<List<RevisionKey>> AddPeriodsAsync(
        ScoringDb db,
        Dictionary<Edrpou, FirmRecord> records,
        string[] codes,
        Rater rater,
        CancellationToken cancellation
    )
    {
        var (model, version) = (rater.Model?.Id ?? rater.Id, rater.Model?.Version);
        var heads = db
            .AllEvaluations.Where(head => codes.Contains(head.Edrpou))
            .Select(head => new
            {
                head.Edrpou,
                head.Year,
                head.Months,
                head.Revision,
                head.Grade,
                head.IsTrailing,
                head.IsRough,
                head.Assets,
                IsStale = head.Grade != null && (head.Rater != model || head.RaterVersion != version),
            });
        List<RevisionKey> unrecorded = [];
        await foreach (var head in heads.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            var code = Edrpou.Parse(head.Edrpou);
            var grade = head.Grade > EvaluationRow.NoGrade ? (Grade?)head.Grade : null;
            var period = new GradedPeriod(head.Year, head.Months, head.Revision, grade)
            {
                IsScaled = head.Months != 12 && !head.IsTrailing,
                IsRough = head.IsRough,
                IsStale = head.IsStale,
                Assets = head.Assets,
            };

            // Sorting a firm's few periods here spares the database a sort of them all.
            var periods = records[code].Periods;
            var place = periods.Count;
            while (place > 0 && periods[place - 1].Period > period.Period)
                place--;
            periods.Insert(place, period);
            if (head.Grade is null)
                unrecorded.Add(new RevisionKey(code, period.Period, head.Revision));
        }

        return unrecorded;
    }
}
