using System.CommandLine;
using System.Text;
using ScoringService.Cli;
using ScoringService.Filings.Input;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var parsed = new RootCommand("Scores Ukrainian financial statements, and imports them into ScoringService.")
{
    ScoreCommand.Create(),
    ImportCommand.Create(),
}.Parse(args);
try
{
    var code = await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    return parsed.Errors.Count > 0 ? ExitCode.Refused : code;
}
catch (Exception fault) when (fault is CommandException or InputException or IOException or UnauthorizedAccessException)
{
    Terminal.Error(fault.Message);
    return (fault as CommandException)?.Code ?? ExitCode.Refused;
}
catch (OperationCanceledException)
{
    return ExitCode.Cancelled;
}
