using Microsoft.AspNetCore.Mvc;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>The query that every scoring route takes.</summary>
internal readonly record struct ScoringQuery(
    [FromQuery(Name = "models"), Describe(ScoringQuery.ModelsHelp)] string? Models,
    [FromQuery(Name = "explain"), Describe("`false` drops all prose and factors, but keeps the grade.")] bool? Explain,
    [FromQuery(Name = RequestLanguage.Parameter), Describe(RequestLanguage.Help)] string? Lang,
    HttpRequest Request,
    [FromServices] SharedState State
)
{
    public const string ModelsHelp =
        "Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.";

    /// <summary><paramref name="grades"/> counts what it rates.</summary>
    public Scorer ToScorer(GradeMeter? grades = null)
    {
        var catalog = State.Catalog;
        return new Scorer(catalog, Select(catalog, Models))
        {
            Language = Request.HttpContext.Language(Lang),
            Pinned = Pinned(catalog, Models),
            Explain = Explain ?? true,
            OnGraded = grades is null ? null : grades.CountAnswered,
        };
    }

    public static Model[] Pinned(ModelCatalog catalog, string? models)
    {
        var names = models?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        var versioned = names.Where(name => name.Contains('@', StringComparison.Ordinal));
        return [.. versioned.Select(catalog.FindByName).OfType<Model>()];
    }

    public static Model[] Select(ModelCatalog catalog, string? models) =>
        catalog.TrySelect(models, out var chosen, out var error) ? chosen : throw Problem.Invalid("models", error);
}
