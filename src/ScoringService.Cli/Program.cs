using System.CommandLine;
using System.Text;
using ScoringService.Cli;
using ScoringService.Core.Text;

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
catch (Exception cause) when (CommandException.Of(cause) is { } fault)
{
    Terminal.Error(fault.Cause.In(language));
    return fault.Code;
}
catch (OperationCanceledException)
{
    return ExitCode.Cancelled;
}
