using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Storage.Queries;

namespace ScoringService.Web.Reports;

/// <summary>All that a report shows. <see cref="ReportBuilder"/> makes one.</summary>
public sealed class Report
{
    // As many columns as fit across A4.
    internal const int MostYears = 5;

    private readonly Scorer _scorer;

    internal Report(Scorer scorer, IReadOnlyList<ReportYear> years, Message provenance)
    {
        _scorer = scorer;
        Years = years;
        Provenance = provenance;

        // Another industry's model says nothing of this firm, so it appears only when the caller chose the models.
        var isChosen = !ReferenceEquals(scorer.Models, scorer.Catalog.Default);
        var shown = Latest.Evaluation.Results.Where(result => result.Applicable || isChosen);
        Results = [.. shown.OrderBy(result => ModelOf(result).Origin != Origin.Fitted)];
    }

    /// <summary>Oldest first. The report's subject is the last.</summary>
    internal IReadOnlyList<ReportYear> Years { get; }

    internal ReportYear Latest => Years[^1];

    /// <summary>The latest year's: the model fitted on Ukrainian firms, then the rest in the catalog's order.</summary>
    internal IReadOnlyList<ModelResult> Results { get; }

    /// <summary>Where the figures came from.</summary>
    internal Message Provenance { get; }

    internal string? Name { get; init; }

    internal Peers? Peers { get; init; }

    internal bool HasPeers => Peers?.GroupSize >= PeerQuery.SmallestGroup;

    /// <summary>Faults of an uploaded file, which the reader must see before trusting the rest.</summary>
    internal IReadOnlyList<Message> Notices { get; init; } = [];

    internal Language Language => _scorer.Language;

    internal Model ModelOf(ModelResult result) => _scorer.Catalog.Find(result.Model, result.Version)!;

    internal string ModelName(ModelResult result) => ModelOf(result).ShortName(Language);

    /// <summary>The name of the result's own zone, unless another of its model's is given.</summary>
    internal string ZoneName(ModelResult result, string? zone = null) =>
        ModelOf(result).Zones.First(candidate => candidate.Id == (zone ?? result.Zone)).NameIn(Language);
}
