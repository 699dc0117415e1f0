namespace ScoringService.Filings.Json;

/// <summary>
/// Nearly every amount is a few digits and a point, which need neither the general parser nor a range check.
/// </summary>
internal static class ShortNumber
{
    private const int MostCharacters = 15;

    /// <summary><paramref name="text"/> must be a valid JSON number.</summary>
    public static bool TryRead(ReadOnlySpan<byte> text, out decimal number)
    {
        number = 0;
        if (text.Length > MostCharacters)
            return false;

        var isNegative = text[0] == '-';
        var digits = 0L;
        var scale = 0;
        for (var i = isNegative ? 1 : 0; i < text.Length; i++)
        {
            if (text[i] == '.')
                scale = text.Length - i - 1;
            else if (char.IsAsciiDigit((char)text[i]))
                digits = digits * 10 + (text[i] - '0');
            else
                return false;
        }

        number = new decimal((int)digits, (int)(digits >> 32), 0, isNegative, (byte)scale);
        return true;
    }
}
