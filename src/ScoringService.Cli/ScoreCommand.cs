using System.CommandLine;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Export;

namespace ScoringService.Cli;

internal sealed class ScoreCommand : Command
{
    private readonly Option<string> _format = new("--format", "-f") { DefaultValueFactory = _ => "table" };

    private readonly Option<string> _shape = new("--shape");
    private readonly Option<string> _models = new("--models");
    private readonly Option<bool> _explain = new("--explain");
    private readonly OfflineFiles _files;
    private readonly Language _language;

    public ScoreCommand(Language language)
        : base("score", language.Say("toolHelp.score"))
    {
        _language = language;
        _format.AcceptOnlyFromAmong("table", "json", "csv", "excelCsv", "xlsx");
        this.Add(_format, language.Say("toolHelp.format"));
        _shape.AcceptOnlyFromAmong([.. Wording.Names<TableShape>()]);
        this.Add(_shape, language.Say("toolHelp.shape"));

        this.Add(_models, language.Say("toolHelp.models"));
        this.Add(_explain, language.Say("toolHelp.explain"));
        _files = new OfflineFiles(this, language);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var scorer = CreateScorer(parsed);
        var records = _files.Read(parsed, cancellation);
        var shape = parsed.GetValue(_shape) is { } name ? Wording.ParseName<TableShape>(name) : null;
        var isFormatGiven = parsed.GetResult(_format) is { Implicit: false };
        var format = shape is null || isFormatGiven ? parsed.GetRequiredValue(_format) : "csv";
        if (shape is not null && format is "table" or "json")
            throw new CommandException(new Message("export.shapeNeedsTable"));
        var isTerminal = _files.WritesToTerminal(parsed);
        if (format == "xlsx" && isTerminal)
            throw new CommandException(new Message("tool.workbookNeedsOutput"));

        await using var stream = _files.OpenOutput(parsed);
        if (format == "table")
            ScorePrinter.Print(records, scorer, stream, isTerminal);
        else
            await ExportAsync(records, format, shape, scorer, stream, cancellation);

        if (_files.Skipped > 0)
            Terminal.Error(_language.Say("tool.skipped", ("count", _files.Skipped)));
        return _files.Outcome;
    }

    private Scorer CreateScorer(ParseResult parsed)
    {
        var catalog = ModelCatalog.BuiltIn;
        if (!catalog.TrySelect(parsed.GetValue(_models), out var models, out var error))
            throw new CommandException(error);
        return new Scorer(catalog, models) { Language = _language, Explain = parsed.GetValue(_explain) };
    }

    private static async Task ExportAsync(
        IEnumerable<FilingRecord> records,
        string format,
        TableShape? shape,
        Scorer scorer,
        Stream output,
        CancellationToken cancellation
    )
    {
        var chunks = records.InChunksAhead(OfflineFiles.ChunkSize, cancellation);
        if (Wording.ParseName<TableFormat>(format) is { } tableFormat)
        {
            await using var table = await TableWriter.CreateAsync(tableFormat, output, cancellation);
            if (shape is { } plain)
                await ShapedBatch.WriteAsync(chunks, plain, scorer, table, cancellation);
            else
                await ScoreTable.WriteAsync(chunks, scorer, table, cancellation);
        }
        else
        {
            await EvaluationJson.WriteLinesAsync(chunks, scorer, output, cancellation);
        }
    }
}
