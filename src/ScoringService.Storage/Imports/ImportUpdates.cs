using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>An import's row is changed only on a condition, since any replica may have stopped it meanwhile.</summary>
internal static class ImportUpdates
{
    /// <summary>As it stands now. No connection is kept.</summary>
    public static async Task<ImportRow> ReadImportAsync(this DatabaseSession session, Guid id)
    {
        try
        {
            var db = await session.ReadAsync(CancellationToken.None);
            return await db.Imports.SingleAsync(row => row.Id == id);
        }
        finally
        {
            await session.EndReadAsync();
        }
    }

    /// <summary>Also saves what is known of the upload, and shows that the import is alive.</summary>
    /// <exception cref="ImportStoppedException">It is no longer on record as running.</exception>
    public static async Task UpdateRunningAsync(
        this WriteTransaction transaction,
        ImportRow import,
        DateTime now,
        Action<UpdateSettersBuilder<ImportRow>> change
    )
    {
        var id = import.Id;
        var changed = await transaction
            .Db.Imports.Where(row => row.Id == id && row.State == ImportState.Running)
            .ExecuteUpdateAsync(set =>
                change(
                    set.SetProperty(row => row.UpdatedAt, now)
                        .SetProperty(row => row.UploadSha256, import.UploadSha256)
                        .SetProperty(row => row.FileName, import.FileName)
                        .SetProperty(row => row.FileCount, import.FileCount)
                )
            );
        if (changed == 0)
            throw new ImportStoppedException();
        import.UpdatedAt = now;
    }

    /// <summary>Turns a dry run into the import itself, which starts with nothing counted.</summary>
    public static async Task MakeRealAsync(
        this WriteTransaction transaction,
        Guid id,
        Func<IQueryable<ImportRow>, IQueryable<ImportRow>> condition,
        TimeProvider time
    )
    {
        var db = transaction.Db;
        var dryRun = condition(db.Imports.Where(row => row.Id == id && row.IsDryRun == true));
        var changed = await dryRun.ExecuteUpdateAsync(set =>
            set.SetProperty(row => row.State, ImportState.Running)
                .SetProperty(row => row.IsDryRun, false)
                .SetProperty(row => row.HeldUntil, (DateTime?)null)
                .SetProperty(row => row.Readings, (string?)null)
                .SetProperty(row => row.Percent, (short?)0)
                .SetProperty(row => row.Created, 0)
                .SetProperty(row => row.Revised, 0)
                .SetProperty(row => row.Unchanged, 0)
                .SetProperty(row => row.Failed, 0)
                .SetProperty(row => row.Skipped, 0)
                .SetProperty(row => row.Warned, (int?)0)
                .SetProperty(row => row.Notes, "")
                .SetProperty(row => row.NotesUk, "")
        );
        if (changed == 0)
            return;
        await db.ImportErrors.Where(row => row.ImportId == id).ExecuteDeleteAsync();
        await db.ImportRecords.Where(row => row.ImportId == id).ExecuteDeleteAsync();

        // Long lists take long to delete, and that must not pass for silence.
        var now = time.Timestamp();
        await db
            .Imports.Where(row => row.Id == id)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.UpdatedAt, now));
    }
}

/// <summary>The import was cancelled, or declared interrupted, and may write no more.</summary>
public sealed class ImportStoppedException() : Exception("The import has been stopped.");
