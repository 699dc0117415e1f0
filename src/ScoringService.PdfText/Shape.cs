using UglyToad.PdfPig.Core;

namespace ScoringService.PdfText;

/// <summary>An area that is filled or clipped to: closed outlines, less what an earlier clip cuts off.</summary>
internal sealed class Shape
{
    private readonly List<List<PdfPoint>> _outlines;
    private readonly FillingRule _rule;
    private readonly Shape? _clip;

    public Shape(List<List<PdfPoint>> outlines, FillingRule rule, Shape? clip)
    {
        _outlines = outlines;
        _rule = rule;
        _clip = clip;
        foreach (var point in outlines.SelectMany(outline => outline))
        {
            (Left, Right) = (Math.Min(Left, point.X), Math.Max(Right, point.X));
            (Bottom, Top) = (Math.Min(Bottom, point.Y), Math.Max(Top, point.Y));
        }

        if (clip is null)
            return;
        (Left, Right) = (Math.Max(Left, clip.Left), Math.Min(Right, clip.Right));
        (Bottom, Top) = (Math.Max(Bottom, clip.Bottom), Math.Min(Top, clip.Top));

        // An upright rectangle says no more than its bounds do. Some writers clip to thousands, one within another.
        if (clip.IsUprightRectangle)
            _clip = clip._clip;
    }

    public double Left { get; } = double.PositiveInfinity;

    public double Right { get; } = double.NegativeInfinity;

    public double Bottom { get; } = double.PositiveInfinity;

    public double Top { get; } = double.NegativeInfinity;

    private bool IsUprightRectangle =>
        _outlines is [[var a, var b, var c, var d]]
        && (
            (a.Y == b.Y && b.X == c.X && c.Y == d.Y && d.X == a.X)
            || (a.X == b.X && b.Y == c.Y && c.X == d.X && d.Y == a.Y)
        );

    public static Shape Of(PdfRectangle box, TransformationMatrix matrix, Shape? clip) =>
        new([CornersOf(box, matrix)], FillingRule.NonZeroWinding, clip);

    public static List<PdfPoint> CornersOf(PdfRectangle box, TransformationMatrix matrix) =>
        [
            matrix.Transform(box.BottomLeft),
            matrix.Transform(box.BottomRight),
            matrix.Transform(box.TopRight),
            matrix.Transform(box.TopLeft),
        ];

    public bool Contains(PdfPoint point)
    {
        if (!(point.X >= Left && point.X <= Right && point.Y >= Bottom && point.Y <= Top))
            return false;
        var turns = 0;
        foreach (var outline in _outlines)
            turns += TurnsAround(point, outline);
        var isInside = _rule == FillingRule.EvenOdd ? turns % 2 != 0 : turns != 0;
        return isInside && (_clip?.Contains(point) ?? true);
    }

    private static int TurnsAround(PdfPoint point, List<PdfPoint> outline)
    {
        var turns = 0;
        var from = outline[^1];
        foreach (var to in outline)
        {
            var crosses = (from.Y <= point.Y) != (to.Y <= point.Y);
            if (crosses && from.X + (point.Y - from.Y) / (to.Y - from.Y) * (to.X - from.X) > point.X)
                turns += Math.Sign(to.Y - from.Y);
            from = to;
        }

        return turns;
    }
}
