using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings;

/// <summary>Parks statements in a temporary file until the end of an upload, so that memory does not grow with it.</summary>
internal sealed class RecordSpool : IDisposable
{
    private BinaryWriter? _writer;
    private BinaryReader? _reader;
    private long _length;

    /// <summary>Returns the ticket for <see cref="Read"/>. The statement must have an EDRPOU.</summary>
    public long Add(FilingRecord record)
    {
        var (ticket, statement) = (_length, StatementCodec.Encode(record.Statement!));
        var writer = _writer ??= new BinaryWriter(TemporaryFile.Create(bufferSize: 8192));
        var file = (_reader ??= new BinaryReader(writer.BaseStream)).BaseStream;
        if (file.Position != ticket)
            file.Position = ticket;

        writer.Write(record.Position.File);
        writer.Write(record.Statement!.Edrpou!.Value.ToString());
        writer.Write7BitEncodedInt(statement.Length);
        writer.Write(statement);
        writer.Write7BitEncodedInt(record.Notes.Count);
        foreach (var note in record.Notes)
        {
            writer.Write(note.En);
            writer.Write(note.In(Language.Uk));
        }

        _length = file.Position;
        return ticket;
    }

    public FilingRecord Read(long ticket)
    {
        var reader = _reader!;
        reader.BaseStream.Position = ticket;
        var (position, edrpou) = (new Position(reader.ReadString()), Edrpou.Parse(reader.ReadString()));
        var statement = StatementCodec.Decode(reader.ReadBytes(reader.Read7BitEncodedInt()), edrpou);
        var notes = new LocalizedText[reader.Read7BitEncodedInt()];
        for (var i = 0; i < notes.Length; i++)
            notes[i] = new LocalizedText(reader.ReadString(), reader.ReadString());
        return new FilingRecord(position) { Statement = statement, Notes = notes };
    }

    public void Dispose()
    {
        _writer?.Dispose();
        _reader?.Dispose();
    }
}
