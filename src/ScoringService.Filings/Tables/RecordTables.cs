using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>A data row with the table and header that it came from.</summary>
internal sealed record TableRow(TableFile Table, Row Header, Row Row, string? Misalignment);

/// <summary>Reads plain tables of records other than filings, such as outcomes and training samples.</summary>
internal static class RecordTables
{
    private const int MostTitleRows = 50;

    /// <summary>The rows under each sheet's header. Throws <see cref="InputException"/> when a file has no such header.</summary>
    public static IEnumerable<TableRow> Read(
        IReadOnlyList<InputFile> files,
        ReadLimits limits,
        DecimalMark? mark,
        Func<Row, bool> isHeader,
        string headerWanted,
        CancellationToken cancellation
    )
    {
        foreach (
            var file in new Unpacker(limits, cancellation)
                .Unpack(files)
                .Where(file => file.Format != FileFormat.Companion)
        )
        {
            if (file.Format is FileFormat.Json or FileFormat.Xml)
                throw new InputException($"{file.Name} is not a table. Send CSV, XLSX or XLS with {headerWanted}.");

            var table = new TableFile(file, limits, mark);
            var (header, found) = ((TableHeader?)null, false);
            foreach (var row in table.Rows)
            {
                cancellation.ThrowIfCancellationRequested();
                if (header is not null && header.Row.Sheet == row.Sheet)
                {
                    if (!header.IsRepeatedBy(row))
                        yield return new TableRow(table, header.Row, row, header.Misalignment(row));
                }
                else if (row.Number <= MostTitleRows && isHeader(row))
                {
                    (header, found) = (new TableHeader(row, table.Separator), true);
                }
            }

            if (!found)
                throw new InputException($"{file.Name} has no header with {headerWanted}.");
        }
    }
}
