using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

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
        return Add(
            record.Position.File,
            record.FiledOn,
            statement.Edrpou!.Value,
            StatementCodec.Encode(statement),
            record.Notes
        );
    }

    /// <summary>Parks a statement that is encoded already. It reads back with no row and no notes.</summary>
    public long Add(string fileName, DateOnly? filedOn, Edrpou edrpou, ReadOnlySpan<byte> encodedStatement) =>
        Add(fileName, filedOn, edrpou, encodedStatement, []);

    public FilingRecord Read(long ticket)
    {
        var reader = _reader!;
        reader.BaseStream.Position = ticket;
        var position = new Position(reader.ReadString());
        DateOnly? filedOn = reader.Read7BitEncodedInt() is > 0 and var day ? DateOnly.FromDayNumber(day) : null;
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
        };
    }

    public void Dispose()
    {
        _writer?.Dispose();
        _reader?.Dispose();
    }

    private long Add(
        string fileName,
        DateOnly? filedOn,
        Edrpou edrpou,
        ReadOnlySpan<byte> statement,
        IReadOnlyList<Message> notes
    )
    {
        _writer ??= new BinaryWriter(TemporaryFile.Create(bufferSize: 8192));
        _reader ??= new BinaryReader(_writer.BaseStream);

        // Asking the writer for its stream would flush it each time.
        var file = _reader.BaseStream;
        var ticket = _length;
        if (file.Position != ticket)
            file.Position = ticket;

        _writer.Write(fileName);
        _writer.Write7BitEncodedInt(filedOn?.DayNumber ?? 0);
        _writer.Write(edrpou.ToString());
        _writer.Write7BitEncodedInt(statement.Length);
        _writer.Write(statement);
        _writer.Write7BitEncodedInt(notes.Count);
        foreach (var note in notes)
        {
            _writer.Write(note.In(Language.En));
            _writer.Write(note.In(Language.Uk));
            _writer.Write(note.Code ?? "");
        }

        _length = file.Position;
        return ticket;
    }
}
