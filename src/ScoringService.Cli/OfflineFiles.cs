using System.CommandLine;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;

namespace ScoringService.Cli;

/// <summary>The input and the output of a command that needs no service.</summary>
internal sealed class OfflineFiles
{
    public const int ChunkSize = 256;

    private readonly Option<FileInfo> _output = new("--output", "-o");
    private readonly FileArguments _files;
    private readonly Language _language;
    private int _failed;

    /// <summary>Adds its arguments to <paramref name="command"/>.</summary>
    public OfflineFiles(Command command, Language language)
    {
        _language = language;
        command.Add(_output, language.Say("toolHelp.output"));
        _files = new FileArguments(command, language);
    }

    /// <summary>How many of the records so far were passed over.</summary>
    public int Skipped { get; private set; }

    public int Outcome => _failed == 0 ? ExitCode.Done : ExitCode.SomeRejected;

    public bool WritesToTerminal(ParseResult parsed) => parsed.GetValue(_output) is null && !Console.IsOutputRedirected;

    public IEnumerable<FilingRecord> Read(ParseResult parsed, CancellationToken cancellation)
    {
        var inputs = _files.Files(parsed);
        if (inputs.Exists(input => input.File.FullName == parsed.GetValue(_output)?.FullName))
            throw new CommandException(new Message("tool.outputIsInput"));
        var files = inputs.ConvertAll(input => InputFile.Of(input.File, input.Name));
        return Reporting(FilingReader.Read(files, _files.Options(parsed), cancellation));
    }

    public Stream OpenOutput(ParseResult parsed) => parsed.GetValue(_output)?.Create() ?? Console.OpenStandardOutput();

    /// <summary>Counts the records that give no statement, and prints each failure as it passes.</summary>
    private IEnumerable<FilingRecord> Reporting(IEnumerable<FilingRecord> records)
    {
        foreach (var record in records)
        {
            if (record.SkipReason is not null)
                Skipped++;
            if (record.Error is { } error)
            {
                _failed++;
                Terminal.Error(record.Position.Describe(error).In(_language));
            }

            yield return record;
        }
    }
}
