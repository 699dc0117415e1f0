using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>Imports' progress and errors, kept where every replica can show them.</summary>
internal sealed class ImportStore(Database database, TimeProvider time)
{
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(1);

    private static readonly TimeSpan GivenUpAfter = 8 * Heartbeat;

    public async Task<ImportRow> StartAsync(string caller, CancellationToken cancellation)
    {
        var now = time.Timestamp();
        var import = new ImportRow
        {
            Id = Guid.CreateVersion7(now),
            CreatedBy = caller,
            StartedAt = now,
            UpdatedAt = now,
        };
        await using var transaction = await database.BeginAsync(WriteLock.None, cancellation);
        transaction.Db.Add(import);
        await transaction.CommitAsync(cancellation);
        return import;
    }

    /// <summary>Saves the counts, which also shows that the import is alive.</summary>
    public async Task SaveAsync(ImportRow import, CancellationToken cancellation)
    {
        import.UpdatedAt = time.Timestamp();
        await using var transaction = await database.BeginAsync(WriteLock.None, cancellation);
        transaction.Db.Update(import with { });
        await transaction.CommitAsync(cancellation);
    }

    public async Task AddErrorsAsync(IReadOnlyList<ImportErrorRow> errors, CancellationToken cancellation)
    {
        if (errors.Count == 0)
            return;
        await using var transaction = await database.BeginAsync(WriteLock.None, cancellation);
        await transaction.InsertAsync(errors, cancellation);
        await transaction.CommitAsync(cancellation);
    }

    public async Task<ImportRow?> FindAsync(Guid id, CancellationToken cancellation)
    {
        await using var db = database.Open();
        return await db.Imports.SingleOrDefaultAsync(import => import.Id == id, cancellation) is { } found
            ? AsItStands(found)
            : null;
    }

    /// <summary>Newest first.</summary>
    public async Task<List<ImportRow>> ListAsync(Guid? before, int count, CancellationToken cancellation)
    {
        await using var db = database.Open();
        var imports = await db
            .Imports.Where(import => before == null || import.Id < before)
            .OrderByDescending(import => import.Id)
            .Take(count)
            .ToListAsync(cancellation);
        return imports.ConvertAll(AsItStands);
    }

    public async Task<List<ImportErrorRow>> ErrorsAsync(Guid id, int after, int count, CancellationToken cancellation)
    {
        await using var db = database.Open();
        return await db
            .ImportErrors.Where(error => error.ImportId == id && error.Number > after)
            .OrderBy(error => error.Number)
            .Take(count)
            .ToListAsync(cancellation);
    }

    /// <summary>A killed process cannot say that it stopped, so its silence does.</summary>
    private ImportRow AsItStands(ImportRow import) =>
        import.State == ImportState.Running && time.Timestamp() - import.UpdatedAt > GivenUpAfter
            ? import with
            {
                State = ImportState.Interrupted,
            }
            : import;
}
