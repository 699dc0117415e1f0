using Microsoft.EntityFrameworkCore;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>Imports' progress and errors, kept where every replica can show them.</summary>
public sealed class ImportStore(
    DatabaseSession session,
    Database database,
    EvaluationWriter writer,
    ModelSets modelSets,
    TimeProvider time
)
{
    private static readonly TimeSpan GivenUpAfter = 8 * RunningImport.Heartbeat;

    public async Task<ImportSummary?> FindAsync(Guid id, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var row = await db.Imports.SingleOrDefaultAsync(import => import.Id == id, cancellation);
        return row is null ? null : AsItStands(row);
    }

    /// <summary>Newest first.</summary>
    public async Task<List<ImportSummary>> ListAsync(Guid? before, int count, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var imports = await db
            .Imports.Where(import => before == null || import.Id < before)
            .OrderByDescending(import => import.Id)
            .Take(count)
            .ToListAsync(cancellation);
        return imports.ConvertAll(AsItStands);
    }

    public async Task<List<ImportFailure>> FailuresAsync(Guid id, int after, int count, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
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
        var db = await session.ReadAsync(cancellation);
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

    /// <summary>Puts an import on record before its upload arrives, so that a refusal is on record too.</summary>
    public async Task<RunningImport> StartAsync(ImportRequest request, CancellationToken cancellation)
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        var import = new ImportRow
        {
            Id = Guid.CreateVersion7(transaction.Now),
            CreatedBy = request.Caller,
            IsDryRun = request.IsDryRun,
            StartedAt = transaction.Now,
            UpdatedAt = transaction.Now,
        };
        transaction.Db.Add(import);
        await transaction.CommitAsync(cancellation);
        return new RunningImport(import, request, database, writer, modelSets.Current, time);
    }

    /// <summary>A killed process cannot say that it stopped, so its silence does.</summary>
    private ImportSummary AsItStands(ImportRow row)
    {
        var import = row.ToSummary();
        var isSilent = import.State == ImportState.Running && time.Timestamp() - import.UpdatedAt > GivenUpAfter;
        return isSilent ? import with { State = ImportState.Interrupted } : import;
    }
}
