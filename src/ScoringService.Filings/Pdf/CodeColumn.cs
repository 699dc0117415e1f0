using System.Globalization;
using ScoringService.Core.Statements;
using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>Finds the line codes, which amounts and years can look like.</summary>
internal static class CodeColumn
{
    /// <summary>No line has a code from 2015 to 2049, and a title's year may stand over the codes.</summary>
    public static int? CodeOf(Word word) =>
        word.Text is [>= '1' and <= '4', _, _, _]
        && int.TryParse(word.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var code)
        && code is < 2015 or > 2049
            ? code
            : null;

    public static bool IsAt(Word word, float centre) => Math.Abs(word.Centre - centre) < word.Size;

    /// <summary>The middle of the codes that stand under a heading, however either is aligned.</summary>
    public static float? Under(HeadedColumn heading, List<TextLine> lines) =>
        Best(
            Candidates(lines)
                .Where(word => word.Right > heading.Left - word.Size && word.Left < heading.Right + word.Size),
            heading.Centre
        );

    /// <summary>The middle of the codes that carry a table on, on a page with no heading.</summary>
    public static float? After(int lastCode, float formerCentre, List<TextLine> lines)
    {
        bool Follows(int code) => code > lastCode && code / 1000 == lastCode / 1000 && IsKnown(code);
        var following = lines.SelectMany(Standalone).Where(word => CodeOf(word) is { } code && Follows(code)).ToList();
        if (Best(following, formerCentre) is not { } centre)
            return null;

        // One number in another place is more likely an amount in the notes, unless it is the form's last line.
        var codes = following.FindAll(word => IsAt(word, centre));
        var isLikely =
            codes.Count > 1 || IsAt(codes[0], formerCentre) || CodeOf(codes[0]) is 1300 or 1900 or 2350 or 2355;
        return isLikely ? centre : null;
    }

    /// <summary>A code from the column that stands left of a place, for a table whose codes have no heading.</summary>
    public static Word? LeftOf(float place, List<TextLine> lines)
    {
        var codes = Candidates(lines).Where(word => word.Right < place).ToList();
        return Best(codes, place) is { } centre && codes.FindAll(word => IsAt(word, centre)) is [var first, _, ..]
            ? first
            : null;
    }

    private static bool IsKnown(int code) => code >= 3000 || Lines.Exists(code);

    public static IEnumerable<Word> Candidates(List<TextLine> lines) =>
        lines.SelectMany(line => line.Words).Where(word => CodeOf(word) is { } code && IsKnown(code));

    /// <summary>A number with words straight after it is part of a sentence.</summary>
    public static IEnumerable<Word> Standalone(TextLine line) =>
        line.Words.Where(word =>
            CodeOf(word) is not null
            && !line.Words.Exists(next => next.Phrase == word.Phrase && next.Left > word.Left && IsProse(next))
        );

    private static bool IsProse(Word word) => !PrintedAmount.IsPart(word.Text);

    private static float? Best(IEnumerable<Word> candidates, float expected)
    {
        var words = candidates.Take(500).ToList();
        int CodesAt(Word word) => words.Where(other => IsAt(other, word.Centre)).DistinctBy(CodeOf).Count();
        return words.MaxBy(word => (CodesAt(word), -Math.Abs(word.Centre - expected)))?.Centre;
    }
}
