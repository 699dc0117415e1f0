using ScoringService.Core.Models;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Models;

internal static class ModelEndpoints
{
    public static void MapModels(this RouteGroupBuilder v1)
    {
        var models = v1.MapGroup("/models").WithTags("Models");
        models.MapGet("", ListModels).Stateless(Scope.Score, Scope.Read);
        models
            .MapGet("/{id}", GetModel)
            .Stateless(Scope.Score, Scope.Read)
            .ProducesProblem(StatusCodes.Status404NotFound);
        models
            .MapPost("", RegisterModel)
            .Stored(Scope.Admin)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .TakesJson<ModelView>(
                Example.FromFile("linear", "A linear model", "model-linear.json"),
                Example.FromFile("fuzzy", "A fuzzy model with its own intervals and rating", "model-fuzzy.json"),
                Example.FromFile(
                    "scorecard",
                    "Range tables and classes by industry and form (made-up figures)",
                    "model-scorecard.json"
                ),
                Example.FromFile(
                    "graded",
                    "Knots and grades, for a model that rates (made-up figures)",
                    "model-graded.json"
                )
            );
    }

    /// <summary>List the models</summary>
    /// <remarks>
    /// The latest version of each, with its formula, zones, source and notes, and for built-in ones the measured AUC
    /// and coverage. An earlier version is at /v1/models/{id}?version=1, and scores as `models=ukraine-pd@1`.
    /// </remarks>
    internal static Ok<Page<ModelView>> ListModels(SharedState state) =>
        TypedResults.Ok(new Page<ModelView>([.. state.Catalog.Current.Select(model => new ModelView(model))]));

    /// <summary>Get one model</summary>
    /// <remarks>The answer can be edited, given a new id, and posted back as a model of your own.</remarks>
    internal static Ok<ModelView> GetModel(
        [Describe("The model's id.", "altman-private")] string id,
        [Describe("The default is the latest.")] int? version,
        SharedState state
    )
    {
        var catalog = state.Catalog;
        var latest = catalog.Find(id) ?? throw Problem.NotFound(catalog.NoSuchModel(id));
        if (catalog.Find(id, version) is { } model)
            return TypedResults.Ok(new ModelView(model));
        throw Problem.NotFound(
            new Message("models.noVersion", ("id", latest.Id), ("version", version), ("latest", latest.Version))
        );
    }

    /// <summary>Register a model</summary>
    /// <remarks>
    /// A changed definition becomes the id's next version (201), and an unchanged one adds none (200). Versions never
    /// change. An id with no dot joins the default set, though it never votes in the summary. One with `grades`
    /// rates once the setting `Rating__Model` names it. The answer comes once every replica has had time to load it.
    /// </remarks>
    internal static async Task<Results<Created<ModelView>, Ok<ModelView>>> RegisterModel(
        Body<ModelView> body,
        Caller caller,
        ModelService models,
        CancellationToken cancellation
    )
    {
        var definition = body.Value;
        var (version, isNew) = await models.RegisterAsync(definition, caller, cancellation);
        var view = new ModelView(new Model(definition with { Version = version }, Origin.Registered));
        return isNew
            ? TypedResults.Created($"/v1/models/{definition.Id}?version={version}", view)
            : TypedResults.Ok(view);
    }
}
