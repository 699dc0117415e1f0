using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Graphics;
using UglyToad.PdfPig.Graphics.Core;
using UglyToad.PdfPig.Graphics.Operations;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokens;

namespace ScoringService.PdfText;

/// <summary>Runs a page's operators, and puts its letters, fills and pictures on a canvas.</summary>
internal sealed class PagePainter : PathProcessor
{
    private const int MaxLigatureLength = 4;

    private static readonly PdfRectangle UnitSquare = new(0, 0, 1, 1);

    private readonly PageSource _page;
    private readonly PdfObjects _objects;
    private readonly Layers _layers;

    // For each piece of marked content that is open, whether it is in a layer which is off.
    private readonly Stack<bool> _marks = [];

    // PdfPig forgets how a transparency group is laid on the page once it is inside the group.
    private (double Opacity, bool IsBlended) _group = (1, false);

    public PagePainter(PageSource page, PdfObjects objects, Layers layers)
        : base(page)
    {
        _page = page;
        _objects = objects;
        _layers = layers;
        Canvas = new Canvas(Clip);
    }

    public Canvas Canvas { get; }

    private bool IsOff => _marks.TryPeek(out var isOff) && isOff;

    private bool IsBlended =>
        _group.IsBlended || GetCurrentState() is not { BlendMode: BlendMode.Normal, SoftMask: null };

    public override Canvas Process(int pageNumberCurrent, IReadOnlyList<IGraphicsStateOperation> operations)
    {
        var resources = _objects
            .Lineage(_page.Dictionary)
            .Select(node => _objects.Get<DictionaryToken>(node, "Resources"));
        Isolate(resources.Reverse(), () => ProcessOperations(operations));
        _marks.Clear();
        new Annotations(this, _objects, _layers).Draw(_page.Dictionary);
        return Canvas;
    }

    /// <summary>Draws with these resources, and then restores the state, however the drawing left it.</summary>
    public void Isolate(IEnumerable<DictionaryToken?> resources, Action draw)
    {
        var loaded = resources.OfType<DictionaryToken>().ToList();
        loaded.ForEach(ResourceStore.LoadResourceDictionary);
        var depth = StackSize;
        PushState();
        try
        {
            draw();
        }
        finally
        {
            while (StackSize > depth)
                PopState();
            loaded.ForEach(_ => ResourceStore.UnloadResourceDictionary());
        }
    }

    public void DrawForm(StreamToken form) => ProcessFormXObject(form, NameToken.Ap);

    public void Run(string operators) =>
        ProcessOperations(
            PageContentParser.Parse(
                PageNumber,
                new MemoryInputBytes(OtherEncodings.StringAsLatin1Bytes(operators)),
                ParsingOptions.Logger
            )
        );

    public void DrawLetter(string text, PdfPoint start, PdfPoint end, double size)
    {
        if (IsOff || text.Length is 0 or > MaxLigatureLength)
            return;
        if (text is [>= '\u0300' and <= '\u036F'] && Canvas.Letters is [.., var last])
        {
            Canvas.Letters[^1] = last with { Text = last.Text + text };
            return;
        }

        // Modes from 4 on are the first four again, with clipping.
        var mode = (TextRenderingMode)((int)GetCurrentState().FontState.TextRenderingMode % 4);
        var fill = mode is TextRenderingMode.Fill or TextRenderingMode.FillThenStroke
            ? PaintOf(isStroke: false)
            : default;
        var stroke = mode is TextRenderingMode.Stroke or TextRenderingMode.FillThenStroke
            ? PaintOf(isStroke: true)
            : default;

        // Many fonts name their only hyphen a soft one.
        var letter = new Letter(text.Replace('\u00AD', '-'), start, end, Math.Abs(size), fill, stroke, Clip);
        if (letter.Width > 0)
            Canvas.Letters.Add(letter);
    }

