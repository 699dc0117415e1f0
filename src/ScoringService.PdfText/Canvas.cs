using System.Numerics;
using UglyToad.PdfPig.Core;

namespace ScoringService.PdfText;

/// <summary>What was drawn on a page, in order, from which follows which letters a person can see.</summary>
internal sealed class Canvas(Shape page)
{
    private const int Bands = 64;
    private const int MaxClipped = 20;
    private const double MinSize = 1;

    // A table's rules are thinner, and can neither hide a letter nor lie behind one.
    private const double MinThickness = 2;

    // In sizes of the type. A letter that shows at any of them can be made out.
    private static readonly double[] Heights = [0.35, 0.15, 0.55];

    // The fills that reach into each strip of the page, so that a letter need not be tried against all.
    private readonly List<Fill>?[] _bands = new List<Fill>?[Bands];

    public List<Letter> Letters { get; } = [];

    public bool HasPicture { get; private set; }

    public void Add(Shape shape, Paint paint, bool isOpaque, bool isPicture = false)
    {
        HasPicture |= isPicture;
        if (
            !(shape.Right - shape.Left >= MinThickness && shape.Top - shape.Bottom >= MinThickness && paint.Opacity > 0)
        )
        {
            return;
        }
        var fill = new Fill(shape, paint, isOpaque, isPicture, Letters.Count);
        for (var band = BandOf(shape.Bottom); band <= BandOf(shape.Top); band++)
            (_bands[band] ??= []).Add(fill);
    }

    /// <summary>
    /// The letters that can be seen. On a scan, they are joined by those that a program recognised and hid in the
    /// picture.
    /// </summary>
    public (List<Letter> Letters, bool IsRecognised) Read()
    {
        List<Letter> seen = [];
        List<Letter> withHidden = [];
        foreach (var (order, letter) in Letters.Index().Where(at => at.Item.Size >= MinSize))
        {
            if (Heights.Any(height => Shows(letter, order, letter.At(height))))
            {
                seen.Add(letter with { Text = ClippedBeside(order, -1) + letter.Text + ClippedBeside(order, 1) });
                withHidden.Add(letter);
            }
            else if (IsInPicture(letter))
            {
                // A table's rules are recognised as bars.
                withHidden.Add(letter.Text == "|" ? letter with { Text = " " } : letter);
            }
        }

        // A signer's stamp gives a scan a few letters that show.
        var isRecognised = withHidden.Count > 3 * seen.Count;
        return (isRecognised ? withHidden : seen, isRecognised);
    }

    private static bool IsInClip(Letter letter) =>
        Array.Exists(Heights, height => letter.Clip.Contains(letter.At(height)));

    private int BandOf(double y) =>
        Math.Clamp((int)((y - page.Bottom) / (page.Top - page.Bottom) * Bands), 0, Bands - 1);

    /// <summary>
    /// The rest of a word that a cell's edge cuts short, which a reader knows from the part that shows. Digits cannot
    /// be known so.
    /// </summary>
    private string ClippedBeside(int order, int step)
    {
        var rest = "";
        for (var at = order + step; at >= 0 && at < Letters.Count && rest.Length < MaxClipped; at += step)
        {
            var letter = Letters[at];
            var isInWord = step > 0 ? Letters[at - 1].RunsInto(letter) : letter.RunsInto(Letters[at + 1]);
            if (!isInWord || IsInClip(letter))
                break;
            rest = step > 0 ? rest + letter.Text : letter.Text + rest;
        }

        return rest;
    }

    private bool IsInPicture(Letter letter) =>
        letter.At(Heights[0]) is var point
        && (_bands[BandOf(point.Y)] ?? []).Exists(fill => fill.IsPicture && fill.Shape.Contains(point));

    private bool Shows(Letter letter, int order, PdfPoint point)
    {
        if (!letter.Clip.Contains(point))
            return false;
        Vector3? ground = Vector3.One;
        foreach (var fill in _bands[BandOf(point.Y)] ?? [])
        {
            var isBehind = fill.LettersBefore <= order;
            if (!(isBehind || fill.IsOpaque) || !fill.Shape.Contains(point))
                continue;
            if (!isBehind)
                return false;
            ground = fill.Paint.Over(ground);
        }

        return letter.Fill.ShowsOn(ground) || letter.Stroke.ShowsOn(ground);
    }

    private sealed record Fill(Shape Shape, Paint Paint, bool IsOpaque, bool IsPicture, int LettersBefore);
}
