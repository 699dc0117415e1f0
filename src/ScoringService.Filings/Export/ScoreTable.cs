using ScoringService.Core.Explanations;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Export;

/// <summary>Scores as a table: a row for each filing, and a score and a zone for each model.</summary>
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
                .. scorer.Models.SelectMany(model => new[] { model.Id, model.Id + " zone" }),
                "warnings",
                "position",
                "error",
            ],
            cancellation
        );
        await foreach (var chunk in chunks.WithCancellation(cancellation))
        {
            foreach (var record in chunk.Where(record => record.SkipReason is null))
            {
                if (record.Statement is null)
                    WriteFailure(record, scorer, table);
                else
                    WriteScores(record, scorer, table);
                await table.EndRowAsync(cancellation);
            }
        }

        await table.FinishAsync(cancellation);
    }

    private static void WriteScores(FilingRecord record, Scorer scorer, TableWriter table)
    {
        var statement = record.Statement!;
        var scores = scorer.Score(statement);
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
        table.Text(null);
        table.Text(null);
    }

    private static void WriteFailure(FilingRecord record, Scorer scorer, TableWriter table)
    {
        table.Code(record.Edrpou?.ToString());
        var blanks = Leading.Length + 2 * scorer.Models.Length;
        for (var i = 0; i < blanks; i++)
            table.Text(null);
        table.Text(record.Position.In(scorer.Language));
        table.Text(record.Error!.In(scorer.Language));
    }
}
