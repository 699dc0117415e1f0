using System.Globalization;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Filings.Export;
using ScoringService.Filings.Values;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Exports;

/// <summary>Stored evaluations as a table: the firm, the revision, the rating, each model, and every amount.</summary>
internal static class ExportTable
{
    private static readonly string[] Identity = ["edrpou", "year", "revision", "createdAt", "createdBy", "withdrawn"];

    private static readonly string[] Verdict =
    [
        "name",
        "kved",
        "form",
        "ratingStatus",
        "grade",
        "ratingRisk",
        "ratingProbability",
        "caps",
        "rough",
        "ratingReason",
        "risk",
        "warnings",
    ];

    private static readonly string[] PeriodColumns = ["months", "basis"];

    // Columns are only ever appended, so the lines that came later follow all the first ones.
    private static readonly AmountColumns First = new(key => !Lines.IsAddedLater(key.Number));
    private static readonly AmountColumns Later = new(key => Lines.IsAddedLater(key.Number));

    public static async Task WriteAsync(
        IAsyncEnumerable<Revision> revisions,
        bool hasInterims,
        Scorer scorer,
        TableWriter table,
        TableHeadings names,
        CancellationToken cancellation
    )
    {
        var periodHeadings = hasInterims ? PeriodColumns : [];
        string[] headings =
        [
            .. names.Of([.. Identity, .. Verdict]),
            .. names.Language is { } language ? ModelLabels(scorer, language) : ModelNames(scorer),
            .. First.Headings(names.Language),
            .. Later.Headings(names.Language),
            names.Of("consolidated"),
            names.Of("balances"),
            .. names.Of(periodHeadings),
        ];
        await table.StartAsync(names.Sheet("Evaluations"), headings, cancellation);
        await foreach (var revision in revisions.WithCancellation(cancellation))
        {
            WriteIdentity(revision, table);
            if (revision.Source == RevisionSource.Withdrawal)
                table.Blanks(headings.Length - Identity.Length - periodHeadings.Length);
            else
                WriteEvaluation(revision, scorer, table);
            if (hasInterims)
                WritePeriod(revision, table);
            await table.EndRowAsync(cancellation);
        }

        await table.FinishAsync(cancellation);
    }

    private static IEnumerable<string> ModelNames(Scorer scorer) =>
        ScoreTable.ModelNames(scorer).SelectMany(name => new[] { name, name + " zone" });

    private static IEnumerable<string> ModelLabels(Scorer scorer, Language language)
    {
        string[] Model(Model model) =>
            [
                language.Say("heading.score", ("model", model.ShortName(language)), ("version", model.Version)),
                language.Say("heading.zone", ("model", model.ShortName(language)), ("version", model.Version)),
            ];
        return scorer.Models.SelectMany(Model);
    }

    private static void WriteIdentity(Revision revision, TableWriter table)
    {
        table.Code(revision.Statement.Edrpou?.ToString());
        table.Number(revision.Year);
        table.Number(revision.Number);
        table.Text(revision.CreatedAt.ToString("O", CultureInfo.InvariantCulture));
        table.Text(revision.CreatedBy);
        table.Text(revision.Source == RevisionSource.Withdrawal ? "true" : "false");
    }

    private static void WriteEvaluation(Revision revision, Scorer scorer, TableWriter table)
    {
        var statement = revision.Statement;
        var evaluation = revision.Evaluate(scorer);
        table.Text(statement.Name);
        table.Code(statement.Kved?.ToString());
        table.Text(evaluation.Form.CamelCase());
        WriteRating(evaluation.Rating, table);
        table.Text(evaluation.Summary.Risk.CamelCase());
        table.Text(string.Join(' ', evaluation.Warnings.Select(warning => warning.Code).Distinct()));

        // A model that was registered after the revision was written has no result in it.
        var next = 0;
        foreach (var model in scorer.Models)
        {
            var result =
                evaluation.Results.ElementAtOrDefault(next)?.Model == model.Id ? evaluation.Results[next++] : null;
            table.Number(result?.Score);
            table.Text(
                result is { Zone: { } zone, Applicable: false }
                    ? zone + " (notApplicable)"
                    : result?.Zone ?? result?.Reason?.Code.CamelCase()
            );
        }

        First.Write(statement, table);
        Later.Write(statement, table);
        table.Text(statement.Consolidated ? "true" : "false");
        table.Text((statement.Averaged ? BalanceKind.Averages : BalanceKind.Closing).CamelCase());
    }

    private static void WritePeriod(Revision revision, TableWriter table)
    {
        table.Number(revision.Period.Months);
        table.Text(revision.Source == RevisionSource.Withdrawal ? null : ((IScored)revision).Scores.Figures.FlowBasis);
    }

    private static void WriteRating(Rating rating, TableWriter table)
    {
        table.Text(rating.Status.CamelCase());
        table.Text(rating.Grade?.ToString());
        table.Text(rating.Risk.CamelCase());
        table.Number(rating.Probability);
        table.Text(string.Join(' ', rating.Caps.Select(cap => cap.CamelCase())));
        table.Text(rating.Rough ? "true" : "false");
        table.Text(rating.Reason?.Code.CamelCase());
    }
}
