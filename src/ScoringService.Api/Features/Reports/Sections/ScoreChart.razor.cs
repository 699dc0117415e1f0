using Microsoft.AspNetCore.Components;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>One model's score over the years, drawn against its zones.</summary>
public partial class ScoreChart
{
    private const double Left = 34;
    private const double Right = 216;
    private const double RoomForMarks = 12;
    private const double TextHeight = 9;

    private ZoneDefinition[] _zones = [];
    private double[] _bounds = [];
    private double?[] _scores = [];
    private ChartScale _scale = null!;

    /// <summary>The model's result in the latest year.</summary>
    [Parameter, EditorRequired]
    public ModelResult Result { get; set; } = null!;

    protected override void OnParametersSet()
    {
        var model = Dossier.ModelOf(Result);
        var segment = model.SegmentFor(Dossier.Latest.Figures) ?? model.Segments[0];
        _zones = segment.Zones;
        _bounds = [.. _zones.SkipLast(1).Select(zone => zone.Bound!.Value)];
        _scores = [.. Dossier.Years.Select(ScoreIn)];
        _scale = new ChartScale(_bounds, [.. _scores.OfType<double>()], isLowSafer: model.SaferDirection < 0);
    }

    private static string LineAcross(double y) => $"M{Svg.Number(Left)} {Svg.Number(y)}H{Svg.Number(Right)}";

    /// <summary>Another version's score is not on this one's scale.</summary>
    private double? ScoreIn(ReportYear year)
    {
        var result = year.Like(Result);
        return result?.Version == Result.Version ? result.Score : null;
    }

    private double X(int year) => Left + (Right - Left - RoomForMarks) * (year + 0.5) / Dossier.Years.Count;

    /// <summary>Bounds too close together to label are left to the text.</summary>
    private bool HasRoomForLabel(int bound) =>
        bound == 0 || Math.Abs(_scale.Y(_bounds[bound - 1]) - _scale.Y(_bounds[bound])) >= TextHeight;

    private IEnumerable<Band> Bands()
    {
        double[] edges = [_scale.LowEdge, .. _bounds.Select(_scale.Y), _scale.HighEdge];
        return _zones.Select((zone, index) => new Band(zone.Risk, edges[index], edges[index + 1]));
    }

    private IEnumerable<Dot> Dots()
    {
        for (var year = 0; year < _scores.Length; year++)
        {
            if (_scores[year] is { } score)
                yield return new Dot(X(year), _scale.Y(score), VerdictText.Score(score, _zones, Language));
        }
    }

    private sealed record Band(Risk Risk, double From, double To)
    {
        public double Top => Math.Min(From, To);

        public double Height => Math.Abs(To - From);
    }

    private sealed record Dot(double X, double Y, string Label)
    {
        /// <summary>Above the dot, unless the chart ends there.</summary>
        public double LabelY => Y < ChartScale.Top + 15 ? Y + 11 : Y - 5;
    }
}
