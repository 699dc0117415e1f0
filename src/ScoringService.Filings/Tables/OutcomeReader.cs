using System.Globalization;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>The earliest date of each firm in an upload, and the rows that could not be read.</summary>
public sealed record OutcomeTable(
    Dictionary<Edrpou, DateOnly> Dates,
    int Rows,
    int Failed,
    List<FilingRecord> Failures
);

/// <summary>Reads when firms defaulted or entered bankruptcy, from a bank's list or the court register's export.</summary>
public static class OutcomeReader
{
    private const int MostErrorsKept = 1000;

    // Slashes with the year last are left out: 01/02/2024 is two different days.
    private static readonly string[] Formats = ["yyyy-M-d", "d.M.yyyy", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd"];

    public static OutcomeTable Read(IReadOnlyList<InputFile> files, ReadLimits limits, CancellationToken cancellation)
    {
        Dictionary<Edrpou, DateOnly> dates = [];
        List<FilingRecord> errors = [];
        var (rows, failed, header, codeColumn, dateColumn) = (0, 0, (Row?)null, 0, 0);
        foreach (
            var data in RecordTables.Read(
                files,
                limits,
                null,
                row => CodeColumn(row) >= 0 && DateColumn(row) >= 0,
                "the columns edrpou and date",
                cancellation
            )
        )
        {
            if (!ReferenceEquals(header, data.Header))
                (header, codeColumn, dateColumn) = (data.Header, CodeColumn(data.Header), DateColumn(data.Header));

            rows++;
            var (draft, date) = (new StatementDraft(), ReadDate(data.Row[dateColumn]));
            Headings.Set(draft, Field.Edrpou, data.Row[codeColumn]);
            var fault = data.Misalignment
                ?? (
                    draft.Errors is [var first, ..] ? first.Message.ToString()
                    : draft.Edrpou is null ? "The EDRPOU is blank."
                    : null
                )
                ?? (
                    date is null
                        ? $"{Spelling.Quote(data.Row[dateColumn].Text)} is not a date: write 2024-03-31 or 31.03.2024."
                        : null
                );
            if (fault is null)
            {
                dates[draft.Edrpou!.Value] =
                    dates.TryGetValue(draft.Edrpou.Value, out var known) && known < date ? known : date!.Value;
            }
            else if (++failed <= MostErrorsKept)
            {
                errors.Add(FilingRecord.Failed(data.Table.At(data.Row), fault, draft.Edrpou));
            }
        }

        return new OutcomeTable(dates, rows, failed, errors);
    }

    private static int CodeColumn(Row header) =>
        Array.FindIndex(header.Cells, cell => Headings.FieldOf(cell) == Field.Edrpou);

    private static int DateColumn(Row header) =>
        Array.FindIndex(header.Cells, cell => Headings.Squeezed(cell) is "date" or "дата");

    private static DateOnly? ReadDate(Cell cell) =>
        DateOnly.TryParseExact(
            cell.Code.Split(' ', 'T')[0],
            Formats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        ) && date.Year is >= Statement.FirstYear and <= Statement.LastYear
            ? date
            : null;
}
