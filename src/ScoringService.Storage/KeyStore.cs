using System.Buffers.Text;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Analysis;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>Makes and revokes API keys. Only their hashes are stored.</summary>
public sealed class KeyStore(DatabaseSession session)
{
    private const string Prefix = "ssk_";

    /// <summary>The secret is returned this once.</summary>
    public async Task<(ApiKey Key, string Secret)> CreateAsync(
        string name,
        IEnumerable<Scope> scopes,
        string caller,
        CancellationToken cancellation
    )
    {
        var secret = Prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        var row = new ApiKeyRow
        {
            Id = RandomNumberGenerator.GetHexString(12, lowercase: true),
            Name = name,
            Hash = ApiKeyRow.HashOf(secret),
            Scopes = scopes.Distinct().Sum(scope => (int)scope),
            CreatedAt = transaction.Now,
            CreatedBy = caller,
        };
        transaction.Db.Add(row);
        var change = new AuditRow(row.CreatedAt, caller, AuditSubject.Key, row.Id, AuditAction.Created);
        transaction.Db.Add(change.Between(before: null, StateOf(row.ToKey())));
        await transaction.CommitAsync(cancellation);
        return (row.ToKey(), secret);
    }

    public async Task<List<ApiKey>> ListAsync(CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var rows = await db.ApiKeys.OrderBy(key => key.CreatedAt).ToListAsync(cancellation);
        return rows.ConvertAll(row => row.ToKey());
    }

    /// <summary>False when there is no such key.</summary>
    public async Task<bool> RevokeAsync(string id, string caller, CancellationToken cancellation)
    {
        if (!id.All(char.IsAsciiHexDigit))
            return false;
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        var row = await transaction.Db.ApiKeys.AsTracking().SingleOrDefaultAsync(key => key.Id == id, cancellation);
        if (row is null)
            return false;

        if (row.RevokedAt is null)
        {
            var before = StateOf(row.ToKey());
            row.RevokedAt = transaction.Now;
            row.RevokedBy = caller;
            var change = new AuditRow(row.RevokedAt.Value, caller, AuditSubject.Key, id, AuditAction.Revoked);
            transaction.Db.Add(change.Between(before, StateOf(row.ToKey())));
        }

        await transaction.CommitAsync(cancellation);
        return true;
    }

    private static object StateOf(ApiKey key) =>
        new
        {
            key.Name,
            key.Scopes,
            Revoked = key.RevokedAt is not null,
        };
}
