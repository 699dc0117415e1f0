using System.IO.Compression;

namespace ScoringService.Filings.Input;

/// <summary>Reads a part of an XLSX file before the workbook library does, which checks neither sizes nor checksums.</summary>
internal static class WorkbookGuard
{
    public static void Check(InputFile part, ZipArchiveEntry entry, ReadLimits limits)
    {
        var isStreamed = entry.FullName.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase);
        var isXml = entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);
        if (isXml && !isStreamed && entry.Length > limits.MaxWorkbookMemoryBytes)
            throw new InputException($"The workbook's {entry.Name} is larger than the limit of {limits.MaxWorkbookMemoryBytes:N0} bytes. Save the table as CSV.", Refusal.TooLarge);

        using var stream = part.Open();
        var (buffer, sinceTag) = (new byte[64 * 1024], 0L);
        while (stream.Read(buffer) is > 0 and var read)
        {
            var lastTag = buffer.AsSpan(0, read).LastIndexOf((byte)'<');
            sinceTag = lastTag < 0 ? sinceTag + read : read - lastTag;
            if (isXml && sinceTag > limits.MaxStatementBytes)
                throw new InputException($"A cell of the workbook is longer than the limit of {limits.MaxStatementBytes:N0} bytes.", Refusal.TooLarge);
        }
    }
}
