using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>What a caller can say of a book that does not say it itself.</summary>
/// <param name="Unit">The unit of exposures.</param>
/// <param name="DecimalMark">For a table whose amounts do not settle it.</param>
/// <param name="SumRepeats">Whether rows with one code are loans to add up, and not a mistake.</param>
public sealed record BookOptions(Unit? Unit, DecimalMark? DecimalMark, bool SumRepeats);

/// <summary>Reads a list of borrowers with their exposures, from tables or JSON.</summary>
public static class BookReader
{
    public static BookDraft Read(
        IReadOnlyList<InputFile> files,
        BookOptions options,
        ReadLimits limits,
        CancellationToken cancellation
    )
    {
        var book = new BookDraft(options.SumRepeats);
        var unpacked = new Unpacker(limits, cancellation).Unpack(files);
        var unit = options.Unit ?? Unit.Thousands;
        foreach (var file in unpacked.Where(file => file.Format != FileFormat.Companion))
        {
            if (file.Format == FileFormat.Xml)
                throw new InputException(new Message("book.notATable", ("file", file.Name)));
            if (file.Format == FileFormat.Json)
                new BookJson(file, unit, book).Read();
            else
                new BookTable(new TableFile(file, limits, options.DecimalMark), unit, book).Read(cancellation);
        }

        if (book is { Errors.Count: 0, Exposures.Count: 0 })
            book.Fail(new Message("book.empty"));
        return book;
    }
}
