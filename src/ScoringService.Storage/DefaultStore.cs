using Microsoft.EntityFrameworkCore;
using ScoringService.Filings.Outcomes;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>The defaults that the bank has recorded. None of them makes a firm bankrupt.</summary>
public sealed class DefaultStore(DatabaseSession session) : FailureStore(session)
{
    public override FailureKind Kind => FailureKind.Default;

    private protected override AuditSubject Subject => AuditSubject.Default;

    private protected override IQueryable<FailureRow> Rows(ScoringDb db) =>
        db.Defaults.Select(row => new FailureRow
        {
            Edrpou = row.Edrpou,
            Date = row.Date,
            EndedOn = row.CuredOn,
            RecordedBy = row.RecordedBy,
            RecordedAt = row.RecordedAt,
        });

    private protected override async Task ReplaceAsync(
        WriteTransaction transaction,
        string[] codes,
        List<FailureRow> rows,
        CancellationToken cancellation
    )
    {
        await transaction.Db.Defaults.Where(row => codes.Contains(row.Edrpou)).ExecuteDeleteAsync(cancellation);
        transaction.Db.AddRange(
            rows.Select(row => new DefaultRow(
                row.Edrpou,
                row.Date,
                row.EndedOn,
                row.RecordedBy!,
                row.RecordedAt!.Value
            ))
        );
    }
}
