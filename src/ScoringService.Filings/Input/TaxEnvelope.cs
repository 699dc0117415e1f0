using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>The tax service's envelope: sections of a label, a zero byte, a 32-bit length and the bytes.</summary>
internal static class TaxEnvelope
{
    private const int MaxLabelLength = 20;

    private static readonly SearchValues<byte> LabelLetters = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"u8
    );

    public static bool Begins(ReadOnlySpan<byte> head) =>
        head.StartsWith("PACKED_XML"u8)
        || (LabelOf(head) is { } label && (IsPassedOver(label) || IsEncrypted(label) || IsSignature(label)));

    /// <summary>What the signatures enclose. Null when all are detached.</summary>
    public static ArraySegment<byte>? TakeContent(ArraySegment<byte> envelope)
    {
        ArraySegment<byte>? content = null;
        var rest = envelope;
        while (rest.AsSpan().ContainsAnyExcept(Padding.Bytes))
        {
            if (TakeSection(ref rest) is not { } enclosed)
                continue;
            if (content is { } earlier && !earlier.AsSpan().SequenceEqual(enclosed))
                throw new InputException(new Message("signed.severalDocuments"));
            content = enclosed;
        }

        return content;
    }

    private static ArraySegment<byte>? TakeSection(ref ArraySegment<byte> rest)
    {
        if (rest.AsSpan().StartsWith("PACKED_XML"u8))
            throw new InputException(new Message("signed.packedXml"));
        var label = LabelOf(rest) ?? throw Damaged();
        if (IsEncrypted(label))
            throw new InputException(new Message("signed.encryptedSection", ("section", label)));
        rest = rest[(label.Length + 1)..];

        // This one is a bare marker, with no length.
        if (label == "USC_SIGN")
            return null;
        if (!BinaryPrimitives.TryReadUInt32LittleEndian(rest, out var length) || length > rest.Count - sizeof(uint))
            throw Damaged();
        var body = rest.Slice(sizeof(uint), (int)length);
        rest = rest[(sizeof(uint) + body.Count)..];
        if (IsPassedOver(label))
            return null;
        return label is "UA1_SIGN" or "UA_SIGN1" || CmsMessage.Begins(body)
            ? CmsMessage.TakeContent(body)
            : throw new InputException(new Message("signed.unknownSection", ("section", label)));
    }

    private static string? LabelOf(ReadOnlySpan<byte> bytes)
    {
        var end = bytes[..Math.Min(bytes.Length, MaxLabelLength)].IndexOfAnyExcept(LabelLetters);
        return end > 0 && bytes[end] == 0 ? Encoding.ASCII.GetString(bytes[..end]) : null;
    }

    /// <summary>Header lines, and the sender's certificate.</summary>
    private static bool IsPassedOver(string label) => label is "TRANSPORTABLE" or "ZPOSTTRANSPORTABLE" or "CERTCRYPT";

    private static bool IsEncrypted(string label) => label.Contains("_CRYPT", StringComparison.Ordinal);

    private static bool IsSignature(string label) => label.Contains("_SIGN", StringComparison.Ordinal);

    private static InputException Damaged() => new(new Message("signed.damaged"));
}
