using ScoringService.Filings.Books;
using ScoringService.Filings.Input;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tests.Lists;

internal static class LoanLists
{
    public static BookOptions Loans { get; } = new(Unit: null, DecimalMark: null, SumRepeats: true);

    public static BookDraft AsBook(this byte[] file, BookOptions? options = null) =>
        BookReader.Read([InputFile.Of("list", file)], options ?? Loans, new ReadLimits(), default);

    /// <summary>A table whose rows are parted by a slash between spaces, and whose codes are written @1, @2 and @3.</summary>
    public static byte[] Table(string rows) =>
        Enumerable
            .Range(1, 9)
            .Aggregate(rows.Replace(" / ", "\n"), (text, firm) => text.Replace($"@{firm}", Firms.Code(firm).ToString()))
            .Utf8();

    public static BookOptions With(string columns = "", Unit? unit = null, params string[] sheets) =>
        Loans with
        {
            Unit = unit,
            List = new ListOptions { Columns = ListOptions.ParseColumns(columns, BookOptions.Fields), Sheets = sheets },
        };

    /// <summary>Fails unless the book can be stored.</summary>
    public static decimal? Owed(this BookDraft book)
    {
        Assert.Equal("", book.Faults());
        return book.Exposure;
    }

    public static string Faults(this BookDraft book) => string.Join('\n', book.Errors.Select(error => error.Message));
}
