using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;

namespace ScoringService.Storage;

/// <summary>The keys that seal session cookies, which every replica must share.</summary>
public sealed class ProtectionKeyStore
{
    private readonly Database _database;
    private readonly TimeProvider _time;

    internal ProtectionKeyStore(Database database, TimeProvider time)
    {
        _database = database;
        _time = time;
    }

    public List<string> ReadAll()
    {
        using var db = _database.Open();
        return [.. db.ProtectionKeys.Select(key => key.Xml)];
    }

    /// <summary>Only a day's first key is kept, so replicas that each make one at once all end up using it.</summary>
    public async Task AddAsync(string xml)
    {
        var day = DateOnly.FromDateTime(_time.Timestamp());
        await using var transaction = await _database.BeginAsync(WriteLock.None, CancellationToken.None);
        await transaction.Db.Database.ExecuteSqlAsync(
            $"INSERT INTO protection_keys (day, xml) VALUES ({day}, {xml}) ON CONFLICT DO NOTHING"
        );
        await transaction.CommitAsync(CancellationToken.None);
    }
}
