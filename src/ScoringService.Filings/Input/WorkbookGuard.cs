using System.Xml;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>
/// Reads an XLSX or XLSB file before the workbook library does, which checks neither sizes nor checksums.
/// </summary>
internal static class WorkbookGuard
{
    /// <summary>For any table that is written as markup.</summary>
    public const int MaxDepth = 100;

    private const int MaxParts = 10_000;

    // A smaller part cannot nest deeply enough to do harm, and is spared a second reading.
    private const int MinBytesToCheckDepth = 100_000;

    public static void Check(IEnumerable<(ZipEntry Entry, InputFile File)> parts, ReadLimits limits)
    {
        foreach (var (index, (entry, file)) in parts.Index())
        {
            if (index == MaxParts)
            {
                throw new InputException(new Message("workbook.tooManyParts", ("limit", MaxParts)), Refusal.TooLarge);
            }

            Check(file, entry, limits);
        }
    }

    private static void Check(InputFile part, ZipEntry entry, ReadLimits limits)
    {
        var isStreamed = entry.Name.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase);
        var isXml = Path.GetExtension(entry.Name).ToUpperInvariant() is ".XML" or ".RELS";
        if ((isXml || XlsbRecords.AreIn(entry.Name)) && !isStreamed && entry.Length > limits.MaxWorkbookMemoryBytes)
        {
            throw new InputException(
                new Message("workbook.partTooLarge", ("part", entry.Name), ("limit", limits.MaxWorkbookMemoryBytes)),
                Refusal.TooLarge
            );
        }

        using var stream = part.Open();
        var buffer = new byte[64 * 1024];
        var sinceTag = 0L;
        for (var read = stream.Read(buffer); read > 0; read = stream.Read(buffer))
        {
            var lastTag = buffer.AsSpan(0, read).LastIndexOf((byte)'<');
            sinceTag = lastTag < 0 ? sinceTag + read : read - lastTag;
            if (isXml && sinceTag > limits.MaxStatementBytes)
            {
                throw new InputException(
                    new Message("workbook.cellTooLong", ("limit", limits.MaxStatementBytes)),
                    Refusal.TooLarge
                );
            }
        }

        if (isXml && entry.Length >= MinBytesToCheckDepth && NestsTooDeeply(part))
        {
            throw new InputException(
                new Message("workbook.tooDeep", ("part", entry.Name), ("limit", MaxDepth)),
                Refusal.TooLarge
            );
        }
    }

    /// <summary>A parser keeps every open element, so a few megabytes of them would fill the memory.</summary>
    private static bool NestsTooDeeply(InputFile part)
    {
        using var stream = part.Open();
        try
        {
            using var xml = XmlReader.Create(stream);
            while (xml.Read())
            {
                if (xml.Depth > MaxDepth)
                    return true;
            }
        }
        catch (XmlException)
        {
            // The library says so if it needs this part.
        }

        return false;
    }
}
