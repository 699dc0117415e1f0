using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Core.Revisions;

/// <summary>Scores as they were stored, explained and checked against today's models.</summary>
/// <param name="Scores">The recorded outcomes, with the figures that they came from.</param>
/// <param name="Inherited">What the statement took from storage.</param>
/// <param name="HasRating">False for a revision from before ratings.</param>
/// <param name="HasCurrentRating">False when none is recorded, or when today's rater would give another.</param>
/// <param name="Context">Null for a revision that has been replaced, and where it was not asked for.</param>
internal sealed record RecordedEvaluation(
    Scores Scores,
    Inherited Inherited,
    bool HasRating,
    bool HasCurrentRating,
    RevisionContext? Context
)
{
    /// <summary>Shows it as it was answered when it was stored. Nothing is compared with today, or filled in.</summary>
    public bool IsPast { get; init; }

    /// <summary>
    /// False when today's release reads the statement differently, and so cannot explain every score.
    /// </summary>
    public bool IsReproduced => Array.TrueForAll(Scores.Models, Reproduces);

    /// <summary>What it would inherit differently today.</summary>
    public Inherited Outdated => Context?.Outdated(Scores.Figures.Statement, Inherited) ?? Inherited.Nothing;

    public bool HasCurrentVote => Scores.Risk == Vote.Decide(Scores.Counts, Scores.Figures);

    private int Year => Scores.Figures.Statement.Year;

    /// <summary>The recorded results of the scorer's models, with prose rebuilt from the stored figures.</summary>
    public Evaluation Evaluate(Scorer scorer)
    {
        var explainer = new Explainer(Scores, scorer.Language, scorer.Explain);
        var results = scorer
            .Models.Select(model => Result(model, scorer.VersionShown(model, Scores), explainer))
            .ToList();

        // Unless it is asked for by name, a model added since stays out, so that a record reads the same for good.
        if (IsPast || ReferenceEquals(scorer.Models, scorer.Catalog.Default))
            results.RemoveAll(result => result.Recorded == false);

        var evaluation = explainer.Evaluation(results);
        var rating = Marked(evaluation.Rating);
        var notes = Notes(results, rating, scorer)
            .Select(note => new Warning
            {
                Code = note.Code,
                Text = scorer.Explain ? note.Text.In(scorer.Language) : null,
            });
        Language? prose = scorer.Explain ? scorer.Language : null;
        if (OpeningMismatch(prose) is { } mismatch)
            notes = notes.Prepend(mismatch);
        return evaluation with { Rating = rating, Warnings = [.. evaluation.Warnings, .. notes] };
    }

    /// <summary>A warning when its own opening balance is not the closing one stored for the year before.</summary>
    public Warning? OpeningMismatch(Language? prose) =>
        Inherited.HasFlag(Inherited.Opening) ? null : Context?.Mismatch(Scores.Figures, prose);

    /// <summary>The rating with no prose, as lists show it.</summary>
    public Rating BriefRating() => Marked(new RatingWriter(Scores, prose: null).Write());

    private bool Reproduces(Model model) => Scores.For(model).Matches(model.Score(Scores.Figures));

    private Rating Marked(Rating rating)
    {
        if (!HasRating)
            return rating with { Recorded = false };
        if (IsPast)
        {
            var addsUp = Scores.Grading.Rater.Model is not { } rater || Reproduces(rater);
            return addsUp ? rating : rating with { Themes = null };
        }

        return HasCurrentRating ? rating : rating with { Stale = true };
    }

    private ModelResult Result(Model asked, Model model, Explainer explainer)
    {
        var today = asked.Score(Scores.Figures);
        var index = Array.IndexOf(Scores.Models, model);
        if (index < 0)
            return explainer.Result(asked, today) with { Recorded = false };

        var outcome = Scores.Outcomes[index];
        var isReproduced = outcome.Matches(model == asked ? today : model.Score(Scores.Figures));
        if (!isReproduced)
        {
            // Today's release reads the statement differently, so rebuilt factors would not add up to the stored score.
            var withoutFactors = new Explainer(Scores, default, explain: false);
            return withoutFactors.Result(model, outcome) with { Stale = !IsPast };
        }

        var zoneMoved =
            outcome.IsScored && today.IsScored && model.Zones[outcome.Zone].Id != asked.Zones[today.Zone].Id;
        var scoreMoved = !outcome.Matches(today with { Zone = outcome.Zone });
        return explainer.Result(model, outcome) with { Stale = !IsPast && (zoneMoved || scoreMoved) };
    }

    private IEnumerable<(string Code, Message Text)> Notes(List<ModelResult> results, Rating rating, Scorer scorer)
    {
        if (Inherited.HasFlag(Inherited.Opening))
            yield return ("inheritedOpening", new Message("revision.inheritedOpening", ("year", Year - 1)));
        if (Inherited.HasFlag(Inherited.Kved))
            yield return ("inheritedKved", new Message("revision.inheritedKved"));

        if (IsPast && NamedButUnrecorded(scorer) is [_, ..] models)
            yield return ("notRecorded", new Message("revision.notRecorded", ("models", models)));
        if (!IsPast && StaleParts(results, rating).ToList() is { Count: > 0 } parts)
            yield return ("stale", Message.Join([.. parts, new Message("revision.rescore")]));
    }

    /// <summary>A whole set, such as the default one, grows with time, and so names none of its models.</summary>
    private List<string> NamedButUnrecorded(Scorer scorer)
    {
        var catalog = scorer.Catalog;
        IEnumerable<Model> named = scorer.Models;
        if (catalog.Current.All(scorer.Models.Contains))
            named = named.Except(catalog.Current);
        else if (catalog.Default.All(scorer.Models.Contains))
            named = named.Except(catalog.Default).Where(model => model.Origin != Origin.Published);
        return
        [
            .. named
                .Where(model => !Scores.Models.Contains(scorer.VersionShown(model, Scores)))
                .Select(model => $"{model.Id}@{model.Version}"),
        ];
    }

    private Message OpeningChange()
    {
        if (!Inherited.HasFlag(Inherited.Opening))
            return new Message("revision.openingAdded", ("year", Year - 1));
        return Context!.YearBefore is null
            ? new Message("revision.openingWithdrawn", ("year", Year - 1))
            : new Message("revision.openingCorrected", ("year", Year - 1));
    }

    private IEnumerable<Message> StaleParts(List<ModelResult> results, Rating rating)
    {
        var outdated = Outdated;
        if (outdated.HasFlag(Inherited.Opening))
            yield return OpeningChange();
        if (outdated.HasFlag(Inherited.Earlier))
            yield return new Message("revision.staleEarlier", ("year", Year - 1));
        if (outdated.HasFlag(Inherited.Kved))
            yield return new Message("revision.staleKved");
        if (rating.Stale == true)
            yield return new Message("revision.staleRating");
        if (!HasCurrentVote)
            yield return new Message("revision.staleVote");
        var models = results.Where(result => result.Stale == true).Select(result => result.Model).ToList();
        if (models.Count > 0)
            yield return new Message("revision.stale", ("models", models));
    }
}
