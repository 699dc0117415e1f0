using ScoringService.Core.Revisions;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// A statement on its way into storage. All that needs no database is worked out before the lock is taken. It keeps
/// the statement as bytes alone, since thousands wait at a time and the collector would have to copy them all.
/// </summary>
public sealed class Filing
{
    private readonly byte[] _bytes;
    private (RevisionRow Revision, EvaluationRow Head)? _rows;

    /// <param name="statement">A statement of 3, 6, 9 or 12 months, with its EDRPOU.</param>
    /// <param name="models">What to score it with.</param>
    /// <param name="isSettled">True for a stored or exported statement, which inherits nothing more.</param>
    /// <param name="isPutOff">True for one that is only to be kept for later, and needs no scores yet.</param>
    internal Filing(Statement statement, ModelSet models, bool isSettled = false, bool isPutOff = false)
    {
        Models = models;
        _bytes = StatementCodec.Encode(statement);
        Code = statement.Edrpou!.Value;
        Edrpou = Code.ToString();
        Period = Period.Of(statement);
        Name = statement.Name;
        Kved = statement.Kved;
        IsConsolidated = statement.Consolidated;
        HasIncome = statement.Income is not null;
        Fingerprint = Evaluations.Fingerprint.Of(_bytes);
        NeedsContext = !isSettled && (Period.IsInterim || (!statement.HasOpening && !statement.Averaged));
        if (!isPutOff && (isSettled || (!Period.IsInterim && statement.HasOpening && Kved is not null)))
            _rows = Score(statement, _bytes, statement.AsShown(_bytes));
    }

    public Edrpou Code { get; }

    public string Edrpou { get; }

    public Period Period { get; }

    public (string Edrpou, Period Period) Key => (Edrpou, Period);

    public FilingSource Source { get; init; }

    public string? Name { get; }

    public Kved? Kved { get; }

    public bool IsConsolidated { get; }

    public bool HasIncome { get; }

    /// <summary>The statement as it was sent, written by <see cref="StatementCodec"/>.</summary>
    public ReadOnlySpan<byte> Encoded => _bytes;

    public long Fingerprint { get; }

    /// <summary>True when it may inherit from its firm's earlier periods.</summary>
    public bool NeedsContext { get; }

    /// <summary>False until it has inherited, if its result depends on what else is stored or it is put off.</summary>
    public bool IsScored => _rows is not null;

    /// <summary>Whether scoring found fault with its figures. It says nothing until <see cref="IsScored"/>.</summary>
    public bool HasFindings { get; private set; }

    /// <summary>Whether it is withheld where it would replace a stored filing.</summary>
    public bool KeepsStored { get; init; }

    /// <summary>
    /// With <see cref="KeepsStored"/>: the fingerprint of the one filing that it may replace, which must still stand.
    /// A rescore leaves that fingerprint as it was.
    /// </summary>
    public long? Replaces { get; init; }

    /// <summary>Given the current revision's number, or null for none, says whether the write may go ahead.</summary>
    public Func<int?, bool>? Precondition { get; init; }

    /// <summary>What it has taken from storage. A rescore starts with what the stored statement had, and keeps.</summary>
    internal Inherited Inherited { get; private set; }

    /// <summary>The number of the withdrawal whose statement it brings back.</summary>
    internal int? Restores { get; init; }

    internal ModelSet Models { get; }

    internal ReadAhead? Ahead { get; private set; }

    /// <summary>
    /// A stored revision, to be scored again and to inherit these parts afresh. If the context has all that it
    /// needs, it is scored at once.
    /// </summary>
    internal static Filing Again(
        RevisionRow row,
        Statement statement,
        Inherited outdated,
        ModelSet models,
        RevisionContext? context = null
    )
    {
        var inherited = row.Inherited & ~outdated;
        var figures = statement.Without(outdated & row.Inherited);
        var isSettled = outdated == Inherited.Nothing;
        if (context is not null && figures.Kved is not null)
        {
            figures = figures.Inherit(context, ref inherited);
            isSettled = true;
        }

        return new(figures, models, isSettled)
        {
            Inherited = inherited,
            Source = new FilingSource(row.FileName, row.UploadSha256, row.FiledOn),

            // One that was corrected since it was read is up to date already.
            Precondition = current => current == row.Revision,
        };
    }

