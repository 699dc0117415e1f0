using System.CommandLine;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Export;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;

namespace ScoringService.Cli;

internal static class ScoreCommand
{
    private const int ChunkSize = 256;

    public static Command Create()
    {
        var files = new FileArguments();
        var format = new Option<string>("--format", "-f")
        {
            Description = "json is an evaluation on each line.",
            DefaultValueFactory = _ => "table",
        }.AcceptOnlyFromAmong("table", "json", "csv", "excelCsv", "xlsx");
        var output = new Option<FileInfo>("--output", "-o")
        {
            Description = "Write to this file, not to standard output.",
        };
        var models = new Option<string>("--models") { Description = "Model ids joined by commas, or all." };
        var language = new Option<Language>("--lang") { Description = "The language of explanations." };
        var explain = new Option<bool>("--explain")
        {
            Description = "Add each model's explanation to the table or the JSON.",
        };
        var command = new Command("score", "Score files offline, with the built-in models.")
        {
            format,
            output,
            models,
            language,
            explain,
        };
        files.AddTo(command);

        command.SetAction(
            async (parsed, cancellation) =>
            {
                var catalog = ModelCatalog.BuiltIn;
                var chosen = catalog.TrySelect(parsed.GetValue(models), out var selection, out var error)
                    ? selection
                    : throw new CommandException(error);
                var scorer = new Scorer(catalog, chosen)
                {
                    Language = parsed.GetValue(language),
                    Explain = parsed.GetValue(explain),
                };
                var (inputs, target) = (files.Files(parsed), parsed.GetValue(output));
                if (inputs.Exists(input => input.File.FullName == target?.FullName))
                    throw new CommandException("The output file is also an input, and would be overwritten.");
                if (parsed.GetValue(format) == "xlsx" && target is null && !Console.IsOutputRedirected)
                    throw new CommandException("A workbook needs --output.");

                var (failed, skipped) = (0, 0);
                var records = FilingReader
                    .Read(
                        inputs.ConvertAll(input => InputFile.Of(input.File, input.Name)),
                        files.Options(parsed),
                        cancellation
                    )
                    .Select(record =>
                    {
                        (failed, skipped) = (
                            failed + (record.Error is null ? 0 : 1),
                            skipped + (record.SkipReason is null ? 0 : 1)
                        );
                        if (record.Error is not null)
                            Terminal.Error($"{record.Position}: {record.Error}");
                        return record;
                    });
                await using var stream = target?.Create() ?? Console.OpenStandardOutput();
                await WriteAsync(
                    records,
                    parsed.GetValue(format)!,
                    scorer,
                    stream,
                    isTerminal: target is null && !Console.IsOutputRedirected,
                    cancellation
                );
                if (skipped > 0)
                {
                    Terminal.Error(
                        $"{skipped} skipped: other forms, replaced versions, or files and sheets with no filing."
                    );
                }

                return failed == 0 ? ExitCode.Done : ExitCode.SomeRejected;
            }
        );
        return command;
    }

    private static async Task WriteAsync(
        IEnumerable<FilingRecord> records,
        string format,
        Scorer scorer,
        Stream output,
        bool isTerminal,
        CancellationToken cancellation
    )
    {
        if (format == "table")
        {
            ScorePrinter.Print(records, scorer, output, isTerminal);
        }
        else if (Wording.ParseName<TableFormat>(format) is { } tableFormat)
        {
            await using var table = await TableWriter.CreateAsync(tableFormat, output, cancellation);
            await ScoreTable.WriteAsync(records.InChunksAhead(ChunkSize, cancellation), scorer, table, cancellation);
        }
        else
        {
            await EvaluationJson.WriteLinesAsync(
                records.InChunksAhead(ChunkSize, cancellation),
                scorer,
                output,
                cancellation
            );
        }
    }
}
