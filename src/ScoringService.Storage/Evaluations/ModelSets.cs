using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Model sets by id. They never change, so each is read once.</summary>
internal sealed class ModelSets(SharedState state)
{
    private readonly ConcurrentDictionary<long, ModelSet> _stored = new();
    private ModelSet _current = ModelSet.Of(state.Catalog.Current);

    /// <summary>The latest version of every model, so that whatever a caller may ask to see is on record.</summary>
    public ModelSet Current =>
        state.Catalog.Current is var models && _current is var known && ReferenceEquals(known.Models, models)
            ? known
            : _current = ModelSet.Of(models);

    public async ValueTask<ModelSet> FindAsync(ScoringDb db, long id, CancellationToken cancellation)
    {
        if (_stored.TryGetValue(id, out var known))
            return known;

        // Another replica may have used a model that this one has not seen yet.
        var row = await db.ModelSets.SingleAsync(set => set.Id == id, cancellation);
        if (Resolve(row) is null)
            await state.RefreshAsync();
        return _stored[id] = new ModelSet(
            row,
            Resolve(row)
                ?? throw new StorageUnavailableException(
                    "This evaluation uses a model that this replica does not have. It may need upgrading."
                )
        );
    }

    private Model[]? Resolve(ModelSetRow row)
    {
        var models = row
            .Models.Split(',')
            .Select(entry => entry.Split('@'))
            .Select(entry => state.Catalog.Find(entry[0], int.Parse(entry[1], CultureInfo.InvariantCulture)))
            .ToList();
        return models.Contains(null) ? null : [.. models.OfType<Model>()];
    }
}