    public override void RenderGlyph(
        IFont font,
        CurrentGraphicsState currentState,
        double fontSize,
        double pointSize,
        int code,
        string unicode,
        long currentOffset,
        in TransformationMatrix renderingMatrix,
        in TransformationMatrix textMatrix,
        in TransformationMatrix transformationMatrix,
        CharacterBoundingBox characterBoundingBox
    )
    {
        var matrix = renderingMatrix.Multiply(textMatrix).Multiply(transformationMatrix);
        var end = matrix.Transform(new PdfPoint(characterBoundingBox.Width, 0));
        DrawLetter(unicode, matrix.Transform(PdfPoint.Origin), end, pointSize);
    }

    public override void BeginMarkedContent(
        NameToken name,
        NameToken? propertyDictionaryName,
        DictionaryToken? properties
    )
    {
        var layer =
            name.Data == "OC" && propertyDictionaryName is not null
                ? ResourceStore.GetMarkedContentPropertiesDictionary(propertyDictionaryName)
                : null;
        _marks.Push(IsOff || _layers.IsOff(layer));
    }

    public override void EndMarkedContent() => _marks.TryPop(out _);

    public override void PaintShading(NameToken shadingName)
    {
        if (!IsOff)
            Canvas.Add(Clip, PaintOf(isStroke: false) with { Colour = null }, isOpaque: false);
    }

    protected override void ProcessOperations(IReadOnlyList<IGraphicsStateOperation> operations)
    {
        foreach (var operation in operations)
        {
            if (operation.Operator is "cs" or "CS" or "sc" or "SC" or "scn" or "SCN")
                SetColour(operation);
            else
                operation.Run(this);
        }
    }

    protected override void ProcessFormXObject(StreamToken formStream, NameToken xObjectName)
    {
        if (_layers.Hide(formStream.StreamDictionary))
            return;
        var outer = _group;
        if (formStream.StreamDictionary.ContainsKey(NameToken.Group))
            _group = (outer.Opacity * GetCurrentState().AlphaConstantNonStroking, IsBlended);
        try
        {
            Isolate([], () => base.ProcessFormXObject(formStream, xObjectName));
        }
        finally
        {
            _group = outer;
        }
    }

    protected override void RenderXObjectImage(XObjectContentRecord xObjectContentRecord)
    {
        var picture = xObjectContentRecord.Stream.StreamDictionary;
        var hasHoles =
            picture.Data.Keys.Any(key => key is "Mask" or "SMask" or "SMaskInData")
            || _objects.Get<BooleanToken>(picture, "ImageMask") is { Data: true };
        if (!_layers.Hide(picture))
            DrawPicture(hasHoles);
    }

    protected override void RenderInlineImage(InlineImage inlineImage) => DrawPicture(inlineImage.IsImageMask);

    protected override void Draw(Shape shape, bool isStroke)
    {
        if (IsOff)
            return;
        var paint = IsBlended ? PaintOf(isStroke) with { Colour = null } : PaintOf(isStroke);
        Canvas.Add(shape, paint, isOpaque: paint is { Colour: not null, Opacity: >= 1 });
    }

    private void DrawPicture(bool hasHoles)
    {
        if (IsOff)
            return;
        var paint = PaintOf(isStroke: false) with { Colour = null };
        var isOpaque = !hasHoles && !IsBlended && paint.Opacity >= 1;
        Canvas.Add(Shape.Of(UnitSquare, CurrentTransformationMatrix, Clip), paint, isOpaque, isPicture: true);
    }

    private Paint PaintOf(bool isStroke)
    {
        var state = GetCurrentState();
        return isStroke
            ? Paint.Of(state.CurrentStrokingColor, state.AlphaConstantStroking * _group.Opacity)
            : Paint.Of(state.CurrentNonStrokingColor, state.AlphaConstantNonStroking * _group.Opacity);
    }

    /// <summary>A pattern, or a colour that PdfPig cannot work out, is left unknown and costs no text.</summary>
    private void SetColour(IGraphicsStateOperation operation)
    {
        try
        {
            operation.Run(this);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            if (char.IsUpper(operation.Operator[0]))
                GetCurrentState().CurrentStrokingColor = null!;
            else
                GetCurrentState().CurrentNonStrokingColor = null!;
        }
    }
}
