using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>Stores a bank's own definitions, each change as the next version.</summary>
internal sealed class ModelRegistry(Database database, SharedState state, TimeProvider time)
{
    /// <summary>A definition equal to the latest version adds none, so a request can be resent.</summary>
    public async Task<(int Version, bool IsNew)> RegisterAsync(
        ModelDefinition definition,
        string caller,
        CancellationToken cancellation
    )
    {
        (int Version, bool IsNew) result;
        await using (var transaction = await database.BeginAsync(WriteLock.All, cancellation))
        {
            var latest = await transaction
                .Db.Models.Where(row => row.Id == definition.Id)
                .OrderByDescending(row => row.Version)
                .FirstOrDefaultAsync(cancellation);
            var isRepeat =
                latest is not null
                && DefinitionJson.Write(definition with { Version = latest.Version }) == latest.Definition;
            result = isRepeat ? (latest!.Version, false) : ((latest?.Version ?? 0) + 1, true);
            if (result.IsNew)
            {
                transaction.Db.Add(
                    new ModelRow
                    {
                        Id = definition.Id,
                        Version = result.Version,
                        Definition = DefinitionJson.Write(definition with { Version = result.Version }),
                        CreatedAt = time.Timestamp(),
                        CreatedBy = caller,
                    }
                );
            }

            await transaction.CommitAsync(cancellation);
        }

        await state.PublishAsync();
        return result;
    }
}
