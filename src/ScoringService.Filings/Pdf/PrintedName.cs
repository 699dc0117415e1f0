using System.Text.RegularExpressions;
using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>Reads the firm's name from beside the word "Підприємство", and from the lines that it wraps onto.</summary>
internal static partial class PrintedName
{
    // In sizes of the type.
    private const float WidestLeading = 1.8f;
    private const float WidestGap = 4;

    private const int MaxWordsInLabel = 4;

    public static bool IsLabelled(TextLine line) => NameLabel().IsMatch(TextLine.KeyOf(line.Words[0].Text));

    public static string? In(List<TextLine> lines)
    {
        var at = lines.FindLastIndex(IsLabelled);
        if (at < 0)
            return null;

        // "ДЕРЖАВНЕ ПІДПРИЄМСТВО" may wrap so that a line of the name starts with the label's word.
        var last = lines[at];
        bool IsNearLabel(TextLine line) =>
            IsLabelled(line) && line.Page == last.Page && last.Y - line.Y < 2 * WidestLeading * line.Size;
        at = lines.IndexOf(lines.Where(IsNearLabel).MinBy(line => MathF.Round(line.Words[0].Left))!);

        var label = lines[at].Words[0];
        var own = PartIn(lines[at].Words.Skip(1));
        List<List<Word>> parts = own is [] ? [] : [own];
        foreach (var step in (int[])[-1, 1])
        {
            var y = label.Y;
            for (var index = at + step; index >= 0 && index < lines.Count; index += step)
            {
                var line = lines[index];
                var isNear = Math.Abs(line.Y - y) < WidestLeading * Math.Max(label.Size, line.Size);
                if (line.Page != lines[at].Page || !isNear || FormCaption.IsTitle(line))
                    break;

                // The boxes to the right have lines of their own, between those of the name.
                if (PartIn(line.Words) is not [_, ..] part)
                    continue;
                var neighbour = step < 0 ? parts.FirstOrDefault() : parts.LastOrDefault();
                var runsOn = step > 0 && IsUnfinished(Joined(parts)) && !OtherRow().IsMatch(line.Key);
                var isInCell = part[0].Left > label.Right && (neighbour is null || AreInOneCell(neighbour, part));
                if (!runsOn && !isInCell)
                    break;
                parts.Insert(step < 0 ? 0 : parts.Count, part);
                y = line.Y;
            }
        }

        return parts is [] ? null : Joined(parts);
    }

    /// <summary>The words up to the next cell, without the rule that they are written on.</summary>
    private static List<Word> PartIn(IEnumerable<Word> line)
    {
        var words = line.Where(word => word.IsDark && word.Text.Trim('_', ':') != "").ToList();
        bool IsPast(int index) =>
            OtherLabel().IsMatch(TextLine.KeyOf(words.Skip(index).Take(MaxWordsInLabel)))
            || (index > 0 && words[index].Left - words[index - 1].Right > WidestGap * words[index].Size);
        var part = words.TakeWhile((_, index) => !IsPast(index)).ToList();
        var isOtherCell = part is [{ Text: "за" }] || Boxes().IsMatch(TextLine.KeyOf(part));
        return isOtherCell ? [] : part;
    }

    private static bool AreInOneCell(List<Word> one, List<Word> other)
    {
        var size = one[0].Size;
        var left = one[0].Left - other[0].Left;
        var right = one[^1].Right - other[^1].Right;
        var isAligned = Math.Abs(left) < size || Math.Abs(left + right) < size || Math.Abs(right) < size / 2;
        var isOverlapping = one[0].Left < other[^1].Right && other[0].Left < one[^1].Right;
        var (upper, lower) = one[0].Y < other[0].Y ? (one, other) : (other, one);
        return (isAligned && Math.Abs(size - other[0].Size) < 0.5)
            || (isOverlapping && IsUnfinished(TextLine.TextOf(upper)) && lower[0].Size > 0.75 * upper[0].Size);
    }

    /// <summary>True for a name that stops inside its quotes, at a hyphen or within its legal form.</summary>
    private static bool IsUnfinished(string name) =>
        name.Count(sign => sign is '«' or '»' or '"' or '“' or '”' or '„') % 2 == 1
            && name[^1] is not ('»' or '"' or '”')
        || name.EndsWith('-')
        || LegalFormAlone().IsMatch(TextLine.KeyOf(name));

    /// <summary>A hyphen at the end of a line is the name's own, unless it breaks a word of the legal form.</summary>
    private static string Joined(List<List<Word>> parts)
    {
        var lines = parts.Select(part => Blanks().Replace(TextLine.TextOf(part), " ").Trim());
        string Mend(Match broken) =>
            broken.Groups["head"].Value + broken.Groups["tail"].Value is var whole
            && LegalFormAlone().IsMatch(TextLine.KeyOf(whole))
            && !LegalFormAlone().IsMatch(TextLine.KeyOf(broken.Groups["head"].Value))
                ? whole
                : broken.Value.Replace("\n", "", StringComparison.Ordinal);
        return BrokenWord().Replace(string.Join('\n', lines), Mend).Replace('\n', ' ');
    }

    [GeneratedRegex("^підприємство[:]?$")]
    private static partial Regex NameLabel();

    [GeneratedRegex(
        @"^(коди([0-9]|$)|фінансов(азвітність|ийзвіт)|дата([(]|$)|[(]рік|місяць,|число[)]"
            + "|[(]найменування|на[0-9]|за(рік|[0-9])"
            + "|[(]?(ідентифікаційний)?(код)?(за)?([єе]дрпоу|коатуу|катоттг|копфг|кодсу)|за(квед|коду|споду))",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex OtherLabel();

    [GeneratedRegex(
        "^(територія|організаційно|видеконом|середнякількість|адреса|одиницявиміру|орган)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex OtherRow();

    [GeneratedRegex("^[0-9|.]+$")]
    private static partial Regex Boxes();

    [GeneratedRegex(
        "^(тов|прат|пат|ат|пп|дп|кп|фг|товариство|з|обмеженою|додатковою|відповідальністю|приватне|публічне|акціонерне"
            + "|державне|комунальне|дочірнє|підприємство|фермерське|господарство|сільськогосподарське)+$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex LegalFormAlone();

    [GeneratedRegex(@"(?<head>\w+)([-‐‑]\n|\n[-‐‑])(?<tail>\w+)", RegexOptions.ExplicitCapture)]
    private static partial Regex BrokenWord();

    [GeneratedRegex(@"[\s_]+")]
    private static partial Regex Blanks();
}
