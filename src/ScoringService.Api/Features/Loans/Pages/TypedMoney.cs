using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Filings.Values;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>A sum as a person types it: hryvnias, unless a word for thousands, millions or billions follows.</summary>
internal static partial class TypedMoney
{
    /// <summary>Null when it is read, to the kopeck.</summary>
    public static Message? Read(string text, out decimal thousands)
    {
        thousands = 0;
        var sum = Sum().Match(text);
        if (!sum.Success)
            return new Message("loan.notASum", ("text", text));
        if (TypedAmount.Read(sum.Groups["number"].Value, out var number) is { } fault)
            return fault;

        thousands = Unit.Hryvnias.ToThousands(Math.Round(number!.Value * Multiple(sum), 2));
        return null;
    }

    /// <summary>In hryvnias, as it reads back in either language.</summary>
    public static string Write(decimal thousands) =>
        Unit.Hryvnias.FromThousands(thousands).ToString("#,0.##", CultureInfo.InvariantCulture).Replace(',', ' ');

    private static decimal Multiple(Match sum)
    {
        if (sum.Groups["billions"].Success)
            return 1e9m;
        if (sum.Groups["millions"].Success)
            return 1e6m;
        return sum.Groups["thousands"].Success ? 1e3m : 1;
    }

    [GeneratedRegex(
        """
            ^(?:(?:UAH|₴)\s*)?
            (?<number>[0-9](?:[0-9\s.,'’]{0,30}[0-9])?)\s*
            (?:(?:(?<thousands>тис|тисяч[аі]?|k|thousand)
              |(?<millions>млн|мільйон(?:а|и|ів)?|m|million)
              |(?<billions>млрд|мільярд(?:а|и|ів)?|bn|billion))\.?\s*)?
            (?:грн\.?|гривень|гривн[іяю]|UAH|₴)?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Sum();
}
