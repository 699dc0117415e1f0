using UglyToad.PdfPig.Core;

namespace ScoringService.PdfText;

/// <summary>A letter as it was drawn, whether or not it can be seen.</summary>
/// <param name="Text">More than one character for a ligature.</param>
/// <param name="Start">Where its baseline starts on the page.</param>
/// <param name="End">Where its baseline ends.</param>
/// <param name="StatedSize">In points.</param>
/// <param name="Fill">With no opacity when the letter is not filled.</param>
/// <param name="Stroke">Likewise for its outline.</param>
/// <param name="Clip">The part of the page that could be drawn on.</param>
internal sealed record Letter(
    string Text,
    PdfPoint Start,
    PdfPoint End,
    double StatedSize,
    Paint Fill,
    Paint Stroke,
    Shape Clip
)
{
    public double Width { get; } = double.Hypot(End.X - Start.X, End.Y - Start.Y);

    /// <summary>A font that is drawn by the file itself may state any size.</summary>
    public double Size => StatedSize < Width / 2 || StatedSize > Width * 12 ? Width * 2 : StatedSize;

    public int Colour => (Fill.Opacity > 0 ? Fill : Stroke).Rgb;

    public int Angle =>
        ((int)Math.Round(double.RadiansToDegrees(Math.Atan2(End.Y - Start.Y, End.X - Start.X))) + 360) % 360;

    private bool IsOfWord => char.IsLetter(Text[0]) || Text is "«" or "»" or "\"";

    /// <summary>True when the two are neighbours in a word.</summary>
    public bool RunsInto(Letter next) =>
        IsOfWord
        && next.IsOfWord
        && Clip == next.Clip
        && double.Hypot(next.Start.X - End.X, next.Start.Y - End.Y) < 0.15 * Size;

    /// <summary>The point over the middle of its baseline, at a height in sizes of the type.</summary>
    public PdfPoint At(double height)
    {
        var rise = height * Size / Width;
        return new PdfPoint(
            (Start.X + End.X) / 2 - (End.Y - Start.Y) * rise,
            (Start.Y + End.Y) / 2 + (End.X - Start.X) * rise
        );
    }
}
