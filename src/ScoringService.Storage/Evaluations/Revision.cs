using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>One version of a firm's year: its statement and its outcomes, as they were recorded.</summary>
public sealed class Revision
{
    internal Revision(RevisionRow row, Scores scores)
    {
        Row = row;
        Scores = scores;
    }

    public int Year => Row.Year;

    /// <summary>Counts from 1 within the firm's year.</summary>
    public int Number => Row.Revision;

    public DateTime CreatedAt => Row.CreatedAt;

    public string CreatedBy => Row.CreatedBy;

    public RevisionSource Source => Row.Source;

    /// <summary>The import that wrote it, if one did.</summary>
    public Guid? ImportId => Row.ImportId;

    /// <summary>The figures that were scored, with whatever they inherited.</summary>
    public Statement Statement => Scores.Figures.Statement;

    internal RevisionRow Row { get; }

    internal Scores Scores { get; }

    /// <summary>The recorded results of the scorer's models, with prose rebuilt from the stored figures.</summary>
    public Evaluation Evaluate(Scorer scorer)
    {
        var explainer = new Explainer(Scores, scorer.Language, scorer.Explain);
        var results = scorer.Models.Select(model => Result(model, explainer)).ToList();

        // Unless it is asked for by name, a model added since stays out, so that a record reads the same for good.
        if (ReferenceEquals(scorer.Models, scorer.Catalog.Default))
            results.RemoveAll(result => result.Recorded == false);

        var evaluation = explainer.Evaluation(results);
        var notes = Notes(results)
            .Select(note => new Warning
            {
                Code = note.Code,
                Text = scorer.Explain ? note.Text.In(scorer.Language) : null,
            });
        return evaluation with
        {
            Summary = evaluation.Summary with { Risk = Row.Risk },
            Warnings = [.. evaluation.Warnings, .. notes],
        };
    }

    private ModelResult Result(Model latest, Explainer explainer)
    {
        var today = latest.Score(Scores.Figures);
        var index = Array.FindIndex(Scores.Models, model => model.Id == latest.Id);
        if (index < 0)
            return explainer.Result(latest, today) with { Recorded = false };

        var model = Scores.Models[index];
        var outcome = Scores.Outcomes[index];
        var isReproduced = outcome.Matches(model == latest ? today : model.Score(Scores.Figures));
        if (!isReproduced)
        {
            // Today's release reads the statement differently, so rebuilt factors would not add up to the stored score.
            var withoutFactors = new Explainer(Scores, default, explain: false);
            return withoutFactors.Result(model, outcome) with { Stale = true };
        }

        var zoneMoved =
            outcome.IsScored && today.IsScored && model.Zones[outcome.Zone].Id != latest.Zones[today.Zone].Id;
        var scoreMoved = !outcome.Matches(today with { Zone = outcome.Zone });
        return explainer.Result(model, outcome) with { Stale = zoneMoved || scoreMoved };
    }

    private IEnumerable<(string Code, Message Text)> Notes(List<ModelResult> results)
    {
        if (Row.Inherited.HasFlag(Inherited.Opening))
            yield return ("inheritedOpening", new Message("revision.inheritedOpening", ("year", Year - 1)));
        if (Row.Inherited.HasFlag(Inherited.Kved))
            yield return ("inheritedKved", new Message("revision.inheritedKved"));

        var stale = results.Where(result => result.Stale == true).Select(result => result.Model).ToList();
        if (stale.Count > 0)
            yield return ("stale", new Message("revision.stale", ("models", stale)));
    }
}
