using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>Stores a bank's own definitions, each change as the next version.</summary>
public sealed class ModelRegistry(DatabaseSession session, SharedState state)
{
    /// <summary>A definition equal to the latest version adds none, so a request can be resent.</summary>
    public async Task<(int Version, bool IsNew)> RegisterAsync(
        ModelDefinition definition,
        string caller,
        CancellationToken cancellation
    )
    {
        var result = await SaveAsync(definition, caller, cancellation);
        await state.PublishAsync(session);
        return result;
    }

    private async Task<(int Version, bool IsNew)> SaveAsync(
        ModelDefinition definition,
        string caller,
        CancellationToken cancellation
    )
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.All, cancellation);
        var latest = await transaction
            .Db.Models.Where(row => row.Id == definition.Id)
            .OrderByDescending(row => row.Version)
            .FirstOrDefaultAsync(cancellation);
        if (latest is not null && latest.Definition == Json(definition, latest.Version))
            return (latest.Version, IsNew: false);

        var version = (latest?.Version ?? 0) + 1;
        var row = new ModelRow
        {
            Id = definition.Id,
            Version = version,
            Definition = Json(definition, version),
            CreatedAt = transaction.Now,
            CreatedBy = caller,
        };
        transaction.Db.Add(row);

        // Every version's definition stays readable, so its number says all.
        var action = latest is null ? AuditAction.Created : AuditAction.Changed;
        var change = new AuditRow(row.CreatedAt, caller, AuditSubject.Model, row.Id, action);
        transaction.Db.Add(change.Between(latest is null ? null : new { latest.Version }, new { row.Version }));
        await transaction.CommitAsync(cancellation);
        return (version, IsNew: true);
    }

    private static string Json(ModelDefinition definition, int version) =>
        DefinitionJson.Write(definition with { Version = version });
}
