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
        text = text.Trim();
        (code, error) = (default, null);
        if (
            text.Length > 9
            || !int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value)
            || value == 0
        )
        {
            error =
                $"{Spelling.Quote(text.ToString())} is not an EDRPOU code: expected 8 digits, or a 9-digit tax number.";
        }
        else if (text.Length == 9)
        {
            code = new Edrpou(value + TaxNumberOffset);
        }
        else if (CheckDigit(value) != value % 10)
        {
            error = $"EDRPOU {value:D8} has a wrong check digit. Look for a mistyped digit.";
        }
        else
        {
            code = new Edrpou(value);
        }

        return error is null;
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
        var (weighted, plain) = (0, 0);
        for (int place = 6, rest = code / 10; place >= 0; place--, rest /= 10)
        {
            weighted += rest % 10 * weights[place];
            plain += rest % 10;
        }

        return weighted % 11 < 10 ? weighted % 11 : (weighted + 2 * plain) % 11 % 10;
    }
}
