using ScoringService.Core.Models;
using ScoringService.Modeling.Validation;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Models;

/// <summary>Checks and registers a bank's own definition, for the API and the pages.</summary>
internal sealed class ModelService(ModelRegistry registry, SharedState state)
{
    /// <summary>Null unless a built-in model has the id, or it is new and a backtest has another use for it.</summary>
    public Message? ClashOf(string id)
    {
        var suggestion = "bank." + id.Split('.')[0];
        return state.Catalog.Find(id) switch
        {
            { Origin: not Origin.Registered } => new Message("models.builtIn", ("id", id), ("suggestion", suggestion)),
            null when id is Backtest.RatingName or Backtest.VoteName => new Message(
                "models.reserved",
                ("id", id),
                ("suggestion", suggestion)
            ),
            _ => null,
        };
    }

    public Task<(int Version, bool IsNew)> RegisterAsync(
        ModelDefinition definition,
        Caller caller,
        CancellationToken cancellation
    )
    {
        if (DefinitionChecker.Check(definition) is { Count: > 0 } errors)
            throw Problem.Invalid(errors);
        if (ClashOf(definition.Id) is { } clash)
            throw Problem.Conflict(clash);
        return registry.RegisterAsync(definition, caller.Name, cancellation);
    }
}
