namespace ScoringService.PdfText;

/// <summary>What the reading process sends: a page, or how the file ended. It may also be its exit code.</summary>
public enum Reply : byte
{
    Page = 10,
    Done,
    Damaged,
    Encrypted,
    TooManyPages,
    TooMuchContent,
    TooSlow,
}

/// <summary>A file to read, and its limits.</summary>
public sealed record Request(byte[] File, int MaxPages, int MaxSeconds);

/// <summary>The bytes that pass between the service and the reading process.</summary>
public static class Wire
{
    public static void Write(this BinaryWriter writer, Request request)
    {
        writer.Write(request.File.Length);
        writer.Write(request.File);
        writer.Write(request.MaxPages);
        writer.Write(request.MaxSeconds);
    }

    public static Request ReadRequest(this BinaryReader reader) =>
        new(reader.ReadBytes(reader.ReadInt32()), reader.ReadInt32(), reader.ReadInt32());

    public static void Write(this BinaryWriter writer, PageText page)
    {
        writer.Write(page.Words.Count);
        foreach (var word in page.Words)
        {
            writer.Write(word.Text);
            writer.Write(word.Left);
            writer.Write(word.Right);
            writer.Write(word.Y);
            writer.Write(word.Size);
            writer.Write(word.Colour);
            writer.Write(word.Phrase);
        }

        writer.Write(page.HasPicture);
        writer.Write(page.IsRecognised);
    }

    public static PageText ReadPage(this BinaryReader reader)
    {
        var words = new Word[reader.ReadInt32()];
        for (var i = 0; i < words.Length; i++)
        {
            words[i] = new Word(
                Text: reader.ReadString(),
                Left: reader.ReadSingle(),
                Right: reader.ReadSingle(),
                Y: reader.ReadSingle(),
                Size: reader.ReadSingle(),
                Colour: reader.ReadInt32(),
                Phrase: reader.ReadInt32()
            );
        }

        return new PageText(words, HasPicture: reader.ReadBoolean(), IsRecognised: reader.ReadBoolean());
    }
}
