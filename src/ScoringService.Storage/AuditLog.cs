using Microsoft.EntityFrameworkCore;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage;

/// <summary>Reads the changes that the other stores record as they make them.</summary>
public sealed class AuditLog(DatabaseSession session)
{
    /// <summary>Newest first, starting below the id <paramref name="before"/>. With no subjects, all are listed.</summary>
    public async Task<List<AuditEntry>> ListAsync(
        IReadOnlyList<AuditSubject>? subjects,
        string? subjectId,
        long? before,
        int count,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var rows = await (subjects is null ? db.Audit : db.Audit.Where(row => subjects.Contains(row.Subject)))
            .Where(row => subjectId == null || row.SubjectId == subjectId)
            .Where(row => before == null || row.Id < before)
            .OrderByDescending(row => row.Id)
            .Take(count)
            .ToListAsync(cancellation);
        return rows.ConvertAll(row => row.ToEntry());
    }
}
