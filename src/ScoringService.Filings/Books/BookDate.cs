using System.Text.RegularExpressions;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;

namespace ScoringService.Filings.Books;

/// <summary>Finds the date that a loan list says it is of.</summary>
internal static partial class BookDate
{
    private const string Day =
        @"[0-9]{1,2}[./][0-9]{2}[./]([0-9]{4}|[0-9]{2})\b|[0-9]{4}-[0-9]{2}-[0-9]{2}"
        + $@"|[«""]?[0-9]{{1,2}}[»""]? {PeriodText.MonthName} [0-9]{{4}}|{PeriodText.MonthName} [0-9]{{1,2}}, [0-9]{{4}}";

    /// <summary>
    /// From its titles, or else its column of reporting dates, its exposure's heading or its sheet's name.
    /// </summary>
    public static DateOnly? Of(ListTable table, string? ofRows, ListColumn? owed)
    {
        var titles = table.Titles.ConvertAll(row => Words.Of(string.Join(' ', row.Cells.Select(cell => cell.Text))));
        return Latest(titles, AsOf())
            ?? Read(ofRows ?? "")
            ?? Latest([Words.Of(owed?.Heading ?? "")], AnyDay())
            ?? Latest(titles, AnyDay())
            ?? Latest([Words.Of(table.Sheet ?? "")], AnyDay())
            ?? titles.Append(Words.Of(table.Sheet ?? "")).Select(MonthEnd).FirstOrDefault(day => day is not null);
    }

    private static DateOnly? Latest(List<string> texts, Regex phrase) =>
        texts
            .Select(text => OtherDate().Replace(text, " "))
            .SelectMany(text => phrase.Matches(text))
            .Max(match => Read(match.Groups["day"].Value));

    /// <summary>01/12/2026 is day first, as in Ukraine.</summary>
    private static DateOnly? Read(string text) => DateText.Read(text, DateOrder.DayFirst).Day;

    private static DateOnly? MonthEnd(string words) =>
        Month().Match(words) is { Success: true } month
            ? Read("1 " + month.Groups["month"].Value)?.AddMonths(1).AddDays(-1)
            : null;

    [GeneratedRegex($@"\b(на|на дату|звітна дата|дата звіту|as of|as at|at|reporting date):? (?<day>{Day})")]
    private static partial Regex AsOf();

    [GeneratedRegex($"(?<![0-9])(?<day>{Day})")]
    private static partial Regex AnyDay();

    // The dates of printing, of a rate, of a regulation, and those that bound what is listed.
    [GeneratedRegex(
        @"\b(від|з|до|після|(с?формован|формуванн|створен|друк|надрукован|вивантажен|курс)\w*[^0-9,;]{0,30}"
            + $@"|from|since|until|after|before|dated|(printed|generated|created|exported|rates?)[^0-9,;]{{0,30}}) ?({Day})"
    )]
    private static partial Regex OtherDate();

    [GeneratedRegex($@"(^|\b(за|кінець|for|end of) )(?<month>{PeriodText.MonthName} 20[0-9]{{2}})")]
    private static partial Regex Month();
}
