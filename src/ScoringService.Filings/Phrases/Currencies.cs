using System.Collections.Frozen;
using System.Globalization;
using System.Text.RegularExpressions;

namespace ScoringService.Filings.Phrases;

/// <summary>Recognises a cell that names a currency: by its ISO code in letters or numbers, its sign or its name.</summary>
public static partial class Currencies
{
    private const int MaxLength = 40;

    // The currencies that Ukrainian banks lend in, and the others that their rate sheets usually list.
    private static readonly string[] Listed = (
        "usd 840 eur 978 gbp 826 chf 756 pln 985 czk 203 huf 348 ron 946 mdl 498 cad 124 aud 036 jpy 392 cny 156 "
        + "sek 752 nok 578 dkk 208 try 949 ils 376 aed 784 gel 981 kzt 398 byn 933 rub 643 xau 959"
    ).Split(' ');

    private static readonly FrozenSet<string> ForeignCodes = Listed.Append("rur").ToFrozenSet();

    /// <summary>Its three letters. Null for a text such as «іноземна», which does not say which it is.</summary>
    public static string? IsoOf(string text)
    {
        if (text is "USD" or "EUR")
            return text;
        if (IsHryvnia(text))
            return "UAH";
        if (text.Length > MaxLength)
            return null;
        var words = Words.Of(text);
        var listed = Words.Bare(words).Split(' ').Select(word => Array.IndexOf(Listed, word)).Max();
        if (listed >= 0)
            return Listed[listed - listed % 2].ToUpperInvariant();
        if (IsoName().Match(words) is { Success: true } name)
            return name.Groups.Values.Skip(1).First(group => group.Success).Name;
        return text.Length == 3 && text.All(char.IsAsciiLetter) ? text.ToUpperInvariant() : null;
    }

    public static bool IsCode(string text) => IsHryvnia(text) || IsForeign(text);

    public static bool IsHryvnia(string text) =>
        text is "UAH" or "980" || (text.Length <= MaxLength && Hryvnia().IsMatch(Words.Of(text)));

    public static bool IsForeign(string text)
    {
        if (text is [var sign] && IsForeignSign(sign))
            return true;
        if (text.Length is < 2 or > MaxLength)
            return false;
        var words = Words.Bare(Words.Of(text)).Split(' ');
        bool Names(string word) => ForeignCodes.Contains(word) || ForeignName().IsMatch(word);
        return words.Any(Names) && words.All(word => Names(word) || Qualifier().IsMatch(word));
    }

    public static bool IsForeignSign(char letter) =>
        letter != '₴' && char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol;

    [GeneratedRegex(@"^(\W*(uah|980|грн|грив\p{L}+|hryvn\p{L}+|₴|українська|національна( валюта)?|нв)\W*)+$")]
    private static partial Regex Hryvnia();

    [GeneratedRegex(
        @"^(дол|долл?ар\p{L}*|dollars?|[єе]вро|euros?|злот\p{L}+|zł|фунт\p{L}*|франк|юань|руб\p{L}*|ів|іноземна|fx)$"
    )]
    private static partial Regex ForeignName();

    [GeneratedRegex(
        @"^((?<USD>\$|(us )?(дол\.?|долл?ар\p{L}*|dollars?)( ?сша)?)|(?<EUR>€|[єе]вро|euros?)|(?<GBP>£|фунт\p{L}*( стерлінгів)?)"
            + @"|(?<PLN>zł|(польський )?злот\p{L}+)|(?<CHF>(швейцарський )?франк)|(?<CNY>юань))$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex IsoName();

    [GeneratedRegex(@"^(сша|us|валюта|стерлінгів|польський|швейцарський|тис|млн|k|m)$")]
    private static partial Regex Qualifier();
}
