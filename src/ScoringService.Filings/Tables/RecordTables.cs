using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>A data row with the table and header that it came from.</summary>
internal sealed record TableRow(TableFile Table, Row Header, Row Row, Message? Misalignment);

/// <summary>The header that a reader looks for, and what to say, given a file's name, when there is none.</summary>
internal sealed record WantedHeader(
    Func<Row, bool> Matches,
    Func<string, Message> NotATable,
    Func<string, Message> Missing
);

/// <summary>Reads a plain table with one row of headings, such as a training sample.</summary>
internal static class RecordTables
{
    private const int MaxTitleRows = 50;

    /// <summary>
    /// The rows under each sheet's header. Throws <see cref="InputException"/> when a file has no such header.
    /// </summary>
    public static IEnumerable<TableRow> Read(
        IReadOnlyList<InputFile> files,
        ReadLimits limits,
        DecimalMark? mark,
        WantedHeader wanted,
        CancellationToken cancellation
    )
    {
        var unpacked = new Unpacker(limits, cancellation).Unpack(files);
        foreach (var file in unpacked.Where(file => file.Format != FileFormat.Companion))
        {
            if (file.Format is FileFormat.Json or FileFormat.Xml or FileFormat.Pdf)
                throw new InputException(wanted.NotATable(file.Name));

            var table = new TableFile(file, limits, mark);
            var hasHeader = false;
            TableHeader? header = null;
            foreach (var row in table.Rows)
            {
                cancellation.ThrowIfCancellationRequested();
                if (header?.Row.Sheet != row.Sheet)
                    header = null;

                if (header is null && row.Number <= MaxTitleRows && wanted.Matches(row))
                    header = new TableHeader(row, table.Separator);
                else if (header?.IsRepeatedBy(row) == false)
                    yield return new TableRow(table, header.Row, row, header.Misalignment(row));
                hasHeader |= header is not null;
            }

            if (!hasHeader)
                throw new InputException(wanted.Missing(file.Name));
        }
    }
}
