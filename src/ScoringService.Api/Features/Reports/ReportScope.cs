using ScoringService.Api.Features.Reports.Sections;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Reports;

/// <summary>How many periods and models a report covers.</summary>
/// <param name="MaxYears">The most periods.</param>
/// <param name="HasVariants">Whether the default models come with the variants that the papers use.</param>
public readonly record struct ReportScope(int MaxYears, bool HasVariants)
{
    public static ReportScope Standard { get; } = new(Dossier.MaxYears, HasVariants: false);

    public static ReportScope Full { get; } = Standard with { HasVariants = true };

    /// <summary>For a screen or a workbook, which the width of a page does not limit.</summary>
    public static ReportScope Everything { get; } = Full with { MaxYears = 40 };

    /// <summary>A scorer that explains. Each variant follows the model that it varies.</summary>
    internal Scorer Widen(Scorer scorer)
    {
        var catalog = scorer.Catalog;
        var models = scorer.Models;
        if (HasVariants && models.AsSpan().StartsWith(catalog.Default))
        {
            var asked = models;
            models = [.. catalog.Current.Where(model => model.Origin == Origin.Published || asked.Contains(model))];
            models = [.. models.Union(asked)];
        }

        return new Scorer(catalog, models) { Language = scorer.Language, Pinned = scorer.Pinned };
    }
}
