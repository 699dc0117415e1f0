using System.CommandLine;
using System.Text.Json;
using ScoringService.Core.Text;
using ScoringService.Filings.Export;
using Spectre.Console;

namespace ScoringService.Cli;

internal sealed class ImportCommand : Command
{
    private const string KeyVariable = "SCORING_API_KEY";

    private static readonly JsonSerializerOptions JsonOutput = new(JsonSerializerOptions.Web)
    {
        Encoder = EvaluationJson.Encoder,
    };

    private readonly Option<string> _url = new("--url") { Required = true };
    private readonly Option<string> _key = new("--key", "--api-key");
    private readonly Option<FileInfo> _rejects = new("--rejects")
    {
        DefaultValueFactory = _ => new FileInfo("rejected.csv"),
    };
    private readonly Option<int> _retries = new("--retries") { DefaultValueFactory = _ => 5 };
    private readonly Option<bool> _dryRun = new("--dry-run");
    private readonly Option<bool> _replaceNewer = new("--replace-newer");
    private readonly Option<bool> _replaceOwn = new("--replace-own");
    private readonly Option<string> _interims = new Option<string>("--interims").AcceptOnlyFromAmong("skip", "store");
    private readonly Option<bool> _json = new("--json");
    private readonly FileArguments _files;
    private readonly Language _language;
    private bool _hasPrinted;

    public ImportCommand(Language language)
        : base("import", language.Say("toolHelp.import"))
    {
        _language = language;
        this.Add(_url, language.Say("toolHelp.url"));
        this.Add(_key, language.Say("toolHelp.key", ("variable", KeyVariable)));
        this.Add(_rejects, language.Say("toolHelp.rejects"));
        this.Add(_json, language.Say("toolHelp.json"));
        this.Add(_retries, language.Say("toolHelp.retries"));
        this.Add(_dryRun, language.Say("toolHelp.dryRun"));
        this.Add(_replaceNewer, language.Say("toolHelp.replaceNewer"));
        this.Add(_replaceOwn, language.Say("toolHelp.replaceOwn"));
        this.Add(_interims, language.Say("toolHelp.interims"));
        _files = new FileArguments(this, language);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        try
        {
            return await ImportAsync(parsed, cancellation);
        }
        catch (Exception cause) when (parsed.GetValue(_json) && !_hasPrinted && CommandException.Of(cause) is { } fault)
        {
            var failure = new
            {
                state = fault.Code == ExitCode.Unavailable ? "interrupted" : "failed",
                error = fault.Cause.In(_language),
                errorCode = fault.ErrorCode,
            };
            PrintJson(failure);
            throw;
        }
    }

    private async Task<int> ImportAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var list = parsed.GetRequiredValue(_rejects);
        await using var rejects = await EmptyRejectsAsync(parsed, cancellation);
        var address = AddressOf(parsed.GetRequiredValue(_url));
        var options = _files.Options(parsed);
        var key = parsed.GetValue(_key) ?? Environment.GetEnvironmentVariable(KeyVariable);
        using var client = new ImportClient(address, key, parsed.GetValue(_retries), _language)
        {
            IsDryRun = parsed.GetValue(_dryRun),
            ReplacesNewer = parsed.GetValue(_replaceNewer),
            ReplacesOwn = parsed.GetValue(_replaceOwn),
            StoresInterims = parsed.GetValue(_interims) == "store",
        };

        await using var upload = await Bundle.CreateAsync(_files.Files(parsed, except: list), cancellation);
        var import = await WithProgressAsync(progress => client.ImportAsync(upload, options, progress, cancellation));

        if (parsed.GetValue(_json))
            PrintJson(import);
        else
            Console.WriteLine(Summary(import));
        if (client.IsDryRun && !import.DryRun)
            throw new CommandException(new Message("tool.dryRunIgnored"));
        if (import.DryRun && !parsed.GetValue(_json))
            Console.WriteLine(_language.Say("tool.dryRun"));
        foreach (var warning in import.Warnings)
            Terminal.Error(warning);
        if (import.Failed == 0)
            return ExitCode.Done;
        if (rejects is not null)
        {
            await rejects.WriteAsync(client.ErrorsAsync(import.Id, cancellation), cancellation);
            Terminal.Error(_language.Say("tool.rejectsListed", ("file", list)));
        }

        return ExitCode.SomeRejected;
    }

    /// <summary>A job that names no list may run in a folder that it cannot write to, and is only warned.</summary>
    private async Task<RejectsFile?> EmptyRejectsAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var list = parsed.GetRequiredValue(_rejects);
        RejectsFile.RefuseIfInput(list, _files.Paths(parsed));
        try
        {
            return await RejectsFile.CreateAsync(list, cancellation);
        }
        catch (CommandException unwritable) when (parsed.GetResult(_rejects) is { Implicit: true })
        {
            Terminal.Error(unwritable.Cause.In(_language));
            return null;
        }
    }

    private void PrintJson<T>(T value)
    {
        Console.WriteLine(JsonSerializer.Serialize(value, JsonOutput));
        _hasPrinted = true;
    }

    private static Uri AddressOf(string url)
    {
        if (Uri.TryCreate(url.TrimEnd('/') + "/", UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https")
            return uri;
        throw new CommandException(new Message("tool.badUrl"));
    }

    private string Summary(Import import) =>
        _language.Say(
            "tool.imported",
            ("total", import.Total),
            ("created", import.Created),
            ("revised", import.Revised),
            ("unchanged", import.Unchanged),
            ("skipped", import.Skipped),
            ("failed", import.Failed),
            ("id", import.Id)
        );

    /// <summary>Draws on standard error, and only on a terminal, so that cron's mail stays short.</summary>
    private Task<Import> WithProgressAsync(Func<Action<string, double?>, Task<Import>> run)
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
                var bar = bars.AddTask(_language.Say("tool.connecting"), maxValue: 1);
                return run((caption, share) => Show(bar, caption, share));
            });
    }

    private static void Show(ProgressTask bar, string caption, double? share)
    {
        bar.Description = caption;
        bar.IsIndeterminate = share is null;

        // A full bar would stop its clock.
        bar.Value = Math.Min(share ?? 0, 0.999);
    }
}
