using System.Text.RegularExpressions;
using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>
/// What is printed over a form's table, picked from among addresses, stamps and an auditor's prose, whose dates and
/// codes are not the form's.
/// </summary>
/// <param name="Name">The firm's.</param>
/// <param name="Edrpou">Its code.</param>
/// <param name="Kved">Its industry.</param>
/// <param name="Unit">The line that states the unit.</param>
/// <param name="Title">The lines that name the form and its period.</param>
internal sealed partial record FormCaption(string? Name, string? Edrpou, string? Kved, string? Unit, List<string> Title)
{
    private const int MaxLines = 60;
    private const int MaxTitleLines = 25;
    private const int MaxLinesNear = 4;
    private const int MaxTitleLength = 80;

    /// <param name="above">The lines since the table before.</param>
    public static FormCaption Of(List<TextLine> above)
    {
        // A caption may end one page, and its table start the next.
        var lines = above.Where(line => line.Page >= above[^1].Page - 1).TakeLast(MaxLines).ToList();
        var title = lines.FindLastIndex(IsTitle);
        if (title < 0 || title < lines.Count - MaxTitleLines)
            title = Math.Max(0, lines.Count - MaxLinesNear);
        var before = lines[Math.Max(0, title - MaxLinesNear)..title];
        var after = lines[title..];

        var named = before
            .Where(line => line.Key.Contains("дкуд"))
            .Concat(
                after.Where(line =>
                    IsTitle(line) || (line.Key.Length < MaxTitleLength && TitlePart().IsMatch(line.Key))
                )
            );
        var boxed = lines.FindAll(line => line.Key.Contains("заєдрпоу") || line.Key.Contains("квед"));
        var plain = lines.FindAll(line => line.Page == after[0].Page && CodeLine().IsMatch(line.Key));
        return new FormCaption(
            NameIn(lines),
            ValueOf(boxed, lines, EdrpouLabel(), EdrpouValue()) ?? ValueOf(plain, lines, EdrpouLabel(), EdrpouValue()),
            ValueOf(boxed, lines, KvedLabel(), KvedValue()),
            UnitIn(lines, before, after),
            [.. named.Select(TitleText)]
        );
    }

    private static bool IsTitle(TextLine line) =>
        line.Phrases().Exists(phrase => FormName().IsMatch(TextLine.KeyOf(phrase)));

    /// <summary>The second form in a file may leave out the firm, and Form 2 never states its unit.</summary>
    public FormCaption After(FormCaption earlier)
    {
        var isSameFirm = Edrpou is null ? Name is null || Name == earlier.Name : Edrpou == earlier.Edrpou;
        return isSameFirm
            ? new FormCaption(Name ?? earlier.Name, earlier.Edrpou, Kved ?? earlier.Kved, Unit ?? earlier.Unit, Title)
            : this;
    }

    /// <summary>Without the rules that blanks are written on, and without a stamp that lies across the line.</summary>
    private static string TitleText(TextLine line)
    {
        var phrases = line.Phrases();
        var lead = phrases.Find(phrase => TitleLead().IsMatch(TextLine.KeyOf(phrase))) ?? phrases[0];
        var own = phrases.Where(phrase => phrase[0].Colour == lead[0].Colour || IsDark(phrase[0]));
        var text = string.Join(' ', own.Select(TextLine.TextOf)).Replace('_', ' ');
        return SplitYear().Replace(Spaces().Replace(text, " "), "20").Trim();
    }

    private static bool IsDark(Word word) => (word.Colour & 0x808080) == 0;

    /// <summary>A value is level with its label, or a little off where either has wrapped in its cell.</summary>
    private static string? ValueOf(List<TextLine> labelled, List<TextLine> lines, Regex label, Regex value)
    {
        foreach (var line in Enumerable.Reverse(labelled))
        {
            if (line.Words.Find(word => label.IsMatch(TextLine.KeyOf(word.Text))) is not { } named)
                continue;
            var found = lines
                .Where(other => other.Page == line.Page && Math.Abs(other.Y - line.Y) < 1.3 * named.Size)
                .OrderBy(other => Math.Abs(other.Y - line.Y))
                .SelectMany(other => other.Words.Where(word => word.Left >= named.Left && IsOwn(word, other, line)))
                .Select(word => value.Match(word.Text))
                .FirstOrDefault(match => match.Success);
            if (found is not null)
                return found.Value;
        }

        return null;
    }

    /// <summary>The boxes above and below hold the date and other codes, which have labels of their own.</summary>
    private static bool IsOwn(Word word, TextLine line, TextLine labelled) =>
        line == labelled || (!OtherLabel().IsMatch(line.Key) && char.IsAsciiDigit(word.Text[0]));

