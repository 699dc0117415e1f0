using System.Text.Json.Serialization;
using ScoringService.Core.Books;

namespace ScoringService.Filings.Lists;

/// <summary>How a list was read.</summary>
/// <param name="Tables">Each sheet or file that was read.</param>
/// <param name="UnusedSheets">The sheets that were not.</param>
public sealed record ListReading(IReadOnlyList<TableReading> Tables, IReadOnlyList<string> UnusedSheets)
{
    /// <summary>The sheets that hold a list, for a screen to choose from.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> Sheets { get; init; } = [];
}

/// <summary>How one sheet or file of a list was read.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Sheet">The sheet's, in a workbook.</param>
/// <param name="Rows">How many rows name a firm.</param>
/// <param name="Columns">The columns taken, each with its field.</param>
/// <param name="UnusedColumns">The others.</param>
public sealed record TableReading(
    string File,
    string? Sheet,
    int Rows,
    IReadOnlyList<ColumnReading> Columns,
    IReadOnlyList<ColumnReading> UnusedColumns
)
{
    /// <summary>The first 50 rows that were taken for layout, such as branch headings and signatures.</summary>
    public IReadOnlyList<SkippedRow> SkippedRows { get; init; } = [];

    /// <summary>In a book: what the rows add up to, in thousands of hryvnias.</summary>
    public decimal? Exposure { get; init; }

    /// <summary>In a book: hryvnias, thousands or millions. Absent when the rows differ.</summary>
    public string? Unit { get; init; }

    /// <summary>Where the unit came from: column, heading, title, cells, request or default.</summary>
    public string? UnitSource { get; init; }
}

/// <summary>A column of a list.</summary>
/// <param name="Column">Its letter.</param>
/// <param name="Heading">All the header's rows above it, as one text.</param>
public sealed record ColumnReading(string Column, string Heading)
{
    /// <summary>What it was read as: edrpou, exposure, date, or another field that `columns` can name.</summary>
    public string? Field { get; init; }

    /// <summary>For a book's column of amounts: their sum, in the column's own unit.</summary>
    public decimal? Sum { get; init; }
}

/// <summary>A row that names no firm.</summary>
/// <param name="Row">Its number.</param>
/// <param name="Text">How it begins.</param>
public sealed record SkippedRow(int Row, string Text);

/// <summary>A row of a list, as it was read.</summary>
/// <param name="Row">Its number.</param>
/// <param name="Edrpou">The firm's code.</param>
public sealed record PreviewRow(int Row, string Edrpou)
{
    internal const int MaxShown = 10;

    /// <summary>In a book: in thousands of hryvnias.</summary>
    public decimal? Exposure { get; init; }

    /// <summary>In outcomes: when the firm failed.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>In outcomes: when the case was closed, or the default cured.</summary>
    public DateOnly? EndedOn { get; init; }

    /// <summary>In a book: the list's name for the borrower.</summary>
    public string? Name { get; init; }

    /// <summary>In a book: the loan's number.</summary>
    public string? Loan { get; init; }

    /// <summary>In a book: the undrawn limit, in thousands of hryvnias. Absent when there is none.</summary>
    public decimal? Undrawn { get; init; }

    /// <summary>In a book: the loan's currency, unless it is the hryvnia.</summary>
    public string? Currency { get; init; }

    /// <summary>In a book: absent when nothing is past due.</summary>
    public int? DaysPastDue { get; init; }

    /// <summary>In a book: absent unless it is true.</summary>
    public bool? Restructured { get; init; }

    /// <summary>In a book: the borrower's group.</summary>
    public string? Group { get; init; }

    /// <summary>In a book: the bank's own class.</summary>
    public int? RegulatoryClass { get; init; }

    /// <summary>In a book: the loan's pledges, with those of its further rows.</summary>
    public IReadOnlyList<BookPledge>? Collateral { get; init; }

    internal static PreviewRow Of(int row, BookLoan loan) =>
        new(row, loan.Edrpou.ToString())
        {
            Exposure = loan.Exposure,
            Name = loan.Name,
            Loan = loan.Loan,
            Undrawn = loan.Undrawn == 0 ? null : loan.Undrawn,
            Currency = loan.Currency == BookLoan.Hryvnia ? null : loan.Currency,
            DaysPastDue = loan.DaysPastDue == 0 ? null : loan.DaysPastDue,
            Restructured = loan.Restructured ? true : null,
            Group = loan.Group,
            RegulatoryClass = loan.RegulatoryClass,
            Collateral = loan.Collateral.Count == 0 ? null : loan.Collateral,
        };
}
