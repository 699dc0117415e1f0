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
}

/// <summary>A page's visible words, in the order in which they were drawn.</summary>
public sealed record PageText(IReadOnlyList<Word> Words, bool HasPicture);
