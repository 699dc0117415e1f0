using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Phrases;

/// <summary>Reads a period from <see cref="Words"/>, whose dates, months and year may come in any order.</summary>
internal static partial class PeriodText
{
    public const string MonthName =
        @"(січ(ень|ня|н?\b)|лют(ий|ого|\b)|бер(езень|езня|\b)|кві(тень|тня|т?\b)|тра(вень|вня|в?\b)"
        + @"|чер(вень|вня|в?\b)|лип(ень|ня|\b)|сер(пень|пня|п?\b)|вер(есень|есня|\b)|жов(тень|тня|т?\b)"
        + @"|лис(топада?|т\b)|гру(день|дня|д?\b)"
        + @"|(январ|феврал|апрел|июн|июл|сентябр|октябр|ноябр|декабр)[ья]|(март|август)а?|ма[йя]"
        + @"|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?"
        + @"|nov(ember)?|dec(ember)?)(?!\p{L})";

    private const string Ordinal = @"([iі]v|[iі]{1,3}|[1-4](-?[а-я]{1,2}(?= ))?|перш\w+|друг\w+|трет\w+|четверт\w+)";

    private static readonly string[][] MonthStems =
    [
        .. (
            "січ янв jan,лют фев feb,бер мар mar,кві апр apr,тра май мая may,чер июн jun,лип июл jul,сер авг aug,"
            + "вер сен sep,жов окт oct,лис ноя nov,гру дек dec"
        )
            .Split(',')
            .Select(stems => stems.Split(' ')),
    ];

    private static readonly StatedPeriod Unclear = new(null, null) { IsUnclear = true };

    /// <summary>Removes the period from the text. Null when it has none.</summary>
    public static StatedPeriod? Take(ref string text)
    {
        text = SplitYear().Replace(text, "20$1");
        var dates = TakeAll(Date(), ref text, AtDate);
        List<StatedPeriod> parts =
        [
            .. dates.Count == 2 ? [Between(dates[0], dates[1])] : dates,
            .. TakeAll(MonthCount(), ref text, match => new(null, CountOf(match.Groups["count"].Value))),
            .. TakeAll(Quarters(), ref text, OfQuarters),
            .. TakeAll(Half(), ref text, match => NumberOf(match.Groups["n"].Value) == 1 ? new(null, 6) : Unclear),
            .. TakeAll(Months(), ref text, OfMonths),
            .. TakeAll(Year(), ref text, match => new(Number(match, "year"), null)),
        ];
        var saysYear = YearWord().Take(ref text);
        var isCumulative = Cumulative().Take(ref text);
        if (parts.Count == 0)
            return saysYear ? new StatedPeriod(null, null) { SaysYear = true } : null;

        var period = parts.Aggregate((whole, part) => whole.With(part));
        var isUnclear =
            parts.Exists(part => part.IsUnclear || part.Contradicts(period))
            || period.Year is < Statement.FirstYear or > Statement.LastYear
            || period.Months is < 1 or > Statement.MaxMonths
            || OtherSpan().IsMatch(text);
        return period with
        {
            SaysYear = saysYear,
            IsUnclear = isUnclear,
            IsLaterQuarter = period.IsLaterQuarter && !isCumulative,
        };
    }

    /// <summary>A balance dated the first of a month closes the month before.</summary>
    public static StatedPeriod AtDate(int day, int month, int? year)
    {
        var period = (day, month) switch
        {
            (_, < 1 or > 12) => Unclear,
            (1, 1) => new StatedPeriod(year - 1, 12),
            (1, _) => new StatedPeriod(year, month - 1),
            (>= 30 and <= 31, _) or (28 or 29, 2) => new StatedPeriod(year, month),
            _ => Unclear,
        };
        return period with { IsDate = true };
    }

    private static List<StatedPeriod> TakeAll(Regex phrase, ref string text, Func<Match, StatedPeriod> read)
    {
        List<StatedPeriod> found = [.. phrase.Matches(text).Select(read)];
        phrase.Take(ref text);
        return found;
    }

    private static StatedPeriod AtDate(Match date)
    {
        int? year = date.Groups["year"].Success ? Number(date, "year") : null;
        var day = Number(date, "day");
        var month = date.Groups["word"].Success ? MonthOf(date.Groups["word"].Value) : Number(date, "month");
        if (month > 12 && date.Value.Contains('/', StringComparison.Ordinal))
            (day, month) = (month, day);
        return AtDate(day, month, year < 100 ? year + 2000 : year);
    }

    private static StatedPeriod Between(StatedPeriod first, StatedPeriod last) =>
        first.Months == 12 && (first.Year is null || first.Year + 1 == last.Year)
            ? last with
            {
                IsDate = false,
            }
            : Unclear;

