using System.CommandLine;
using System.CommandLine.Parsing;
using ScoringService.Core.Text;

namespace ScoringService.Cli;

/// <summary>Words the command line's errors from the catalogue.</summary>
internal static class UsageFaults
{
    public static IEnumerable<Message> Of(ParseResult parsed) =>
        parsed.Errors.Select(error => Describe(error, parsed)).Distinct();

    private static Message Describe(ParseError error, ParseResult parsed) =>
        error.SymbolResult switch
        {
            OptionResult option => Describe(option),
            ArgumentResult { Parent: OptionResult option } => Describe(option),
            ArgumentResult => new Message("tool.noFiles"),
            _ when parsed.UnmatchedTokens is [var word, ..] => new Message("tool.unknownWord", ("word", word)),
            _ when parsed.CommandResult.Command is RootCommand => new Message("tool.noCommand"),
            _ => new Message("tool.badUsage", ("cause", error.Message)),
        };

    private static Message Describe(OptionResult result)
    {
        var name = result.Option.Name;
        return result.Tokens switch
        {
            [] => new Message("tool.optionNeedsValue", ("option", name)),
            [var only] => new Message("tool.badOptionValue", ("option", name), ("value", only.Value)),
            _ => new Message("tool.optionRepeated", ("option", name)),
        };
    }
}
