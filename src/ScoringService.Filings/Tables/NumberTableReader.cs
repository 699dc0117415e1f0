using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>A named column of numbers. NaN is a blank.</summary>
public sealed record NumberColumn(string Name, List<double> Values);

/// <summary>Reads a training sample: a label column, and columns of numbers to predict it from.</summary>
public static class NumberTableReader
{
    private const int MostColumns = 200;
    private const int MostCells = 10_000_000;

    /// <summary>The label comes first. With no <paramref name="wanted"/> columns, all are read but those that identify a firm.</summary>
    public static List<NumberColumn> Read(
        IReadOnlyList<InputFile> files,
        ReadOptions options,
        string label,
        IReadOnlyList<string>? wanted,
        CancellationToken cancellation
    )
    {
        List<NumberColumn>? columns = null;
        var (header, places, cells) = ((Row?)null, Array.Empty<int>(), 0);
        foreach (
            var data in RecordTables.Read(
                files,
                options.Limits,
                options.DecimalMark,
                row => IndexOf(row, label) >= 0,
                $"the label column {Spelling.Quote(label)}",
                cancellation
            )
        )
        {
            if (!ReferenceEquals(header, data.Header))
            {
                columns ??=
                [
                    .. (wanted ?? Predictors(data.Header))
                        .Prepend(label)
                        .Distinct(StringComparer.OrdinalIgnoreCase)
                        .Select(name => new NumberColumn(name, [])),
                ];
                (header, places) = (data.Header, [.. columns.Select(column => Place(data.Header, column.Name))]);
            }

            if (columns!.Count > MostColumns || (cells += columns.Count) > MostCells)
            {
                throw new InputException(
                    $"The table is past the limit of {MostColumns} columns or {MostCells:N0} cells.",
                    Refusal.TooLarge
                );
            }

            if (data.Misalignment is not null)
                throw new InputException($"{data.Table.At(data.Row)}: {data.Misalignment}");
            foreach (var (column, place) in columns.Zip(places))
                column.Values.Add(Number(data, place, places, isLabel: column == columns[0]));
        }

        return columns ?? throw new InputException("The table has no rows under its header.");
    }

    private static double Number(TableRow data, int place, int[] places, bool isLabel)
    {
        var cell = data.Row[place];
        var amount = cell.Text is "?" or "NA" or "N/A" or "NaN" or "nan"
            ? default
            : data.Table.Amount(cell, rows => rows.SelectMany(row => places.Select(column => row[column])));
        var fault = amount.Error ?? (isLabel && amount.Value is null ? "The label is blank." : null);
        return fault is null
            ? (double?)amount.Value ?? double.NaN
            : throw new InputException(
                $"{data.Table.At(data.Row)}, column {Spelling.Quote(data.Header[place].Text)}: {fault}"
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
        var (first, last) = (
            IndexOf(header, name),
            Array.FindLastIndex(header.Cells, cell => cell.Text.Equals(name, StringComparison.OrdinalIgnoreCase))
        );
        return first < 0
                ? throw new InputException(
                    $"The table has no column {Spelling.Quote(name)}. {Spelling.Suggest(name, header.Cells.Select(cell => cell.Text))}"
                )
            : first == last ? first
            : throw TableHeader.Repeated(header, first, last);
    }

    private static int IndexOf(Row header, string name) =>
        Array.FindIndex(header.Cells, cell => cell.Text.Equals(name, StringComparison.OrdinalIgnoreCase));
}
