using System.Buffers;
using System.Buffers.Text;
using System.Text;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>Takes a document out of its signatures, one layer for each signer. Nothing is verified.</summary>
internal static class SignedFile
{
    private const int MaxBytes = 32 << 20;
    private const int MaxLayers = 250;

    // Enough Base64 to hold the longest label of a tax envelope.
    private const int Base64Sample = 28;

    public static bool Begins(ReadOnlySpan<byte> head) => IsBinary(head) || IsBase64(head);

    /// <summary>Null for a signature that encloses no document.</summary>
    public static ArraySegment<byte>? Open(InputFile file)
    {
        ArraySegment<byte> bytes = file.Copy(MaxBytes)
            ?? throw new InputException(new Message("signed.tooLarge", ("limit", MaxBytes)), Refusal.TooLarge);
        for (var layers = 0; Begins(bytes); layers++)
        {
            if (layers == MaxLayers)
                throw new InputException(new Message("signed.tooManyLayers", ("limit", MaxLayers)));
            if (TakeLayer(bytes) is not { } content)
                return null;
            bytes = content;
        }

        return bytes;
    }

    private static ArraySegment<byte>? TakeLayer(ArraySegment<byte> bytes)
    {
        if (CmsMessage.Begins(bytes))
            return CmsMessage.TakeContent(bytes);
        return TaxEnvelope.Begins(bytes) ? TaxEnvelope.TakeContent(bytes) : DecodeBase64(bytes);
    }

    private static bool IsBinary(ReadOnlySpan<byte> head) => CmsMessage.Begins(head) || TaxEnvelope.Begins(head);

    private static bool IsBase64(ReadOnlySpan<byte> head)
    {
        var text = head[Base64Start(head)..];
        Span<byte> start = stackalloc byte[Base64Sample];
        Base64.DecodeFromUtf8(text[..Math.Min(text.Length, Base64Sample)], start, out _, out var length);
        return IsBinary(start[..length]);
    }

    /// <summary>Past a byte-order mark and PEM's opening line.</summary>
    private static int Base64Start(ReadOnlySpan<byte> bytes)
    {
        var text = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
        text = text.TrimStart("\r\n "u8);
        if (text.StartsWith("-----BEGIN "u8))
            text = text[(text.IndexOf((byte)'\n') + 1)..];
        return bytes.Length - text.Length;
    }

    private static ArraySegment<byte> DecodeBase64(ArraySegment<byte> bytes)
    {
        var text = bytes[Base64Start(bytes)..];
        var end = text.AsSpan().LastIndexOf("-----END "u8);
        var status = Base64.DecodeFromUtf8InPlace(end < 0 ? text : text[..end], out var length);
        return status == OperationStatus.Done
            ? text[..length]
            : throw new InputException(new Message("signed.damaged"));
    }
}
