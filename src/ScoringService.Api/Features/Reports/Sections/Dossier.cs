using ScoringService.Core.Analysis;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>One firm's evaluated and analysed periods: all that the sections show.</summary>
public class Dossier
{
    // As many columns as fit across A4.
    internal const int MaxYears = 5;

    private readonly Scorer _scorer;

    /// <summary>The scorer is the one that was asked for. The years may hold more models than it has.</summary>
    internal Dossier(Scorer scorer, IReadOnlyList<ReportYear> years)
    {
        _scorer = scorer;
        Years = years;

        var shown = Evaluation.Results.Where(result => IsChosen(ModelOf(result)) || SaysSomething(result));
        Results = [.. shown.OrderBy(result => ModelOf(result).Origin != Origin.Fitted)];
    }

    /// <summary>The latest period's.</summary>
    public Evaluation Evaluation => Latest.Evaluation;

    /// <summary>The latest period's.</summary>
    public FinancialAnalysis Analysis => Latest.Analysis;

    /// <summary>The language of its prose, which the sections' own should match.</summary>
    public Language Language => _scorer.Language;

    /// <summary>Oldest first. The subject is the last.</summary>
    internal IReadOnlyList<ReportYear> Years { get; }

    internal ReportYear Latest => Years[^1];

    internal Rating Rating => Evaluation.Rating;

    /// <summary>The latest year's: the model fitted on Ukrainian firms, then the rest in the catalog's order.</summary>
    internal IReadOnlyList<ModelResult> Results { get; }

    /// <summary>Those that suit the firm and have a score in some year, with the fitted one last.</summary>
    internal IEnumerable<ModelResult> Scored =>
        Results
            .Where(result => result.Applicable && HasAnyScore(result))
            .OrderBy(result => ModelOf(result).Origin == Origin.Fitted);

    internal ModelCatalog Catalog => _scorer.Catalog;

    internal IReadOnlyList<Restatement> Restatements => field ??= Restatement.In(this);

    /// <summary>Of the warnings about the latest period's statement.</summary>
    internal int WarningCount => Evaluation.Warnings.Count + Restatements.Count(found => found.Later == Latest.Period);

    /// <summary>Of every period, the latest first. One that several periods share is given once.</summary>
    internal List<string> Warnings()
    {
        var unit = DisplayUnit.For(Analysis);
        return
        [
            .. from year in Years.Reverse()
            let restated = Restatements.Where(found => found.Later == year.Period)
            from text in year
                .Evaluation.Warnings.Select(warning => warning.Text)
                .Concat(restated.Select(found => found.Describe(unit).In(Language)))
            group year.Label.In(Language) by text into periods
            select Language.Say("text.at", ("place", periods.Reverse().ToList()), ("message", periods.Key)),
        ];
    }

    internal ReportYear? YearOf(Period period) => Years.FirstOrDefault(year => year.Period == period);

    /// <summary>A column that comes from comparatives alone is marked as a whole.</summary>
    internal string ColumnLabel(Period period) =>
        YearOf(period)?.Heading.In(Language) ?? period.Label.In(Language) + Series.ComparativeMark;

    /// <summary>How the latest trailing year on show was made. Null when there is none.</summary>
    internal string? TrailingNote() =>
        Years.LastOrDefault(year => year.IsTrailing) is { Period: var period }
            ? Language.Say("report.trailingNote", ("period", period.InWords), ("year", period.Year - 1))
            : null;

    internal bool HasAnyScore(ModelResult result) => Years.Any(year => year.Like(result)?.Score is not null);

    /// <summary>The id of a model's card within a page.</summary>
    internal static string AnchorOf(ModelResult result) => $"model-{result.Model}-{result.Version}";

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

    /// <summary>In "default,bank.pd", the built-in models that come with "default" were not chosen.</summary>
    private bool IsChosen(Model model)
    {
        var isAsked = Array.Exists(_scorer.Models, asked => asked.Id == model.Id);
        if (!isAsked || ReferenceEquals(_scorer.Models, Catalog.Default))
            return false;
        var beginsWithDefault = _scorer.Models.Take(Catalog.Default.Length).SequenceEqual(Catalog.Default);
        return !beginsWithDefault || !model.IsDefault || model.Origin == Origin.Registered;
    }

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
