using ScoringService.Core.Models;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Models;

/// <summary>Checks and registers a bank's own definition, for the API and the pages.</summary>
internal sealed class ModelService(ModelRegistry registry, SharedState state)
{
    /// <summary>Null unless a built-in model has the id.</summary>
    public Message? ClashOf(string id)
    {
        if (state.Catalog.Find(id) is not { Origin: not Origin.Registered })
            return null;
        return new Message("models.builtIn", ("id", id), ("suggestion", "bank." + id.Split('.')[0]));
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
            throw new ProblemException(new Problem(StatusCodes.Status409Conflict, clash));
        return registry.RegisterAsync(definition, caller.Name, cancellation);
    }
}
