using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Model sets by id. They never change, so each is read once.</summary>
public sealed class ModelSets(SharedState state)
{
    private readonly ConcurrentDictionary<long, RecordedModels> _stored = new();
    private ModelSet _current = ModelSet.Of(state.Catalog);

    /// <summary>The latest version of every model, so that whatever a caller may ask to see is on record.</summary>
    internal ModelSet Current
    {
        get
        {
            var catalog = state.Catalog;
            var set = _current;
            if (!ReferenceEquals(set.Catalog, catalog))
            {
                set = ModelSet.Of(catalog);
                _current = set;
            }

            return set;
        }
    }

    internal async ValueTask<Model[]> FindAsync(ScoringDb db, long id, CancellationToken cancellation) =>
        (await FindRecordedAsync(db, id, cancellation)).Models;

    internal async ValueTask<RecordedModels> FindRecordedAsync(ScoringDb db, long id, CancellationToken cancellation)
    {
        if (_stored.TryGetValue(id, out var known))
            return known;

        // Another replica may have used a model that this one has not seen yet.
        var row = await db.ModelSets.SingleAsync(set => set.Id == id, cancellation);
        if (Resolve(row) is null)
            await state.RefreshAsync();
        var models = Resolve(row) ?? throw new StorageUnavailableException(new Message("storage.unknownModel"));
        return _stored.GetOrAdd(id, new RecordedModels(row, models));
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
