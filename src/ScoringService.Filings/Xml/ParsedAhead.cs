using ScoringService.Filings.Input;

namespace ScoringService.Filings.Xml;

/// <summary>A file of an upload, whose form may have been parsed on another core while it waited its turn.</summary>
internal sealed class ParsedAhead(InputFile file, ReadOptions options)
{
    // About a millisecond's work, so that a single score never waits long for a thread.
    private const int ChunkSize = 32;

    private bool _isParsed;
    private StatutoryForm? _form;

    public InputFile File => file;

    /// <summary>Keeps the files' order. It never reads past one that is valid only until the next is unpacked.</summary>
    public static IEnumerable<ParsedAhead> Of(IEnumerable<InputFile> files, ReadOptions options)
    {
        using var source = files.GetEnumerator();
        var hasMore = source.MoveNext();
        IEnumerable<ParsedAhead> ThoseThatCanWait()
        {
            for (; hasMore && CanWait(source.Current); hasMore = source.MoveNext())
                yield return new ParsedAhead(source.Current, options);
        }

        while (hasMore)
        {
            foreach (var parsed in ThoseThatCanWait().Chunk(ChunkSize).SelectInParallel(Parse).SelectMany(all => all))
                yield return parsed;
            if (!hasMore)
                yield break;
            yield return new ParsedAhead(source.Current, options);
            hasMore = source.MoveNext();
        }
    }

    /// <summary>For an XML file: what <see cref="StatutoryForm.Read"/> gives or throws.</summary>
    public StatutoryForm? Form() => _isParsed ? _form : StatutoryForm.Read(file, options);

    /// <summary>Signatures wait too, since a dump may have one after each form.</summary>
    private static bool CanWait(InputFile file) =>
        file.KnownFormat == FileFormat.Companion || (file.KnownFormat == FileFormat.Xml && file.IsInMemory);

    private static ParsedAhead[] Parse(ParsedAhead[] chunk)
    {
        foreach (var waiting in chunk.Where(waiting => waiting.File.Format == FileFormat.Xml))
        {
            try
            {
                waiting._form = waiting.Form();
                waiting._isParsed = true;
            }
            catch (InputException)
            {
                // It fails again in its turn, where the fault is reported.
            }
        }

        return chunk;
    }
}
