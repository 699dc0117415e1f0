using Microsoft.EntityFrameworkCore;
using ScoringService.Filings.Outcomes;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>Firms' bankruptcies. A firm is in bankruptcy while its case is open, and is rated again once that is closed.</summary>
public sealed class OutcomeStore(DatabaseSession session) : FailureStore(session)
{
    public override FailureKind Kind => FailureKind.Bankruptcy;

    private protected override AuditSubject Subject => AuditSubject.Outcome;

    private protected override IQueryable<FailureRow> Rows(ScoringDb db) =>
        db
            .ClosedOutcomes.Select(row => new FailureRow
            {
                Edrpou = row.Edrpou,
                Date = row.Date,
                EndedOn = row.ClosedOn,
                RecordedBy = row.RecordedBy,
                RecordedAt = row.RecordedAt,
            })
            .Concat(
                db.Outcomes.Select(row => new FailureRow
                {
                    Edrpou = row.Edrpou,
                    Date = row.Date,
                    EndedOn = null,
                    RecordedBy = row.RecordedBy,
                    RecordedAt = row.RecordedAt,
                })
            );

    private protected override async Task ReplaceAsync(
        WriteTransaction transaction,
        string[] codes,
        List<FailureRow> rows,
        CancellationToken cancellation
    )
    {
        var db = transaction.Db;
        var before = await CurrentGrade.BankruptAsync(db, codes, cancellation);
        string[] after = [.. rows.Where(row => row.EndedOn is null).Select(row => row.Edrpou)];
        await transaction.LogOutcomesAsync([.. after.Except(before)], areBankrupt: true, cancellation);
        await transaction.LogOutcomesAsync([.. before.Except(after)], areBankrupt: false, cancellation);

        await db.Outcomes.Where(row => codes.Contains(row.Edrpou)).ExecuteDeleteAsync(cancellation);
        await db.ClosedOutcomes.Where(row => codes.Contains(row.Edrpou)).ExecuteDeleteAsync(cancellation);
        db.AddRange(rows.Select(ToTable));
    }

    private static object ToTable(FailureRow row) =>
        row.EndedOn is { } closedOn
            ? new ClosedOutcomeRow(row.Edrpou, row.Date, closedOn, row.RecordedBy!, row.RecordedAt!.Value)
            : new OutcomeRow
            {
                Edrpou = row.Edrpou,
                Date = row.Date,
                RecordedBy = row.RecordedBy,
                RecordedAt = row.RecordedAt,
            };
}
