using ScoringService.Core.Tables;

namespace ScoringService.Filings.Export;

public enum TableFormat
{
    /// <summary>Commas and decimal points, for programs and for Excel in English.</summary>
    Csv,

    /// <summary>Semicolons and decimal commas, with codes wrapped so that Ukrainian Excel keeps them as text.</summary>
    ExcelCsv,
    Xlsx,
}

/// <summary>Writes a table cell by cell. Text always stays text: no cell can become a formula.</summary>
public abstract class TableWriter : ICellWriter, IAsyncDisposable
{
    public static async Task<TableWriter> CreateAsync(
        TableFormat format,
        Stream output,
        CancellationToken cancellation
    ) =>
        format == TableFormat.Xlsx
            ? await XlsxWriter.CreateAsync(output, cancellation)
            : new CsvWriter(output, format == TableFormat.ExcelCsv, new());

    public static string ContentType(TableFormat format) =>
        format == TableFormat.Xlsx
            ? "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
            : "text/csv; charset=utf-8";

    /// <summary>Starts a table: a new sheet in a workbook, and a block after an empty line in CSV.</summary>
    public abstract Task StartAsync(string name, IReadOnlyList<string> headings, CancellationToken cancellation);

    public abstract void Text(string? text);

    /// <summary>Digits and points that are not a number, such as an EDRPOU or a KVED.</summary>
    public virtual void Code(string? code) => Text(code);

    public abstract void Number(double? number);

    public void Blanks(int count)
    {
        for (var i = 0; i < count; i++)
            Text(null);
    }

    /// <summary>Starts another row, and holds this one until <see cref="EndRowAsync"/>.</summary>
    public abstract void NextRow();

    public abstract ValueTask EndRowAsync(CancellationToken cancellation);

    public abstract Task FinishAsync(CancellationToken cancellation);

    /// <summary>A row for each item. <paramref name="writeCells"/> may be called on several threads at once.</summary>
    public virtual async Task WriteRowsAsync<T>(
        IAsyncEnumerable<List<T>> chunks,
        Action<T, TableWriter> writeCells,
        CancellationToken cancellation
    )
    {
        await foreach (var chunk in chunks.WithCancellation(cancellation))
        {
            foreach (var item in chunk)
            {
                writeCells(item, this);
                await EndRowAsync(cancellation);
            }
        }
    }

    public virtual ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }
}
