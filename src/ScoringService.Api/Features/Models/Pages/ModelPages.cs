using System.Text;
using ScoringService.Core.Models;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Models.Pages;

internal static class ModelPages
{
    public static void MapModelPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(Screen.Models.Path(), Accuracy).Stored(Screen.Models.Scopes());
        pages.MapPost(ModelPaths.Register, Register).Stored(Scope.Admin);
    }

    private static IResult Accuracy(string? registered, SharedState state) =>
        PageResults.Show<AccuracyPage, AccuracyView>(new AccuracyView(state.Catalog, registered));

    private static async Task<IResult> Register(HttpContext http, JsonBody body, Caller caller, ModelService models)
    {
        var json = Encoding.UTF8.GetBytes(http.Request.Typed()["definition"]);
        var definition = body.Parse<ModelDefinition>(json);
        var (version, _) = await models.RegisterAsync(definition, caller, http.RequestAborted);
        return PageResults.GoTo(Screen.Models.Path(), ("registered", $"{definition.Id}@{version}"));
    }
}
