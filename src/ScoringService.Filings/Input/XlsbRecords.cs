using System.Buffers.Binary;
using System.IO.Compression;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>
/// Readies a part of an XLSB file ([MS-XLSB], section 2.1.4) for the workbook library. That allocates whatever length a
/// record claims, and reads as blank the short cells that some programs write, which leave out their column.
/// </summary>
internal static class XlsbRecords
{
    private const int MaxColumns = 16_384;
    private const int BufferSize = 64 * 1024;
    private const int RowStart = 0;
    private const int TextCell = 6;
    private const int TextFormula = 8;
    private const int LastCell = 11;
    private const int LastShortCell = 18;
    private const int SharedText = 19;

    /// <summary>Writes the workbook again, to a file that the caller disposes of.</summary>
    public static FileStream Rewrite(IEnumerable<(ZipEntry Entry, InputFile File)> parts, int longestRecord)
    {
        var file = TemporaryFile.Create(BufferSize);
        try
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
            foreach (var (entry, part) in parts.Where(part => part.Entry.Name.Length > 0))
            {
                using var source = part.Open();
                using var target = zip.CreateEntry(entry.Name, CompressionLevel.Fastest).Open();
                if (AreIn(entry.Name))
                    Copy(source, target, longestRecord);
                else
                    source.CopyTo(target);
            }
        }
        catch
        {
            file.Dispose();
            throw;
        }

        return file;
    }

    public static bool AreIn(string part) =>
        part.EndsWith(".bin", StringComparison.OrdinalIgnoreCase)
        && part[..(part.LastIndexOf('/') + 1)].ToLowerInvariant() is "xl/" or "xl/worksheets/"
        && !part.Contains("vba", StringComparison.OrdinalIgnoreCase);

    /// <summary>Copies the records, checked, and with every cell in full.</summary>
    private static void Copy(Stream part, Stream target, int longestRecord)
    {
        using var reader = new BinaryReader(new BufferedStream(part, BufferSize));
        using var writer = new BinaryWriter(new BufferedStream(target, BufferSize));
        var column = 0u;
        try
        {
            for (var first = reader.BaseStream.ReadByte(); first >= 0; first = reader.BaseStream.ReadByte())
            {
                var type = first < 0x80 ? first : (first & 0x7F) | (reader.ReadByte() << 7);
                var isShort = type is > LastCell and <= LastShortCell;
                var record = ReadBody(reader, isShort ? sizeof(uint) : 0, longestRecord);
                if (isShort)
                {
                    type -= LastCell;
                    BinaryPrimitives.WriteUInt32LittleEndian(record, column);
                }

                Check(type, record);
                if (type <= LastCell)
                    column = type == RowStart ? 0 : NumberAt(record, 0) + 1;
                writer.Write7BitEncodedInt(type);
                writer.Write7BitEncodedInt(record.Length);
                writer.Write(record);
            }
        }
        catch (Exception fault) when (fault is EndOfStreamException or FormatException)
        {
            throw Damaged();
        }
    }

    private static byte[] ReadBody(BinaryReader reader, int roomInFront, int limit)
    {
        var length = reader.Read7BitEncodedInt();
        if ((uint)length > limit)
            throw new InputException(new Message("workbook.cellTooLong", ("limit", limit)), Refusal.TooLarge);
        var body = new byte[roomInFront + length];
        reader.BaseStream.ReadExactly(body, roomInFront, length);
        return body;
    }

    private static void Check(int type, ReadOnlySpan<byte> record)
    {
        var isSound = type switch
        {
            TextCell or TextFormula => NumberAt(record, 0) < MaxColumns && NumberAt(record, 8) <= record.Length,
            > RowStart and <= LastCell => NumberAt(record, 0) < MaxColumns,
            SharedText => NumberAt(record, 1) <= record.Length,
            _ => true,
        };
        if (!isSound)
            throw Damaged();
    }

    private static uint NumberAt(ReadOnlySpan<byte> record, int offset) =>
        record.Length >= offset + sizeof(uint)
            ? BinaryPrimitives.ReadUInt32LittleEndian(record[offset..])
            : throw Damaged();

    private static InputException Damaged() => new(new Message("workbook.damagedRecord"));
}
