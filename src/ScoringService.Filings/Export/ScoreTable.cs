using ScoringService.Core.Explanations;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Export;

/// <summary>Scores as a table: a row for each filing, with a score and a zone for each model, and the rating.</summary>
public static class ScoreTable
{
    private static readonly string[] Leading =
    [
        "edrpou",
        "name",
        "kved",
        "year",
        "months",
        "form",
        "risk",
        "bankruptcyProbability",
        "flags",
    ];

    // These come last, so that the columns before them stay where programs expect them.
    private static readonly string[] RatingColumns =
    [
        "ratingStatus",
        "grade",
        "ratingRisk",
        "ratingProbability",
        "typicalProbability",
        "caps",
        "rough",
        "ratingReason",
    ];

    /// <summary>Each model's id. Beside a later version of itself, a model is named as in ukraine-pd@1.</summary>
    public static IEnumerable<string> ModelNames(Scorer scorer) =>
        scorer.Models.Select(model =>
            scorer.Models.Any(other => other.Id == model.Id && other.Version > model.Version)
                ? $"{model.Id}@{model.Version}"
                : model.Id
        );

    public static async Task WriteAsync(
        IAsyncEnumerable<List<FilingRecord>> chunks,
        Scorer scorer,
        TableWriter table,
        CancellationToken cancellation
    )
    {
        await table.StartAsync(
            "Scores",
            [
                .. Leading,
                .. ModelNames(scorer).SelectMany(name => new[] { name, name + " zone" }),
                "warnings",
                "position",
                "error",
                .. RatingColumns,
                "consolidated",
                "errorCode",
            ],
            cancellation
        );
        var filings = chunks.Select(chunk => chunk.FindAll(record => record.SkipReason is null));
        await table.WriteRowsAsync(filings, (record, cells) => WriteCells(record, scorer, cells), cancellation);
        await table.FinishAsync(cancellation);
    }

    private static void WriteCells(FilingRecord record, Scorer scorer, TableWriter table)
    {
        if (record.Statement is null)
            WriteFailure(record, scorer, table);
        else
            WriteScores(record, scorer.Score(record.Statement), scorer, table);
    }

    private static void WriteScores(FilingRecord record, Scores scores, Scorer scorer, TableWriter table)
    {
        var statement = record.Statement!;

        table.Code(statement.Edrpou?.ToString());
        table.Text(statement.Name);
        table.Code(statement.Kved?.ToString());
        table.Number(statement.Year);
        table.Number(statement.Months);
        table.Text(scores.Figures.Form.CamelCase());
        table.Text(scores.Risk.CamelCase());
        table.Number(scores.BankruptcyProbability);
        table.Text(scores.Flags.Count == 0 ? null : string.Join(' ', scores.Flags.Select(flag => flag.CamelCase())));
        foreach (var model in scorer.Models)
        {
            var outcome = scores.For(model);
            table.Number(Explainer.Known(outcome.Score));
            if (!outcome.IsScored)
                table.Text(outcome.Status.CamelCase());
            else if (outcome.Applicable)
                table.Text(model.Zones[outcome.Zone].Id);
            else
                table.Text(model.Zones[outcome.Zone].Id + " (notApplicable)");
        }

        var warnings = Warnings.For(scores.Figures, scorer.Language);
        table.Text(
            warnings.Count + record.Notes.Count == 0
                ? null
                : string.Join(
                    ' ',
                    warnings.Concat(record.Notes.AsWarnings(scorer.Language)).Select(warning => warning.Text)
                )
        );
        table.Blanks(2);
        WriteRating(scores, table);
        table.Text(statement.Consolidated ? "true" : "false");
        table.Blanks(1);
    }

    private static void WriteRating(Scores scores, TableWriter table)
    {
        var grading = scores.Grading;
        var caps = grading.Eligibility.Caps;
        table.Text(grading.Status.CamelCase());
        table.Text(grading.Grade?.ToString());
        table.Text(grading.Risk.CamelCase());
        table.Number(scores.RatingProbability);
        table.Number(scores.TypicalProbability);
        table.Text(caps.Count == 0 ? null : string.Join(' ', caps.Select(cap => cap.CamelCase())));
        table.Text(grading.IsRough ? "true" : "false");
        table.Text(grading.Eligibility.Obstacle?.CamelCase());
    }

    private static void WriteFailure(FilingRecord record, Scorer scorer, TableWriter table)
    {
        table.Code(record.Edrpou?.ToString());
        table.Blanks(2);
        table.Number(record.Year);
        table.Blanks(Leading.Length - 3 + 2 * scorer.Models.Length);
        table.Text(record.Position.In(scorer.Language));
        table.Text(record.Error!.In(scorer.Language));
        table.Blanks(RatingColumns.Length + 1);
        table.Text(record.ErrorCode.CamelCase());
    }
}
