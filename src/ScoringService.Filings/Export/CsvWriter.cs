using System.Buffers;
using System.Buffers.Text;
using System.Text;
using System.Text.RegularExpressions;

namespace ScoringService.Filings.Export;

/// <summary>UTF-8 with a byte-order mark, without which Excel garbles Cyrillic.</summary>
internal sealed partial class CsvWriter(Stream output, bool forUkrainianExcel, ArrayBufferWriter<byte> buffer)
    : TableWriter
{
    private const int FlushSize = 64 * 1024;
    private const int MaxNumberBytes = 32;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");
    private static readonly SearchValues<char> NeedCare = SearchValues.Create(",;\"\t\r\n=+-@");

    private bool _inRow;
    private bool _started;

    public override async Task StartAsync(string name, IReadOnlyList<string> headings, CancellationToken cancellation)
    {
        buffer.Write(_started ? "\r\n"u8 : Encoding.UTF8.Preamble);
        _started = true;
        foreach (var heading in headings)
            Text(heading);
        await EndRowAsync(cancellation);
    }

    public override void Text(string? text)
    {
        Separate();
        if (string.IsNullOrEmpty(text))
            return;

        Append(text.AsSpan().ContainsAny(NeedCare) ? Guarded(text) : text);
    }

    public override void Code(string? code)
    {
        Separate();
        Append(forUkrainianExcel && code is not null ? $"=\"{code}\"" : code);
    }

    public override void Number(double? number)
    {
        Separate();
        if (number is not { } value)
            return;
        var digits = buffer.GetSpan(MaxNumberBytes);
        Utf8Formatter.TryFormat(value, digits, out var length);
        if (forUkrainianExcel)
            digits[..length].Replace((byte)'.', (byte)',');
        buffer.Advance(length);
    }

    public override void NextRow()
    {
        buffer.Write("\r\n"u8);
        _inRow = false;
    }

    public override ValueTask EndRowAsync(CancellationToken cancellation)
    {
        NextRow();
        return buffer.WrittenCount < FlushSize ? ValueTask.CompletedTask : new ValueTask(FinishAsync(cancellation));
    }

    public override async Task FinishAsync(CancellationToken cancellation)
    {
        await output.WriteAsync(buffer.WrittenMemory, cancellation);
        buffer.ResetWrittenCount();
    }

    public override Task WriteRowsAsync<T>(
        IAsyncEnumerable<List<T>> chunks,
        Action<T, TableWriter> writeCells,
        CancellationToken cancellation
    )
    {
        void Encode(List<T> chunk, ArrayBufferWriter<byte> bytes)
        {
            var rows = new CsvWriter(Stream.Null, forUkrainianExcel, bytes);
            foreach (var item in chunk)
            {
                writeCells(item, rows);
                rows.NextRow();
            }
        }

        return OrderedOutput.WriteAsync(chunks, Encode, buffer, output, cancellation);
    }

    /// <summary>
    /// A spreadsheet runs a cell that starts with =, +, - or @, unless an apostrophe comes first. An Excel set to the
    /// other separator starts cells inside this one, quotes or no quotes, so those are guarded too.
    /// </summary>
    private static string Guarded(string text)
    {
        if (text.AsSpan().ContainsAny("=+-@"))
            text = FormulaStart().Replace(text, "'");
        return text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    private void Append(ReadOnlySpan<char> text) =>
        buffer.Advance(Encoding.UTF8.GetBytes(text, buffer.GetSpan(3 * text.Length)));

    private void Separate()
    {
        if (_inRow)
        {
            buffer.GetSpan(1)[0] = (byte)(forUkrainianExcel ? ';' : ',');
            buffer.Advance(1);
        }

        _inRow = true;
    }

    [GeneratedRegex(@"(?<=^|[;,\t\r\n])(?=[""\t\r\n]*[=+\-@])|^(?= +[=+\-@])")]
    private static partial Regex FormulaStart();
}
