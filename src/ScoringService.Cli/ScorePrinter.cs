using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Export;
using Spectre.Console;

namespace ScoringService.Cli;

/// <summary>Prints each filing's rating, then its models and their vote, for a person to read.</summary>
internal static class ScorePrinter
{
    private const int WidthOfAFile = 130;

    public static void Print(IEnumerable<FilingRecord> records, Scorer asked, Stream output, bool isTerminal)
    {
        using var writer = new StreamWriter(output, leaveOpen: true);
        var console = isTerminal ? AnsiConsole.Console : PlainConsole(writer);

        // The rating, reasons and the vote are always shown, so there is always prose.
        var language = asked.Language;
        var scorer = new Scorer(asked.Catalog, asked.Models) { Language = language };
        foreach (var record in records.Where(record => record.Statement is not null))
        {
            var evaluation = EvaluationJson.Evaluate(record, scorer);
            console.MarkupLineInterpolated($"[bold]{Terminal.Printable(Title(evaluation))}[/]");
            PrintRating(console, evaluation, language);
            console.Write(ModelTable(evaluation, asked));
            console.WriteLine(evaluation.Summary.Text!);
            foreach (var note in Notes(evaluation, language))
                console.WriteLine(Terminal.Printable(note));
            console.WriteLine();
        }
    }

    private static IAnsiConsole PlainConsole(TextWriter writer)
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = AnsiSupport.No,
            Enrichment = { UseDefaultEnrichers = false },
        };
        var console = AnsiConsole.Create(settings);
        console.Profile.Width = WidthOfAFile;
        return console;
    }

    private static string Title(Evaluation evaluation)
    {
        string?[] parts = [evaluation.Edrpou, evaluation.Name, $"{evaluation.Year}"];
        return string.Join("  ", parts.OfType<string>());
    }

    private static void PrintRating(IAnsiConsole console, Evaluation evaluation, Language language)
    {
        var rating = evaluation.Rating;
        console.Write(new Text(rating.Text!, new Style(ColorOf(rating.Risk, evaluation))));
        console.WriteLine();
        PrintRemarks(console, language.Say("tool.weaknesses"), rating.Weaknesses!);
        PrintRemarks(console, language.Say("tool.strengths"), rating.Strengths!);
    }

    private static void PrintRemarks(IAnsiConsole console, string heading, IReadOnlyList<Remark> remarks)
    {
        if (remarks.Count > 0)
            console.WriteLine(heading);
        foreach (var remark in remarks)
            console.WriteLine("  - " + remark.Text);
    }

    private static Table ModelTable(Evaluation evaluation, Scorer asked)
    {
        var language = asked.Language;
        var table = new Table()
            .Border(TableBorder.Simple)
            .AddColumn(language.Say("tool.modelHeading"), column => column.NoWrap())
            .AddColumn(language.Say("tool.scoreHeading"), column => column.RightAligned().NoWrap())
            .AddColumn(language.Say("tool.riskHeading"), column => column.NoWrap())
            .AddColumn(language.Say("tool.verdictHeading"));
        foreach (var (model, result, name) in asked.Models.Zip(evaluation.Results, ScoreTable.ModelNames(asked)))
        {
            var style = new Style(ColorOf(result.Risk, evaluation));
            table.AddRow(
                new Text(name),
                new Text(result.Score is { } score ? VerdictText.Score(score, model.Zones, language) : "–"),
                new Text(result.Risk is { } risk ? language.Say(risk) : "–", style),
                new Text(Verdict(model, result, asked.Explain, language))
            );
        }

        return table;
    }

    private static Color ColorOf(Risk? risk, Evaluation evaluation) =>
        risk switch
        {
            Risk.High => Color.Red,
            Risk.Medium => Color.Yellow,
            Risk.Low when evaluation.MayLookSafe => Color.Green,
            _ => Color.Default,
        };

    private static string Verdict(Model model, ModelResult result, bool explain, Language language)
    {
        if (result.Reason?.Text is { } reason)
            return reason;
        if (explain)
            return result.Explanation!.Text;
        var zone = model.Zones.First(zone => zone.Id == result.Zone).NameIn(language);
        return result.Applicable ? zone : language.Say("tool.otherIndustry", ("zone", zone));
    }

    private static IEnumerable<string> Notes(Evaluation evaluation, Language language)
    {
        foreach (var warning in evaluation.Warnings)
            yield return language.Say("tool.warning", ("text", warning.Text));
        var assumptions = evaluation.Results.SelectMany(result => result.Assumptions ?? []);
        foreach (var text in assumptions.Select(assumption => assumption.Text).Distinct())
            yield return language.Say("tool.assumption", ("text", text));
    }
}
