using System.Text.RegularExpressions;

namespace ScoringService.Api.Features.Imports.Pages;

/// <summary>An import's stored texts name the API's parameters, where a screen must name its controls.</summary>
internal static partial class ScreenWording
{
    public static string OnScreen(this string text, Language language)
    {
        string Tick(Match advice)
        {
            var label = advice.Groups["own"].Success ? "importPage.replaceOwn" : "importPage.replaceNewer";
            return "; " + language.Say("importPage.tickToStore", ("label", language.Say(label)));
        }

        return DecimalAdvice()
            .Replace(ReplaceAdvice().Replace(text, Tick), _ => " " + language.Say("importPage.chooseDecimal"));
    }

    [GeneratedRegex(@"; [\w ,]{0,40}replace(Newer|(?<own>Own))=true[\w ]{0,40}")]
    private static partial Regex ReplaceAdvice();

    [GeneratedRegex(@" [^.]{0,60}decimal=comma[^.]{0,60}\.")]
    private static partial Regex DecimalAdvice();
}
