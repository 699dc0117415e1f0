using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;

namespace ScoringService.Storage;

/// <summary>The keys that seal session cookies, which every replica must share.</summary>
public sealed class ProtectionKeyStore(Database database)
{
    public List<string> ReadAll()
    {
        // The page that asks may hold a connection already, and must not queue for a second.
        using var db = database.OpenForMonitoring();
        return [.. db.ProtectionKeys.Select(key => key.Xml)];
    }

    /// <summary>Only a day's first key is kept, so replicas that each make one at once all end up using it.</summary>
    public async Task AddAsync(string xml)
    {
        await using var transaction = await database.BeginWriteAsync(WriteLock.None, CancellationToken.None);
        var day = DateOnly.FromDateTime(transaction.Now);
        await transaction.Db.Database.ExecuteSqlAsync(
            $"INSERT INTO protection_keys (day, xml) VALUES ({day}, {xml}) ON CONFLICT DO NOTHING"
        );
        await transaction.CommitAsync(CancellationToken.None);
    }
}
