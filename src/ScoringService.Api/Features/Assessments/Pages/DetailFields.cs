using ScoringService.Core.Models;
using ScoringService.Filings.Drafts;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>The fields, besides the amounts and the period, that a score may depend on.</summary>
internal static class DetailFields
{
    public static IEnumerable<(string Name, LocalizedText Label)> Of(ModelCatalog catalog) =>
        [
            ("kved", new Message("assessment.kved").ToText()),
            ("inflationPercent", new Message("assessment.inflation").ToText()),
            .. Ratings(catalog),
        ];

    /// <summary>The analyst's judgements that some model reads, each under that model's name for it.</summary>
    public static IEnumerable<(string Name, LocalizedText Label)> Ratings(ModelCatalog catalog)
    {
        var measures = catalog
            .Current.SelectMany(model => model.Segments)
            .SelectMany(segment => segment.AllFactors)
            .Select(factor => factor.Measure)
            .ToList();
        return from key in catalog.RatingKeys
            let label = measures.Find(measure => measure.Rating == key)?.Name ?? new LocalizedText(key)
            select (StatementFields.Rating(key), label);
    }
}
