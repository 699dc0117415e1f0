using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>What the words at the top of a column, or at the start of a row, mean.</summary>
internal static partial class Headings
{
    private static readonly Dictionary<string, Field> Fields = new (Field Field, string Names)[]
    {
        (Field.Edrpou, "edrpou tin єдрпоу кодєдрпоу кодзаєдрпоу заєдрпоу едрпоу firmedrpou"),
        (Field.Year, "year periodyear рік звітнийрік"),
        (Field.Name, "name fullname firmname назва найменування назвапідприємства підприємство"),
        (Field.Kved, "kved firmkved квед кодквед заквед"),
        (Field.Form, "form форма"),
        (Field.Months, "months periodmonth місяців кількістьмісяців"),
        (Field.InflationPercent, "inflationpercent інфляція"),
        (Field.Unit, "unit одиниця одиницявиміру од.виміру"),
        (Field.Consolidated, "consolidated ознакаконсолідації"),
        (Field.Balances, "balances"),
    }
        .SelectMany(field => field.Names.Split(' ').Select(name => (name, field.Field)))
        .ToDictionary();

    public static Field? FieldOf(Cell heading) => Fields.TryGetValue(Squeezed(heading), out var field) ? field : null;

    public static string? RatingOf(Cell heading, IEnumerable<string> ratingKeys)
    {
        var name = Squeezed(heading);
        return ratingKeys.FirstOrDefault(key =>
            name.Equals(key, StringComparison.OrdinalIgnoreCase)
            || name.Equals("ratings." + key, StringComparison.OrdinalIgnoreCase)
        );
    }

    /// <summary>Squeezing would make an amount such as -1195 look like a code.</summary>
    public static SectionKey? KeyOf(Cell heading) =>
        heading.Text is not ['-', ..] && SectionKey.TryParse(Squeezed(heading), out var key) ? key : null;

    /// <summary>Reads 1195, 1195_start, 2000_previous, totalAssets and R1195G4.</summary>
    public static (SectionKey Key, StatementPart Part)? AmountOf(Cell heading)
    {
        var match = AmountColumn().Match(Squeezed(heading));
        if (!SectionKey.TryParse(match.Groups["key"].Value, out var key))
            return null;
        return (match.Groups["date"].Value, key.IsBalance) switch
        {
            ("start" or "g3", true) => (key, StatementPart.Start),
            ("" or "end" or "g4", true) => (key, StatementPart.End),
            ("g4" or "previous", false) => (key, StatementPart.PreviousIncome),
            ("" or "g3", false) => (key, StatementPart.Income),
            _ => null,
        };
    }

    public static void Set(StatementDraft draft, Field field, Cell cell)
    {
        if (cell.IsBlank)
            return;

        var text = field switch
        {
            Field.Name => cell.Text,
            Field.Year or Field.Edrpou => WithoutNumberFormat(cell.Code),
            Field.InflationPercent when cell.Format is { IsPercent: true } => Cells
                .OfNumber(double.Parse(cell.Text, CultureInfo.InvariantCulture) * 100)
                .Text,
            Field.Kved => AsClass(cell.Code),
            _ => cell.Code,
        };
        draft.Set(field, text);
    }

    /// <summary>
    /// Without case, spaces, hyphens or underscores, so that PERIOD_YEAR and "Period year" are one name.
    /// </summary>
    public static string Squeezed(Cell heading)
    {
        if (heading.Text.Length > 60)
            return "";
        var folded = Words.Of(WithoutNumberFormat(heading.Code));
        return string.Concat(
            folded.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-' or ':' or '#'))
        );
    }

    /// <summary>A number format applied to a whole sheet turns codes and years into 1,195 or 2022.00.</summary>
    public static string WithoutNumberFormat(string text) =>
        FormattedCode().Match(text) is { Success: true } match
            ? string.Concat(match.Groups[1].Value.Where(char.IsAsciiDigit))
            : text;

    /// <summary>A filing's KVED is always a class, so 46.9 is 46.90 that a spreadsheet took for a number.</summary>
    private static string AsClass(string kved) =>
        kved is [.., '.' or ',', >= '0' and <= '9'] && kved.Length <= 4 ? kved + "0" : kved;

    [GeneratedRegex(@"^([1-9][0-9]{0,2}(?:[\s.,][0-9]{3})+|[0-9]+)(?:[.,]0{1,2})?$")]
    private static partial Regex FormattedCode();

    [GeneratedRegex(
        "^(r(?<key>[0-9]{4})(?<date>g[34])|(?<key>.+?)(?<date>start|end|previous)?)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex AmountColumn();
}
