using System.CommandLine;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Export;
using Spectre.Console;

namespace ScoringService.Cli;

internal static class ImportCommand
{
    private const string KeyVariable = "SCORING_API_KEY";

    public static Command Create()
    {
        var files = new FileArguments();
        var url = new Option<string>("--url")
        {
            Description = "The service, such as http://localhost:5000.",
            Required = true,
        };
        var key = new Option<string>("--key", "--api-key")
        {
            Description = $"An API key with the write scope. {KeyVariable} keeps it out of the process list.",
        };
        var rejects = new Option<FileInfo>("--rejects")
        {
            Description = "Where to list rejected records. It is written only when there are some.",
            DefaultValueFactory = _ => new FileInfo("rejected.csv"),
        };
        var retries = new Option<int>("--retries")
        {
            Description = "Further tries when the service is unavailable, with pauses of 1, 2, 4… seconds.",
            DefaultValueFactory = _ => 5,
        };
        var command = new Command("import", "Send files to the service, which scores and stores them.")
        {
            url,
            key,
            rejects,
            retries,
        };
        files.AddTo(command);

        command.SetAction(
            async (parsed, cancellation) =>
            {
                var address =
                    Uri.TryCreate(parsed.GetRequiredValue(url).TrimEnd('/') + "/", UriKind.Absolute, out var uri)
                    && uri.Scheme is "http" or "https"
                        ? uri
                        : throw new CommandException("--url must start with http:// or https://.");
                var (list, options) = (parsed.GetRequiredValue(rejects), files.Options(parsed));
                using var client = new ImportClient(
                    address,
                    parsed.GetValue(key) ?? Environment.GetEnvironmentVariable(KeyVariable),
                    parsed.GetValue(retries)
                );

                // A job that runs in the folder it imports must not send its own list of rejects.
                await using var upload = await Bundle.CreateAsync(
                    files.Files(parsed).FindAll(input => input.File.FullName != list.FullName),
                    cancellation
                );
                var query = options
                    .Details.Select(detail => (detail.Key.CamelCase(), detail.Value))
                    .Concat(options.DecimalMark is { } mark ? [("decimal", mark.CamelCase())] : []);
                var import = await WithProgressAsync(progress =>
                    client.ImportAsync(upload, query, progress, cancellation)
                );

                Console.WriteLine(
                    $"{import.Total} records: {import.Created} created, {import.Revised} revised, {import.Unchanged} unchanged, {import.Skipped} skipped, {import.Failed} failed. Import {import.Id}."
                );
                foreach (var warning in import.Warnings)
                    Terminal.Error(warning);
                if (import.Failed == 0)
                    return ExitCode.Done;
                await WriteRejectsAsync(client.ErrorsAsync(import.Id, cancellation), list, cancellation);
                Terminal.Error($"The rejected records are listed in {list}.");
                return ExitCode.SomeRejected;
            }
        );
        return command;
    }

    /// <summary>Draws on standard error, and only on a terminal, so that cron's mail stays short.</summary>
    private static Task<Import> WithProgressAsync(Func<Action<string, double?>, Task<Import>> run)
    {
        if (Console.IsErrorRedirected)
            return run((_, _) => { });
        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) });
        return console
            .Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new ElapsedTimeColumn())
            .StartAsync(bars =>
            {
                var bar = bars.AddTask("Connecting", maxValue: 1);
                return run(
                    (text, share) =>
                        (bar.Description, bar.IsIndeterminate, bar.Value) = (
                            text,
                            share is null,
                            Math.Min(share ?? 0, 0.999)
                        )
                );
            });
    }

    private static async Task WriteRejectsAsync(
        IAsyncEnumerable<RecordError> errors,
        FileInfo list,
        CancellationToken cancellation
    )
    {
        await using var stream = list.Create();
        await using var table = await TableWriter.CreateAsync(TableFormat.Csv, stream, cancellation);
        await table.StartAsync("Rejected", ["position", "edrpou", "error"], cancellation);
        await foreach (var error in errors)
        {
            Array.ForEach([error.Position, error.Edrpou, error.Error], table.Text);
            await table.EndRowAsync(cancellation);
        }

        await table.FinishAsync(cancellation);
    }
}
