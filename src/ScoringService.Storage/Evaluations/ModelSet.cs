using System.Text;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// The model versions that a new revision records, in the order of its results, and the one that rates.
/// </summary>
internal sealed record ModelSet(ModelSetRow Row, Model[] Models, ModelCatalog Catalog)
{
    public Rater Rater => Catalog.Rater;

    public static ModelSet Of(ModelCatalog catalog)
    {
        // A rater held at an older version is recorded too. It goes first, since an id's last entry is its latest.
        var models = catalog.Current;
        if (catalog.Rater.Model is { } rater && !models.Contains(rater))
            models = [rater, .. models];

        var list = string.Join(',', models.Select(model => $"{model.Id}@{model.Version}"));
        var row = new ModelSetRow
        {
            Id = Fingerprint.Of(Encoding.UTF8.GetBytes($"{list} {ProductRelease.Name} {Inflation.LastYear}")),
            Models = list,
            Release = ProductRelease.Name,
            PricesThrough = Inflation.LastYear,
        };
        return new ModelSet(row, models, catalog);
    }
}

/// <summary>A set that revisions name, with its models found in the catalog.</summary>
internal sealed record RecordedModels(ModelSetRow Row, Model[] Models);
