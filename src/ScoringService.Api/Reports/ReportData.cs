using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Reports;

/// <summary>One period of a report.</summary>
internal sealed record ReportYear(Evaluation Evaluation, Figures Figures)
{
    public string Label(Language language) =>
        Evaluation.Months == 12
            ? $"{Evaluation.Year}"
            : language.Pick(
                $"{Evaluation.Year} ({Evaluation.Months} mo.)",
                $"{Evaluation.Year} ({Evaluation.Months} міс.)"
            );

    public ModelResult? ResultOf(string model) => Evaluation.Results.FirstOrDefault(result => result.Model == model);
}

/// <summary>All that a report shows. Its subject is the last of <see cref="Years"/>.</summary>
internal sealed record ReportData(
    Scorer Scorer,
    IReadOnlyList<ReportYear> Years,
    string? Name,
    string? Kved,
    string Provenance
)
{
    // As many columns as fit across A4.
    public const int MostYears = 5;

    public Peers? Peers { get; init; }

    /// <summary>Faults of an uploaded file, which the reader must see before trusting the rest.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    public Language Language => Scorer.Language;

    public ReportYear Latest => Years[^1];

    /// <summary>The model fitted on Ukrainian firms first, then the rest in the catalog's order.</summary>
    public IEnumerable<(Model Model, ModelResult Result)> Results =>
        Latest
            .Evaluation.Results.Select(result => (Model: ModelOf(result), result))
            .OrderBy(entry => entry.Model.Origin != Origin.Fitted);

    public Model ModelOf(ModelResult result) => Scorer.Catalog.Find(result.Model, result.Version)!;

    public string ZoneName(ModelResult result, string? zone = null) =>
        ModelOf(result).Zones.First(candidate => candidate.Id == (zone ?? result.Zone)).NameIn(Language);

    public string Say(string english, string ukrainian) => Language.Pick(english, ukrainian);
}
