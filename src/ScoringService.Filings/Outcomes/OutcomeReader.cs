using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Outcomes;

/// <summary>
/// Reads when firms defaulted or entered bankruptcy, from a bank's list or the court register's export.
/// </summary>
public static class OutcomeReader
{
    private const int MaxWaitingRows = 500_000;

    /// <summary>The fields whose columns can be named.</summary>
    public static IReadOnlyList<string> Fields { get; } = [FirmCodes.Field, DateColumn.Field];

    public static OutcomeDraft Read(
        IReadOnlyList<InputFile> files,
        OutcomeOptions options,
        ReadLimits limits,
        CancellationToken cancellation
    )
    {
        var draft = new OutcomeDraft(options.Today);
        var sheets = new ListSheets(options.List, cancellation);
        List<TableReading> tables = [];
        var unpacked = new Unpacker(limits, cancellation).Unpack(files);
        foreach (var file in unpacked.Where(file => file.Format != FileFormat.Companion))
        {
            if (file.Format is FileFormat.Json or FileFormat.Xml or FileFormat.Pdf)
                throw new InputException(new Message("outcomeTable.notATable", ("file", file.Name)));

            TableReading? undated = null;
            var before = tables.Count;
            foreach (var table in sheets.In(new TableFile(file, limits, givenMark: null)))
            {
                if (Read(table, options, draft) is { } reading)
                    tables.Add(reading);
                else
                    undated ??= table.DescribeUnread();
            }

            if (tables.Count > before)
                continue;
            draft.Refusal ??= sheets.MissingSheet()
                ?? sheets.NoCodes()
                ?? new Message("outcomeTable.noHeader", ("file", file.Name));
            if (undated is not null)
                tables.Add(undated);
        }

        draft.Refusal ??= sheets.MissingSheet();
        draft.Reading = sheets.Describe(tables);
        draft.Warn(sheets.UnusedSheets(draft.Reading));
        return draft;
    }

    /// <summary>Null for a sheet with no dates.</summary>
    private static TableReading? Read(ListTable table, OutcomeOptions options, OutcomeDraft draft)
    {
        var before = draft.Rows;
        try
        {
            var code = table.ChooseCode();
            if (DateColumn.In(table, code) is not { } date)
                return null;
            ReadRows(table, code, date, options.DateOrder, draft);
            draft.Warn(DateColumn.Doubt(table, date));
            return table.Describe(draft.Rows - before, [(FirmCodes.Field, code), (DateColumn.Field, date)], _ => null);
        }
        catch (ListException fault)
        {
            draft.Refusal ??= table.Position.Describe(fault.Cause);
            return table.DescribeUnread();
        }
    }

    private static void ReadRows(
        ListTable table,
        ListColumn code,
        ListColumn date,
        DateOrder? order,
        OutcomeDraft draft
    )
    {
        // 01/02/2024 is two different days. Such a row waits until the others have shown which is meant.
        List<(SourcePosition Place, Edrpou Firm, string Text)> waiting = [];
        HashSet<DateOrder> shown = [];
        var hidden = 0;
        bool HasDate(Row row) => DateText.Read(row[date.Index].Code, DateOrder.DayFirst).Day is not null;
        foreach (var (row, kind) in table.Rows(code, HasDate))
        {
            if (kind != RowKind.Firm)
            {
                table.Skip(row);
                continue;
            }

            hidden += row.IsHidden ? 1 : 0;
            var place = table.File.At(row);
            var text = row.Shown(date.Index).Code;
            var read = DateText.Read(text, order);
            if (read.Shows is { } seen)
                shown.Add(seen);
            var fault = FirmCodes.Read(row.Shown(code.Index), out var firm);
            if ((table.Misalignment(row) ?? fault) is { } cause)
                draft.Fail(place, cause, fault is null ? firm : null);
            else if (read.IsAmbiguous && waiting.Count < MaxWaitingRows)
                waiting.Add((place, firm, text));
            else
                draft.Add(place, firm, read, text);
        }

        foreach (var (place, firm, text) in waiting)
            draft.Add(place, firm, DateText.Read(text, shown.Count == 1 ? shown.Single() : null), text);
        draft.EndSheet();
        if (hidden > 0)
            draft.Warn(new Message("outcomeTable.hiddenRows", ("count", hidden)) { Code = "hiddenRows" });
    }
}
