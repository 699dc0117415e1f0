using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tables;

/// <summary>
/// A row for each firm, period and model. A factor's column is named by its formula, so that it means one thing in
/// every row, and models that use the same ratio share it.
/// </summary>
internal sealed class ScoresTable : AnalysisTable
{
    private static readonly string[] Leading =
    [
        "scoreHeading.model",
        "scoreHeading.version",
        "scoreHeading.score",
        "scoreHeading.zone",
        "scoreHeading.risk",
        "scoreHeading.reason",
        "scoreHeading.applicable",
        "scoreHeading.probability",
    ];

    private readonly Scorer _scorer;
    private readonly OrderedDictionary<string, Measure> _factors = [];
    private readonly Dictionary<Segment, Measure?[]> _columns = [];

    /// <param name="scorer">Its models are the rows.</param>
    /// <param name="isStored">True when the scores may have been recorded by earlier versions of those models.</param>
    public ScoresTable(Scorer scorer, bool isStored)
    {
        _scorer = scorer;
        var earlier = scorer.Models.Where(model => isStored && !scorer.IsPinned(model)).SelectMany(EarlierVersions);
        var segments = scorer.Models.Union(earlier).SelectMany(model => model.Segments).ToList();
        foreach (var factor in segments.SelectMany(segment => segment.AllFactors))
            _factors.TryAdd(NameOf(factor.Measure), factor.Measure);
        foreach (var segment in segments)
        {
            var columns = _columns[segment] = new Measure?[_factors.Count];
            foreach (var factor in segment.AllFactors)
                columns[_factors.IndexOf(NameOf(factor.Measure))] = factor.Measure;
        }
    }

    protected override IEnumerable<string> OwnHeadings(Language? readableIn) =>
        [
            .. Named(Leading, readableIn),
            .. _factors.Select(factor =>
                readableIn is { } language ? $"{factor.Value.Name.In(language)} ({factor.Key})" : factor.Key
            ),
        ];

    protected override IEnumerable<Action<ICellWriter>> Rows(Scores scores)
    {
        // As in a stored evaluation, a model added since stays out unless it is asked for by name.
        var isDefault = ReferenceEquals(_scorer.Models, _scorer.Catalog.Default);
        foreach (var model in _scorer.Models.Select(asked => _scorer.VersionShown(asked, scores)))
        {
            if (!isDefault || scores.Models.Contains(model))
                yield return cells => WriteRow(scores, model, cells);
        }
    }

    private void WriteRow(Scores scores, Model model, ICellWriter cells)
    {
        var outcome = scores.For(model);
        var zone = outcome.IsScored ? model.Zones[outcome.Zone] : null;
        cells.Text(model.Id);
        cells.Number(model.Version);
        cells.Number(Explainer.Known(outcome.Score));
        cells.Text(zone?.Id);
        cells.Text(zone?.Risk.CamelCase());
        cells.Text(outcome.IsScored ? null : outcome.Status.CamelCase());
        cells.Text(Flag(outcome.Applicable));
        cells.Number(Explainer.Known(outcome.Probability));

        // Where today's release reads a stored statement differently, its factors would not add up to the score.
        var figures = scores.Figures;
        var segment = outcome.Matches(model.Score(figures)) ? model.SegmentFor(figures) : null;
        if (segment is null || !_columns.TryGetValue(segment, out var columns))
        {
            cells.Blanks(_factors.Count);
            return;
        }

        foreach (var measure in columns)
            cells.Number(measure is null ? null : Explainer.Known(measure.Read(figures).Value));
    }

    private static string NameOf(Measure measure) => measure.IsIndustry ? "kvedDivision" : Formulas.Of(measure);

    private IEnumerable<Model> EarlierVersions(Model model) =>
        Enumerable
            .Range(1, model.Version - 1)
            .Select(version => _scorer.Catalog.Find(model.Id, version))
            .OfType<Model>();
}
