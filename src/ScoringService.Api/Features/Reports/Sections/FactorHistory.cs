using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>One model's factors, score and zone in each period, with the changes, as papers print them.</summary>
internal sealed class FactorHistory
{
    private readonly Dossier _dossier;

    public FactorHistory(Dossier dossier, ModelResult latest)
    {
        _dossier = dossier;
        var model = dossier.ModelOf(latest);
        Segment = model.SegmentFor(dossier.Latest.Figures) ?? model.Segments[0];

        // Another version's score is on another scale.
        Results =
        [
            .. dossier.Years.Select(year => year.Like(latest) is { } own && own.Version == latest.Version ? own : null),
        ];
        Scores = [.. Results.Select(result => result?.Score)];
        Factors = [.. Segment.Factors.Select(RowOf)];
        Steps = [.. Enumerable.Range(1, dossier.Years.Count - 1).Where(IsComparable)];
    }

    public Segment Segment { get; }

    public IReadOnlyList<Row> Factors { get; }

    /// <summary>A member for each period.</summary>
    public IReadOnlyList<ModelResult?> Results { get; }

    public IReadOnlyList<double?> Scores { get; }

    /// <summary>The places of the periods that can be set against the one before.</summary>
    public IReadOnlyList<int> Steps { get; }

    public static double? Change(IReadOnlyList<double?> values, int step) => values[step] - values[step - 1];

    public Message LabelOf(int step) =>
        new("report.step", ("later", _dossier.Years[step].Label), ("earlier", _dossier.Years[step - 1].Label));

    public string? ZoneOf(ModelResult? result) => result?.Zone is null ? null : _dossier.ZoneName(result);

    private bool IsComparable(int step) =>
        _dossier.Years[step].Statement.Consolidated == _dossier.Years[step - 1].Statement.Consolidated;

    /// <summary>A year that has no score still shows the factors that can be worked out.</summary>
    private Row RowOf(Factor factor, int index) =>
        new(
            $"X{index + 1}",
            Explainer.Factor(factor, _dossier.Latest.Figures, _dossier.Language),
            [.. _dossier.Years.Select(year => Explainer.Known(factor.Measure.Read(year.Figures).Value))]
        );

    internal sealed record Row(string Symbol, FactorResult Latest, IReadOnlyList<double?> Values);
}
