using System.Text;
using ScoringService.Core.Models;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>The model versions that a revision records, in the order of its results.</summary>
internal sealed record ModelSet(ModelSetRow Row, Model[] Models)
{
    public static ModelSet Of(Model[] models)
    {
        var list = string.Join(',', models.Select(model => $"{model.Id}@{model.Version}"));
        var id = Fingerprint.Of(Encoding.UTF8.GetBytes(list));
        return new ModelSet(new ModelSetRow { Id = id, Models = list }, models);
    }
}