    private static string? NameIn(List<TextLine> lines)
    {
        var line = lines.FindLast(line => NameLabel().IsMatch(TextLine.KeyOf(line.Words[0].Text)));
        if (line is null)
            return null;

        var label = line.Words[0];
        var codes = line.Words.FindIndex(word => EdrpouLabel().IsMatch(TextLine.KeyOf(word.Text)));
        if (codes > 0 && TextLine.KeyOf(line.Words[codes - 1].Text) is "за" or "код")
            codes--;
        var right = codes > 0 ? line.Words[codes].Left : float.MaxValue;
        List<Word> NamePart(TextLine other) =>
            other.Words.FindAll(word => word.Left > label.Right && word.Right <= right && IsDark(word));
        var own = NamePart(line);
        bool IsWrapped(TextLine other, TextLine neighbour) =>
            other.Page == line.Page
            && Math.Abs(other.Y - neighbour.Y) < 1.5 * label.Size
            && other.Words[0].Left > label.Right
            && NamePart(other) is [_, ..] part
            && (own is [] || AreInOneCell(own, part))
            && !OtherLabel().IsMatch(other.Key)
            && !IsTitle(other);

        var first = lines.IndexOf(line);
        var last = first;
        while (first > 0 && IsWrapped(lines[first - 1], lines[first]))
            first--;
        while (last + 1 < lines.Count && IsWrapped(lines[last + 1], lines[last]))
            last++;
        var parts = lines[first..(last + 1)].Select(part => TextLine.TextOf(NamePart(part)));
        var name = Spaces().Replace(string.Join(' ', parts).Replace('_', ' '), " ").Trim();
        return name.Length > 0 ? name : null;
    }

    private static bool AreInOneCell(List<Word> one, List<Word> other)
    {
        var left = one[0].Left - other[0].Left;
        var right = one[^1].Right - other[^1].Right;
        var isAligned = Math.Abs(left) < one[0].Size || Math.Abs(left + right) < one[0].Size;
        return isAligned && Math.Abs(one[0].Size - other[0].Size) < 0.5;
    }

    private static string? UnitIn(List<TextLine> lines, List<TextLine> beforeTitle, List<TextLine> afterTitle)
    {
        var line = lines.FindLast(line => line.Key.Contains("одиницявиміру"))
            ?? afterTitle.Find(line => UnitRemark().IsMatch(line.Key))
            ?? beforeTitle.Find(line => UnitRemark().IsMatch(line.Key) && UnitLead().IsMatch(line.Key));

        // What follows is of one section only: "(окрім розділу IV … в гривнях з копійками)".
        return line is null ? null : Exception().Replace(TitleText(line), "").Trim();
    }

    [GeneratedRegex(
        @"^([0-9і]{1,2}\.)?(консолідований|окремий|проміжний|скорочений)*"
            + @"(баланс($|[(]|на|станом)|звітпро(фінансов|сукупний|прибут|рух|власний|зміни))",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex FormName();

    [GeneratedRegex(
        @"^(станом)?(на|за)(?!єдрпоу|квед|ко|катоттг)|дкуд|форма(№|n|[0-9])|^(рік)?20[0-9]{2}(р|$)"
            + @"|(на|за|закінчи[а-я]+)[«""]?([0-9і]|рік|перш).{0,25}20[0-9]{2}",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex TitlePart();

    [GeneratedRegex("^(на|за|станом|форма|одиниця)|баланс|звіт", RegexOptions.ExplicitCapture)]
    private static partial Regex TitleLead();

    [GeneratedRegex("^[(]?[єе]дрпоу")]
    private static partial Regex EdrpouLabel();

    [GeneratedRegex("(?<![0-9.])[0-9]{5,10}(?![0-9])")]
    private static partial Regex EdrpouValue();

    // An auditor's code stands in the middle of a sentence, or in a signature's stamp.
    [GeneratedRegex("^(підприємство.*|(ідентифікаційний)?(код)?)[єе]дрпоу:?[0-9]*$", RegexOptions.ExplicitCapture)]
    private static partial Regex CodeLine();

    [GeneratedRegex("[(ув](тис|млн|мільйон|грн|грив)", RegexOptions.ExplicitCapture)]
    private static partial Regex UnitLead();

    [GeneratedRegex("^квед")]
    private static partial Regex KvedLabel();

    [GeneratedRegex(@"(?<![0-9.])[0-9]{2}\.[0-9]{1,2}(?![0-9.])")]
    private static partial Regex KvedValue();

    [GeneratedRegex("^підприємство:?$")]
    private static partial Regex NameLabel();

    [GeneratedRegex(
        @"^коди|^фінансов(азвітність|ийзвіт)|дата[(]|місяць,"
            + @"|коатуу|катоттг|копфг|кодсу|[(]найменування|^на[0-9]|^за(рік|[0-9])"
    )]
    private static partial Regex OtherLabel();

    [GeneratedRegex(
        "^.{0,60}(?<![0-9])(тис[.а-я]*|млн[.]?|мільйон[а-яі]*|^[(]?[ву])(українських)?(грн|грив)[^0-9]{0,50}$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex UnitRemark();

    [GeneratedRegex(@"[(]\s*о?кр[іi]м.*", RegexOptions.IgnoreCase)]
    private static partial Regex Exception();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    // The blank form prints the century, and the filer adds the year: "20 24 р."
    [GeneratedRegex(@"\b20 (?=[0-9]{2}( ?р|$))", RegexOptions.ExplicitCapture)]
    private static partial Regex SplitYear();
}
