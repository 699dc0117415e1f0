using Microsoft.AspNetCore.Mvc;
using ScoringService.Api.OpenApi;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Storage;

namespace ScoringService.Api.Http;

/// <summary>The query that every scoring route takes.</summary>
internal readonly record struct ScoringQuery(
    [FromQuery(Name = "models"), Describe(ScoringQuery.ModelsHelp)] string? Models,
    [FromQuery(Name = "explain"), Describe("`false` drops all prose and factors.")] bool? Explain,
    [FromQuery(Name = "lang"), Describe("`en` or `uk`. The default comes from Accept-Language, and then is English.")]
        string? Lang,
    HttpRequest Request,
    [FromServices] SharedState State
)
{
    public const string ModelsHelp = "Model ids joined by commas, or `all`. The default is every id with no dot.";

    public Scorer ToScorer()
    {
        var catalog = State.Catalog;
        return new Scorer(catalog, Select(catalog, Models))
        {
            Language = LanguageOf(Request, Lang),
            Explain = Explain ?? true,
        };
    }

    public static Model[] Select(ModelCatalog catalog, string? models) =>
        catalog.TrySelect(models, out var chosen, out var error) ? chosen : throw Problem.Invalid("models", error);

    private static Language LanguageOf(HttpRequest request, string? lang)
    {
        if (lang is not null)
            return Queries.Choice<Language>("lang", lang) ?? Language.En;
        if (request.Headers.AcceptLanguage.Count == 0)
            return Language.En;
        return request
            .GetTypedHeaders()
            .AcceptLanguage.Where(range => range.Quality is not 0)
            .OrderByDescending(range => range.Quality ?? 1)
            .Select(range => Wording.ParseName<Language>(range.Value.Value?.Split('-')[0]))
            .FirstOrDefault(known => known is not null)
            ?? Language.En;
    }
}
