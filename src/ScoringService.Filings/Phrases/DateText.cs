using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Phrases;

/// <summary>Which comes first in a date with slashes.</summary>
public enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>A date read from text.</summary>
/// <param name="Day">Null when the text is no date, or could be two.</param>
/// <param name="IsAmbiguous">True when it could be two.</param>
/// <param name="Shows">The order without which the text is no date.</param>
internal readonly record struct ParsedDate(DateOnly? Day, bool IsAmbiguous = false, DateOrder? Shows = null);

/// <summary>Reads a cell that is one day: 05.03.24, 25/03/2024, 5 березня 2024 р., or Excel's serial number.</summary>
internal static partial class DateText
{
    private static readonly int SerialZero = new DateOnly(1899, 12, 30).DayNumber;

    public static ParsedDate Read(string text, DateOrder? order)
    {
        var match = text.Length <= 60 ? Date().Match(Words.Of(text)) : Match.Empty;
        int Number(string group) => int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
        if (!match.Success)
            return default;
        if (match.Groups["serial"].Success)
        {
            var day = DateOnly.FromDayNumber(SerialZero + Number("serial"));
            return new ParsedDate(Of(day.Year, day.Month, day.Day));
        }

        var year =
            Number("year")
            + (
                match.Groups["year"].Length == 4 ? 0
                : Number("year") < 90 ? 2000
                : 1900
            );
        var month = match.Groups["word"].Success ? PeriodText.MonthOf(match.Groups["word"].Value) : Number("month");
        var asWritten = Of(year, month, Number("day"));
        if (match.Groups["by"].Value != "/")
            return new ParsedDate(asWritten);

        var swapped = Of(year, Number("day"), month);
        if (asWritten == swapped)
            return new ParsedDate(asWritten);
        if (asWritten is null || swapped is null)
        {
            return new ParsedDate(
                asWritten ?? swapped,
                Shows: swapped is null ? DateOrder.DayFirst : DateOrder.MonthFirst
            );
        }
        return order is null ? new(null, IsAmbiguous: true) : new(order == DateOrder.DayFirst ? asWritten : swapped);
    }

    private static DateOnly? Of(int year, int month, int day) =>
        year is >= Statement.FirstYear and <= Statement.LastYear
        && month is >= 1 and <= 12
        && day >= 1
        && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;

    [GeneratedRegex(
        @"^((?<year>[0-9]{4})[-./](?<month>[0-9]{1,2})[-./](?<day>[0-9]{1,2})|(?<year>[0-9]{4})(?<month>[0-9]{2})(?<day>[0-9]{2})"
            + @"|(?<day>[0-9]{1,2})(?<by>[-./]) ?(?<month>[0-9]{1,2})\k<by> ?(?<year>[0-9]{4}|[0-9]{2})"
            + $@"|[«""]?(?<day>[0-9]{{1,2}})(st|nd|rd|th|[»""])?[ ./-]?(?<word>{PeriodText.MonthName})\.?,?[ ./-]?(?<year>[0-9]{{4}}|[0-9]{{2}})"
            + $@"|(?<word>{PeriodText.MonthName})\.? (?<day>[0-9]{{1,2}})(st|nd|rd|th)?,? (?<year>[0-9]{{4}})"
            + @"|(?<serial>[0-9]{5})([.,][0-9]+)?)"
            + @"( ?(р|року|г|года)\.?)?(,?[ t][0-9]{1,2}:[0-9]{2}.*)?$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Date();
}
