using System.Globalization;
using System.Text;
using System.Text.Json;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Json;

/// <summary>Splits a file into statements: one to a line (NDJSON), in an array, or one after another.</summary>
internal sealed class JsonFileReader(InputFile file, Stream stream, ReadOptions options)
{
    // An oversized line fails alone, but one this long is not worth unpacking to find its end.
    private const int GiveUpFactor = 64;
    private const int BufferSize = 64 * 1024;

    private readonly int _limit = options.Limits.MaxStatementBytes;
    private byte[] _buffer = [];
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
        if (lineEnd < 0)
            return true;
        var first = text[..lineEnd];
        var rest = text[lineEnd..].TrimStart(" \t\r\n"u8);
        return rest.StartsWith("{"u8) || first.Count((byte)'{') == first.Count((byte)'}');
    }

    private IEnumerable<FilingRecord> ReadLines() =>
        SplitLines().SelectInParallel(lines => lines.ConvertAll(Parse)).SelectMany(records => records);

    /// <summary>A buffer's lines at a time.</summary>
    private IEnumerable<List<Line>> SplitLines()
    {
        List<Line> lines = [];
        var line = 1;
        var skipped = 0L;
        while (!_ended || _start < _end || skipped > 0)
        {
            var length = Pending.IndexOfAny("\r\n"u8);

            // A carriage return at the buffer's end may be half of a pair.
            if (!_ended && (length < 0 || length == Pending.Length - 1))
            {
                yield return lines;
                lines = [];
                if (Pending.Length > _limit + 1)
                {
                    skipped += Pending.Length - 1;
                    _start = _end - 1;
                }

                if (skipped > (long)_limit * GiveUpFactor)
                    throw TooLarge(new Message("json.lineEndless", ("line", line), ("limit", _limit)));
                Fill();
                continue;
            }

            if (length < 0)
                length = Pending.Length;
            var position = new SourcePosition(file.Name, line++, PositionUnit.Line);
            if (skipped + length > _limit)
                lines.Add(new Line(position, Json: default));
            else if (Pending[..length].ContainsAnyExcept(" \t\x1a"u8))
                lines.Add(new Line(position, _buffer.AsMemory(_start, length)));

            var lineBreak = Pending[length..].StartsWith("\r\n"u8) ? 2 : 1;
            _start = Math.Min(_end, _start + length + lineBreak);
            skipped = 0;
        }

        yield return lines;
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
                        Consume(json);
                        json = new Utf8JsonReader(Pending, isFinalBlock: false, _state);
                        continue;
                    }

                    var first = (int)json.TokenStartIndex;
                    if (!json.TrySkip())
                        break;
                    var value = Pending[first..(int)json.BytesConsumed];
                    Consume(json);
                    var position = new SourcePosition(file.Name, index, PositionUnit.Record);
                    return value.Length > _limit
                        ? FilingRecord.Failed(position, TooLarge(new Message("json.recordTooLong", ("limit", _limit))))
                        : Parse(value, position);
                }
            }
            catch (JsonException fault)
            {
                throw new InputException(
                    Message.Join(
                        JsonFaults.DescribeMalformed(fault, Pending),
                        new Message("json.restNotRead", ("record", index))
                    )
                );
            }

            if (_ended)
            {
                if (_inArray || Pending.ContainsAnyExcept(" \t\r\n"u8))
                    throw new InputException(new Message("json.cutOffAtRecord", ("record", index)));
                return null;
            }

            if (Pending.Length > 8L * _limit)
                throw TooLarge(new Message("json.recordEndless", ("record", index), ("limit", _limit)));
            Fill();
        }
    }

    private void Consume(in Utf8JsonReader json)
    {
        _start += (int)json.BytesConsumed;
        _state = json.CurrentState;
    }

    private FilingRecord Parse(Line line) =>
        line.Json.IsEmpty
            ? FilingRecord.Failed(line.Position, TooLarge(new Message("json.lineTooLong", ("limit", _limit))))
            : Parse(line.Json.Span, line.Position);

    private FilingRecord Parse(ReadOnlySpan<byte> json, SourcePosition position)
    {
        if (ExportedLine.IsWithdrawal(json))
            return FilingRecord.Skipped(position, new Message("skip.withdrawal"));
        var exported = ExportedLine.StatementIn(json, out var filedOn);
        var statement = StatementParser.Read(exported.IsEmpty ? json : exported, options.RatingKeys, out var draft);
        if (statement is null && ForeignJson.Refusal(json) is { } refusal)
            return FilingRecord.Failed(position, new InputException(refusal));
        var record = FilingRecord.From(position, statement, draft).Against(options, draft.Unit);
        return exported.IsEmpty ? record : Dated(record with { IsExported = true }, filedOn);
    }

    private static FilingRecord Dated(FilingRecord record, ReadOnlySpan<byte> filedOn)
    {
        if (filedOn.IsEmpty || record.Statement is null)
            return record;
        var text = Encoding.UTF8.GetString(filedOn).Trim('"');
        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            return record with { FiledOn = date };
        var fault = new FieldError("filedOn", new Message("import.badFiledOn", ("text", text)));
        return record.Fail(ErrorCode.InvalidInput, fault.Describe());
    }

    private static InputException TooLarge(Message cause) => new(cause, Refusal.TooLarge);

    private void Fill()
    {
        // What has been read is never overwritten, since other threads may still be parsing it.
        if (_end == _buffer.Length)
        {
            var pending = Pending;
            _buffer = GC.AllocateUninitializedArray<byte>(Math.Max(BufferSize, 2 * pending.Length));
            pending.CopyTo(_buffer);
            _start = 0;
            _end = pending.Length;
        }

        var read = stream.Read(_buffer.AsSpan(_end));
        _end += read;
        _ended = read == 0;
    }

    /// <summary>One that is too long to keep has no JSON.</summary>
    private readonly record struct Line(SourcePosition Position, ReadOnlyMemory<byte> Json);
}
