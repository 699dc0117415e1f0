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

    /// <summary>True for a group's form, as against the firm's own.</summary>
    public bool IsConsolidated { get; private init; }

    /// <param name="above">The lines since the table before.</param>
    public static FormCaption Of(List<TextLine> above)
    {
        // A caption may end one page, and its table start the next.
        var lines = above.Where(line => line.Page >= above[^1].Page - 1).TakeLast(MaxLines).ToList();
        var title = lines.FindLastIndex(IsTitle);
        if (title < 0 || title < lines.Count - MaxTitleLines)
            title = Math.Max(0, lines.Count - MaxLinesNear);
        var before = lines[Math.Max(0, title - MaxLinesNear)..title];
        var after = TextLine.Merged(lines[title..]);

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
            PrintedName.In(lines),
            ValueOf(boxed, lines, EdrpouLabel(), EdrpouValue()) ?? ValueOf(plain, lines, EdrpouLabel(), EdrpouValue()),
            ValueOf(boxed, lines, KvedLabel(), KvedValue()),
            UnitIn(lines, before, after),
            [.. named.Select(TitleText)]
        )
        {
            IsConsolidated = NamesGroup(
                lines.FindAll(line => line.Page == after[0].Page),
                [.. before.Where(line => line.Page == after[0].Page), .. after]
            ),
        };
    }

    public static bool IsTitle(TextLine line) =>
        line.Phrases().Exists(phrase => FormName().IsMatch(TextLine.KeyOf(phrase)));

    /// <summary>The second form in a file may leave out the firm, and Form 2 never states its unit.</summary>
    public FormCaption After(FormCaption earlier)
    {
        var isSameFirm = Edrpou is null ? Name is null || Name == earlier.Name : Edrpou == earlier.Edrpou;
        return isSameFirm
            ? this with
            {
                Name = Name ?? earlier.Name,
                Edrpou = earlier.Edrpou,
                Kved = Kved ?? earlier.Kved,
                Unit = Unit ?? earlier.Unit,
            }
            : this;
    }

    /// <summary>Without the rules that blanks are written on, and without a stamp that lies across the line.</summary>
    private static string TitleText(TextLine line)
    {
        var phrases = line.Phrases();
        var lead = phrases.Find(phrase => TitleLead().IsMatch(TextLine.KeyOf(phrase))) ?? phrases[0];
        var own = phrases.Where(phrase => phrase[0].Colour == lead[0].Colour || phrase[0].IsDark);
        var text = string.Join(' ', own.Select(TextLine.TextOf)).Replace('_', ' ');
        return SplitYear().Replace(Spaces().Replace(text, " "), "20").Trim();
    }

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

    /// <summary>
    /// A group's form says so in its title or number, or else the page's header does. Prose that speaks of a group's
    /// statements does not count.
    /// </summary>
    private static bool NamesGroup(List<TextLine> page, List<TextLine> nearTitle)
    {
        static IEnumerable<string> Keys(List<TextLine> lines) =>
            lines.SelectMany(line => line.Phrases().Select(TextLine.KeyOf).Append(line.Key));
        var isSeparate = Keys(nearTitle).Any(SeparateTitle().IsMatch);
        return Keys(nearTitle).Any(GroupTitle().IsMatch)
            || (!isSeparate && Keys(page).Any(key => key.Length < MaxTitleLength && GroupHeader().IsMatch(key)));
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
        @"^([0-9і]{1,2}\.)?(проміжний|скорочений)*консолідований(проміжний|скорочений)*($|баланс|звіт)"
            + @"|[(]консолідован(ий|а)[)]|(форма|ф\.)(№|n[о°]?)?[12]([-–—‑]к|к(?!од))",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex GroupTitle();

    [GeneratedRegex(
        @"^[«""“]?(річна|проміжна|скорочена)*консолідована(проміжна|скорочена)*фінансовазвітність"
            + @"([»""”]?$|(станом)?(за|на)(рік|період|[0-9і]))",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex GroupHeader();

    [GeneratedRegex(
        "^(окремий|неконсолідований)(баланс|звіт|$)|^окремафінансовазвітність",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex SeparateTitle();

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
