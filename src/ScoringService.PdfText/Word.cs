namespace ScoringService.PdfText;

/// <summary>Letters drawn one after another with no gap. A bracket is always a word of its own.</summary>
/// <param name="Text">Its letters.</param>
/// <param name="Left">In points, on the page turned so that most of its text is level.</param>
/// <param name="Right">Where its last letter ends.</param>
/// <param name="Y">Its baseline, which grows down the page.</param>
/// <param name="Size">The size of its type.</param>
/// <param name="Colour">As 0xRRGGBB.</param>
/// <param name="Phrase">Shared by words that were drawn in a row, with no more than a space between them.</param>
public sealed record Word(string Text, float Left, float Right, float Y, float Size, int Colour, int Phrase)
{
    public float Centre => (Left + Right) / 2;

    /// <summary>True for black and the colours near it, which stamps seldom have.</summary>
    public bool IsDark => (Colour & 0x808080) == 0;
}

/// <summary>What a page says.</summary>
/// <param name="Words">Those that can be seen, in the order in which they were drawn.</param>
/// <param name="HasPicture">Of any size.</param>
/// <param name="IsRecognised">True for a scan, whose words a program recognised and hid in the picture.</param>
public sealed record PageText(IReadOnlyList<Word> Words, bool HasPicture, bool IsRecognised);
