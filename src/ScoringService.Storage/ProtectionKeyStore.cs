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

    /// <summary>
    /// Only a day's first key is kept, so replicas that each make one at once all end up using it. If that one is of no
    /// use to this replica, as after a change of certificate, the next day's place is taken.
    /// </summary>
    public async Task AddAsync(string xml, Func<string, bool> isUsable)
    {
        await using var transaction = await database.BeginWriteAsync(WriteLock.None, CancellationToken.None);
        var db = transaction.Db;
        for (var day = DateOnly.FromDateTime(transaction.Now); ; day = day.AddDays(1))
        {
            var added = await db.Database.ExecuteSqlAsync(
                $"INSERT INTO protection_keys (day, xml) VALUES ({day}, {xml}) ON CONFLICT DO NOTHING"
            );
            if (added == 1 || isUsable((await db.ProtectionKeys.SingleAsync(key => key.Day == day)).Xml))
                break;
        }

        await transaction.CommitAsync(CancellationToken.None);
    }
}
