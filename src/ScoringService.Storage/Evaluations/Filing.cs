using System.Globalization;
using System.Runtime.InteropServices;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// A statement on its way into storage. All that needs no database is worked out before the lock is taken. It keeps
/// the statement as bytes alone, since thousands wait at a time and the collector would have to copy them all.
/// </summary>
internal sealed class Filing
{
    private readonly ModelSet _models;
    private readonly byte[] _bytes;
    private readonly Scored? _scored;

    /// <param name="statement">A 12-month statement with its EDRPOU.</param>
    /// <param name="models">What to score it with.</param>
    /// <param name="isSettled">True for a stored or exported statement, which inherits nothing more.</param>
    public Filing(Statement statement, ModelSet models, bool isSettled = false)
    {
        _models = models;
        _bytes = StatementCodec.Encode(statement);
        Code = statement.Edrpou!.Value;
        Edrpou = Code.ToString();
        Year = (short)statement.Year;
        Name = statement.Name;
        Kved = statement.Kved;
        Fingerprint = Evaluations.Fingerprint.Of(_bytes);
        NeedsOpening = !isSettled && !statement.HasOpening;
        if (isSettled || (statement.HasOpening && Kved is not null))
            _scored = Score(statement);
    }

    public Edrpou Code { get; }

    public string Edrpou { get; }

    public short Year { get; }

    public (string Edrpou, short Year) Key => (Edrpou, Year);

    public FilingSource Source { get; init; }

    public string? Name { get; }

    public Kved? Kved { get; }

    /// <summary>The statement as it was sent, written by <see cref="StatementCodec"/>.</summary>
    public ReadOnlySpan<byte> Encoded => _bytes;

    public long Fingerprint { get; }

    public bool NeedsOpening { get; }

    /// <summary>Whether its result depends on what else is stored.</summary>
    public bool MayInherit => _scored is null;

    /// <summary>Given the current revision's number, or null for none, says whether the write may go ahead.</summary>
    public Func<int?, bool>? Precondition { get; init; }

    /// <summary>For a rescore: what the stored statement had inherited, and keeps.</summary>
    public Inherited Inherited { get; init; }

    public static short? DivisionOf(Kved? kved) =>
        kved is null ? null : short.Parse(kved.Division, CultureInfo.InvariantCulture);

    public static double? AssetsOf(Figures figures) => Explainer.Known(figures[Item.TotalAssets]);

    public static byte[] RatiosOf(Figures figures)
    {
        Span<float> ratios = stackalloc float[MainRatios.All.Count];
        for (var i = 0; i < ratios.Length; i++)
            ratios[i] = (float)MainRatios.All[i].Read(figures).Value;
        return MemoryMarshal.AsBytes(ratios).ToArray();
    }

    public (EvaluationRow Head, RevisionRow Revision) ToRows(
        EvaluationRow? current,
        int number,
        Section? previousClosing,
        string? knownKved,
        WriteOrigin origin,
        DateTime now
    )
    {
        var (scored, bytes, inherited) = _scored is null
            ? Inherit(previousClosing, knownKved)
            : (_scored, _bytes, Inherited);
        var rating = scored.Rating;
        var isRescore = origin.Source == RevisionSource.Rescore;
        var head = new EvaluationRow
        {
            Edrpou = Edrpou,
            Year = Year,
            Revision = number,
            SentFingerprint = isRescore ? current!.SentFingerprint : Fingerprint,
            UsedFingerprint = bytes == _bytes ? Fingerprint : Evaluations.Fingerprint.Of(bytes),
            Division = scored.Division,
            Risk = scored.Risk,
            Probability = scored.Probability,
            Assets = scored.Assets,
            Ratios = scored.Ratios,
            Grade = (short?)rating.Grade ?? EvaluationRow.NoGrade,
            Rater = rating.Rater,
            RaterVersion = rating.RaterVersion,
            ProbabilityVersion = _models.ProbabilityVersion,
            FiledOn = isRescore ? current!.FiledOn : Source.FiledOn ?? current?.FiledOn,
        };
        var revision = new RevisionRow
        {
            Edrpou = Edrpou,
            Year = Year,
            Revision = head.Revision,
            CreatedAt = now,
            CreatedBy = origin.Caller,
            Source = origin.Source,
            ImportId = origin.ImportId,
            Inherited = inherited,
            Statement = bytes,
            ModelSetId = _models.Row.Id,
            Results = scored.Results,
            Risk = head.Risk,
            Rater = rating.Rater,
            RaterVersion = rating.RaterVersion,
            Grade = rating.Grade,
            NotRated = rating.NotRated,
            RatingMarks = rating.Marks,
            FileName = Source.FileName,
            UploadSha256 = Source.UploadSha256,
            FiledOn = Source.FiledOn,
        };
        return (head, revision);
    }

    private (Scored Scored, byte[] Bytes, Inherited Inherited) Inherit(Section? previousClosing, string? knownKved)
    {
        var used = StatementCodec.Decode(_bytes, Code);
        var inherited = Inherited;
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

        var bytes = inherited == Inherited.Nothing ? _bytes : StatementCodec.Encode(used);
        return (Score(used), bytes, inherited);
    }

    private Scored Score(Statement statement)
    {
        var scores = Scores.Of(statement, _models.Models, _models.Rater);
        return new Scored(
            DivisionOf(statement.Kved),
            RecordedRating.Of(scores.Grading),
            scores.Risk,
            scores.BankruptcyProbability,
            AssetsOf(scores.Figures),
            RatiosOf(scores.Figures),
            OutcomeCodec.Encode(scores.Outcomes)
        );
    }

    private sealed record Scored(
        short? Division,
        RecordedRating Rating,
        Risk Risk,
        double? Probability,
        double? Assets,
        byte[] Ratios,
        byte[] Results
    );
}
