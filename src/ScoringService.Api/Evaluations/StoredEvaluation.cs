using System.Diagnostics.CodeAnalysis;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings.Json;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Tables;

namespace ScoringService.Api.Evaluations;

/// <summary>An evaluation as it was recorded. Its prose is rebuilt from the stored figures.</summary>
internal sealed record StoredEvaluation : Evaluation
{
    [SetsRequiredMembers]
    private StoredEvaluation(Evaluation evaluation, Revision revision)
        : base(evaluation)
    {
        var row = revision.Row;
        (Revision, CreatedAt, CreatedBy, Source, ImportId, Statement) = (
            row.Revision,
            row.CreatedAt,
            row.CreatedBy,
            row.Source,
            row.ImportId,
            StatementDocument.From(revision.Statement)
        );
    }

    /// <summary>Counts from 1, and is the ETag.</summary>
    public int Revision { get; }

    /// <summary>When the revision was written.</summary>
    public DateTime CreatedAt { get; }

    /// <summary>Who wrote it: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.</summary>
    public string CreatedBy { get; }

    /// <summary>What wrote it.</summary>
    public RevisionSource Source { get; }

    /// <summary>The import that wrote it.</summary>
    public Guid? ImportId { get; }

    /// <summary>The figures that were scored, with any opening balance taken from the year before.</summary>
    public StatementDocument Statement { get; }

    public static StoredEvaluation From(Revision revision, Scorer scorer)
    {
        var explainer = new Explainer(revision.Scores, scorer.Language, scorer.Explain);

        // Unless it is asked for by name, a model added since the revision stays out, so that a record reads the same for good.
        var onlyRecorded = ReferenceEquals(scorer.Models, scorer.Catalog.Default);
        List<ModelResult> results =
        [
            .. scorer
                .Models.Select(model => Result(revision.Scores, model, explainer))
                .Where(result => !onlyRecorded || result.Recorded != false),
        ];
        var evaluation = explainer.Evaluation(results);
        return new StoredEvaluation(evaluation, revision)
        {
            Summary = evaluation.Summary with { Risk = revision.Row.Risk },
            Warnings =
            [
                .. evaluation.Warnings,
                .. Notes(revision, results)
                    .Select(note => new Warning
                    {
                        Code = note.Code,
                        Text = scorer.Explain ? note.Text.In(scorer.Language) : null,
                    }),
            ],
        };
    }

    private static ModelResult Result(Core.Scoring.Scores stored, Model latest, Explainer explainer)
    {
        var (index, today) = (
            Array.FindIndex(stored.Models, model => model.Id == latest.Id),
            latest.Score(stored.Figures)
        );
        if (index < 0)
            return explainer.Result(latest, today) with { Recorded = false };

        var (model, outcome) = (stored.Models[index], stored.Outcomes[index]);
        var zoneMoved =
            outcome.IsScored && today.IsScored && model.Zones[outcome.Zone].Id != latest.Zones[today.Zone].Id;

        // If today's release reads the statement differently, factors rebuilt now would not add up to the stored score.
        var isReproduced = outcome.Matches(model == latest ? today : model.Score(stored.Figures));
        return (isReproduced ? explainer : new Explainer(stored, default, explain: false)).Result(model, outcome) with
        {
            Stale = !isReproduced || zoneMoved || !outcome.Matches(today with { Zone = outcome.Zone }),
        };
    }

    private static IEnumerable<(string Code, LocalizedText Text)> Notes(Revision revision, List<ModelResult> results)
    {
        var lastYear = revision.Row.Year - 1;
        if (revision.Row.Inherited.HasFlag(Inherited.Opening))
        {
            yield return (
                "inheritedOpening",
                new LocalizedText(
                    $"The statement had no opening balance, so the stored closing balance of the previous year, {lastYear}, was used.",
                    $"У звітності не було залишків на початок року, тому взято збережений баланс на кінець {lastYear} року."
                )
            );
        }

        if (revision.Row.Inherited.HasFlag(Inherited.Kved))
        {
            yield return (
                "inheritedKved",
                new LocalizedText(
                    "The statement had no KVED, so the enterprise’s was used.",
                    "У звітності не було коду КВЕД, тому взято код підприємства."
                )
            );
        }

        if (
            string.Join(", ", results.Where(result => result.Stale == true).Select(result => result.Model)) is
            { Length: > 0 } stale
        )
        {
            yield return (
                "stale",
                new LocalizedText(
                    $"These results are shown as they were recorded, and would differ today: {stale}. A rescore adds an up-to-date revision.",
                    $"Ці результати показано так, як їх було записано; сьогодні вони були б іншими: {stale}. Повторне оцінювання додасть актуальну редакцію."
                )
            );
        }
    }
}
