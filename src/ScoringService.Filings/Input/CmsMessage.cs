using System.Formats.Asn1;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>
/// Takes the content out of a signed message (RFC 5652). The national algorithms are unknown to .NET's own CMS
/// classes, so only the structure is read.
/// </summary>
internal static class CmsMessage
{
    private const string SignedData = "1.2.840.113549.1.7.2";
    private const string TimeStamp = "1.2.840.113549.1.9.16.1.4";
    private const byte Sequence = 0x30;
    private const byte LongLength = 0x80;

    private static readonly Asn1Tag Content = new(TagClass.ContextSpecific, 0, isConstructed: true);

    /// <summary>The identifier of a signed or an encrypted message, less its last byte.</summary>
    private static ReadOnlySpan<byte> Pkcs7 => [0x06, 0x09, 0x2A, 0x86, 0x48, 0x86, 0xF7, 0x0D, 0x01, 0x07];

    public static bool Begins(ReadOnlySpan<byte> head)
    {
        if (head is not [Sequence, var length, .. var rest])
            return false;
        var lengthBytes = Math.Max(0, length - LongLength);
        return lengthBytes < rest.Length && rest[lengthBytes..].StartsWith(Pkcs7);
    }

    /// <summary>Null for a detached signature or a time stamp. Chunks are joined in place, over the message.</summary>
    public static ArraySegment<byte>? TakeContent(ArraySegment<byte> message)
    {
        try
        {
            if (FindContent(message) is not { } octets)
                return null;
            message.AsSpan().Overlaps(octets.Span, out var offset);
            return JoinChunks(message.Slice(offset, octets.Length));
        }
        catch (AsnContentException)
        {
            throw new InputException(new Message("signed.damaged"));
        }
    }

    private static ReadOnlyMemory<byte>? FindContent(ReadOnlyMemory<byte> message)
    {
        var file = new AsnReader(message, AsnEncodingRules.BER);
        var length = file.PeekEncodedValue().Length;
        if (message.Span[length..].ContainsAnyExcept(Padding.Bytes))
            throw new AsnContentException();

        var info = file.ReadSequence();
        if (info.ReadObjectIdentifier() != SignedData)
            throw new InputException(new Message("signed.encrypted"));
        var signed = info.ReadSequence(Content).ReadSequence();

        // The version and the digest algorithms.
        signed.ReadEncodedValue();
        signed.ReadEncodedValue();
        var enclosed = signed.ReadSequence();
        if (enclosed.ReadObjectIdentifier() == TimeStamp || !enclosed.HasData)
            return null;

        var holder = enclosed.ReadSequence(Content);
        var octets = holder.ReadEncodedValue();
        holder.ThrowIfNotEmpty();
        return octets;
    }

    /// <summary>Chunks may nest to any depth. Stepping over their headers needs no stack.</summary>
    private static ArraySegment<byte> JoinChunks(ArraySegment<byte> octets)
    {
        var joined = 0;
        ReadOnlySpan<byte> rest = octets;
        while (!rest.IsEmpty)
        {
            var tag = Asn1Tag.Decode(rest, out var tagSize);
            var length = AsnDecoder.DecodeLength(rest[tagSize..], AsnEncodingRules.BER, out var lengthSize);
            rest = rest[(tagSize + lengthSize)..];
            var endsChunks = tag == default && length == 0;
            if (endsChunks || (tag == Asn1Tag.ConstructedOctetString && !(length > rest.Length)))
                continue;
            if (tag != Asn1Tag.PrimitiveOctetString || length is not { } size || size > rest.Length)
                throw new AsnContentException();

            rest[..size].CopyTo(octets.AsSpan(joined));
            joined += size;
            rest = rest[size..];
        }

        return octets[..joined];
    }
}
