using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>One version of a firm's year: its statement and its outcomes, as they were recorded.</summary>
public sealed class Revision
{
    private readonly Rater _todaysRater;

    internal Revision(RevisionRow row, Scores scores, Rater todaysRater)
    {
        _todaysRater = todaysRater;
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

    /// <summary>The import whose undoing wrote it, if one did.</summary>
    public Guid? UndoneImportId => Row.UndoneImportId;

    /// <summary>The number of the revision that an undo put back.</summary>
    public int? Restores => Row.Restores;

    public FilingSource FilingSource => new(Row.FileName, Row.UploadSha256, Row.FiledOn);

    /// <summary>The figures that were scored, with whatever they inherited.</summary>
    public Statement Statement => Scores.Figures.Statement;

    /// <summary>The figures without what they inherited.</summary>
    public Statement AsSent => Without(Row.Inherited);

    /// <summary>The date of the firm's outcome as it stands now, which is no part of the record.</summary>
    public DateOnly? BankruptOn => Scores.BankruptOn;

    internal RevisionRow Row { get; }

    internal Scores Scores { get; }

    /// <summary>Null for a revision that no longer stands, and where they were not asked for.</summary>
    internal Surroundings? Surroundings { get; set; }

    /// <summary>What it would inherit differently today.</summary>
    internal Inherited Outdated => Surroundings?.Outdated(Statement, Row.Inherited) ?? Inherited.Nothing;

    /// <summary>False when none is recorded, or when today's rater would give another.</summary>
    internal bool HasCurrentRating
    {
        get
        {
            if (RecordedRating.In(Row) is not { } recorded)
                return false;
            var model = _todaysRater.Model;
            var today = model?.Score(Scores.Figures) ?? default;
            return recorded == RecordedRating.Of(Grading.Of(Scores.Figures, _todaysRater, today))
                && (model is null || Scores.For(model).Matches(today));
        }
    }

    internal bool HasCurrentVote => Scores.Risk == Vote.Decide(Scores.Counts, Scores.Figures);

    /// <summary>The recorded results of the scorer's models, with prose rebuilt from the stored figures.</summary>
    public Evaluation Evaluate(Scorer scorer)
    {
        var explainer = new Explainer(Scores, scorer.Language, scorer.Explain);
        var results = scorer.Models.Select(model => Result(model, VersionShown(model, scorer), explainer)).ToList();

        // Unless it is asked for by name, a model added since stays out, so that a record reads the same for good.
        if (ReferenceEquals(scorer.Models, scorer.Catalog.Default))
            results.RemoveAll(result => result.Recorded == false);

        var evaluation = explainer.Evaluation(results);
        var rating = Marked(evaluation.Rating);
        var notes = Notes(results, rating)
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
    internal Warning? OpeningMismatch(Language? prose) =>
        Row.Inherited.HasFlag(Inherited.Opening) ? null : Surroundings?.Mismatch(Scores.Figures, prose);

    /// <summary>The statement as it was before it inherited these parts.</summary>
    internal Statement Without(Inherited parts) =>
        Statement with
        {
            Start = (parts & Row.Inherited).HasFlag(Inherited.Opening) ? null : Statement.Start,
            Kved = (parts & Row.Inherited).HasFlag(Inherited.Kved) ? null : Statement.Kved,
        };

    /// <summary>The rating with no prose, as lists show it.</summary>
    internal Rating BriefRating() => Marked(new RatingWriter(Scores, prose: null).Write());

    /// <summary>The recorded version of a model, unless the caller named a version or none is recorded.</summary>
    internal Model VersionShown(Model asked, Scorer scorer) =>
        scorer.IsPinned(asked) ? asked : Array.FindLast(Scores.Models, model => model.Id == asked.Id) ?? asked;

    private Rating Marked(Rating rating)
    {
        if (Row.Rater is null)
            return rating with { Recorded = false };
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
            return withoutFactors.Result(model, outcome) with { Stale = true };
        }

        var zoneMoved =
            outcome.IsScored && today.IsScored && model.Zones[outcome.Zone].Id != asked.Zones[today.Zone].Id;
        var scoreMoved = !outcome.Matches(today with { Zone = outcome.Zone });
        return explainer.Result(model, outcome) with { Stale = zoneMoved || scoreMoved };
    }

    private IEnumerable<(string Code, Message Text)> Notes(List<ModelResult> results, Rating rating)
    {
        if (Row.Inherited.HasFlag(Inherited.Opening))
            yield return ("inheritedOpening", new Message("revision.inheritedOpening", ("year", Year - 1)));
        if (Row.Inherited.HasFlag(Inherited.Kved))
            yield return ("inheritedKved", new Message("revision.inheritedKved"));

        if (StaleParts(results, rating).ToList() is { Count: > 0 } parts)
            yield return ("stale", Message.Join([.. parts, new Message("revision.rescore")]));
    }

    private Message OpeningChange()
    {
        if (!Row.Inherited.HasFlag(Inherited.Opening))
            return new Message("revision.openingAdded", ("year", Year - 1));
        return Surroundings!.YearBefore is null
            ? new Message("revision.openingWithdrawn", ("year", Year - 1))
            : new Message("revision.openingCorrected", ("year", Year - 1));
    }

    private IEnumerable<Message> StaleParts(List<ModelResult> results, Rating rating)
    {
        var outdated = Outdated;
        if (outdated.HasFlag(Inherited.Opening))
            yield return OpeningChange();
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
