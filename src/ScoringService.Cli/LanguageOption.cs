using System.CommandLine;
using ScoringService.Core.Text;

namespace ScoringService.Cli;

internal static class LanguageOption
{
    public static Option<Language> Create(Language language) =>
        new("--lang") { Description = language.Say("toolHelp.lang"), Recursive = true };

    /// <summary>Reads the option ahead of the rest, because the help and the parser's errors follow it too.</summary>
    public static Language Find(string[] arguments)
    {
        var option = Create(Language.En);
        var probe = new Command("scoring") { option };
        probe.TreatUnmatchedTokensAsErrors = false;
        var parsed = probe.Parse(arguments);
        return parsed.Errors.Count == 0 ? parsed.GetValue(option) : Language.En;
    }
}
