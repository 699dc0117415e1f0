using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage;

/// <summary>Reads the changes that the other stores record as they make them.</summary>
public sealed class AuditLog
{
    private readonly Database _database;

    internal AuditLog(Database database)
    {
        _database = database;
    }

    /// <summary>Newest first, starting below the id <paramref name="before"/>.</summary>
    public async Task<List<AuditEntry>> ListAsync(
        AuditSubject? subject,
        string? subjectId,
        long? before,
        int count,
        CancellationToken cancellation
    )
    {
        await using var db = _database.Open();
        var rows = await db
            .Audit.Where(row => subject == null || row.Subject == subject)
            .Where(row => subjectId == null || row.SubjectId == subjectId)
            .Where(row => before == null || row.Id < before)
            .OrderByDescending(row => row.Id)
            .Take(count)
            .ToListAsync(cancellation);
        return rows.ConvertAll(row => row.ToEntry());
    }
}
