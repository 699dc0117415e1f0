using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Books;

/// <summary>Reads a list of loans, or of borrowers with their exposures, from tables or JSON.</summary>
public static class BookReader
{
    // In thousands of hryvnias. Few firms owe a billion, and no bank's average borrower does.
    private const decimal MaxUsualExposure = 1_000_000;

    public static BookDraft Read(
        IReadOnlyList<InputFile> files,
        BookOptions options,
        ReadLimits limits,
        CancellationToken cancellation
    ) => TableAdvice.Advising(() => ReadFiles(files, options, limits, cancellation));

    private static BookDraft ReadFiles(
        IReadOnlyList<InputFile> files,
        BookOptions options,
        ReadLimits limits,
        CancellationToken cancellation
    )
    {
        var book = new BookDraft(options);
        var sheets = new ListSheets(options.List, cancellation);
        List<TableReading> tables = [];
        var unpacked = new Unpacker(limits, cancellation).Unpack(files);
        foreach (
            var file in unpacked.Where(file => file.Format != FileFormat.Companion).TakeWhile(_ => !book.IsHopeless)
        )
        {
            if (file.Format is FileFormat.Xml or FileFormat.Pdf)
                throw new InputException(new Message("book.notATable", ("file", file.Name)));
            if (file.Format == FileFormat.Json)
                tables.Add(new BookJson(file, options).AddTo(book));
            else
                tables.AddRange(Read(new TableFile(file, limits, options.DecimalMark), sheets, options, book));
        }

        book.Reading = sheets.Describe(tables);
        if (sheets.MissingSheet() is { } missing)
            book.Ask(missing);
        book.Complete();
        if (book.Errors.Count == 0)
            AddWarnings(book, sheets, options);
        return book;
    }

    private static List<TableReading> Read(TableFile file, ListSheets sheets, BookOptions options, BookDraft book)
    {
        var found = new BookSheets(options);
        foreach (var table in sheets.In(file))
        {
            found.Add(table);
            if (found.IsHopeless)
                break;
        }

        var tables = found.AddTo(book);
        if (tables.Count == 0 && options.List.Sheets.Count == 0)
            book.Fail(sheets.NoCodes() ?? new Message("book.noHeader", ("file", file.Name)));
        return tables;
    }

    private static void AddWarnings(BookDraft book, ListSheets sheets, BookOptions options)
    {
        var tables = book.Reading.Tables;
        if (sheets.UnusedSheets(book.Reading) is { } unused)
            book.Warn(unused);
        if (tables.Count > 1 && options.List.Sheets.Count == 0 && tables.Any(table => table.Sheet is not null))
        {
            book.Warn(
                new Message("book.sheetsAdded", ("sheets", BookSheets.Describe([.. tables]))) { Code = "sheetsAdded" }
            );
        }

        foreach (var doubt in ExchangeRates.Doubts(options.Rates))
            book.Warn(doubt);

        var average = book.Exposure / book.Exposures.Count;
        if (average > MaxUsualExposure && tables.Any(table => table.UnitSource == UnitSource.Default.CamelCase()))
            book.Warn(new Message("book.unitAssumed", ("average", average)) { Code = "unitInDoubt" });
    }
}
