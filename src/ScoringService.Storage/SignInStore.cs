using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage;

/// <summary>
/// Who has come through a provider, and which sessions have ended. It is asked before a request's own snapshot begins,
/// so each call has a short session of its own.
/// </summary>
public sealed class SignInStore(Database database, TimeProvider time)
{
    // A replica whose clock is behind takes a cookie for longer.
    private static readonly TimeSpan Margin = TimeSpan.FromHours(1);

    public async Task RecordAsync(string author, Person person, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginWriteAsync(WriteLock.None, cancellation);
        await transaction.Db.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO people (author, person_id, name, named_at, version)
            VALUES ({author}, {person.Id}, {person.Name}, {person.NamedAt}, 1)
            ON CONFLICT (author, person_id) DO UPDATE
            SET name = excluded.name, named_at = excluded.named_at, version = people.version + 1
            WHERE excluded.name IS NOT NULL AND (people.name IS NULL OR people.named_at < excluded.named_at)
            """,
            cancellation
        );
        await transaction.CommitAsync(cancellation);
    }

    public async Task EndSessionAsync(string id, DateTime expiresAt)
    {
        await using var transaction = await database.BeginWriteAsync(WriteLock.None, CancellationToken.None);
        var lapsed = transaction.Now - Margin;
        await transaction.Db.EndedSessions.Where(row => row.ExpiresAt < lapsed).ExecuteDeleteAsync();
        await transaction.Db.Database.ExecuteSqlAsync(
            $"INSERT INTO ended_sessions (id, expires_at) VALUES ({id}, {expiresAt}) ON CONFLICT DO NOTHING"
        );
        await transaction.CommitAsync(CancellationToken.None);
    }

    public async Task<bool> HasEndedAsync(string id, CancellationToken cancellation)
    {
        await using var session = new DatabaseSession(database, time);
        var db = await session.ReadAsync(cancellation);
        return await db.EndedSessions.AnyAsync(row => row.Id == id, cancellation);
    }
}
