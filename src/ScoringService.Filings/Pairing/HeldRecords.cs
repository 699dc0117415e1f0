using Microsoft.Win32.SafeHandles;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Pairing;

/// <summary>A list of records whose first few are in memory, and the rest in a temporary file.</summary>
internal sealed class HeldRecords : IDisposable
{
    private const int MaxInMemory = 1000;
    private const int MaxShared = 1000;

    private readonly List<FilingRecord> _first = [];
    private readonly List<long> _offsets = [0];

    // A table's name and notes are the same for every row, and are kept once.
    private readonly List<object> _shared = [];
    private readonly Dictionary<object, int> _sharedAt = new(ReferenceEqualityComparer.Instance);
    private readonly BinaryWriter _writer = new(new MemoryStream());
    private FileStream? _file;
    private SafeFileHandle? _handle;

    public int Count => _first.Count + _offsets.Count - 1;

    public FilingRecord this[int index]
    {
        get
        {
            if (index < MaxInMemory)
                return _first[index];
            var start = _offsets[index - MaxInMemory];
            var bytes = new byte[_offsets[index - MaxInMemory + 1] - start];
            RandomAccess.Read(_handle!, bytes, start);
            using var reader = new BinaryReader(new MemoryStream(bytes));
            return Read(reader);
        }
    }

    public void Add(FilingRecord record)
    {
        if (_first.Count < MaxInMemory)
        {
            _first.Add(record);
            return;
        }

        _file ??= TemporaryFile.Create();
        _handle ??= _file.SafeFileHandle;
        var bytes = (MemoryStream)_writer.BaseStream;
        bytes.SetLength(0);
        Write(record);
        RandomAccess.Write(_handle, bytes.GetBuffer().AsSpan(0, (int)bytes.Length), _offsets[^1]);
        _offsets.Add(_offsets[^1] + bytes.Length);
    }

    public void Dispose()
    {
        _writer.Dispose();
        _handle?.Dispose();
        _file?.Dispose();
    }

    private static int? ReadNumber(BinaryReader reader) =>
        reader.Read7BitEncodedInt() is > 0 and var number ? number - 1 : null;

    private static string? ReadText(BinaryReader reader) => reader.ReadBoolean() ? reader.ReadString() : null;

    private static List<T> ReadList<T>(BinaryReader reader, Func<BinaryReader, T> read) =>
        [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => read(reader))];

    private void Write(FilingRecord record)
    {
        Write(record.Position);
        WriteList(record.Sources, Write);
        WriteText((record.Statement?.Edrpou ?? record.Edrpou)?.ToString());
        var statement = record.Statement is null ? [] : StatementCodec.Encode(record.Statement);
        _writer.Write7BitEncodedInt(statement.Length);
        _writer.Write(statement);
        WriteList(record.Notes, Write);
        Write(record.Error);
        _writer.Write((byte)record.ErrorCode);
        WriteNumber(record.Year);
        Write(record.SkipReason);
        WriteNumber((int?)record.Refusal);
        Write(record.Half);
        WriteNumber(record.FiledOn?.DayNumber);
        WriteNumber((int?)record.ConvertedFrom);
        _writer.Write(record.IsExported);
        _writer.Write(record.IsFromForms);
    }

    private FilingRecord Read(BinaryReader reader)
    {
        var position = ReadPosition(reader);
        var sources = ReadList(reader, ReadPosition);
        Edrpou? edrpou = ReadText(reader) is { } code ? Edrpou.Parse(code) : null;
        var statement = reader.ReadBytes(reader.Read7BitEncodedInt());
        return new FilingRecord(position)
        {
            Sources = sources,
            Statement = statement.Length == 0 ? null : StatementCodec.Decode(statement, edrpou),
            Edrpou = statement.Length == 0 ? edrpou : null,
            Notes = ReadList(reader, reader => ReadMessage(reader)!),
            Error = ReadMessage(reader),
            ErrorCode = (ErrorCode)reader.ReadByte(),
            Year = ReadNumber(reader),
            SkipReason = ReadMessage(reader),
            Refusal = (Refusal?)ReadNumber(reader),
            Half = ReadHalf(reader),
            FiledOn = ReadNumber(reader) is { } day ? DateOnly.FromDayNumber(day) : null,
            ConvertedFrom = (Unit?)ReadNumber(reader),
            IsExported = reader.ReadBoolean(),
            IsFromForms = reader.ReadBoolean(),
        };
    }

    private void Write(SourcePosition position)
    {
        if (!WriteShared(position.File))
            _writer.Write(position.File);
        WriteNumber(position.Row);
        _writer.Write((byte)position.Unit);
        WriteText(position.Sheet);
    }

    private SourcePosition ReadPosition(BinaryReader reader) =>
        new(
            ReadShared<string>(reader) ?? reader.ReadString(),
            ReadNumber(reader),
            (PositionUnit)reader.ReadByte(),
            ReadText(reader)
        );

    private void Write(Message? message)
    {
        _writer.Write(message is not null);
        if (message is null || WriteShared(message))
            return;
        _writer.Write(message.In(Language.En));
        _writer.Write(message.In(Language.Uk));
        WriteText(message.Code);
    }

    private Message? ReadMessage(BinaryReader reader)
    {
        if (!reader.ReadBoolean())
            return null;
        return ReadShared<Message>(reader)
            ?? Message.Verbatim(new LocalizedText(reader.ReadString(), reader.ReadString()), ReadText(reader));
    }

    private void Write(Half? half)
    {
        _writer.Write(half is not null);
        if (half is null)
            return;
        _writer.Write(half.IsIncome);
        WriteNumber(half.Year);
        WriteNumber(half.Months);
        WriteText(half.NameKey);
        WriteNumber((int?)half.Unit);
        _writer.Write(half.Version);
        _writer.Write(half.IsForm);
        _writer.Write(half.NeedsPair);
        _writer.Write(half.IsConsolidated);
    }

    private static Half? ReadHalf(BinaryReader reader) =>
        reader.ReadBoolean()
            ? new Half(reader.ReadBoolean(), ReadNumber(reader), ReadNumber(reader))
            {
                NameKey = ReadText(reader),
                Unit = (Unit?)ReadNumber(reader),
                Version = reader.ReadInt32(),
                IsForm = reader.ReadBoolean(),
                NeedsPair = reader.ReadBoolean(),
                IsConsolidated = reader.ReadBoolean(),
            }
            : null;

    /// <summary>False when there is no room to share the value, and the caller must write it out.</summary>
    private bool WriteShared(object value)
    {
        if (_shared.Count < MaxShared && _sharedAt.TryAdd(value, _shared.Count))
            _shared.Add(value);
        var isShared = _sharedAt.TryGetValue(value, out var index);
        WriteNumber(isShared ? index : null);
        return isShared;
    }

    private T? ReadShared<T>(BinaryReader reader)
        where T : class => ReadNumber(reader) is { } index ? (T)_shared[index] : null;

    private void WriteNumber(int? number) => _writer.Write7BitEncodedInt(number + 1 ?? 0);

    private void WriteText(string? text)
    {
        _writer.Write(text is not null);
        if (text is not null)
            _writer.Write(text);
    }

    private void WriteList<T>(IReadOnlyList<T> items, Action<T> write)
    {
        _writer.Write7BitEncodedInt(items.Count);
        foreach (var item in items)
            write(item);
    }
}
