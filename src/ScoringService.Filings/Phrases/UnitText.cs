using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Phrases;

/// <summary>The unit that a phrase gives, or why its amounts cannot be brought to thousands of hryvnias.</summary>
internal sealed record StatedUnit(Unit? Unit, Message? Fault = null)
{
    /// <summary>For a table that gives no unit, among others that give different ones.</summary>
    public static StatedUnit Unsettled { get; } = new(null, new Message("table.unsettledUnit"));

    public static StatedUnit NotUnderstood(string text) => new(null, new Message("table.unknownUnit", ("text", text)));
}

/// <summary>Reads the unit of amounts from <see cref="Words"/>.</summary>
internal static partial class UnitText
{
    /// <summary>Removes the unit from the text. Null when it has none.</summary>
    public static StatedUnit? Take(ref string text)
    {
        var whole = text;
        SharesRemark().Take(ref text);
        Threshold().Take(ref text);
        Sum().Take(ref text);
        var thousands = Thousands().Take(ref text);
        var millions = Millions().Take(ref text);
        var hryvnias = Hryvnias().Take(ref text);
        if (Other().Take(ref text) || (thousands && millions))
            return StatedUnit.NotUnderstood(whole);
        if (thousands || millions)
            return new StatedUnit(thousands ? Unit.Thousands : Unit.Millions);
        return hryvnias ? new StatedUnit(Unit.Hryvnias) : null;
    }

    public static StatedUnit? In(string words) => Take(ref words);

    /// <summary>The unit after a label's last comma or bracket, or that is all of a cell.</summary>
    public static StatedUnit? Ending(string words)
    {
        var last = words[(words.LastIndexOfAny([',', '(']) + 1)..];
        return Take(ref last) is { } unit && Words.Bare(last) is "" or "в" or "у" ? unit : null;
    }

    // Form 2 gives earnings per share in hryvnias, and its unit line says so, often on a second row.
    [GeneratedRegex(
        @"\(?\b(окрім|крім|за винятком|except)\b.*|^(?!.*(тис|млн|одиниц)).*\b(якого|розділу)\b.*копійк.*"
            + @"|^[^(]*копійками ?\)|^.*\bна (одну )?(просту )?акцію.*",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex SharesRemark();

    // "Статутний капітал 500 грн" gives a sum, and not the table's unit.
    [GeneratedRegex(
        @"(?<![0-9./'-])(?!(19|20)[0-9]{2}\b|1 ?000 ?грн|000)[0-9][0-9 ,]*[0-9] ?((тис|млн)\.? ?)?грн",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Sum();

    // So do "понад 1 млн грн", "6.5 млн грн" and "UAH 5 million".
    [GeneratedRegex(
        @"(((?<!\p{L})(понад|(біль|мен)ш\p{L}*( ніж| за)?|вище|від|до|перевищу\p{L}+|сум(у|ою)|свыше|более|over|above"
            + @"|under|below|than|from|to|least|exceed\p{L}*)|[<>≥≤]=?) ?(uah|usd|eur|[₴$€])? ?(?!(19|20)[0-9]{2}\b)"
            + @"[0-9]{1,3}([ ,]?[0-9]{3})*([.,][0-9]+)?(?![0-9]|[./-][0-9])"
            + @"|(?<![0-9./,-])[0-9]+[.,][0-9]+(?= ?(млн|млрд|million))|(uah|₴) ?[1-9][0-9]{0,2}([.,][0-9]+)?(?= ?[a-z]))"
            + @"( ?(тис\p{L}*|млн|мільйон\p{L}*|млрд|thousands?|[mb]illions?|mln|[mb]n|[km])(?!\p{L})\.?)?"
            + @"( ?(грн|грив\p{L}+|uah|hryvn\p{L}+|₴|usd|eur|євро|дол\p{L}*))?",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Threshold();

    [GeneratedRegex(
        @"(?<!\p{L})(т[иы]с(яч\p{L}*)?(?=грн|\P{L}|$)|т\. ?(?=грн)|thousands?|ths\b|k ?uah|uah ?k\b)"
            + @"|(?<![0-9] ?)('?000s?\b|1 ?000(?= ?грн))",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<!\p{L})(млн|мільйон\p{L}*|миллион\p{L}*|millions?|mln|mn\b|m ?uah|uah ?m\b)")]
    private static partial Regex Millions();

    [GeneratedRegex(@"(?<!\p{L})(грн|грив(ень|ен|н\p{L}+)|uah|hryvn\p{L}+)(?!\p{L})( з копійками)?|₴")]
    private static partial Regex Hryvnias();

    [GeneratedRegex(
        @"(?<!\p{L})(млрд|мільярд\p{L}*|billions?|usd|eur|euros?|pln|gbp|євро|евро|дол|долл?ар\p{L}*|dollars?|руб"
            + @"|злот\p{L}+)(?!\p{L})|[$€£]"
    )]
    private static partial Regex Other();
}
