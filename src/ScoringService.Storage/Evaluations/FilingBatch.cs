using ScoringService.Core.Revisions;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Decides what becomes of each filing of a put, an import or a rescore, in their order.</summary>
internal sealed class FilingBatch(IReadOnlyList<Filing> filings, WriteOrigin origin) : IEvaluationChange<WriteResult[]>
{
    public const int MinInParallel = 100;

    public string[] Firms { get; } = [.. filings.Select(filing => filing.Edrpou)];

    private bool IsRescore => origin.Source == RevisionSource.Rescore;

    public async Task LoadAsync(ChangeSet changes, CancellationToken cancellation)
    {
        var periods = filings.Select(filing => filing.Period).Distinct().ToArray();
        await changes.LoadPeriodsAsync(periods, cancellation);
        var fresh = filings
            .Where(filing => changes.Firm(filing.Edrpou) is not null && !IsRepeat(filing, Current(changes, filing)))
            .ToList();

        var written = fresh.Where(filing => !origin.WithholdsCorrections || changes.Head(filing.Key) is null);
        await changes.ListPeriodsAsync([.. written.Select(filing => filing.Edrpou)], periods, cancellation);
        foreach (var ahead in fresh.Select(filing => filing.Ahead).OfType<ReadAhead>().Distinct())
            changes.Take(ahead);
        fresh.ForEach(filing => filing.CheckSources(changes));

        // An undated filing gives way only to a correction, and a period with one revision has had none.
        var mayGiveWay = origin is { KeepsNewer: true, WithholdsCorrections: false };
        var withTrails = fresh.Where(filing =>
            Current(changes, filing) is not { } current
            || origin.FirstSentAt is not null
            || (mayGiveWay && (current.Revision > 1 || filing.Source.FiledOn is not null))
        );
        foreach (var period in withTrails.GroupBy(filing => filing.Period, filing => filing.Edrpou))
            await changes.LoadOutlinesAsync(period.Key, [.. period], cancellation);

        var corrected = changes.Trails.Where(trail => trail.IsCorrectedByHand).Select(trail => trail.Key.Edrpou);
        if (mayGiveWay && corrected.ToArray() is [_, ..] firms)
            await changes.LoadTrailsAsync(firms, cancellation);

        // Only its statement tells whether a period is the firm's own or the group's.
        var corrections = fresh.Where(filing =>
            !IsRescore && !origin.WithholdsCorrections && changes.Head(filing.Key) is not null
        );
        await changes.LoadStatementsAsync(corrections.Select(filing => filing.Key), cancellation);

        var heirs = fresh.Where(filing => filing is { NeedsContext: true, IsScored: false });
        await changes.LoadStatementsAsync(heirs.SelectMany(filing => Inheritance.SourcesOf(filing.Key)), cancellation);
    }

    public ValueTask<WriteResult[]> ApplyAsync(ChangeSet changes, CancellationToken cancellation)
    {
        // Other writes wait for the lock, so every core scores, unless a filing may inherit from another of these.
        var unscored = filings
            .Where(filing => !filing.IsScored && !IsRepeat(filing, changes.Head(filing.Key)))
            .ToList();
        if (origin.DryRun is null && unscored.Count >= MinInParallel && Firms.Distinct().Count() == Firms.Length)
            Parallel.ForEach(unscored, filing => Inherit(changes, filing));
        return ValueTask.FromResult<WriteResult[]>([.. filings.Select(filing => Decide(changes, filing))]);
    }

    private static void Inherit(ChangeSet changes, Filing filing) =>
        filing.Inherit(
            filing.NeedsContext ? changes.ContextOf(filing.Key, filing.IsConsolidated) : null,
            changes.Firm(filing.Edrpou)?.KvedFor(filing.Period)
        );

    /// <summary>The same figures filed later add no revision, but must hold against what was filed between.</summary>
    private static WriteResult Confirm(ChangeSet changes, Filing filing, EvaluationRow current)
    {
        if (filing.Source.FiledOn > (current.FiledOn ?? DateOnly.MinValue))
            changes.Keep(current with { FiledOn = filing.Source.FiledOn });
        return new WriteResult(WriteOutcome.Unchanged, current.Revision);
    }

    /// <summary>True when one of the filing and what stands is the group's, and the other the firm's own.</summary>
    private static bool ChangesKind(ChangeSet changes, Filing filing) =>
        changes.StatementOf(filing.Key, !filing.IsConsolidated) is not null;

