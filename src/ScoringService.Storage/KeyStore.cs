using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>Makes and revokes API keys. Only their hashes are stored.</summary>
internal sealed class KeyStore(Database database, TimeProvider time)
{
    private const string Prefix = "ssk_";

    public static string Hash(string key) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key)));

    public async Task<(ApiKeyRow Row, string Key)> CreateAsync(
        string name,
        IEnumerable<Scope> scopes,
        string caller,
        CancellationToken cancellation
    )
    {
        var key = Prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        var row = new ApiKeyRow
        {
            Id = RandomNumberGenerator.GetHexString(12, lowercase: true),
            Name = name,
            Hash = Hash(key),
            Scopes = scopes.Distinct().Sum(scope => (int)scope),
            CreatedAt = time.Timestamp(),
            CreatedBy = caller,
        };
        await using var transaction = await database.BeginAsync(WriteLock.None, cancellation);
        transaction.Db.Add(row);
        await transaction.CommitAsync(cancellation);
        return (row, key);
    }

    public async Task<List<ApiKeyRow>> ListAsync(CancellationToken cancellation)
    {
        await using var db = database.Open();
        return await db.ApiKeys.OrderBy(key => key.CreatedAt).ToListAsync(cancellation);
    }

    /// <summary>False when there is no such key.</summary>
    public async Task<bool> RevokeAsync(string id, string caller, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(WriteLock.None, cancellation);
        if (
            !id.All(char.IsAsciiHexDigit)
            || await transaction.Db.ApiKeys.AsTracking().SingleOrDefaultAsync(key => key.Id == id, cancellation)
                is not { } row
        )
        {
            return false;
        }

        if (row.RevokedAt is null)
            (row.RevokedAt, row.RevokedBy) = (time.Timestamp(), caller);
        await transaction.CommitAsync(cancellation);
        return true;
    }
}
