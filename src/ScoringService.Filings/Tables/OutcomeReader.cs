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

/// <summary>
/// Reads when firms defaulted or entered bankruptcy, from a bank's list or the court register's export.
/// </summary>
public static class OutcomeReader
{
    private const int MaxErrorsKept = 1000;

    // Slashes with the year last are left out: 01/02/2024 is two different days.
    private static readonly string[] Formats = ["yyyy-M-d", "d.M.yyyy", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd"];

    private static readonly WantedHeader Header = new(
        row => CodeColumn(row) >= 0 && DateColumn(row) >= 0,
        NotATable: file => new Message("outcomeTable.notATable", ("file", file)),
        Missing: file => new Message("outcomeTable.noHeader", ("file", file))
    );

    public static OutcomeTable Read(
        IReadOnlyList<InputFile> files,
        ReadLimits limits,
        DateOnly today,
        CancellationToken cancellation
    )
    {
        Dictionary<Edrpou, DateOnly> dates = [];
        List<FilingRecord> failures = [];
        var rows = 0;
        var failed = 0;
        Row? header = null;
        var codeColumn = 0;
        var dateColumn = 0;
        foreach (var data in RecordTables.Read(files, limits, mark: null, Header, cancellation))
        {
            if (!ReferenceEquals(header, data.Header))
            {
                header = data.Header;
                codeColumn = CodeColumn(header);
                dateColumn = DateColumn(header);
            }

            rows++;
            var draft = new StatementDraft();
            Headings.Set(draft, Field.Edrpou, data.Row[codeColumn]);
            var date = ReadDate(data.Row[dateColumn]);
            var fault = data.Misalignment ?? CodeFault(draft);
            if (date > today)
                fault ??= new Message("outcomeTable.futureDate", ("date", date));
            if (fault is null && date is { } day)
            {
                KeepEarliest(dates, draft.Edrpou!.Value, day);
                continue;
            }

            failed++;
            fault ??= new Message("outcomeTable.badDate", ("text", data.Row[dateColumn].Text));
            if (failed <= MaxErrorsKept)
                failures.Add(FilingRecord.Failed(data.Table.At(data.Row), fault, draft.Edrpou));
        }

        return new OutcomeTable(dates, rows, failed, failures);
    }

    private static Message? CodeFault(StatementDraft draft)
    {
        if (draft.Errors is [var first, ..])
            return first.Message;
        return draft.Edrpou is null ? new Message("outcomeTable.blankEdrpou") : null;
    }

    private static void KeepEarliest(Dictionary<Edrpou, DateOnly> dates, Edrpou edrpou, DateOnly date)
    {
        if (!dates.TryGetValue(edrpou, out var known) || date < known)
            dates[edrpou] = date;
    }

    private static int CodeColumn(Row header) =>
        Array.FindIndex(header.Cells, cell => Headings.FieldOf(cell) == Field.Edrpou);

    private static int DateColumn(Row header) =>
        Array.FindIndex(header.Cells, cell => Headings.Squeezed(cell) is "date" or "дата");

    private static DateOnly? ReadDate(Cell cell)
    {
        var day = cell.Code.Split(' ', 'T')[0];
        if (!DateOnly.TryParseExact(day, Formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            return null;
        return date.Year is >= Statement.FirstYear and <= Statement.LastYear ? date : null;
    }
}
