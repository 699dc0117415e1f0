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

    public static OutcomeDraft Read(
        IReadOnlyList<InputFile> files,
        OutcomeOptions options,
        ReadLimits limits,
        CancellationToken cancellation
    ) => TableAdvice.Advising(() => ReadFiles(files, options, limits, cancellation));

    private static OutcomeDraft ReadFiles(
        IReadOnlyList<InputFile> files,
        OutcomeOptions options,
        ReadLimits limits,
        CancellationToken cancellation
    )
    {
        var draft = new OutcomeDraft(options.Kind, options.Today);
        var sheets = new ListSheets(options.List, cancellation);
        List<TableReading> tables = [];
        var unpacked = new Unpacker(limits, cancellation).Unpack(files);
        foreach (var file in unpacked.Where(file => file.Format != FileFormat.Companion))
        {
            if (file.Format == FileFormat.Json)
            {
                tables.Add(OutcomeJson.Read(file, options, draft));
                continue;
            }

            if (file.Format is FileFormat.Xml or FileFormat.Pdf)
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
            if (DateColumn.In(table, code, options.Kind) is not { } date)
                return null;
            var end = DateColumn.EndIn(table, date, options.Kind);
            ReadRows(table, code, date, end, options.DateOrder, draft);
            draft.Warn(DateColumn.Doubt(table, date));
            draft.Warn(DateColumn.OfOtherKind(date, options.Kind));
            (string, ListColumn)[] ends = end is null ? [] : [(options.Kind.EndField(), end)];
            return table.Describe(
                draft.Rows - before,
                [(FirmCodes.Field, code), (DateColumn.Field, date), .. ends],
                _ => null
            );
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
        ListColumn? end,
        DateOrder? order,
        OutcomeDraft draft
    )
    {
        // 01/02/2024 is two different days. Such a row waits until the others have shown which is meant.
        List<(SourcePosition Place, Edrpou Firm, string Text, string End)> waiting = [];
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
            var endText = end is null ? "" : row.Shown(end.Index).Code;
            ParsedDate[] read = [DateText.Read(text, order), DateText.Read(endText, order)];
            shown.UnionWith(read.Select(one => one.Shows).OfType<DateOrder>());
            var fault = FirmCodes.Read(row.Shown(code.Index), out var firm);
            if ((table.Misalignment(row) ?? fault) is { } cause)
                draft.Fail(place, cause, fault is null ? firm : null);
            else if (read.Any(one => one.IsAmbiguous) && waiting.Count < MaxWaitingRows)
                waiting.Add((place, firm, text, endText));
            else
                draft.Add(place, firm, text, endText, order);
        }

        foreach (var (place, firm, text, endText) in waiting)
            draft.Add(place, firm, text, endText, shown.Count == 1 ? shown.Single() : null);
        draft.EndSheet();
        if (hidden > 0)
            draft.Warn(new Message("outcomeTable.hiddenRows", ("count", hidden)) { Code = "hiddenRows" });
    }
}
