using UglyToad.PdfPig.Annotations;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace ScoringService.PdfText;

/// <summary>
/// Draws what people add to a finished page: values in form fields, typed boxes, and patches that cover the old text.
/// Signatures and stamps are left out, since their codes and dates are not the form's.
/// </summary>
internal sealed class Annotations(PagePainter painter, PdfObjects objects, Layers layers)
{
    private const int MaxValueLength = 1000;
    private const double Padding = 2;
    private const double MaxAutoSize = 10;

    private readonly DictionaryToken? _form = objects.Get<DictionaryToken>(objects.Catalog, "AcroForm");

    public void Draw(DictionaryToken page)
    {
        var shown = objects.List<DictionaryToken>(page, "Annots").FindAll(IsShown);
        if (shown.Count > 0)
            painter.Isolate([objects.Get<DictionaryToken>(_form, "DR")], () => shown.ForEach(DrawOne));
    }

    private static bool HasCyrillic(string text) => text.AsSpan().ContainsAnyInRange('Ѐ', 'ӿ');

    private bool IsShown(DictionaryToken annotation)
    {
        var flags = (AnnotationFlags)(objects.Get<NumericToken>(annotation, "F")?.Int ?? 0);
        var isWanted = IsField(annotation) || KindOf(annotation) is "FreeText" or "Square";
        return isWanted && (flags & (AnnotationFlags.Hidden | AnnotationFlags.NoView)) == 0 && !layers.Hide(annotation);
    }

    private string? KindOf(DictionaryToken annotation) => objects.Get<NameToken>(annotation, "Subtype")?.Data;

    private bool IsField(DictionaryToken annotation) =>
        KindOf(annotation) == "Widget" && objects.Inherited<NameToken>(annotation, "FT")?.Data is "Tx" or "Ch";

    private void DrawOne(DictionaryToken annotation)
    {
        if (objects.Rectangle(annotation, "Rect") is not { Width: > 0, Height: > 0 } place)
            return;
        var letters = painter.Canvas.Letters;
        var first = letters.Count;
        if (objects.Get<StreamToken>(objects.Get<DictionaryToken>(annotation, "AP"), "N") is { } appearance)
            painter.Isolate([], () => DrawAppearance(annotation, appearance, place));
        if (ValueOf(annotation) is not { Length: <= MaxValueLength } value)
            return;

        // A program that fills a form may leave the appearance empty or stale, or set it in a font with no Cyrillic.
        var drawn = string.Concat(letters.Skip(first).Select(letter => letter.Text));
        var isStale = IsField(annotation) && objects.Get<BooleanToken>(_form, "NeedAppearances") is { Data: true };
        if (!isStale && !string.IsNullOrWhiteSpace(drawn) && HasCyrillic(drawn) == HasCyrillic(value))
            return;
        letters.RemoveRange(first, letters.Count - first);
        painter.Isolate([], () => DrawValue(annotation, value, place));
    }

    private string? ValueOf(DictionaryToken annotation) =>
        IsField(annotation) ? objects.InheritedText(annotation, "V")
        : KindOf(annotation) == "FreeText" ? objects.InheritedText(annotation, "Contents")
        : null;

    /// <summary>An appearance is stretched so that its own box fills the annotation's.</summary>
    private void DrawAppearance(DictionaryToken annotation, StreamToken appearance, PdfRectangle place)
    {
        if (objects.Rectangle(appearance.StreamDictionary, "BBox") is not { Width: > 0, Height: > 0 } box)
            return;
        var matrix = objects.Numbers(appearance.StreamDictionary, "Matrix") is { Length: 6 } numbers
            ? TransformationMatrix.FromArray(numbers)
            : TransformationMatrix.Identity;
        var own = Shape.Of(box, matrix, null);
        var (wide, tall) = (place.Width / (own.Right - own.Left), place.Height / (own.Top - own.Bottom));
        painter.ModifyCurrentTransformationMatrix(
            TransformationMatrix.FromValues(
                wide,
                0,
                0,
                tall,
                place.Left - own.Left * wide,
                place.Bottom - own.Bottom * tall
            )
        );
        painter.GetCurrentState().AlphaConstantNonStroking = objects.Get<NumericToken>(annotation, "CA")?.Double ?? 1;
        var letters = painter.Canvas.Letters;
        var first = letters.Count;
        try
        {
            painter.DrawForm(appearance);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // As in a viewer, an appearance that cannot be drawn costs neither the page nor the field's value.
            letters.RemoveRange(first, letters.Count - first);
        }
    }

    /// <summary>On one line across the middle of the box, with every letter as wide as a digit.</summary>
    private void DrawValue(DictionaryToken annotation, string value, PdfRectangle place)
    {
        var turn = objects.Get<NumericToken>(objects.Get<DictionaryToken>(annotation, "MK"), "R")?.Int ?? 0;
        var (width, height) = turn % 180 == 0 ? (place.Width, place.Height) : (place.Height, place.Width);
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(turn));
        painter.ModifyCurrentTransformationMatrix(
            TransformationMatrix.FromValues(cos, sin, -sin, cos, place.Centroid.X, place.Centroid.Y)
        );
        var matrix = painter.CurrentTransformationMatrix;

        painter.Run(objects.InheritedText(annotation, "DA") ?? objects.Get<StringToken>(_form, "DA")?.Data ?? "");
        var stated = painter.GetCurrentState().FontState.FontSize;
        var size = Math.Min(stated > 0 ? stated : MaxAutoSize, height * 0.9);
        var text = value.Trim();
        var room = Math.Max(width - 2 * Padding, width / 2);
        var pitch = Math.Min(size / 2, room / text.Length);
        var alignment = (
            objects.Inherited<NumericToken>(annotation, "Q") ?? objects.Get<NumericToken>(_form, "Q")
        )?.Int;
        var left = -room / 2 + Math.Clamp(alignment ?? 0, 0, 2) * (room - pitch * text.Length) / 2;
        PdfPoint Before(int index) => matrix.Transform(new PdfPoint(left + index * pitch, -0.35 * size));
        foreach (var (index, letter) in text.Index())
            painter.DrawLetter($"{letter}", Before(index), Before(index + 1), size);
    }
}
