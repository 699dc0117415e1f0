using System.Buffers.Text;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Analysis;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>Makes and revokes API keys. Only their hashes are stored.</summary>
public sealed class KeyStore(DatabaseSession session, KeyUses uses)
{
    private const string Prefix = "ssk_";

    /// <summary>The secret is returned this once.</summary>
    public async Task<(ApiKey Key, string Secret)> CreateAsync(
        string name,
        IEnumerable<Scope> scopes,
        bool mayApprove,
        DateTime? expiresAt,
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
            MayApprove = mayApprove,
            CreatedAt = transaction.Now,
            CreatedBy = caller,
            ExpiresAt = expiresAt,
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
        return rows.ConvertAll(row => row.ToKey() with { LastUsedAt = uses.Latest(row.Id, row.LastUsedAt) });
    }

    public async Task<Revocation> RevokeAsync(string id, string caller, CancellationToken cancellation)
    {
        if (!id.All(char.IsAsciiHexDigit))
            return Revocation.NoSuchKey;
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        var row = await transaction.Db.ApiKeys.AsTracking().SingleOrDefaultAsync(key => key.Id == id, cancellation);
        if (row is null)
            return Revocation.NoSuchKey;

        if (row.RevokedAt is null)
        {
            var before = StateOf(row.ToKey());
            row.RevokedAt = transaction.Now;
            row.RevokedBy = caller;
            var change = new AuditRow(row.RevokedAt.Value, caller, AuditSubject.Key, id, AuditAction.Revoked);
            transaction.Db.Add(change.Between(before, StateOf(row.ToKey())));
        }

        var others = await transaction.Db.ApiKeys.Where(key => key.Id != id).ToListAsync(cancellation);
        await transaction.CommitAsync(cancellation);
        static bool IsAdmin(ApiKeyRow key) => key.ToKey().Scopes.Contains(Scope.Admin);
        return IsAdmin(row) && !others.Exists(key => IsAdmin(key) && key.ToKey().IsActiveAt(transaction.Now))
            ? Revocation.LastAdminRevoked
            : Revocation.Revoked;
    }

    private static Dictionary<string, object> StateOf(ApiKey key)
    {
        Dictionary<string, object> state = new()
        {
            ["name"] = key.Name,
            ["scopes"] = key.Scopes,
            ["revoked"] = key.RevokedAt is not null,
        };
        if (key.MayApprove)
            state["mayApprove"] = true;
        if (key.ExpiresAt is { } expiry)
            state["expiresAt"] = expiry;
        return state;
    }
}
