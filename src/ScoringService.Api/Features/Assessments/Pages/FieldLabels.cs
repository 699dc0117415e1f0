using ScoringService.Core.Models;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Pastes;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>Names a field away from its place on the form.</summary>
internal static class FieldLabels
{
    /// <summary>Null for a field that holds no figure or detail of its own.</summary>
    public static string? Of(string field, ModelCatalog catalog, Language language)
    {
        var cells =
            from half in FormHalf.Both
            from column in half.Columns
            where field.StartsWith(column + '.', StringComparison.Ordinal)
            from key in half.Keys
            where FormHalf.Cell(column, key) == field
            let line = $"{(key.IsLine ? key.ToString() : "")} {key.Label.In(language).Capitalized()}".Trim()
            select $"{line} · {ColumnTargets.LabelOf(column).In(language)}";
        return field == "name"
            ? language.Say("assessment.name")
            : cells.FirstOrDefault()
                ?? DetailFields
                    .Of(catalog)
                    .Where(detail => detail.Name == field)
                    .Select(detail => detail.Label.In(language).Capitalized())
                    .FirstOrDefault();
    }
}
