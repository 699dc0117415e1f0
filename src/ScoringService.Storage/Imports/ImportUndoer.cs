using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Imports;

/// <summary>
/// Undoes an import, some firms at a time. Their revisions alone say what is left to do, so an undo that was cut
/// short goes on when it is sent again.
/// </summary>
public sealed class ImportUndoer(DatabaseSession session, EvaluationWriter writer, RevisionReader reader)
{
    private const int MaxFirmsInChunk = 1000;

    // A chunk holds every revision of its firms in memory, and all other writes wait for it.
    private const int MaxRevisionsInChunk = 4000;

    /// <summary>The import must have stopped running.</summary>
    public async Task<UndoResult> UndoAsync(Guid import, string caller, CancellationToken cancellation)
    {
        await MarkAsync(import, caller, cancellation);
        var origin = new WriteOrigin(caller, RevisionSource.Undo);
        var total = new UndoResult(0, 0, 0, 0);
        await foreach (var firms in ChunksAsync(import, cancellation))
        {
            var part = await writer.WriteAsync(new UndoBatch(import, firms, reader), origin, cancellation);
            total = new UndoResult(
                total.Restored + part.Restored,
                total.Withdrawn + part.Withdrawn,
                total.AlreadyUndone + part.AlreadyUndone,
                total.ChangedSince + part.ChangedSince
            );
        }

        return total;
    }

    private async Task MarkAsync(Guid import, string caller, CancellationToken cancellation)
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        var now = transaction.Now;
        await transaction
            .Db.Imports.Where(row => row.Id == import && row.UndoneAt == null)
            .ExecuteUpdateAsync(
                row => row.SetProperty(marked => marked.UndoneAt, now).SetProperty(marked => marked.UndoneBy, caller),
                cancellation
            );
        await transaction.CommitAsync(cancellation);
    }

    /// <summary>The longer the firms' histories, the fewer of them go together.</summary>
    private async IAsyncEnumerable<string[]> ChunksAsync(
        Guid import,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        foreach (var codes in (await FirmsOfAsync(import, cancellation)).Chunk(MaxFirmsInChunk))
        {
            var firms = Array.ConvertAll(codes, code => code.ToString());
            var revisions = await CountRevisionsAsync(firms, cancellation);
            var size = (int)Math.Max(1, (long)firms.Length * MaxRevisionsInChunk / revisions);
            foreach (var chunk in firms.Chunk(size))
                yield return chunk;
        }
    }

    private async Task<int> CountRevisionsAsync(string[] firms, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await db.Revisions.CountAsync(row => firms.Contains(row.Edrpou), cancellation);
    }

    /// <summary>One scan, under no lock. An index for so rare a need would slow every import.</summary>
    private async Task<List<Edrpou>> FirmsOfAsync(Guid import, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var codes = db
            .Revisions.Where(row => row.ImportId == import)
            .Select(row => row.Edrpou)
            .Distinct()
            .OrderBy(code => code);
        List<Edrpou> firms = [];
        await foreach (var code in codes.AsAsyncEnumerable().WithCancellation(cancellation))
            firms.Add(Edrpou.Parse(code));
        return firms;
    }
}
