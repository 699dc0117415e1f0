using System.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;

namespace ScoringService.PdfText;

/// <summary>
/// Turns PDFs on standard input into words on standard output, until the input closes. It is a process of its own
/// because a damaged PDF can overflow PdfPig's stack or loop for ever, and .NET can stop neither within a process.
/// </summary>
internal static class Program
{
    private const int MaxLettersOnPage = 50_000;
    private const int MaxWordsOnPage = 10_000;
    private const int MaxWords = 300_000;

    private static void Main()
    {
        using var input = new BinaryReader(Console.OpenStandardInput());
        using var output = new BinaryWriter(new BufferedStream(Console.OpenStandardOutput()), Encoding.UTF8);
        Console.SetOut(TextWriter.Null);
        try
        {
            while (true)
            {
                var ending = Answer(input.ReadRequest(), output);
                output.Write((byte)ending);
                output.Flush();
            }
        }
        catch (EndOfStreamException)
        {
            // The service has stopped.
        }
    }

    private static Reply Answer(Request request, BinaryWriter output)
    {
        using var watchdog = new Watchdog(request.MaxSeconds);
        var filters = new CheckedFilters();
        try
        {
            var options = new ParsingOptions { SkipMissingFonts = true, FilterProvider = filters };
            using var document = PdfDocument.Open(request.File, options);
            var ending = document.NumberOfPages switch
            {
                0 => Reply.Damaged,
                var pages when pages > request.MaxPages => Reply.TooManyPages,
                _ => SendPages(document, output, watchdog),
            };
            return filters.Fault ?? ending;
        }
        catch (PdfDocumentEncryptedException)
        {
            return Reply.Encrypted;
        }
        catch (Exception fault)
        {
            // PdfPig throws every kind of exception at damaged files.
            var isTooLarge = fault.GetBaseException() is OutOfMemoryException;
            return filters.Fault ?? (isTooLarge ? Reply.TooMuchContent : Reply.Damaged);
        }
    }

    private static Reply SendPages(PdfDocument document, BinaryWriter output, Watchdog watchdog)
    {
        var total = 0;
        var objects = new PdfObjects(document);
        var layers = new Layers(objects);
        document.AddPageFactory<PageSource, PageSource.Factory>();
        foreach (var page in document.GetPages<PageSource>())
        {
            var canvas = new PagePainter(page, objects, layers).Process(page.Number, page.Operations);
            if (canvas.Letters.Count > MaxLettersOnPage)
                return Reply.TooMuchContent;
            var (letters, isRecognised) = canvas.Read();
            var words = Words.Of(Glyph.AllOf(letters), isRecognised);
            total += words.Count;
            if (words.Count > MaxWordsOnPage || total > MaxWords)
                return Reply.TooMuchContent;

            output.Write((byte)Reply.Page);
            output.Write(new PageText(words, canvas.HasPicture, isRecognised));
            watchdog.AllowForPage();
        }

        return Reply.Done;
    }
}
