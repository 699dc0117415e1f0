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
        return Add(record.Position.File, statement.Edrpou!.Value, StatementCodec.Encode(statement), record.Notes);
    }

    /// <summary>Parks a statement that is encoded already. It reads back with no file name and no notes.</summary>
    public long Add(Edrpou edrpou, ReadOnlySpan<byte> encodedStatement) => Add("", edrpou, encodedStatement, []);

    public FilingRecord Read(long ticket)
    {
        var reader = _reader!;
        reader.BaseStream.Position = ticket;
        var position = new Position(reader.ReadString());
        var edrpou = Edrpou.Parse(reader.ReadString());
        var statement = StatementCodec.Decode(reader.ReadBytes(reader.Read7BitEncodedInt()), edrpou);
        var notes = new Message[reader.Read7BitEncodedInt()];
        for (var i = 0; i < notes.Length; i++)
        {
            var text = new LocalizedText(reader.ReadString(), reader.ReadString());
            notes[i] = Message.Verbatim(text, code: reader.ReadString() is { Length: > 0 } code ? code : null);
        }

        return new FilingRecord(position) { Statement = statement, Notes = notes };
    }

    public void Dispose()
    {
        _writer?.Dispose();
        _reader?.Dispose();
    }

    private long Add(string fileName, Edrpou edrpou, ReadOnlySpan<byte> statement, IReadOnlyList<Message> notes)
    {
        _writer ??= new BinaryWriter(TemporaryFile.Create(bufferSize: 8192));
        _reader ??= new BinaryReader(_writer.BaseStream);

        // Asking the writer for its stream would flush it each time.
        var file = _reader.BaseStream;
        var ticket = _length;
        if (file.Position != ticket)
            file.Position = ticket;

        _writer.Write(fileName);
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
