using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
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

        var isChosen = !ReferenceEquals(scorer.Models, scorer.Catalog.Default);
        var shown = Latest.Evaluation.Results.Where(result => isChosen || SaysSomething(result));
        Results = [.. shown.OrderBy(result => ModelOf(result).Origin != Origin.Fitted)];
    }

    /// <summary>Oldest first. The report's subject is the last.</summary>
    internal IReadOnlyList<ReportYear> Years { get; }

    internal ReportYear Latest => Years[^1];

    internal Rating Rating => Latest.Evaluation.Rating;

    /// <summary>The model that gave the rating, unless it is not there.</summary>
    internal Model? Rater => _scorer.Catalog.Find(Rating.Model, Rating.Version);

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

    internal string ModelName(ModelResult result)
    {
        var name = ModelOf(result).ShortName(Language);
        var hasNamesake = Results.Any(other => other.Model == result.Model && other.Version != result.Version);
        return hasNamesake ? Language.Say("report.modelVersion", ("id", name), ("version", result.Version)) : name;
    }

    /// <summary>The name of the result's own zone, unless another of its model's is given.</summary>
    internal string ZoneName(ModelResult result, string? zone = null) =>
        ModelOf(result).Zones.First(candidate => candidate.Id == (zone ?? result.Zone)).NameIn(Language);

    /// <summary>
    /// Another industry's model says nothing of this firm. Nor does one whose inputs no filing has, or the rating's
    /// own model of a firm that is not rated or has already failed.
    /// </summary>
    private bool SaysSomething(ModelResult result)
    {
        if (!result.Applicable || (result.Model == Rating.Model && Rating.Status != RatingStatus.Rated))
            return false;
        return Years.Any(year =>
            !ModelOf(result).AwaitsExtraInput(year.Figures) || year.Like(result)?.Score is not null
        );
    }
}
