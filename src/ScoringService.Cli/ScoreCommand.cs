using System.CommandLine;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Export;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;

namespace ScoringService.Cli;

internal sealed class ScoreCommand : Command
{
    private const int ChunkSize = 256;

    private readonly Option<string> _format = new("--format", "-f") { DefaultValueFactory = _ => "table" };
    private readonly Option<FileInfo> _output = new("--output", "-o");
    private readonly Option<string> _models = new("--models");
    private readonly Option<bool> _explain = new("--explain");
    private readonly FileArguments _files;
    private readonly Language _language;
    private int _failed;
    private int _skipped;

    public ScoreCommand(Language language)
        : base("score", language.Say("toolHelp.score"))
    {
        _language = language;
        _format.AcceptOnlyFromAmong("table", "json", "csv", "excelCsv", "xlsx");
        this.Add(_format, language.Say("toolHelp.format"));
        this.Add(_output, language.Say("toolHelp.output"));
        this.Add(_models, language.Say("toolHelp.models"));
        this.Add(_explain, language.Say("toolHelp.explain"));
        _files = new FileArguments(this, language);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var scorer = CreateScorer(parsed);
        var inputs = _files.Files(parsed);
        var target = parsed.GetValue(_output);
        var format = parsed.GetRequiredValue(_format);
        var isTerminal = target is null && !Console.IsOutputRedirected;
        if (inputs.Exists(input => input.File.FullName == target?.FullName))
            throw new CommandException(new Message("tool.outputIsInput"));
        if (format == "xlsx" && isTerminal)
            throw new CommandException(new Message("tool.workbookNeedsOutput"));

        var files = inputs.ConvertAll(input => InputFile.Of(input.File, input.Name));
        var records = Reporting(FilingReader.Read(files, _files.Options(parsed), cancellation));
        await using var stream = target?.Create() ?? Console.OpenStandardOutput();
        if (format == "table")
            ScorePrinter.Print(records, scorer, stream, isTerminal);
        else
            await ExportAsync(records, format, scorer, stream, cancellation);

        if (_skipped > 0)
            Terminal.Error(_language.Say("tool.skipped", ("count", _skipped)));
        return _failed == 0 ? ExitCode.Done : ExitCode.SomeRejected;
    }

    private Scorer CreateScorer(ParseResult parsed)
    {
        var catalog = ModelCatalog.BuiltIn;
        if (!catalog.TrySelect(parsed.GetValue(_models), out var models, out var error))
            throw new CommandException(error);
        return new Scorer(catalog, models) { Language = _language, Explain = parsed.GetValue(_explain) };
    }

    /// <summary>Counts the records that give no statement, and prints each failure as it passes.</summary>
    private IEnumerable<FilingRecord> Reporting(IEnumerable<FilingRecord> records)
    {
        foreach (var record in records)
        {
            if (record.SkipReason is not null)
                _skipped++;
            if (record.Error is { } error)
            {
                _failed++;
                Terminal.Error(record.Position.Describe(error).In(_language));
            }

            yield return record;
        }
    }

    private static async Task ExportAsync(
        IEnumerable<FilingRecord> records,
        string format,
        Scorer scorer,
        Stream output,
        CancellationToken cancellation
    )
    {
        var chunks = records.InChunksAhead(ChunkSize, cancellation);
        if (Wording.ParseName<TableFormat>(format) is { } tableFormat)
        {
            await using var table = await TableWriter.CreateAsync(tableFormat, output, cancellation);
            await ScoreTable.WriteAsync(chunks, scorer, table, cancellation);
        }
        else
        {
            await EvaluationJson.WriteLinesAsync(chunks, scorer, output, cancellation);
        }
    }
}
