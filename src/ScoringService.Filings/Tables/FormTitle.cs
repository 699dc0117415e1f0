using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>What the rows above a printed form's table say of the firm and the period.</summary>
internal sealed partial class FormTitle
{
    private static readonly string[] MonthNames =
    [
        "січня",
        "лютого",
        "березня",
        "квітня",
        "травня",
        "червня",
        "липня",
        "серпня",
        "вересня",
        "жовтня",
        "листопада",
        "грудня",
    ];

    public Dictionary<Field, Cell> Details { get; } = [];

    /// <summary>More than one means that the title contradicts itself.</summary>
    public HashSet<Period> Periods { get; } = [];

    /// <summary>In a table's header, "Назва" heads the names of the lines, and is not the firm's.</summary>
    public void Read(Row row, bool isHeader)
    {
        var cells = Array.FindAll(row.Cells, cell => !cell.IsEmpty);
        foreach (var (label, value) in cells.Zip(cells.Skip(1)))
        {
            if (Headings.FieldOf(label) is { } field && IsDetail(field, value, isHeader))
                Details.TryAdd(field, value);
        }

        var text = string.Join(' ', cells.Select(cell => cell.Heading));
        if (text.Length > 1000)
            return;
        if (CodeInText().Match(text) is { Success: true } code)
            Details.TryAdd(Field.Edrpou, new Cell(code.Groups[1].Value));
        if (PeriodIn(text) is { } period)
            Periods.Add(period);
    }

    private static bool IsDetail(Field field, Cell value, bool isHeader)
    {
        if (Headings.FieldOf(value) is not null)
            return false;
        return field switch
        {
            Field.Name => !isHeader,
            Field.Edrpou or Field.Kved or Field.Year => value.Code is [>= '0' and <= '9', ..],
            _ => false,
        };
    }

    private static Period? PeriodIn(string text)
    {
        if (BalanceDate().Match(text) is { Success: true } date)
        {
            var month = date.Groups["month"].Success
                ? Number(date, "month")
                : Array.IndexOf(MonthNames, date.Groups["word"].Value) + 1;
            return PeriodColumns.AtDate(Number(date, "day"), month, Number(date, "year"));
        }

        var span = IncomePeriod().Match(text);
        return span.Success ? new Period(Number(span, "year"), MonthsOf(span)) : null;
    }

    private static int MonthsOf(Match span)
    {
        if (span.Groups["quarter"].Success)
            return 3;
        if (span.Groups["half"].Success)
            return 6;
        return span.Groups["months"].Success ? Number(span, "months") : 12;
    }

    private static int Number(Match match, string group) =>
        int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"єдрпоу:? ([0-9]{5,9})\b")]
    private static partial Regex CodeInText();

    [GeneratedRegex(
        @"\bна [«""]?(?<day>[0-9]{1,2})[»""]?( (?<word>\p{L}+) |\.(?<month>[0-9]{2})\.)(?<year>[0-9]{4})\b",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex BalanceDate();

    [GeneratedRegex(
        @"\bза (рік |(?<quarter>(1|i|і|перший) квартал )|(?<half>((1|i|і|перше) )?півріччя )"
            + @"|(?<months>3|6|9|12) місяц\w+ )?(?<year>[0-9]{4})\b(?! ?[-–] ?[0-9])",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex IncomePeriod();
}
