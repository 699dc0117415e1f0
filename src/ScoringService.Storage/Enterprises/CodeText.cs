using System.Text.RegularExpressions;

namespace ScoringService.Storage.Enterprises;

/// <summary>Finds a firm's code in a search, as people copy it from a contract, a letter or a register.</summary>
public static partial class CodeText
{
    private const int MinDigitsBesideName = 6;
    private const int FullLength = 8;

    /// <summary>The digits of a code, or of its start. Null when the text is only a name.</summary>
    public static string? In(string text)
    {
        if (text.All(char.IsAsciiDigit))
            return text;
        if (Labelled().Match(text) is { Success: true } labelled)
            return DigitsOf(labelled.Groups["code"].Value);

        // A name may have a number of its own, such as a depot's or a year.
        var whole = Number().Matches(text).Select(number => number.Value);
        var grouped = Grouped().Matches(text).Select(number => DigitsOf(number.Value));
        return whole.FirstOrDefault(digits => digits.Length is >= MinDigitsBesideName and <= FullLength + 1)
            ?? grouped.FirstOrDefault(digits => digits.Length is FullLength or FullLength + 1);
    }

    private static string DigitsOf(string text) => string.Concat(text.Where(char.IsAsciiDigit));

    [GeneratedRegex(
        @"\b([єе]дрпоу|edrpou|код)[\s:№#-]*(?<code>[0-9]{8,9}|[0-9](\s?[0-9]){3,8})(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Labelled();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<![0-9])[0-9]{2,4}([\s-][0-9]{2,4}){1,3}(?![0-9])", RegexOptions.ExplicitCapture)]
    private static partial Regex Grouped();
}
