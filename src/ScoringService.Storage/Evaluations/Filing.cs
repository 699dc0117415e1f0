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
    private readonly (RevisionRow Revision, EvaluationRow Head)? _rows;

    /// <param name="statement">A 12-month statement with its EDRPOU.</param>
    /// <param name="models">What to score it with.</param>
    /// <param name="isSettled">True for a stored or exported statement, which inherits nothing more.</param>
    /// <param name="isPutOff">True for one that is only to be kept for later, and needs no scores yet.</param>
    internal Filing(Statement statement, ModelSet models, bool isSettled = false, bool isPutOff = false)
    {
        Models = models;
        _bytes = StatementCodec.Encode(statement);
        Code = statement.Edrpou!.Value;
        Edrpou = Code.ToString();
        Year = (short)statement.Year;
        Name = statement.Name;
        Kved = statement.Kved;
        IsConsolidated = statement.Consolidated;
        HasIncome = statement.Income is not null;
        Fingerprint = Evaluations.Fingerprint.Of(_bytes);
        NeedsOpening = !isSettled && !statement.HasOpening && !statement.Averaged;
        if (!isPutOff && (isSettled || (statement.HasOpening && Kved is not null)))
            _rows = Score(statement, _bytes);
    }

    public Edrpou Code { get; }

    public string Edrpou { get; }

    public short Year { get; }

    public (string Edrpou, short Year) Key => (Edrpou, Year);

    public FilingSource Source { get; init; }

    public string? Name { get; }

    public Kved? Kved { get; }

    public bool IsConsolidated { get; }

    public bool HasIncome { get; }

    /// <summary>The statement as it was sent, written by <see cref="StatementCodec"/>.</summary>
    public ReadOnlySpan<byte> Encoded => _bytes;

    public long Fingerprint { get; }

    public bool NeedsOpening { get; }

    /// <summary>False when its result depends on what else is stored, or it is put off.</summary>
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

    /// <summary>For a rescore: what the stored statement had inherited, and keeps.</summary>
    internal Inherited Inherited { get; init; }

    /// <summary>The number of the withdrawal whose statement it brings back.</summary>
    internal int? Restores { get; init; }

    internal ModelSet Models { get; }

    /// <summary>
    /// A stored revision, to be scored again and to inherit these parts afresh. If all it needs is an opening balance,
    /// and that is given, it is scored at once.
    /// </summary>
    internal static Filing Again(
        RevisionRow row,
        Statement statement,
        Inherited outdated,
        ModelSet models,
        Section? opening = null
    )
    {
        var takesOpening = outdated == Inherited.Opening && opening is not null && statement.Kved is not null;
        var figures = takesOpening ? statement with { Start = opening } : statement.Without(outdated & row.Inherited);
        return new(figures, models, isSettled: takesOpening || outdated == Inherited.Nothing)
        {
            Inherited = takesOpening ? row.Inherited | Inherited.Opening : row.Inherited & ~outdated,
            Source = new FilingSource(row.FileName, row.UploadSha256, row.FiledOn),

            // One that was corrected since it was read is up to date already.
            Precondition = current => current == row.Revision,
        };
    }

    /// <summary>True when the revision has this statement, with or without what it inherited.</summary>
    internal bool Repeats(RevisionRow row) =>
        Encoded.SequenceEqual(row.Statement)
        || Encoded.SequenceEqual(
            StatementCodec.Encode(StatementCodec.Decode(row.Statement, Code).Without(row.Inherited))
        );

    /// <summary>The content of its revision, and of the head that will point at that.</summary>
    internal (RevisionRow Revision, EvaluationRow Head) ToRows(Section? previousClosing, string? knownKved)
    {
        var inherited = Inherited;
        var (revision, head) = _rows ?? Inherit(previousClosing, knownKved, ref inherited);
        var content = revision with
        {
            Inherited = inherited,
            Restores = Restores,
            FileName = Source.FileName,
            UploadSha256 = Source.UploadSha256,
            FiledOn = Source.FiledOn,
        };
        return (content, head);
    }

    private (RevisionRow, EvaluationRow) Inherit(Section? previousClosing, string? knownKved, ref Inherited inherited)
    {
        var used = StatementCodec.Decode(_bytes, Code);
        if (NeedsOpening && previousClosing is { IsAllZero: false })
        {
            used = used with { Start = previousClosing };
            inherited |= Inherited.Opening;
        }

        if (Kved is null && knownKved is not null)
        {
            used = used with { Kved = Kved.Parse(knownKved) };
            inherited |= Inherited.Kved;
        }

        return Score(used, inherited == Inherited.Nothing ? _bytes : StatementCodec.Encode(used));
    }

    private (RevisionRow, EvaluationRow) Score(Statement statement, byte[] bytes)
    {
        var scores = Scores.Of(statement, Models.Models, Models.Rater);
        HasFindings = scores.Figures.Findings.Count > 0;
        var rating = RecordedRating.Of(scores.Grading);
        var revision = new RevisionRow
        {
            Edrpou = Edrpou,
            Year = Year,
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
        var used = bytes == _bytes ? Fingerprint : Evaluations.Fingerprint.Of(bytes);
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
