using ScoringService.Core.Statements;

namespace ScoringService.Filings.Json;

/// <summary>
/// Reads a section as programs nearly always write it, rising line codes with short numbers, without making
/// tokens of it. It gives up on anything else, which leaves every error to <see cref="StatementParser"/>.
/// It is here for speed alone: a batch runs about a quarter faster with it.
/// </summary>
internal static class PlainSection
{
    /// <summary>Fewer than would need a range check.</summary>
    private const int MaxDigits = 15;

    /// <summary>Reads from just after the opening brace, and stops at the closing one.</summary>
    public static Section? Read(ReadOnlySpan<byte> json, bool isBalance, Span<Entry> entries, out int length)
    {
        length = 0;
        var position = 0;
        var count = 0;
        var previous = 0;
        while (true)
        {
            position = SkipSpace(json, position);
            if (json[position..] is not [(byte)'"', var a, var b, var c, var d, (byte)'"', (byte)':', ..])
                return null;
            var code = Code(a, b, c, d);
            if (code <= previous || !SectionKey.TryLine(code, out var key) || key.IsBalance != isBalance)
                return null;
            position = ReadNumber(json, SkipSpace(json, position + 7), out var amount);
            if (position < 0 || position == json.Length)
                return null;

            previous = code;
            entries[count++] = new Entry(key, amount);
            if (json[position] == '}')
                break;
            if (json[position++] != ',')
                return null;
        }

        length = position;
        return new Section(entries[..count]);
    }

    /// <summary>Zero unless all four are digits.</summary>
    public static int Code(byte a, byte b, byte c, byte d) =>
        IsDigit(a) && IsDigit(b) && IsDigit(c) && IsDigit(d)
            ? (a - '0') * 1000 + (b - '0') * 100 + (c - '0') * 10 + (d - '0')
            : 0;

    /// <summary>Returns where the number ends, or -1.</summary>
    private static int ReadNumber(ReadOnlySpan<byte> json, int position, out decimal amount)
    {
        amount = 0;
        var isNegative = position < json.Length && json[position] == '-';
        var first = isNegative ? position + 1 : position;
        var digits = 0L;
        for (position = first; position < json.Length && IsDigit(json[position]); position++)
            digits = digits * 10 + (json[position] - '0');
        var whole = position - first;
        if (whole == 0 || (whole > 1 && json[first] == '0'))
            return -1;

        var scale = 0;
        if (position < json.Length && json[position] == '.')
        {
            for (position++; position < json.Length && IsDigit(json[position]); position++, scale++)
                digits = digits * 10 + (json[position] - '0');
            if (scale == 0)
                return -1;
        }

        if (whole + scale > MaxDigits)
            return -1;
        amount = new decimal((int)digits, (int)(digits >> 32), 0, isNegative, (byte)scale);
        return position;
    }

    private static int SkipSpace(ReadOnlySpan<byte> json, int position) =>
        position < json.Length && json[position] == ' ' ? position + 1 : position;

    private static bool IsDigit(byte letter) => char.IsAsciiDigit((char)letter);
}
