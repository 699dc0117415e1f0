using System.CommandLine;

namespace ScoringService.Cli;

internal static class Commands
{
    public static void Add(this Command command, Option option, string help)
    {
        option.Description = help;
        command.Add(option);
    }
}