    private static StatedPeriod OfQuarters(Match match)
    {
        var last = NumberOf(match.Groups["n"].Value);
        var first = match.Groups["first"];
        if (first.Success && NumberOf(first.Value) != 1)
            return Unclear;
        var isCount = first.Success || match.Groups["plural"].Success;
        return new StatedPeriod(null, last * 3) { IsLaterQuarter = last > 1 && !isCount };
    }

    /// <summary>Any month but January, named alone, is no period from the start of the year.</summary>
    private static StatedPeriod OfMonths(Match match)
    {
        var last = match.Groups["last"];
        return MonthOf(match.Groups["first"].Value) == 1
            ? new StatedPeriod(null, last.Success ? MonthOf(last.Value) : 1)
            : Unclear;
    }

    public static int MonthOf(string name) => Array.FindIndex(MonthStems, stems => stems.Contains(name[..3])) + 1;

    private static int NumberOf(string ordinal) =>
        ordinal.Replace('і', 'i') switch
        {
            "" or "i" or ['п', ..] => 1,
            "ii" or ['д', ..] => 2,
            "iii" or ['т', ..] => 3,
            [>= '1' and <= '4' and var digit, ..] => digit - '0',
            _ => 4,
        };

    private static int CountOf(string count) =>
        count switch
        {
            ['т' or 't', 'р' or 'h', ..] => 3,
            ['ш' or 's', ..] => 6,
            ['д', 'е', ..] or ['n', ..] => 9,
            ['д' or 't', ..] => 12,
            _ => int.Parse(count, CultureInfo.InvariantCulture),
        };

    private static int Number(Match match, string group) =>
        int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    // The blank form prints "20" and leaves a box for the rest.
    [GeneratedRegex(@"(?<![0-9.])20[ _]+([0-9]{2})(?=[ _]*р)")]
    private static partial Regex SplitYear();

    [GeneratedRegex(
        @"(?<![0-9])((?<year>[0-9]{4})[-./](?<month>[0-9]{2})[-./](?<day>[0-9]{2})([ t]00:00(:00)?)?"
            + @"|(?<day>[0-9]{1,2})(?<by>[-./]) ?(?<month>[0-9]{1,2})\k<by> ?(?<year>[0-9]{4}|[0-9]{2})( 0?0:00(:00)?)?"
            + @"|(?<day>[0-3][0-9])\.(?<month>[01][0-9])"
            + $@"|(?<day>[0-9]{{1,2}})[»""”']? ?(?<word>{MonthName})\.?,? ?(?<year>[0-9]{{4}})?"
            + $@"|\b(?<word>{MonthName}) (?<day>[0-9]{{1,2}}), ?(?<year>[0-9]{{4}}))(?![0-9])",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Date();

    [GeneratedRegex(
        @"(?<![0-9])(?<count>[0-9]{1,2}|\b(три|шість|дев'?ять|дванадцять|three|six|nine|twelve))(-?(ти|х))?[ -]?"
            + @"(міс(яц\p{L}*)?|мес(яц\p{L}*)?|months?|[мm])(?!\p{L})",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex MonthCount();

    [GeneratedRegex(
        $@"(?<![\p{{L}}0-9])(((?<first>{Ordinal}) ?[-–—] ?)?(?<n>{Ordinal})"
            + @" ?кв(артал(?<plural>и|ів|а)?|арт)?(?!\p{L})"
            + @"|(?<n>[1-4])q(?!\p{L}))|(?<!\p{L})q(?<n>[1-4])(?![0-9])",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Quarters();

    [GeneratedRegex(
        $@"(?<![\p{{L}}0-9])(((?<n>{Ordinal}) ?)?(півріч\p{{L}}*|півр\b|півроку|полугод\p{{L}}*)"
            + @"|h(?<n>[12])\b|(?<n>[12])h(?!\p{L}))",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Half();

    [GeneratedRegex(
        $@"\b(?<first>{MonthName})\.?( [0-9]{{4}}( ?р\.?)?(?= ?[-–—]))?(( ?[-–—] ?| по )(?<last>{MonthName}))?",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Months();

    [GeneratedRegex(@"(?<![0-9])(?<year>(19|20|21)[0-9]{2})(?![0-9])", RegexOptions.ExplicitCapture)]
    private static partial Regex Year();

    [GeneratedRegex(@"(?<!\p{L})(рік|річн\p{L}+|год|year|annual|fy)(?!\p{L})")]
    private static partial Regex YearWord();

    [GeneratedRegex(@"(наростаюч|нарастающ)\w+( (підсумк|итог)\w+)?|з початку року|\bytd\b")]
    private static partial Regex Cumulative();

    [GeneratedRegex(@"\b(квартал|кв\b|місяц|міс\b|тижд|тижн|днів|сезон|маркетингов|ltm\b|ttm\b|quarter|month)")]
    private static partial Regex OtherSpan();
}
