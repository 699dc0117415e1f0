using System.Text.Json;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Json;

/// <summary>Splits a file into statements: one to a line (NDJSON), in an array, or one after another.</summary>
internal sealed class JsonFileReader(InputFile file, Stream stream, ReadOptions options)
{
    // An oversized line fails alone, but one this long is not worth unpacking to find its end.
    private const int GiveUpFactor = 64;

    private readonly int _limit = options.Limits.MaxStatementBytes;
    private byte[] _buffer = new byte[64 * 1024];
    private int _start;
    private int _end;
    private bool _ended;
    private JsonReaderState _state = new(new JsonReaderOptions { AllowMultipleValues = true });
    private bool _inArray;

    private Span<byte> Pending => _buffer.AsSpan(_start.._end);

    public static IEnumerable<FilingRecord> Read(InputFile file, ReadOptions options)
    {
        using var stream = TextEncoding.AsUtf8(file);
        var reader = new JsonFileReader(file, stream, options);
        reader.Fill();
        foreach (var record in reader.HasOneStatementPerLine() ? reader.ReadLines() : reader.ReadValues())
            yield return record;
    }

    private bool HasOneStatementPerLine()
    {
        ReadOnlySpan<byte> text = Pending.TrimStart(" \t\r\n"u8);
        if (text.StartsWith("["u8))
            return false;

        // The first line may be the broken one, so a second that opens a statement is proof too.
        var lineEnd = text.IndexOfAny("\r\n"u8);
        var (first, rest) = (lineEnd < 0 ? text.Length : lineEnd, lineEnd < 0 ? text.Length : lineEnd + 1);
        return lineEnd < 0
            || text[rest..].TrimStart(" \t\r\n"u8).StartsWith("{"u8)
            || text[..first].Count((byte)'{') == text[..first].Count((byte)'}');
    }

    private IEnumerable<FilingRecord> ReadLines()
    {
        var (line, skipped) = (1, 0L);
        while (!_ended || _start < _end || skipped > 0)
        {
            var length = Pending.IndexOfAny("\r\n"u8);

            // A carriage return at the buffer's end may be half of a pair.
            if (!_ended && (length < 0 || length == Pending.Length - 1))
            {
                if (Pending.Length > _limit + 1)
                    (skipped, _start) = (skipped + Pending.Length - 1, _end - 1);
                if (skipped > (long)_limit * GiveUpFactor)
                    throw TooLong($"Line {line}");
                Fill();
                continue;
            }

            length = length < 0 ? Pending.Length : length;
            var position = new Position(file.Name, line++, PositionUnit.Line);
            if (skipped + length > _limit)
                yield return FilingRecord.Failed(position, TooLong("The line"));
            else if (Pending[..length].ContainsAnyExcept(" \t\x1a"u8))
                yield return Parse(Pending[..length], position);
            _start = Math.Min(_end, _start + length + (Pending[length..].StartsWith("\r\n"u8) ? 2 : 1));
            skipped = 0;
        }
    }

    private IEnumerable<FilingRecord> ReadValues()
    {
        for (var index = 1; NextValue(index) is { } record; index++)
            yield return record;
    }

    private FilingRecord? NextValue(int index)
    {
        while (true)
        {
            var json = new Utf8JsonReader(Pending, isFinalBlock: false, _state);
            try
            {
                while (json.Read())
                {
                    if (json is { CurrentDepth: 0, TokenType: JsonTokenType.StartArray or JsonTokenType.EndArray })
                    {
                        _inArray = json.TokenType == JsonTokenType.StartArray;
                        (_start, _state) = (_start + (int)json.BytesConsumed, json.CurrentState);
                        json = new Utf8JsonReader(Pending, isFinalBlock: false, _state);
                        continue;
                    }

                    var first = (int)json.TokenStartIndex;
                    if (!json.TrySkip())
                        break;
                    var value = Pending[first..(int)json.BytesConsumed];
                    (_start, _state) = (_start + (int)json.BytesConsumed, json.CurrentState);
                    var position = new Position(file.Name, index, PositionUnit.Record);
                    return value.Length > _limit
                        ? FilingRecord.Failed(position, TooLong("The record"))
                        : Parse(value, position);
                }
            }
            catch (JsonException fault)
            {
                throw new InputException(
                    $"{JsonFaults.Describe(fault)} Record {index} and those after it were not read."
                );
            }

            if (_ended)
            {
                return _inArray || Pending.ContainsAnyExcept(" \t\r\n"u8)
                    ? throw new InputException($"The JSON is cut off at record {index}.")
                    : null;
            }

            if (Pending.Length > 8L * _limit)
                throw TooLong($"Record {index}");
            Fill();
        }
    }

    private FilingRecord Parse(ReadOnlySpan<byte> json, Position position) =>
        FilingRecord.From(position, StatementParser.Read(json, options.RatingKeys, out var draft), draft);

    private InputException TooLong(string what) =>
        new($"{what} is longer than the limit of {_limit:N0} bytes for one statement.", Refusal.TooLarge);

    private void Fill()
    {
        var pending = Pending;
        if (pending.Length > _buffer.Length / 2)
            _buffer = new byte[_buffer.Length * 2];
        pending.CopyTo(_buffer);
        (_start, _end) = (0, pending.Length);
        var read = stream.Read(_buffer.AsSpan(_end));
        (_end, _ended) = (_end + read, read == 0);
    }
}
