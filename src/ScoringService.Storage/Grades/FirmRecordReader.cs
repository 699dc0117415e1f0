using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Grades;

/// <summary>Names a revision, which never changes.</summary>
public readonly record struct RevisionKey(Edrpou Edrpou, Period Period, int Revision);

/// <summary>Reads what the first step of a final grade rests on, for a book or within a write.</summary>
internal static class FirmRecordReader
{
    private const int ChunkSize = 500;

    /// <summary>The firms' names, industries and periods. A year from before ratings is rated now.</summary>
    public static async Task<FirmRecords> ReadAsync(
        ScoringDb db,
        IEnumerable<Edrpou> firms,
        Rater rater,
        CancellationToken cancellation
    )
    {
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
        await foreach (var statement in StatementsAsync(db, unrecorded, cancellation).SelectMany(chunk => chunk))
        {
            var periods = records[statement.Edrpou!.Value].Periods;
            var index = periods.FindIndex(period => period.Period == Period.OfYear(statement.Year));
            periods[index] = periods[index] with { Grade = Scores.Of(statement, [], rater).Grading.Grade };
        }

        return new FirmRecords(records);
    }

    /// <summary>The revisions' statements, some hundreds at a time.</summary>
    public static async IAsyncEnumerable<List<Statement>> StatementsAsync(
        ScoringDb db,
        IEnumerable<RevisionKey> keys,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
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
            var period = new Core.Portfolios.GradedPeriod(head.Year, head.Months, head.Revision, grade)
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
