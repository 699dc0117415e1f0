using System.Globalization;
using System.Runtime.InteropServices;
using ScoringService.Core.Explanations;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>A statement on its way into storage. All that needs no database is worked out before the lock is taken.</summary>
internal sealed class Filing
{
    private readonly ModelSet _models;
    private readonly byte[] _bytes;
    private Scored? _scored;

    /// <param name="statement">A 12-month statement with its EDRPOU.</param>
    /// <param name="models">What to score it with.</param>
    /// <param name="isRescore">True for a stored statement, which has inherited all that it will.</param>
    public Filing(Statement statement, ModelSet models, bool isRescore = false)
    {
        (Statement, _models, Edrpou) = (statement, models, statement.Edrpou!.Value.ToString());
        _bytes = StatementCodec.Encode(statement);
        Fingerprint = Evaluations.Fingerprint.Of(_bytes);
        if (isRescore || !MayInherit(statement))
            _scored = Score(statement);
    }

    public Statement Statement { get; }

    public string Edrpou { get; }

    public short Year => (short)Statement.Year;

    public long Fingerprint { get; }

    /// <summary>Given the current revision's number, or null for none, says whether the write may go ahead.</summary>
    public Func<int?, bool>? Precondition { get; init; }

    /// <summary>For a rescore: what the stored statement had inherited.</summary>
    public Inherited Inherited { get; init; }

    /// <summary>Whether the result depends on what else is stored.</summary>
    public static bool MayInherit(Statement statement) => !statement.HasOpening || statement.Kved is null;

    public (EvaluationRow Head, RevisionRow Revision) ToRows(EvaluationRow? current, Section? previousClosing, string? knownKved, WriteOrigin origin, DateTime now)
    {
        var (used, inherited) = (Statement, Inherited);
        if (_scored is null && !used.HasOpening && previousClosing is { IsAllZero: false })
            (used, inherited) = (used with { Start = previousClosing }, inherited | Inherited.Opening);
        if (_scored is null && used.Kved is null && knownKved is not null)
            (used, inherited) = (used with { Kved = Kved.Parse(knownKved) }, inherited | Inherited.Kved);

        var isAsSent = ReferenceEquals(used, Statement);
        var bytes = isAsSent ? _bytes : StatementCodec.Encode(used);
        var (scores, results, ratios) = _scored ??= Score(used);
        var head = new EvaluationRow
        {
            Edrpou = Edrpou,
            Year = Year,
            Revision = (current?.Revision ?? 0) + 1,
            SentFingerprint = origin.Source == RevisionSource.Rescore ? current!.SentFingerprint : Fingerprint,
            UsedFingerprint = isAsSent ? Fingerprint : Evaluations.Fingerprint.Of(bytes),
            Division = DivisionOf(used.Kved),
            Risk = scores.Risk,
            Probability = scores.Probability,
            Assets = scores.Assets,
            Ratios = ratios,
        };
        return (head, new RevisionRow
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
            Results = results,
            Risk = head.Risk,
        });
    }

    public static short? DivisionOf(Kved? kved) => kved is null ? null : short.Parse(kved.Division, CultureInfo.InvariantCulture);

    private Scored Score(Statement statement)
    {
        var scores = Scores.Of(statement, _models.Models);
        Span<float> ratios = stackalloc float[MainRatios.All.Count];
        for (var i = 0; i < ratios.Length; i++)
            ratios[i] = (float)MainRatios.All[i].Read(scores.Figures).Value;
        return new Scored((scores.Risk, scores.BankruptcyProbability, Explainer.Known(scores.Figures[Item.TotalAssets])), OutcomeCodec.Encode(scores.Outcomes), MemoryMarshal.AsBytes(ratios).ToArray());
    }

    private sealed record Scored((Core.Models.Risk Risk, double? Probability, double? Assets) Summary, byte[] Results, byte[] Ratios);
}

/// <summary>Who is writing, and through what.</summary>
internal sealed record WriteOrigin(string Caller, RevisionSource Source, Guid? ImportId = null);
