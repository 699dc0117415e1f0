using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using ScoringService.Core.Text;

namespace ScoringService.Core.Statements;

/// <summary>An enterprise's eight-digit register code, or a nine-digit tax number, which has no check digit.</summary>
public readonly record struct Edrpou
{
    // Keeps 012345678 apart from 12345678.
    private const int TaxNumberOffset = 1_000_000_000;

    private readonly int _value;

    private Edrpou(int value) => _value = value;

    public static Edrpou Parse(string text) =>
        TryParse(text, out var code, out var error) ? code : throw new FormatException(error);

    /// <summary>Pads a short code with zeros, since spreadsheets drop them, and checks its last digit.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Edrpou code, [NotNullWhen(false)] out string? error)
    {
        error = Read(text, out code)?.ToString();
        return error is null;
    }

    /// <summary>Returns what is wrong with the text, or null when it is a code.</summary>
    internal static Message? Read(ReadOnlySpan<char> text, out Edrpou code)
    {
        text = text.Trim();
        code = default;
        var isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value);
        if (!isNumber || text.Length > 9 || value == 0)
            return new Message("edrpou.malformed", ("text", text.ToString()));
        var isTaxNumber = text.Length == 9;
        if (!isTaxNumber && CheckDigit(value) != value % 10)
            return new Message("edrpou.checkDigit", ("code", new Edrpou(value)));
        code = new Edrpou(isTaxNumber ? value + TaxNumberOffset : value);
        return null;
    }

    public override string ToString() =>
        _value >= TaxNumberOffset
            ? (_value - TaxNumberOffset).ToString("D9", CultureInfo.InvariantCulture)
            : _value.ToString("D8", CultureInfo.InvariantCulture);

    private static int CheckDigit(int code)
    {
        ReadOnlySpan<int> weights = code is >= 30_000_000 and <= 60_000_000
            ? [7, 1, 2, 3, 4, 5, 6]
            : [1, 2, 3, 4, 5, 6, 7];
        var weighted = 0;
        var plain = 0;
        for (int place = 6, rest = code / 10; place >= 0; place--, rest /= 10)
        {
            weighted += rest % 10 * weights[place];
            plain += rest % 10;
        }

        return weighted % 11 < 10 ? weighted % 11 : (weighted + 2 * plain) % 11 % 10;
    }
}
