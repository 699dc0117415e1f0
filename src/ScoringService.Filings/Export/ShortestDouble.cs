using System.Buffers.Text;
using System.Numerics;

namespace ScoringService.Filings.Export;

/// <summary>
/// Writes a double in the very bytes that .NET does, the fewest digits that read back as it, but sooner. Scores
/// are of a size for which 128-bit integers hold the arithmetic exactly. .NET writes all the rest.
/// </summary>
internal static class ShortestDouble
{
    public const int MaxBytes = 32;

    private const ulong ImplicitBit = 1UL << 52;

    private static readonly ulong[] PowersOfFive =
    [
        .. Enumerable.Range(0, 23).Select(power => (ulong)BigInteger.Pow(5, power)),
    ];

    /// <summary>Returns how many bytes it wrote. <paramref name="text"/> needs <see cref="MaxBytes"/>.</summary>
    public static int Write(double value, Span<byte> text)
    {
        // Outside these bounds .NET may write an exponent.
        var size = Math.Abs(value);
        if (size is >= 1e-4 and < 1e14 && FindDigits(size, out var digits, out var decimals))
        {
            text[0] = (byte)'-';
            var sign = value < 0 ? 1 : 0;
            return sign + Place(digits, decimals, text[sign..]);
        }

        Utf8Formatter.TryFormat(value, text, out var length);
        return length;
    }

    /// <summary>The same for JSON, which has no NaN and no infinity.</summary>
    public static int WriteFinite(double value, Span<byte> text) =>
        double.IsFinite(value) ? Write(value, text) : throw new ArgumentOutOfRangeException(nameof(value));

    /// <summary>False for a power of two, whose neighbours are unequally far, and for a tie.</summary>
    private static bool FindDigits(double size, out ulong digits, out int decimals)
    {
        var bits = BitConverter.DoubleToUInt64Bits(size);
        var mantissa = (bits & (ImplicitBit - 1)) | ImplicitBit;
        var exponent = (int)(bits >> 52) - 1023;

        // 1233 / 4096 is the logarithm of two, so size × 10^decimals has 18 or 19 digits before its point.
        decimals = 17 - ((exponent * 1233) >> 12);
        var five = PowersOfFive[decimals];
        var shift = 53 - exponent - decimals;
        var exact = Math.BigMul(2 * mantissa, five);

        // Every whole number above `below` and up to `highest` reads back as this double.
        var below = (ulong)((exact - five) >> shift);
        var highest = (ulong)((exact + five) >> shift);
        var scaled = (ulong)(exact >> shift);
        var unit = 1UL;
        digits = scaled;

        // Amounts have few digits, so a long stride comes first.
        for (; highest / 10_000 > below / 10_000; decimals -= 4)
        {
            highest /= 10_000;
            below /= 10_000;
            digits /= 10_000;
            unit *= 10_000;
        }

        for (; highest / 10 > below / 10; decimals--)
        {
            highest /= 10;
            below /= 10;
            digits /= 10;
            unit *= 10;
        }

        var dropped = scaled - digits * unit;
        if (dropped >= unit / 2)
            digits++;
        var isTie = dropped == unit / 2 && (UInt128)scaled << shift == exact;
        return mantissa != ImplicitBit && !isTie;
    }

    private static int Place(ulong digits, int decimals, Span<byte> text)
    {
        Utf8Formatter.TryFormat(digits, text, out var count);
        if (decimals <= 0)
        {
            text.Slice(count, -decimals).Fill((byte)'0');
            return count - decimals;
        }

        var whole = count - decimals;
        if (whole > 0)
        {
            text[whole..count].CopyTo(text[(whole + 1)..]);
            text[whole] = (byte)'.';
            return count + 1;
        }

        text[..count].CopyTo(text[(2 - whole)..]);
        text[..(2 - whole)].Fill((byte)'0');
        text[1] = (byte)'.';
        return decimals + 2;
    }
}
