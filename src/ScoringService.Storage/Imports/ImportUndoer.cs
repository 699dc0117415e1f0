using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>
/// Undoes an import, some firms at a time, and records how far it has come. One that was cut short goes on when it is
/// sent again.
/// </summary>
public sealed class ImportUndoer(
    DatabaseSession session,
    EvaluationWriter writer,
    RevisionReader reader,
    StorageOptions options
)
{
    private const int MaxFirmsInChunk = 1000;

    // A chunk holds every revision of its firms in memory, and all other writes wait for it.
    private const int MaxRevisionsInChunk = 4000;
    private const int RepeatsPerRevision = 10;

    /// <summary>Null while the import is running.</summary>
    public async Task<UndoResult?> UndoAsync(Guid import, string caller, CancellationToken cancellation)
    {
        if (!await BeginAsync(import, caller, cancellation))
            return null;
        var origin = new WriteOrigin(caller, RevisionSource.Undo);
        List<UndoEffect> effects = [];
        await foreach (var firms in ChunksAsync(import, cancellation))
            effects.AddRange(await writer.WriteAsync(new UndoBatch(import, firms, reader), origin, cancellation));
        await FinishAsync(import, cancellation);
        return Count(effects);
    }

    /// <summary>What an undo would do now. It holds up no write.</summary>
    public async Task<UndoResult> PreviewAsync(Guid import, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        List<UndoEffect> effects = [];
        foreach (var firms in await FirmsOfAsync(import, MaxFirmsInChunk, cancellation))
        {
            var trails = await db.OutlineTrailsAsync(firms, cancellation);
            effects.AddRange(trails.Where(trail => trail.Has(import)).Select(trail => trail.TakeBack(import)));
        }

        return Count(effects);
    }

    private static UndoResult Count(List<UndoEffect> effects)
    {
        int Of(UndoEffect kind) => effects.Count(effect => effect == kind);
        return new UndoResult(
            Of(UndoEffect.Restored),
            Of(UndoEffect.Withdrawn),
            Of(UndoEffect.AlreadyUndone),
            Of(UndoEffect.ChangedSince),
            Of(UndoEffect.Kept)
        );
    }

    private async Task<bool> BeginAsync(Guid import, string caller, CancellationToken cancellation)
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        var now = transaction.Now;
        var marked = await transaction
            .Db.Imports.Where(row => row.Id == import && row.State != ImportState.Running)
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(row => row.UndoneThrough, row => row.UndoneAt == null ? "" : row.UndoneThrough)
                        .SetProperty(row => row.UndoneAt, row => row.UndoneAt ?? now)
                        .SetProperty(row => row.UndoneBy, row => row.UndoneBy ?? caller)
                        .SetProperty(row => row.HeldUntil, (DateTime?)null),
                cancellation
            );
        await transaction.CommitAsync(cancellation);
        return marked > 0;
    }

    private async Task FinishAsync(Guid import, CancellationToken cancellation)
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        await transaction
            .Db.Imports.Where(row => row.Id == import)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.UndoneThrough, ImportRow.AllFirms), cancellation);
        await transaction.CommitAsync(cancellation);
    }

    /// <summary>The longer the firms' histories, the fewer of them go together.</summary>
    private async IAsyncEnumerable<string[]> ChunksAsync(
        Guid import,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        foreach (var firms in await FirmsOfAsync(import, Math.Min(MaxFirmsInChunk, options.ChunkSize), cancellation))
        {
            var db = await session.ReadAsync(cancellation);
            var revisions = await db.AllRevisions.CountAsync(row => firms.Contains(row.Edrpou), cancellation);
            var repeats = await db.Repeats.CountAsync(row => firms.Contains(row.Edrpou), cancellation);
            var size = (long)firms.Length * MaxRevisionsInChunk / (revisions + repeats / RepeatsPerRevision);
            foreach (var chunk in firms.Chunk((int)Math.Max(1, size)))
                yield return chunk;
        }
    }

    /// <summary>One scan, under no lock. An index for so rare a need would slow every import.</summary>
    private async Task<IEnumerable<string[]>> FirmsOfAsync(Guid import, int chunkSize, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var codes = db
            .AllRevisions.Where(row => row.ImportId == import)
            .Select(row => row.Edrpou)
            .Union(db.Repeats.Where(row => row.ImportId == import).Select(row => row.Edrpou))
            .OrderBy(code => code);
        List<Edrpou> firms = [];
        await foreach (var code in codes.AsAsyncEnumerable().WithCancellation(cancellation))
            firms.Add(Edrpou.Parse(code));
        return firms.Select(firm => firm.ToString()).Chunk(chunkSize);
    }
}
