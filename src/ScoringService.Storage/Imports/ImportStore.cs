using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>Imports' progress and errors, kept where every replica can show them.</summary>
public sealed class ImportStore(
    DatabaseSession session,
    KeyedRequest keyed,
    IServiceScopeFactory scopes,
    TimeProvider time
)
{
    private static readonly TimeSpan GivenUpAfter = 8 * RunningImport.Heartbeat;
    private static readonly TimeSpan MaxWaitForRow = TimeSpan.FromSeconds(1);

    public async Task<ImportSummary?> FindAsync(Guid id, CancellationToken cancellation) =>
        (await ReadAsync(imports => imports.Where(import => import.Id == id), cancellation)).SingleOrDefault();

    /// <summary>Newest first.</summary>
    public Task<List<ImportSummary>> ListAsync(Guid? before, int count, CancellationToken cancellation) =>
        ReadAsync(
            imports =>
                imports
                    .Where(import => before == null || import.Id < before)
                    .OrderByDescending(import => import.Id)
                    .Take(count),
            cancellation
        );

    /// <summary>When any replica last completed one, dry runs aside.</summary>
    public async Task<DateTime?> LastCompletedAtAsync(CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await db
            .Imports.Where(import => import.State == ImportState.Completed && import.IsDryRun != true)
            .MaxAsync(import => (DateTime?)import.UpdatedAt, cancellation);
    }

    public async Task<List<ImportRecord>> RecordsAsync(
        Guid id,
        RecordResult result,
        int after,
        int count,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var rows = await db
            .ImportRecords.Where(record => record.ImportId == id && record.Result == result && record.Number > after)
            .OrderBy(record => record.Number)
            .Take(count)
            .ToListAsync(cancellation);
        return rows.ConvertAll(row => row.ToRecord());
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
            .AllRevisions.Where(row => row.CreatedAt >= import.StartedAt && row.CreatedAt <= import.UpdatedAt)
            .Where(row => row.ImportId == import.Id)
            .OrderBy(row => row.CreatedAt)
            .Take(count);
        var filings =
            from row in first
            join firm in db.Enterprises on row.Edrpou equals firm.Edrpou
            orderby row.Edrpou, row.Year, row.Months
            select new ImportedFiling(row.Edrpou, firm.Name, new Period(row.Year, row.Months));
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
            Options = request.Options,
            Warned = 0,
            StartedAt = transaction.Now,
            UpdatedAt = transaction.Now,
        };
        transaction.Db.Add(import);
        await keyed.NoteImportAsync(transaction, import.Id, cancellation);
        await transaction.CommitAsync(cancellation);
        return new RunningImport(import, request, scopes.CreateAsyncScope(), time);
    }

    /// <summary>Once this returns, the import writes no more. One that has ended is left as it is.</summary>
    public async Task CancelAsync(Guid id, string caller, CancellationToken cancellation)
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        await transaction
            .Db.Imports.Where(row => row.Id == id && (row.State == ImportState.Running || row.HeldUntil != null))
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(row => row.State, ImportState.Interrupted)
                        .SetProperty(row => row.CancelledBy, caller)
                        .SetProperty(row => row.HeldUntil, (DateTime?)null),
                cancellation
            );
        await transaction.CommitAsync(cancellation);
    }

    /// <summary>Has the replica that holds a dry run's files import them, if they are still held.</summary>
    public async Task ConsentAsync(Guid id, CancellationToken cancellation)
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        var now = transaction.Now;
        await transaction.MakeRealAsync(id, rows => rows.Where(row => row.HeldUntil > now), time);
        await transaction.CommitAsync(cancellation);
    }

    /// <summary>A killed process cannot say that it stopped, so its silence does.</summary>
    private async Task<List<ImportSummary>> ReadAsync(
        Func<IQueryable<ImportRow>, IQueryable<ImportRow>> query,
        CancellationToken cancellation
    )
    {
        async Task<List<ImportRow>> RowsAsync() =>
            await query((await session.ReadAsync(cancellation)).Imports).ToListAsync(cancellation);

        var now = time.Timestamp();
        var since = now - GivenUpAfter;
        var rows = await RowsAsync();
        if (rows.FindAll(row => row.State == ImportState.Running && row.UpdatedAt < since) is [_, ..] silent)
        {
            await DeclareInterruptedAsync([.. silent.Select(row => row.Id)], since, cancellation);
            rows = await RowsAsync();
        }

        return rows.ConvertAll(row => (row.HeldUntil <= now ? row with { HeldUntil = null } : row).ToSummary());
    }

    /// <summary>It goes on record before anyone is told, so that a process that had only paused finds it.</summary>
    private async Task DeclareInterruptedAsync(Guid[] ids, DateTime silentSince, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(MaxWaitForRow);
        try
        {
            await using var transaction = await session.BeginWriteAsync(WriteLock.None, patience.Token);
            await transaction
                .Db.Imports.Where(row => ids.Contains(row.Id))
                .Where(row => row.State == ImportState.Running && row.UpdatedAt < silentSince)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.State, ImportState.Interrupted), patience.Token);
            await transaction.CommitAsync(patience.Token);
        }
        catch (Exception fault) when (fault is OperationCanceledException || Outages.IsOutage(fault))
        {
            // It may yet commit, so it shows as running until a later read gets through.
        }
    }
}
