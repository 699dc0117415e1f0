using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings;

/// <summary>Parks statements in a temporary file until an upload ends, so that memory does not grow with it.</summary>
public sealed class RecordSpool : IDisposable
{
    private BinaryWriter? _writer;
    private BinaryReader? _reader;
    private long _length;

    /// <summary>Returns the ticket for <see cref="Read"/>. The statement must have an EDRPOU.</summary>
    internal long Add(FilingRecord record)
    {
        var statement = record.Statement!;
        return Add(record, statement.Edrpou!.Value, StatementCodec.Encode(statement));
    }

    public FilingRecord Read(long ticket)
    {
        var reader = _reader!;
        reader.BaseStream.Position = ticket;
        var position = new SourcePosition(
            reader.ReadString(),
            reader.Read7BitEncodedInt() is > 0 and var row ? row : null,
            (PositionUnit)reader.ReadByte(),
            reader.ReadString() is { Length: > 0 } sheet ? sheet : null
        );
        Unit? convertedFrom = reader.ReadSByte() is >= 0 and var unit ? (Unit)unit : null;
        DateOnly? filedOn = reader.Read7BitEncodedInt() is > 0 and var day ? DateOnly.FromDayNumber(day) : null;
        var isExported = reader.ReadBoolean();
        var edrpou = Edrpou.Parse(reader.ReadString());
        var statement = StatementCodec.Decode(reader.ReadBytes(reader.Read7BitEncodedInt()), edrpou);
        var notes = new Message[reader.Read7BitEncodedInt()];
        for (var i = 0; i < notes.Length; i++)
        {
            var text = new LocalizedText(reader.ReadString(), reader.ReadString());
            notes[i] = Message.Verbatim(text, code: reader.ReadString() is { Length: > 0 } code ? code : null);
        }

        return new FilingRecord(position)
        {
            Statement = statement,
            Notes = notes,
            FiledOn = filedOn,
            IsExported = isExported,
            ConvertedFrom = convertedFrom,
        };
    }

    public void Dispose()
    {
        _writer?.Dispose();
        _reader?.Dispose();
    }

    /// <summary>Parks a record whose statement is encoded already.</summary>
    public long Add(FilingRecord record, Edrpou edrpou, ReadOnlySpan<byte> statement)
    {
        _writer ??= new BinaryWriter(TemporaryFile.Create(bufferSize: 8192));
        _reader ??= new BinaryReader(_writer.BaseStream);

        // Asking the writer for its stream would flush it each time.
        var file = _reader.BaseStream;
        var ticket = _length;
        if (file.Position != ticket)
            file.Position = ticket;

        _writer.Write(record.Position.File);
        _writer.Write7BitEncodedInt(record.Position.Row ?? 0);
        _writer.Write((byte)record.Position.Unit);
        _writer.Write(record.Position.Sheet ?? "");
        _writer.Write((sbyte?)record.ConvertedFrom ?? (sbyte)-1);
        _writer.Write7BitEncodedInt(record.FiledOn?.DayNumber ?? 0);
        _writer.Write(record.IsExported);
        _writer.Write(edrpou.ToString());
        _writer.Write7BitEncodedInt(statement.Length);
        _writer.Write(statement);
        _writer.Write7BitEncodedInt(record.Notes.Count);
        foreach (var note in record.Notes)
        {
            _writer.Write(note.In(Language.En));
            _writer.Write(note.In(Language.Uk));
            _writer.Write(note.Code ?? "");
        }

        _length = file.Position;
        return ticket;
    }
}
