using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Graphics;

namespace ScoringService.PdfText;

/// <summary>Follows the operators for paths and clipping, and turns each painted path into a shape.</summary>
internal abstract class PathProcessor(PageSource page)
    : BaseStreamProcessor<Canvas>(
        page.Number,
        page.Parser.ResourceStore,
        page.Parser.PdfScanner,
        page.Parser.PageContentParser,
        page.Parser.FilterProvider,
        page.CropBox,
        page.Unit,
        page.Rotation,
        page.Matrix,
        page.Parser.ParsingOptions
    )
{
    // In points. A line this thick may be the band behind a heading.
    private const double MinBandWidth = 4;
    private const int StepsInCurve = 4;

    private readonly Stack<Shape> _savedClips = [];
    private List<List<PdfPoint>> _path = [];
    private FillingRule? _clipRule;

    /// <summary>At first, the crop box.</summary>
    public Shape Clip { get; private set; } =
        Shape.Of(page.CropBox.GetVisibleBounds(page.Rotation), TransformationMatrix.Identity, null);

    public override void PushState()
    {
        base.PushState();
        _savedClips.Push(Clip);
    }

    public override void PopState()
    {
        base.PopState();
        if (_savedClips.TryPop(out var saved))
            Clip = saved;
    }

    public override void BeginSubpath() { }

    public override void MoveTo(double x, double y) => _path.Add([CurrentPosition = OnPage(x, y)]);

    public override void LineTo(double x, double y) => Extend(OnPage(x, y));

    public override void BezierCurveTo(double x2, double y2, double x3, double y3) =>
        Curve(CurrentPosition, OnPage(x2, y2), OnPage(x3, y3));

    public override void BezierCurveTo(double x1, double y1, double x2, double y2, double x3, double y3) =>
        Curve(OnPage(x1, y1), OnPage(x2, y2), OnPage(x3, y3));

    public override void Rectangle(double x, double y, double width, double height) =>
        _path.Add([OnPage(x, y), OnPage(x + width, y), OnPage(x + width, y + height), OnPage(x, y + height)]);

    public override PdfPoint? CloseSubpath() => _path is [.., [var first, ..]] ? first : null;

    public override void ClosePath() { }

    public override void StrokePath(bool close)
    {
        var matrix = CurrentTransformationMatrix;
        var width = GetCurrentState().LineWidth * Math.Sqrt(Math.Abs(matrix.A * matrix.D - matrix.B * matrix.C));
        if (width >= MinBandWidth)
        {
            var bands = _path.SelectMany(line => line.Zip(line.Skip(1), (from, to) => Band(from, to, width)));
            Draw(new Shape([.. bands.Where(band => band.Count > 0)], FillingRule.NonZeroWinding, Clip), isStroke: true);
        }

        EndPath();
    }

    public override void FillPath(FillingRule fillingRule, bool close)
    {
        Draw(new Shape(_path, fillingRule, Clip), isStroke: false);
        EndPath();
    }

    public override void FillStrokePath(FillingRule fillingRule, bool close) => FillPath(fillingRule, close);

    public override void ModifyClippingIntersect(FillingRule clippingRule) => _clipRule = clippingRule;

    public override void EndPath()
    {
        if (_clipRule is { } rule && _path.Count > 0)
            Clip = new Shape(_path, rule, Clip);
        _clipRule = null;
        _path = [];
    }

    protected override void ClipToRectangle(PdfRectangle rectangle, FillingRule clippingRule) =>
        Clip = Shape.Of(rectangle, CurrentTransformationMatrix, Clip);

    protected abstract void Draw(Shape shape, bool isStroke);

    private static List<PdfPoint> Band(PdfPoint from, PdfPoint to, double width)
    {
        var scale = width / 2 / double.Hypot(to.X - from.X, to.Y - from.Y);
        var (x, y) = ((from.Y - to.Y) * scale, (to.X - from.X) * scale);
        return double.IsFinite(scale)
            ? [from.Translate(x, y), to.Translate(x, y), to.Translate(-x, -y), from.Translate(-x, -y)]
            : [];
    }

    private PdfPoint OnPage(double x, double y) => CurrentTransformationMatrix.Transform(new PdfPoint(x, y));

    private void Extend(PdfPoint point)
    {
        if (_path is [.., var outline])
            outline.Add(CurrentPosition = point);
    }

    private void Curve(PdfPoint first, PdfPoint second, PdfPoint end)
    {
        var start = CurrentPosition;
        for (var step = 1.0; step <= StepsInCurve; step++)
        {
            var (t, s) = (step / StepsInCurve, 1 - step / StepsInCurve);
            double At(double a, double b, double c, double d) =>
                s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
            Extend(new PdfPoint(At(start.X, first.X, second.X, end.X), At(start.Y, first.Y, second.Y, end.Y)));
        }
    }
}
