using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;

namespace ScoringService.PdfText;

/// <summary>A letter, measured as a <see cref="Word"/> is.</summary>
internal readonly record struct Glyph(string Text, float Left, float Right, float Y, float Size, int Colour)
{
    private const int MaxTilt = 1;
    private const int MaxLigatureLength = 4;

    public bool IsSpace => string.IsNullOrWhiteSpace(Text);

    /// <summary>
    /// The letters that run the way most do, which leaves out slanted stamps and watermarks. Invisible letters are left
    /// out too: they are a machine's guess at a scan.
    /// </summary>
    public static List<Glyph> AllOf(Page page)
    {
        var letters = page.Letters.Where(IsVisible).ToList();
        if (letters.Count == 0)
            return [];

        // A watermark repeated all over a page may have more letters than the page's own text.
        var angle = letters.CountBy(AngleOf).MaxBy(count => (count.Key % 90 == 0, count.Value)).Key;
        var level = letters.Where(letter => Math.Abs(Math.IEEERemainder(AngleOf(letter) - angle, 360)) <= MaxTilt);
        return WithoutRepeats(level.Select(letter => Turned(letter, angle)));
    }

    private static bool IsVisible(Letter letter) =>
        letter.RenderingMode is not (TextRenderingMode.Neither or TextRenderingMode.NeitherClip)
        && letter.Value.Length <= MaxLigatureLength
        && !letter.StartBaseLine.Equals(letter.EndBaseLine);

    private static int AngleOf(Letter letter)
    {
        var (start, end) = (letter.StartBaseLine, letter.EndBaseLine);
        var degrees = double.RadiansToDegrees(Math.Atan2(end.Y - start.Y, end.X - start.X));
        return ((int)Math.Round(degrees) + 360) % 360;
    }

    private static Glyph Turned(Letter letter, int angle)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(angle));
        float Along(PdfPoint point) => (float)(point.X * cos + point.Y * sin);
        var left = Along(letter.StartBaseLine);
        var right = Along(letter.EndBaseLine);
        var y = (float)(letter.StartBaseLine.X * sin - letter.StartBaseLine.Y * cos);

        // A font that is drawn by the file itself may state any size.
        var size = (float)Math.Abs(letter.PointSize);
        var width = right - left;
        if (size < width / 2 || size > width * 12)
            size = width * 2;
        return new Glyph(letter.Value, left, right, y, size, ColourOf(letter));
    }

    private static int ColourOf(Letter letter)
    {
        var (red, green, blue) = letter.Color?.ToRGBValues() ?? default;
        return ((int)(red * 255) << 16) | ((int)(green * 255) << 8) | (int)(blue * 255);
    }

    /// <summary>Some writers make bold by drawing a letter again, a hair to one side.</summary>
    private static List<Glyph> WithoutRepeats(IEnumerable<Glyph> glyphs)
    {
        List<Glyph> kept = [];
        Dictionary<(string Text, int Y), List<Glyph>> drawn = [];
        foreach (var glyph in glyphs.Where(glyph => float.IsFinite(glyph.Left + glyph.Right + glyph.Y + glyph.Size)))
        {
            var y = (int)glyph.Y;
            bool IsDrawnAt(int row) => drawn.TryGetValue((glyph.Text, row), out var near) && near.Exists(glyph.Repeats);
            if (IsDrawnAt(y) || IsDrawnAt(y - 1) || IsDrawnAt(y + 1))
                continue;
            if (!drawn.TryAdd((glyph.Text, y), [glyph]))
                drawn[(glyph.Text, y)].Add(glyph);
            kept.Add(glyph);
        }

        return kept;
    }

    private bool Repeats(Glyph other) =>
        Math.Abs(Left - other.Left) < (Right - Left) * 0.4
        && Math.Abs(Size - other.Size) < 0.1
        && Colour == other.Colour;
}
