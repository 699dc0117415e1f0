using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>A named column of numbers. NaN is a blank.</summary>
public sealed record NumberColumn(string Name, List<double> Values);

/// <summary>A training sample.</summary>
/// <param name="Columns">The label, and then the columns to predict it from.</param>
/// <param name="Codes">Each row's firm, where the table has a code or id column and the cell is filled.</param>
public sealed record NumberTable(List<NumberColumn> Columns, List<string?> Codes);

/// <summary>Reads a training sample: a label column, and columns of numbers to predict it from.</summary>
public static class NumberTableReader
{
    private const int MaxColumns = 200;
    private const int MaxCells = 10_000_000;

    /// <summary>
    /// With no <paramref name="wanted"/> columns, all are read but those that identify a firm.
    /// </summary>
    public static NumberTable Read(
        IReadOnlyList<InputFile> files,
        ReadOptions options,
        string label,
        IReadOnlyList<string>? wanted,
        CancellationToken cancellation
    ) => TableAdvice.Advising(() => ReadFiles(files, options, label, wanted, cancellation));

    private static NumberTable ReadFiles(
        IReadOnlyList<InputFile> files,
        ReadOptions options,
        string label,
        IReadOnlyList<string>? wanted,
        CancellationToken cancellation
    )
    {
        var labelled = new WantedHeader(
            row => IndexOf(row, label) >= 0,
            NotATable: file => new Message("training.notATable", ("file", file), ("label", label)),
            Missing: file => new Message("training.noHeader", ("file", file), ("label", label))
        );
        List<NumberColumn> columns = [];
        List<string?> codes = [];
        var codePlace = -1;
        Row? header = null;
        int[] places = [];
        var cells = 0;
        foreach (var data in RecordTables.Read(files, options.Limits, options.DecimalMark, labelled, cancellation))
        {
            if (header is null)
                columns = EmptyColumns(label, wanted ?? Predictors(data.Header));
            if (!ReferenceEquals(header, data.Header))
            {
                header = data.Header;
                codePlace = CodePlace(header);
                places = [.. columns.Select(column => Place(data.Header, column.Name))];
            }

            cells += columns.Count;
            if (columns.Count > MaxColumns || cells > MaxCells)
            {
                var cause = new Message("training.tooLarge", ("columns", MaxColumns), ("cells", MaxCells));
                throw new InputException(cause, Refusal.TooLarge);
            }

            if (data.Misalignment is not null)
                throw new InputException(data.Table.At(data.Row).Describe(data.Misalignment));
            foreach (var (column, place) in columns.Zip(places))
                column.Values.Add(Number(data, place, places, isLabel: column == columns[0]));
            codes.Add(codePlace < 0 ? null : Code(data.Row[codePlace]));
        }

        return header is not null
            ? new NumberTable(columns, codes)
            : throw new InputException(new Message("training.noRows"));
    }

    private static int CodePlace(Row header)
    {
        var edrpou = Array.FindIndex(header.Cells, cell => Headings.FieldOf(cell) == Field.Edrpou);
        return edrpou >= 0 ? edrpou : Array.FindIndex(header.Cells, cell => Headings.Squeezed(cell) == "id");
    }

    /// <summary>Without leading zeros, which a spreadsheet drops from some rows and not from others.</summary>
    private static string? Code(Cell cell) => cell.IsBlank ? null : cell.Code.TrimStart('0');

    private static List<NumberColumn> EmptyColumns(string label, IEnumerable<string> predictors)
    {
        var names = predictors.Prepend(label).Distinct(StringComparer.OrdinalIgnoreCase);
        return [.. names.Select(name => new NumberColumn(name, []))];
    }

    private static double Number(TableRow data, int place, int[] places, bool isLabel)
    {
        var cell = data.Row[place];
        var amount = cell.Text is "?" or "NA" or "N/A" or "NaN" or "nan"
            ? default
            : data.Table.Amount(cell, rows => rows.SelectMany(row => places.Select(column => row[column])));
        if (amount.Value is { } value)
            return (double)value;
        if (amount.Error is null && !isLabel)
            return double.NaN;

        var fault = amount.Error ?? new Message("training.blankLabel");
        var row = data.Table.At(data.Row).ToMessage();
        throw new InputException(
            new Message("training.atColumn", ("place", row), ("column", data.Header[place].Text), ("fault", fault))
        );
    }

    private static List<string> Predictors(Row header) =>
        [
            .. header
                .Cells.Where(cell =>
                    !cell.IsEmpty
                    && Headings.FieldOf(cell) is null or Field.InflationPercent
                    && Headings.Squeezed(cell) != "id"
                )
                .Select(cell => cell.Text),
        ];

    private static int Place(Row header, string name)
    {
        var first = IndexOf(header, name);
        if (first < 0)
        {
            var suggestion = Spelling.Suggest(name, header.Cells.Select(cell => cell.Text));
            throw new InputException(Message.Join(new Message("training.noColumn", ("name", name)), suggestion));
        }

        var last = Array.FindLastIndex(header.Cells, cell =>
            cell.Text.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return first == last ? first : throw TableHeader.Repeated(header, first, last);
    }

    private static int IndexOf(Row header, string name) =>
        Array.FindIndex(header.Cells, cell => cell.Text.Equals(name, StringComparison.OrdinalIgnoreCase));
}
