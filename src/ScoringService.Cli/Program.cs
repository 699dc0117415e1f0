using System.CommandLine;
using System.Text;
using ScoringService.Cli;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var language = LanguageOption.Find(args);
var root = new RootCommand(language.Say("toolHelp.tool"))
{
    new ScoreCommand(language),
    new ReadCommand(language),
    new ImportCommand(language),
    LanguageOption.Create(language),
};
var parsed = root.Parse(args);
try
{
    if (parsed.Errors.Count == 0)
        return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });

    foreach (var fault in UsageFaults.Of(parsed))
        Terminal.Error(fault.In(language));

    // The library goes on to show the help. Its own account of the errors has no Ukrainian.
    await parsed.InvokeAsync(new InvocationConfiguration { Error = TextWriter.Null });
    return ExitCode.Refused;
}
catch (MessageException fault)
{
    Terminal.Error(fault.Cause.In(language));
    return fault is CommandException command ? command.Code : ExitCode.Refused;
}
catch (Exception fault) when (Shortage.Behind(fault) is { } shortage)
{
    Terminal.Error(shortage.In(language));
    return ExitCode.Refused;
}
catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
{
    Terminal.Error(language.Say("tool.fileFault", ("cause", fault.Message)));
    return ExitCode.Refused;
}
catch (OperationCanceledException)
{
    return ExitCode.Cancelled;
}
