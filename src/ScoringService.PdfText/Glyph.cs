using UglyToad.PdfPig.Core;

namespace ScoringService.PdfText;

/// <summary>A letter, measured as a <see cref="Word"/> is.</summary>
internal readonly record struct Glyph(string Text, float Left, float Right, float Y, float Size, int Colour)
{
    private const int MaxTilt = 1;

    public bool IsSpace => string.IsNullOrWhiteSpace(Text);

    /// <summary>The letters that run the way most do, which leaves out slanted stamps and watermarks.</summary>
    public static List<Glyph> AllOf(List<Letter> letters)
    {
        if (letters.Count == 0)
            return [];

        // A watermark repeated all over a page may have more letters than the page's own text.
        var angle = letters.CountBy(letter => letter.Angle).MaxBy(count => (count.Key % 90 == 0, count.Value)).Key;
        var level = letters.Where(letter => Math.Abs(Math.IEEERemainder(letter.Angle - angle, 360)) <= MaxTilt);
        return WithoutRepeats(level.Select(letter => Turned(letter, angle)));
    }

    private static Glyph Turned(Letter letter, int angle)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(angle));
        float Along(PdfPoint point) => (float)(point.X * cos + point.Y * sin);
        var y = (float)(letter.Start.X * sin - letter.Start.Y * cos);
        return new Glyph(letter.Text, Along(letter.Start), Along(letter.End), y, (float)letter.Size, letter.Colour);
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
