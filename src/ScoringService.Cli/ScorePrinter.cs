using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Export;
using Spectre.Console;

namespace ScoringService.Cli;

/// <summary>Prints each filing's summary and a table of its models, for a person to read.</summary>
internal static class ScorePrinter
{
    private const int WidthOfAFile = 130;

    public static void Print(IEnumerable<FilingRecord> records, Scorer asked, Stream output, bool isTerminal)
    {
        using var writer = new StreamWriter(output, leaveOpen: true);
        var console = isTerminal
            ? AnsiConsole.Console
            : AnsiConsole.Create(
                new AnsiConsoleSettings
                {
                    Out = new AnsiConsoleOutput(writer),
                    Ansi = AnsiSupport.No,
                    Enrichment = { UseDefaultEnrichers = false },
                }
            );
        console.Profile.Width = isTerminal ? console.Profile.Width : WidthOfAFile;

        // Reasons and the summary are always shown, so there is always prose.
        var (scorer, language) = (
            new Scorer(asked.Catalog, asked.Models) { Language = asked.Language },
            asked.Language
        );
        foreach (
            var evaluation in records
                .Where(record => record.Statement is not null)
                .Select(record => EvaluationJson.Evaluate(record, scorer))
        )
        {
            console.MarkupLineInterpolated(
                $"[bold]{Terminal.Printable(string.Join("  ", new[] { evaluation.Edrpou, evaluation.Name, $"{evaluation.Year}" }.OfType<string>()))}[/]"
            );
            console.WriteLine(evaluation.Summary.Text!);
            var table = new Table()
                .Border(TableBorder.Simple)
                .AddColumn(language.Pick("Model", "Модель"), column => column.NoWrap())
                .AddColumn(language.Pick("Score", "Значення"), column => column.RightAligned().NoWrap())
                .AddColumn(language.Pick("Risk", "Ризик"), column => column.NoWrap())
                .AddColumn(language.Pick("Verdict", "Висновок"));
            foreach (var (model, result) in scorer.Models.Zip(evaluation.Results))
            {
                table.AddRow(
                    new Text(result.Model),
                    new Text(result.Score is { } score ? VerdictText.Score(score, model.Zones, language) : "–"),
                    new Text(
                        result.Risk is { } risk ? Labels.Of(risk, language) : "–",
                        new Style(
                            result.Risk switch
                            {
                                Risk.High => Color.Red,
                                Risk.Medium => Color.Yellow,
                                Risk.Low => Color.Green,
                                _ => Color.Default,
                            }
                        )
                    ),
                    new Text(Verdict(model, result, asked.Explain, language))
                );
            }

            console.Write(table);
            var assumptions = evaluation
                .Results.SelectMany(result => result.Assumptions ?? [])
                .Select(assumption => language.Pick("Assumption: ", "Припущення: ") + assumption.Text);
            foreach (
                var note in evaluation
                    .Warnings.Select(warning => language.Pick("Warning: ", "Застереження: ") + warning.Text)
                    .Concat(assumptions.Distinct())
            )
            {
                console.WriteLine(Terminal.Printable(note));
            }

            console.WriteLine();
        }
    }

    private static string Verdict(Model model, ModelResult result, bool explain, Language language) =>
        result.Reason?.Text
        ?? (
            explain
                ? result.Explanation!.Text
                : model.Zones.First(zone => zone.Id == result.Zone).NameIn(language)
                    + (
                        result.Applicable
                            ? ""
                            : language.Pick(" (built for another industry)", " (модель для іншої галузі)")
                    )
        );
}