    private WriteResult Decide(ChangeSet changes, Filing filing)
    {
        var current = Current(changes, filing);
        if (filing.Precondition?.Invoke(current?.Revision) == false)
            return new WriteResult(WriteOutcome.PreconditionFailed, current?.Revision ?? 0);
        if (IsRepeat(filing, current))
            return Confirm(changes, filing, current!);
        if (IsOvertaken(changes, filing))
            return new WriteResult(WriteOutcome.ChangedSinceFirstTry, current?.Revision ?? 0);
        if (current is not null && ObstacleTo(changes, filing, current) is { } obstacle)
            return new WriteResult(obstacle, current.Revision);
        if (filing.KeepsStored && current?.SentFingerprint != filing.Replaces)
            return new WriteResult(WriteOutcome.Withheld, current?.Revision ?? 0);

        var number = changes.NextNumber(filing.Key);
        if (origin.DryRun is null)
            Write(changes, filing, current);
        else if (origin.WithholdsCorrections)
            origin.DryRun[(filing.Code, filing.Period)] = (filing.Fingerprint, filing.Source.FiledOn);
        return new WriteResult(current is null ? WriteOutcome.Created : WriteOutcome.Revised, number)
        {
            Replaced = current?.SentFingerprint,
        };
    }

    private void Write(ChangeSet changes, Filing filing, EvaluationRow? current)
    {
        var firm = changes.Firm(filing.Edrpou);
        if (firm is null)
        {
            firm = EnterpriseRow.New(filing.Edrpou, changes.Now);
            changes.Keep(firm);
        }

        if (!IsRescore && firm.TakeDetails(filing.Name, filing.Kved, EnterpriseRow.RankOf(filing.Period), changes.Now))
            changes.Keep(firm);

        if (!filing.IsScored)
            Inherit(changes, filing);
        var (revision, head) = filing.ToRows();
        head = IsRescore
            ? head with
            {
                SentFingerprint = current!.SentFingerprint,
                FiledOn = current.FiledOn,
            }
            : head with
            {
                FiledOn = filing.Source.FiledOn ?? (ChangesKind(changes, filing) ? null : current?.FiledOn),
            };
        changes.Models = filing.Models;
        changes.Add(revision with { Source = origin.Source }, head);
    }

    private bool IsOvertaken(ChangeSet changes, Filing filing) =>
        origin.FirstSentAt is { } sentAt
        && changes.TrailOf(filing.Key)?.IsChangedSince(sentAt, filing.Source.UploadSha256) == true;

    private WriteOutcome? ObstacleTo(ChangeSet changes, Filing filing, EvaluationRow current)
    {
        if (origin.WithholdsCorrections)
            return WriteOutcome.Withheld;
        var changesKind = ChangesKind(changes, filing);
        if (changesKind && filing.IsConsolidated && !origin.ReplacesOwn)
            return WriteOutcome.OwnKept;
        if (!origin.KeepsNewer)
            return null;

        // The firm's statement and the group's are not versions of each other, so their dates say nothing.
        var source = filing.Source;
        if (!changesKind && source.FiledOn < current.FiledOn)
            return WriteOutcome.FiledEarlier;
        if (
            !filing.HasIncome
            && changes.StatementOf(filing.Key, filing.IsConsolidated != changesKind)?.Income is not null
        )
        {
            return WriteOutcome.IncomeKept;
        }
        if (changes.TrailOf(filing.Key) is not { Filings: [.., var standing] earlier } trail)
            return null;

        // Mending one row of a file must not revert the corrections to its other rows.
        var isFiledLater = source.FiledOn > current.FiledOn;
        if (!isFiledLater && trail.ReplacedByHand().Any(filing.Repeats))
            return WriteOutcome.CorrectedSince;

        // A correction is later than the filing that it corrects, if it has no date or was typed over that filing.
        var isCorrection = standing.FiledOn is null || standing.Source == RevisionSource.Put;
        if (!changesKind && source.FiledOn is not null && source.FiledOn == current.FiledOn && isCorrection)
            return WriteOutcome.CorrectedSince;

        // Between two imports with no dates there is no telling which is right, so the one sent last stands.
        var isOrdered =
            changesKind
            || standing.Source == RevisionSource.Put
            || source.FiledOn is not null && source.FiledOn == standing.FiledOn;
        bool CameInThisUpload(RevisionRow row) =>
            row.UploadSha256 is { } hash && hash.AsSpan().SequenceEqual(source.UploadSha256);
        var isResent = !CameInThisUpload(standing) && earlier.Exists(CameInThisUpload);
        return isOrdered && isResent ? WriteOutcome.CorrectedSince : null;
    }

    private EvaluationRow? Current(ChangeSet changes, Filing filing)
    {
        if (origin.DryRun is null || !origin.DryRun.TryGetValue((filing.Code, filing.Period), out var counted))
            return changes.Head(filing.Key);
        return new EvaluationRow
        {
            Edrpou = filing.Edrpou,
            SentFingerprint = counted.Fingerprint,
            UsedFingerprint = counted.Fingerprint,
            FiledOn = counted.FiledOn,
            Ratios = [],
        };
    }

    private bool IsRepeat(Filing filing, EvaluationRow? current) =>
        !IsRescore
        && (filing.Fingerprint == current?.SentFingerprint || filing.Fingerprint == current?.UsedFingerprint);
}
