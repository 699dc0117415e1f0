using System.Buffers;
using System.Buffers.Text;
using System.Text;
using System.Text.RegularExpressions;

namespace ScoringService.Filings.Export;

/// <summary>UTF-8 with a byte-order mark, without which Excel garbles Cyrillic.</summary>
internal sealed partial class CsvWriter(Stream output, bool forUkrainianExcel) : TableWriter
{
    private const int FlushSize = 64 * 1024;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private readonly ArrayBufferWriter<byte> _buffer = new(2 * FlushSize);
    private bool _inRow;
    private bool _started;

    public override async Task StartAsync(string name, IReadOnlyList<string> headings, CancellationToken cancellation)
    {
        _buffer.Write(_started ? "\r\n"u8 : Encoding.UTF8.Preamble);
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

        // A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first. An Excel
        // set to the other separator starts cells inside this one, quotes or no quotes, so those are guarded too.
        if (text.AsSpan().ContainsAny("=+-@"))
            text = FormulaStart().Replace(text, "'");
        if (text.AsSpan().ContainsAny(NeedQuotes))
            text = $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        Encoding.UTF8.GetBytes(text, _buffer);
    }

    public override void Code(string? code)
    {
        Separate();
        Encoding.UTF8.GetBytes(forUkrainianExcel && code is not null ? $"=\"{code}\"" : code, _buffer);
    }

    public override void Number(double? number)
    {
        Separate();
        if (number is not { } value)
            return;
        var digits = _buffer.GetSpan(32);
        Utf8Formatter.TryFormat(value, digits, out var length);
        if (forUkrainianExcel)
            digits[..length].Replace((byte)'.', (byte)',');
        _buffer.Advance(length);
    }

    public override ValueTask EndRowAsync(CancellationToken cancellation)
    {
        _buffer.Write("\r\n"u8);
        _inRow = false;
        return _buffer.WrittenCount < FlushSize ? ValueTask.CompletedTask : new ValueTask(FinishAsync(cancellation));
    }

    public override async Task FinishAsync(CancellationToken cancellation)
    {
        await output.WriteAsync(_buffer.WrittenMemory, cancellation);
        _buffer.ResetWrittenCount();
    }

    private void Separate()
    {
        if (_inRow)
            _buffer.Write(forUkrainianExcel ? ";"u8 : ","u8);
        _inRow = true;
    }

    [GeneratedRegex(@"(?<=^|[;,\t\r\n])(?=[""\t\r\n]*[=+\-@])|^(?= +[=+\-@])")]
    private static partial Regex FormulaStart();
}