    /// <summary>True when the revision has this statement, with or without what it inherited.</summary>
    internal bool Repeats(RevisionRow row)
    {
        var stored = StatementCodec.Decode(row.Statement, Code);
        return Encoded.SequenceEqual(stored.AsShown(row.Statement))
            || Encoded.SequenceEqual(StatementCodec.Encode(stored.Without(row.Inherited)));
    }

    /// <summary>Takes what it lacks from storage, and is scored.</summary>
    internal void Inherit(RevisionContext? context, string? knownKved) =>
        Inherit(StatementCodec.Decode(_bytes, Code), context, knownKved);

    /// <summary>Inherits before the lock is taken, unless it must wait for its firm's KVED.</summary>
    internal void Use(ReadAhead ahead, Statement sent)
    {
        Ahead = ahead;
        if (NeedsContext && Kved is not null)
            Inherit(sent, ahead.ContextOf(Key, IsConsolidated), knownKved: null);
    }

    /// <summary>Forgets what it inherited ahead, if another write has changed that since.</summary>
    internal void CheckSources(ChangeSet changes)
    {
        if (Ahead is null || !NeedsContext)
            return;
        if (Array.Exists(Inheritance.SourcesOf(Key), key => Ahead.RevisionOf(key) != changes.StoredRevisionOf(key)))
            (_rows, Inherited) = (null, Inherited.Nothing);
    }

    /// <summary>Once it is scored: the content of its revision, and of the head that will point at that.</summary>
    internal (RevisionRow Revision, EvaluationRow Head) ToRows()
    {
        var (revision, head) = _rows!.Value;
        var content = revision with
        {
            Inherited = Inherited,
            Restores = Restores,
            FileName = Source.FileName,
            UploadSha256 = Source.UploadSha256,
            FiledOn = Source.FiledOn,
        };
        return (content, head);
    }

    private void Inherit(Statement sent, RevisionContext? context, string? knownKved)
    {
        var used = sent;
        var inherited = Inherited;
        if (context is not null)
            used = used.Inherit(context, ref inherited);
        if (Kved is null && knownKved is not null)
        {
            used = used with { Kved = Kved.Parse(knownKved) };
            inherited |= Inherited.Kved;
        }

        Inherited = inherited;
        var bytes = ReferenceEquals(used, sent) ? _bytes : StatementCodec.Encode(used);
        _rows = Score(used, bytes, inherited == Inherited.Earlier ? sent.AsShown(_bytes) : used.AsShown(bytes));
    }

    private (RevisionRow, EvaluationRow) Score(Statement statement, byte[] bytes, byte[] shown)
    {
        var scores = Scores.Of(statement, Models.Models, Models.Rater);
        HasFindings = scores.Figures.Findings.Count > 0;
        var rating = RecordedRating.Of(scores.Grading);
        var revision = new RevisionRow
        {
            Edrpou = Edrpou,
            Year = (short)Period.Year,
            Months = (short)Period.Months,
            Statement = bytes,
            ModelSetId = Models.Row.Id,
            Results = OutcomeCodec.Encode(scores.Outcomes),
            Risk = scores.Risk,
            Rater = rating.Rater,
            RaterVersion = rating.RaterVersion,
            Grade = rating.Grade,
            NotRated = rating.NotRated,
            RatingMarks = rating.Marks,
        };
        var used = shown == _bytes ? Fingerprint : Evaluations.Fingerprint.Of(shown);
        return (
            revision,
            EvaluationRow.Of(Edrpou, scores) with
            {
                SentFingerprint = Fingerprint,
                UsedFingerprint = used,
            }
        );
    }
}
