using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>Reads an XLSX file before the workbook library does, which checks neither sizes nor checksums.</summary>
internal static class WorkbookGuard
{
    private const int MostParts = 10_000;

    public static void Check(IEnumerable<(ZipEntry Entry, InputFile File)> parts, ReadLimits limits)
    {
        foreach (var (index, (entry, file)) in parts.Index())
        {
            if (index == MostParts)
            {
                throw new InputException(
                    $"The workbook has more than the limit of {MostParts:N0} parts.",
                    Refusal.TooLarge
                );
            }

            Check(file, entry, limits);
        }
    }

    private static void Check(InputFile part, ZipEntry entry, ReadLimits limits)
    {
        var isStreamed = entry.Name.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase);
        var isXml = entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);
        if (isXml && !isStreamed && entry.Length > limits.MaxWorkbookMemoryBytes)
        {
            throw new InputException(
                $"The workbook's {Spelling.Quote(entry.Name)} is larger than the limit of {limits.MaxWorkbookMemoryBytes:N0} bytes. Save the table as CSV.",
                Refusal.TooLarge
            );
        }

        using var stream = part.Open();
        var (buffer, sinceTag) = (new byte[64 * 1024], 0L);
        while (stream.Read(buffer) is > 0 and var read)
        {
            var lastTag = buffer.AsSpan(0, read).LastIndexOf((byte)'<');
            sinceTag = lastTag < 0 ? sinceTag + read : read - lastTag;
            if (isXml && sinceTag > limits.MaxStatementBytes)
            {
                throw new InputException(
                    $"A cell of the workbook is longer than the limit of {limits.MaxStatementBytes:N0} bytes.",
                    Refusal.TooLarge
                );
            }
        }
    }
}
