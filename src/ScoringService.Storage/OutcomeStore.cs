using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>When firms failed, and the stored filings to set beside that.</summary>
public sealed class OutcomeStore
{
    private const int ChunkSize = 2000;

    private readonly Database _database;

    internal OutcomeStore(Database database)
    {
        _database = database;
    }

    /// <summary>
    /// Keeps the earliest date of each firm. Returns how many firms were new, and how many got an earlier date.
    /// </summary>
    public async Task<(int Created, int Revised)> SaveAsync(
        IReadOnlyDictionary<Edrpou, DateOnly> dates,
        CancellationToken cancellation
    )
    {
        var created = 0;
        var revised = 0;
        var rows = dates.Select(pair => new OutcomeRow { Edrpou = pair.Key.ToString(), Date = pair.Value });
        foreach (var chunk in rows.Chunk(ChunkSize))
        {
            await using var transaction = await _database.BeginAsync(WriteLock.All, cancellation);
            var codes = chunk.Select(row => row.Edrpou).ToArray();
            var stored = await transaction
                .Db.Outcomes.AsTracking()
                .Where(row => codes.Contains(row.Edrpou))
                .ToDictionaryAsync(row => row.Edrpou, cancellation);
            foreach (var row in chunk)
            {
                if (!stored.TryGetValue(row.Edrpou, out var known))
                {
                    transaction.Db.Add(row);
                    created++;
                }
                else if (row.Date < known.Date)
                {
                    known.Date = row.Date;
                    revised++;
                }
            }

            await transaction.CommitAsync(cancellation);
        }

        return (created, revised);
    }

    /// <summary>False when the firm has no outcome.</summary>
    public async Task<bool> DeleteAsync(Edrpou edrpou, CancellationToken cancellation)
    {
        var code = edrpou.ToString();
        await using var transaction = await _database.BeginAsync(WriteLock.On(code), cancellation);
        var deleted = await transaction.Db.Outcomes.Where(row => row.Edrpou == code).ExecuteDeleteAsync(cancellation);
        await transaction.CommitAsync(cancellation);
        return deleted > 0;
    }

    /// <summary>
    /// Every stored statement of a year with the date its firm failed. Archived firms are included, since failed ones
    /// often are archived.
    /// </summary>
    public async IAsyncEnumerable<(Statement Statement, DateOnly? FailedOn)> ReadYearAsync(
        int year,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await using var db = _database.Open();
        var dates = await db.Outcomes.ToDictionaryAsync(row => row.Edrpou, row => (DateOnly?)row.Date, cancellation);
        var rows = db.LatestOf(db.Evaluations.Where(head => head.Year == year))
            .OrderBy(row => row.Edrpou)
            .Select(row => new { row.Edrpou, row.Statement });
        await foreach (var row in rows.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            var statement = StatementCodec.Decode(row.Statement, Edrpou.Parse(row.Edrpou));
            yield return (statement, dates.GetValueOrDefault(row.Edrpou));
        }
    }
}
