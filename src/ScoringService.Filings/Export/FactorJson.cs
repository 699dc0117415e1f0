using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Json;
using ScoringService.Core.Scoring;

namespace ScoringService.Filings.Export;

/// <summary>
/// Writes a result's factors as one run of bytes. An answer has a hundred, whose names and formulas are the same
/// strings from one answer to the next, and so are escaped once.
/// </summary>
internal readonly struct FactorJson(ArrayBufferWriter<byte> bytes)
{
    // A string's identity picks its slot, and it drives out whichever was there.
    private static readonly Escaped?[] Recent = new Escaped?[8192];

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? _buffer;

    public static void Write(Utf8JsonWriter json, JsonEncodedText name, IReadOnlyList<FactorResult> factors)
    {
        json.WritePropertyName(name);
        if (factors.Count == 0 || factors.Any(factor => factor.Memberships is not null))
        {
            JsonSerializer.Serialize(json, factors, EvaluationJsonContext.Default.IReadOnlyListFactorResult);
            return;
        }

        var buffer = _buffer ??= new ArrayBufferWriter<byte>();
        buffer.ResetWrittenCount();
        new FactorJson(buffer).Write(factors);
        json.WriteRawValue(buffer.WrittenSpan, skipInputValidation: true);
    }

    private void Write(IReadOnlyList<FactorResult> factors)
    {
        for (var i = 0; i < factors.Count; i++)
        {
            var factor = factors[i];
            Text(i == 0 ? "[{\"name\":"u8 : "},{\"name\":"u8, factor.Name);
            Text(",\"formula\":"u8, factor.Formula);
            Number(",\"numerator\":"u8, factor.Numerator);
            Number(",\"denominator\":"u8, factor.Denominator);
            Number(",\"value\":"u8, factor.Value);
            Text(",\"bin\":"u8, factor.Bin);
            Number(",\"points\":"u8, factor.Points);
            Number(",\"weight\":"u8, factor.Weight);
            Number(",\"contribution\":"u8, factor.Contribution);
        }

        Append("}]"u8);
    }

    private void Text(ReadOnlySpan<byte> opening, string? text)
    {
        if (text is null)
            return;
        ref var slot = ref Recent[(uint)RuntimeHelpers.GetHashCode(text) % (uint)Recent.Length];
        var known = slot;
        if (!ReferenceEquals(known?.Text, text))
            slot = known = new Escaped(text);
        Append(opening);
        Append(known.Json);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Number(ReadOnlySpan<byte> opening, double? value)
    {
        if (value is not { } number)
            return;
        Append(opening);
        bytes.Advance(ShortestDouble.WriteFinite(number, bytes.GetSpan(ShortestDouble.MaxBytes)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(ReadOnlySpan<byte> piece)
    {
        piece.CopyTo(bytes.GetSpan(piece.Length));
        bytes.Advance(piece.Length);
    }

    private sealed class Escaped(string text)
    {
        public string Text { get; } = text;

        public byte[] Json { get; } =
        [.. "\""u8, .. JsonEncodedText.Encode(text, EvaluationJson.Encoder).EncodedUtf8Bytes, .. "\""u8];
    }
}
