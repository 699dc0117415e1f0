using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>Imports' progress and errors, kept where every replica can show them.</summary>
public sealed class ImportStore
{
    internal static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(1);

    private static readonly TimeSpan GivenUpAfter = 8 * Heartbeat;

    private readonly Database _database;
    private readonly TimeProvider _time;

    internal ImportStore(Database database, TimeProvider time)
    {
        _database = database;
        _time = time;
    }

    public async Task<ImportSummary?> FindAsync(Guid id, CancellationToken cancellation)
    {
        await using var db = _database.Open();
        var row = await db.Imports.SingleOrDefaultAsync(import => import.Id == id, cancellation);
        return row is null ? null : AsItStands(row);
    }

    /// <summary>Newest first.</summary>
    public async Task<List<ImportSummary>> ListAsync(Guid? before, int count, CancellationToken cancellation)
    {
        await using var db = _database.Open();
        var imports = await db
            .Imports.Where(import => before == null || import.Id < before)
            .OrderByDescending(import => import.Id)
            .Take(count)
            .ToListAsync(cancellation);
        return imports.ConvertAll(AsItStands);
    }

    public async Task<List<ImportFailure>> FailuresAsync(Guid id, int after, int count, CancellationToken cancellation)
    {
        await using var db = _database.Open();
        var rows = await db
            .ImportErrors.Where(error => error.ImportId == id && error.Number > after)
            .OrderBy(error => error.Number)
            .Take(count)
            .ToListAsync(cancellation);
        return rows.ConvertAll(row => row.ToFailure());
    }

    /// <summary>Some of the first that it wrote. Revisions are indexed by time, and not by import.</summary>
    public async Task<List<ImportedFiling>> FirstFilingsAsync(
        ImportSummary import,
        int count,
        CancellationToken cancellation
    )
    {
        await using var db = _database.Open();
        var first = db
            .Revisions.Where(row => row.CreatedAt >= import.StartedAt && row.CreatedAt <= import.UpdatedAt)
            .Where(row => row.ImportId == import.Id)
            .OrderBy(row => row.CreatedAt)
            .Take(count);
        var filings =
            from row in first
            join firm in db.Enterprises on row.Edrpou equals firm.Edrpou
            orderby row.Edrpou, row.Year
            select new ImportedFiling(row.Edrpou, firm.Name, row.Year);
        return await filings.ToListAsync(cancellation);
    }

    internal async Task<ImportRow> StartAsync(ImportRequest request, CancellationToken cancellation)
    {
        var now = _time.Timestamp();
        var import = new ImportRow
        {
            Id = Guid.CreateVersion7(now),
            CreatedBy = request.Caller,
            IsDryRun = request.IsDryRun,
            StartedAt = now,
            UpdatedAt = now,
        };
        await using var transaction = await _database.BeginAsync(WriteLock.None, cancellation);
        transaction.Db.Add(import);
        await transaction.CommitAsync(cancellation);
        return import;
    }

    /// <summary>Saves the counts, which also shows that the import is alive.</summary>
    internal async Task SaveAsync(ImportRow import, CancellationToken cancellation)
    {
        import.UpdatedAt = _time.Timestamp();
        await using var transaction = await _database.BeginAsync(WriteLock.None, cancellation);
        var entry = transaction.Db.Update(import with { });

        // An import that stalled, and so passed for interrupted, may have been undone meanwhile.
        entry.Property(row => row.UndoneAt).IsModified = false;
        entry.Property(row => row.UndoneBy).IsModified = false;
        await transaction.CommitAsync(cancellation);
    }

    internal async Task AddErrorsAsync(IReadOnlyList<ImportErrorRow> errors, CancellationToken cancellation)
    {
        if (errors.Count == 0)
            return;
        await using var transaction = await _database.BeginAsync(WriteLock.None, cancellation);
        await transaction.InsertAsync(errors, cancellation);
        await transaction.CommitAsync(cancellation);
    }

    /// <summary>A killed process cannot say that it stopped, so its silence does.</summary>
    private ImportSummary AsItStands(ImportRow row)
    {
        var import = row.ToSummary();
        var isSilent = import.State == ImportState.Running && _time.Timestamp() - import.UpdatedAt > GivenUpAfter;
        return isSilent ? import with { State = ImportState.Interrupted } : import;
    }
}
