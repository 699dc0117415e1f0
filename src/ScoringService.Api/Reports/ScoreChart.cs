using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Api.Reports;

/// <summary>One model's score over the years, drawn against its zones.</summary>
internal static class ScoreChart
{
    private const double Left = 34;
    private const double Right = 216;
    private const double Top = 2;
    private const double Bottom = 104;
    private const double TextHeight = 9;

    // The room kept for the two outer zones. Scores are squeezed into it, so that one wild year cannot flatten the bands.
    private const double Outer = 34;

    public static Html Render(ReportData report, Model model, ModelResult latest)
    {
        var zones = (model.SegmentFor(report.Latest.Figures) ?? model.Segments[0]).Zones;
        double[] bounds = [.. zones.SkipLast(1).Select(zone => zone.Bound!.Value)];
        var points = report
            .Years.Select(
                (year, index) =>
                    (
                        X: Left + (Right - Left - 12) * (index + 0.5) / report.Years.Count,
                        Label: year.Label(report.Language),
                        Score: year.ResultOf(model.Id) is { } result && result.Version == latest.Version
                            ? result.Score
                            : null
                    )
            )
            .ToList();
        var y = Scale(bounds, [.. points.Select(point => point.Score).OfType<double>()]);
        var drawn = points.FindAll(point => point.Score is not null);
        double[] edges = [Bottom, .. bounds.Select(y), Top];

        // Bounds too close together to label are left to the text.
        var labelled = bounds.Where((bound, index) => index == 0 || y(bounds[index - 1]) - y(bound) >= TextHeight);
        return $"""
            <svg class="chart" viewBox="0 0 218 118" role="img" aria-label="{model.ShortName(report.Language)}">
            {Html.Each(zones.Index(), zone => Band(zone.Item, edges[zone.Index + 1], edges[zone.Index]))}
            {Html.Each(bounds, bound => $"<path d=\"M{Left} {y(bound)}H{Right}\" class=\"axis\"/>")}
            {Html.Each(labelled, bound =>
                $"<text x=\"{Left - 3}\" y=\"{y(bound) + 3}\" text-anchor=\"end\">{report.Language.Plain(bound, 3)}</text>"
            )}
            <polyline points="{Html.Each(drawn, point => $"{point.X},{y(point.Score!.Value)} ")}"/>
            {Html.Each(drawn, point =>
                Dot(point.X, y(point.Score!.Value), VerdictText.Score(point.Score.Value, zones, report.Language))
            )}
            {Html.Each(points, point =>
                $"<text x=\"{point.X}\" y=\"{Bottom + 11}\" text-anchor=\"middle\">{point.Label}</text>"
            )}
            </svg>
            """;
    }

    private static Html Band(ZoneDefinition zone, double top, double bottom) =>
        $"""
            <rect x="{Left}" y="{top}" width="{Right - Left}" height="{bottom - top}" class="{zone.Risk.CamelCase()}"/>
            {(
                bottom - top < TextHeight
                    ? null
                    : Html.Of(
                        $"<text x=\"{Right - 3}\" y=\"{(top + bottom) / 2 + 3}\" text-anchor=\"end\">{ReportPage.Mark(zone.Risk)}</text>"
                    )
            )}
            """;

    private static Html Dot(double x, double y, string label) =>
        $"<circle cx=\"{x}\" cy=\"{y}\" r=\"2.6\"/><text x=\"{x}\" y=\"{(y < Top + 15 ? y + 11 : y - 5)}\" text-anchor=\"middle\" class=\"score\">{label}</text>";

    /// <summary>Linear between the outermost bounds, and linear again, at a scale of its own, in each outer zone.</summary>
    private static Func<double, double> Scale(double[] bounds, double[] scores)
    {
        var (low, high) = (bounds[0], bounds[^1]);
        var outer = low == high ? (Bottom - Top) / 2 : Outer;
        var reach = Math.Max(
            low == high ? scores.Select(score => Math.Abs(score - low)).DefaultIfEmpty().Max() : high - low,
            1e-9
        );
        var (below, above) = (
            Math.Max(reach, low - scores.DefaultIfEmpty(low).Min()),
            Math.Max(reach, scores.DefaultIfEmpty(high).Max() - high)
        );
        return score =>
            score <= low ? Bottom - outer + (low - score) / below * (outer - 6)
            : score >= high ? Top + outer - (score - high) / above * (outer - 6)
            : Bottom - outer - (score - low) / (high - low) * (Bottom - Top - 2 * outer);
    }
}
