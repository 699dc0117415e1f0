namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>What the page's script says, as JSON. The holes are left for it to fill.</summary>
internal static class ScriptPhrases
{
    public static string In(Language language) =>
        HiddenField.Write(
            new
            {
                linesGive = language.Say("assessment.linesGive", ("sum", "{sum}")),
                lineGives = language.Say("assessment.lineGives", ("line", "{line}"), ("sum", "{sum}")),
                notAmount = language.Say("assessment.notAmount"),
                sumsHold = language.Say("assessment.sumsHold"),
                sumsFail = language.Say("assessment.sumsFail"),
                totalsBlank = language.Say("assessment.totalsBlank"),
            }
        );
}
