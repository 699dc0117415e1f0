using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Revisions;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>One version of a firm's period: its statement and its outcomes, as they were recorded.</summary>
public sealed class Revision : IScored
{
    private readonly Rater _todaysRater;
    private readonly RevisionContext? _context;

    internal Revision(RevisionRow row, Scores scores, Rater todaysRater, RevisionContext? context)
    {
        _context = context;
        _todaysRater = todaysRater;
        Row = row;
        Scores = scores;
    }

    public int Year => Row.Year;

    public Period Period => Row.Period;

    /// <summary>Counts from 1 within the firm's period.</summary>
    public int Number => Row.Revision;

    public DateTime CreatedAt => Row.CreatedAt;

    public string CreatedBy => Row.CreatedBy;

    public RevisionSource Source => Row.Source;

    /// <summary>The import that wrote it, if one did.</summary>
    public Guid? ImportId => Row.ImportId;

    /// <summary>The import whose undoing wrote it, if one did.</summary>
    public Guid? UndoneImportId => Row.UndoneImportId;

    /// <summary>The number of the revision that an undo, or the restoring of a withdrawn year, put back.</summary>
    public int? Restores => Row.Restores;

    public FilingSource FilingSource => new(Row.FileName, Row.UploadSha256, Row.FiledOn);

    /// <summary>The figures that were scored, with whatever they inherited.</summary>
    public Statement Statement => Scores.Figures.Statement;

    /// <summary>The figures without what they inherited.</summary>
    public Statement AsSent => Statement.Without(Row.Inherited);

    /// <summary>The release that scored it. Those up to 4f5d9be did not say.</summary>
    public string? Release { get; internal init; }

    /// <summary>True when it is read as it was answered when it was stored, and not in today's light.</summary>
    public bool IsPast { get; internal init; }

    public bool HasRating => Row.Rater is not null;

    /// <summary>False when today's release cannot rebuild the explanation of every score.</summary>
    public bool IsReproduced => Recorded.IsReproduced;

    internal RevisionRow Row { get; }

    internal Scores Scores { get; }

    Scores IScored.Scores => Scores;

    internal RecordedEvaluation Recorded =>
        field ??= new(Scores, Row.Inherited, HasRating, HasCurrentRating(), _context) { IsPast = IsPast };

    /// <summary>The recorded results of the scorer's models, with prose rebuilt from the stored figures.</summary>
    public Evaluation Evaluate(Scorer scorer) => Recorded.Evaluate(scorer);

    /// <summary>The rating with no prose, as lists show it.</summary>
    public Rating BriefRating() => Recorded.BriefRating();

    private bool HasCurrentRating()
    {
        if (RecordedRating.In(Row) is not { } recorded)
            return false;
        var model = _todaysRater.Model;
        var today = model?.Score(Scores.Figures) ?? default;
        return recorded.Matches(RecordedRating.Of(Grading.Of(Scores.Figures, _todaysRater, today)))
            && (model is null || Scores.For(model).Matches(today));
    }
}
