using System.Globalization;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Filings.Export;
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

    // In the order that a section keeps its entries in.
    private static readonly SectionKey[] BalanceKeys = Keys(isBalance: true);
    private static readonly SectionKey[] IncomeKeys = Keys(isBalance: false);

    public static async Task WriteAsync(
        IAsyncEnumerable<Revision> revisions,
        Scorer scorer,
        TableWriter table,
        TableHeadings names,
        CancellationToken cancellation
    )
    {
        string[] headings =
        [
            .. names.Of([.. Identity, .. Verdict]),
            .. names.Language is { } language ? FigureLabels(scorer, language) : FigureNames(scorer),
        ];
        await table.StartAsync(names.Sheet("Evaluations"), headings, cancellation);
        await foreach (var revision in revisions.WithCancellation(cancellation))
        {
            WriteIdentity(revision, table);
            if (revision.Source == RevisionSource.Withdrawal)
                table.Blanks(headings.Length - Identity.Length);
            else
                WriteEvaluation(revision, scorer, table);
            await table.EndRowAsync(cancellation);
        }

        await table.FinishAsync(cancellation);
    }

    private static string[] FigureNames(Scorer scorer) =>
        [
            .. ScoreTable.ModelNames(scorer).SelectMany(name => new[] { name, name + " zone" }),
            .. BalanceKeys.Select(key => $"{key}_start"),
            .. BalanceKeys.Select(key => $"{key}"),
            .. IncomeKeys.Select(key => $"{key}"),
            .. IncomeKeys.Select(key => $"{key}_previous"),
        ];

    private static string[] FigureLabels(Scorer scorer, Language language)
    {
        string Line(SectionKey key) => key.IsLine ? $"{key} {key.Label.In(language)}" : key.Label.In(language);
        string[] Model(Model model) =>
            [
                language.Say("heading.score", ("model", model.ShortName(language)), ("version", model.Version)),
                language.Say("heading.zone", ("model", model.ShortName(language)), ("version", model.Version)),
            ];
        return
        [
            .. scorer.Models.SelectMany(Model),
            .. BalanceKeys.Select(key => language.Say("heading.start", ("line", Line(key)))),
            .. BalanceKeys.Select(key => language.Say("heading.end", ("line", Line(key)))),
            .. IncomeKeys.Select(Line),
            .. IncomeKeys.Select(key => language.Say("heading.previous", ("line", Line(key)))),
        ];
    }

    private static SectionKey[] Keys(bool isBalance) =>
        [.. SectionKey.All.Where(key => key.IsBalance == isBalance).OrderBy(key => key.Number)];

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

        WriteAmounts(statement.Start, BalanceKeys, table);
        WriteAmounts(statement.End, BalanceKeys, table);
        WriteAmounts(statement.Income, IncomeKeys, table);
        WriteAmounts(statement.PreviousIncome, IncomeKeys, table);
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

    private static void WriteAmounts(Section? section, SectionKey[] keys, TableWriter table)
    {
        var entries = (section ?? Section.Blank).Entries;
        var next = 0;
        foreach (var key in keys)
            table.Number(next < entries.Length && entries[next].Key == key ? (double)entries[next++].Amount : null);
    }
}
