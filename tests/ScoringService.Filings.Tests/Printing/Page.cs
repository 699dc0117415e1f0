namespace ScoringService.Filings.Tests.Printing;

/// <summary>A sheet of a workbook, or as much of a CSV, HTML or PDF file as stands for one.</summary>
internal sealed record Page(string Name, List<string[]> Rows);

/// <summary>A file format. To have the round trip try another, add it to <see cref="Printers.All"/>.</summary>
/// <param name="Name">The extension of its files.</param>
/// <param name="Print">Makes one file of the pages.</param>
/// <param name="Layouts">The layouts that come in this format.</param>
internal sealed record Printer(string Name, Func<IReadOnlyList<Page>, byte[]> Print, Layout[] Layouts)
{
    /// <summary>True when a file's pages stay apart, so that one of them can be a stray.</summary>
    public bool HasSheets { get; init; }
}

internal enum Layout
{
    PrintedForm,
    ColumnPerYear,
    RowPerFiling,
}
