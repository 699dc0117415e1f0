using System.Text.RegularExpressions;

namespace ScoringService.Filings.Phrases;

/// <summary>Tells firms apart by their names, where a table gives no code.</summary>
internal static partial class FirmText
{
    private const string LegalForms =
        @"\b(тов|тзов|стов|пп|прат|пат|ат|ват|зат|дп|кп|фг|тдв|ооо|llc|товариство з \w+ відповідальністю"
        + @"|((приватне|публічне) )?акціонерне товариство|(приватне|державне|комунальне) підприємство"
        + @"|фермерське господарство)\b";

    /// <summary>What is left of a name without its legal form, quotes and case.</summary>
    public static string KeyOf(string name) => Words.Bare(LegalForm().Replace(Words.Of(name), " "));

    /// <summary>Removes a name that has a legal form from <see cref="Words"/>, and returns its key.</summary>
    public static string? Take(ref string text)
    {
        var name = Name().Match(text);
        return Name().Take(ref text) && KeyOf(name.Value) is { Length: > 0 } key ? key : null;
    }

    [GeneratedRegex(LegalForms)]
    private static partial Regex LegalForm();

    // An unquoted name ends where the title goes on to something else.
    [GeneratedRegex(
        LegalForms
            + @" ?([«""“„][^»""”]+[»""”]+|[\p{L}0-9' -]+?"
            + @"(?= (за|на|станом|баланс|звіт|форма|ф[12]|код|єдрпоу|тис|грн|млн"
            + @"|(консолідован|окрем)(ий|а)(?= (баланс|звіт|фін)|$)"
            + @"|20[0-9]{2})\b|[^\p{L}0-9' -]|$))",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Name();
}
