using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>A column of one firm's amounts: a year's, or one of the printed form's, which has a part instead.</summary>
/// <param name="Column">Where its heading is.</param>
/// <param name="Width">How many cells it spans. Printed forms merge cells, and put brackets in cells of their
/// own.</param>
/// <param name="Period">The year and months, when the heading gives them.</param>
/// <param name="Part">The printed form's part.</param>
internal sealed record PeriodColumn(int Column, int Width, Period? Period, Part? Part)
{
    public Cell In(Row row)
    {
        var filled = Enumerable
            .Range(Column, Width)
            .Select(column => row[column])
            .Where(cell => !cell.IsEmpty)
            .ToList();
        var values = filled.FindAll(cell => cell.Text is not ("(" or ")"));
        return values switch
        {
            [] => Cell.Empty,
            [var only] when filled[0].Text == "(" => only with { Text = $"({only.Text})" },
            [var only] => only,
            _ => new Cell(string.Join(" | ", values.Select(cell => cell.Text))),
        };
    }
}

internal readonly record struct Period(int Year, int Months = 12);

/// <summary>Reads the headings above one firm's amounts.</summary>
internal static partial class PeriodColumns
{
    /// <summary>Empty when the row is no header.</summary>
    public static List<PeriodColumn> In(Row row, int keyColumn)
    {
        // Beside an EDRPOU column, 2000 and 2010 are income lines, not years.
        if (row.Cells.Any(cell => Headings.FieldOf(cell) == Field.Edrpou))
            return [];

        int[] headed = [.. Enumerable.Range(0, row.Cells.Length).Where(column => !row[column].IsEmpty)];
        List<PeriodColumn> columns = [];
        var width = 1;
        foreach (var (index, column) in headed.Index().Where(heading => heading.Item != keyColumn))
        {
            // The last heading has no neighbour to bound it, and is as wide as the one before.
            if (index + 1 < headed.Length)
                width = headed[index + 1] - column;
            else if (columns.Count == 0)
                width = 1;

            if (PeriodOf(row[column]) is { } period)
                columns.Add(new PeriodColumn(column, 1, period, null));
            else if (PrintedPart(row[column].Heading) is { } part)
                columns.Add(new PeriodColumn(column, width, null, part));
        }

        return columns;
    }

    /// <summary>A balance dated 1 January closes the year before.</summary>
    public static Period? AtDate(int day, int month, int year) =>
        (day, month) switch
        {
            (1, 1) => new Period(year - 1),
            (1, 4 or 7 or 10) => new Period(year, month - 1),
            (>= 30, 3 or 6 or 9 or 12) => new Period(year, month),
            _ => null,
        };

    private static Part? PrintedPart(string heading) =>
        heading switch
        {
            _ when heading.StartsWith("на початок", StringComparison.Ordinal) => Part.Start,
            _ when heading.StartsWith("на кінець", StringComparison.Ordinal) => Part.End,
            _ when heading.StartsWith("за звітний", StringComparison.Ordinal) => Part.Income,
            _ => null,
        };

    private static Period? PeriodOf(Cell heading)
    {
        if (YearHeading().Match(Headings.WithoutNumberFormat(heading.Heading)) is not { Success: true } match)
            return null;
        int Number(string group) => int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
        var period = match.Groups["day"].Success
            ? AtDate(Number("day"), Number("month"), Number("year"))
            : new Period(Number("year"));
        return period is { Year: >= Statement.FirstYear and <= Statement.LastYear } ? period : null;
    }

    [GeneratedRegex(
        @"^(fy ?|на |за |рік |на кінець )?((?<year>[0-9]{4})"
            + @"|(?<day>[0-9]{2})\.(?<month>[0-9]{2})\.(?<year>[0-9]{4})"
            + @"|(?<year>[0-9]{4})-(?<month>[0-9]{2})-(?<day>[0-9]{2})) ?(р\.?|рік|року)?$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex YearHeading();
}
