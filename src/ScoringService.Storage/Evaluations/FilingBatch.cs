using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Decides what becomes of each filing of one transaction.</summary>
internal sealed class FilingBatch(ChangeSet changes, WriteOrigin origin, DateTime now, bool withholdCorrections)
{
    private readonly Dictionary<(string Edrpou, short Year), Section> _closings = [];
    private readonly Dictionary<(string Edrpou, short Year), Trail> _trails = [];

    private bool IsRescore => origin.Source == RevisionSource.Rescore;

    public async Task LoadAsync(ScoringDb db, IReadOnlyList<Filing> filings, CancellationToken cancellation)
    {
        var codes = filings.Select(filing => filing.Edrpou).ToArray();
        await changes.LoadAsync(codes, [.. filings.Select(filing => filing.Year).Distinct()], cancellation);

        var fresh = filings
            .Where(filing => changes.Firm(filing.Edrpou) is not null && !IsRepeat(filing, Current(filing)))
            .ToList();
        foreach (var group in fresh.Where(NeedsTrail).GroupBy(filing => filing.Year, filing => filing.Edrpou))
        {
            foreach (var trail in await Trail.OutlineAsync(db, group.Key, [.. group], cancellation))
                _trails[trail.Key] = trail;
        }

        var heirs = fresh.Where(filing => filing.NeedsOpening);
        foreach (var group in heirs.GroupBy(filing => (short)(filing.Year - 1), filing => filing.Edrpou))
            await LoadClosingsAsync(db, group.Key, [.. group], cancellation);
    }

    public WriteResult Decide(Filing filing)
    {
        var current = Current(filing);
        if (filing.Precondition?.Invoke(current?.Revision) == false)
            return new WriteResult(WriteOutcome.PreconditionFailed, current?.Revision ?? 0);
        if (IsRepeat(filing, current))
            return Confirm(filing, current!);
        if (current is not null && ObstacleTo(filing, current) is { } obstacle)
            return new WriteResult(obstacle, current.Revision);

        // A withdrawn year has no head, and goes on from the numbers of its trail.
        var number = (current?.Revision ?? _trails.GetValueOrDefault(filing.Key)?.Latest.Revision ?? 0) + 1;
        if (origin.Rehearsed is null)
            Write(filing, current, number);
        else if (withholdCorrections)
            origin.Rehearsed[(filing.Code, filing.Year)] = (filing.Fingerprint, filing.Source.FiledOn);
        return new WriteResult(current is null ? WriteOutcome.Created : WriteOutcome.Revised, number);
    }

    private void Write(Filing filing, EvaluationRow? current, int number)
    {
        var firm = changes.Firm(filing.Edrpou);
        if (firm is null)
        {
            firm = EnterpriseRow.New(filing.Edrpou, now);
            changes.Keep(firm);
        }

        if (!IsRescore && firm.TakeDetails(filing.Name, filing.Kved, filing.Year, now))
            changes.Keep(firm);

        var previousClosing = _closings.GetValueOrDefault((filing.Edrpou, (short)(filing.Year - 1)));
        var (head, revision) = filing.ToRows(current, number, previousClosing, firm.Kved, origin, now);
        changes.Add(revision, head);
    }

    /// <summary>The same figures filed later add no revision, but must hold against what was filed between.</summary>
    private WriteResult Confirm(Filing filing, EvaluationRow current)
    {
        if (filing.Source.FiledOn > (current.FiledOn ?? DateOnly.MinValue))
            changes.Keep(current with { FiledOn = filing.Source.FiledOn });
        return new WriteResult(WriteOutcome.Unchanged, current.Revision);
    }

    private WriteOutcome? ObstacleTo(Filing filing, EvaluationRow current)
    {
        if (withholdCorrections)
            return WriteOutcome.Withheld;
        if (!origin.KeepsNewer)
            return null;
        var source = filing.Source;
        if (source.FiledOn < current.FiledOn)
            return WriteOutcome.FiledEarlier;
        if (_trails.GetValueOrDefault(filing.Key)?.Filings is not [.., var standing] filings)
            return null;

        // A correction with no date is later than the filing that it corrects.
        if (source.FiledOn is not null && source.FiledOn == current.FiledOn && standing.FiledOn is null)
            return WriteOutcome.CorrectedSince;

        // Between two imports with no dates there is no telling which is right, so the one sent last stands.
        var isOrdered =
            standing.Source == RevisionSource.Put || source.FiledOn is not null && source.FiledOn == standing.FiledOn;
        bool CameInThisUpload(RevisionRow row) =>
            row.UploadSha256 is { } hash && hash.AsSpan().SequenceEqual(source.UploadSha256);
        var isResent = !CameInThisUpload(standing) && filings.Exists(CameInThisUpload);
        return isOrdered && isResent ? WriteOutcome.CorrectedSince : null;
    }

    private bool NeedsTrail(Filing filing) => Current(filing) is null || (origin.KeepsNewer && !withholdCorrections);

    private async Task LoadClosingsAsync(ScoringDb db, short year, string[] firms, CancellationToken cancellation)
    {
        var heads = db.Evaluations.Where(head => head.Year == year && firms.Contains(head.Edrpou));
        var rows = await db.LatestOf(heads).Select(row => new { row.Edrpou, row.Statement }).ToListAsync(cancellation);
        foreach (var row in rows)
            _closings[(row.Edrpou, year)] = StatementCodec.Decode(row.Statement, null).End;
    }

    private EvaluationRow? Current(Filing filing)
    {
        if (origin.Rehearsed is null || !origin.Rehearsed.TryGetValue((filing.Code, filing.Year), out var rehearsed))
            return changes.Head(filing.Key);
        return new EvaluationRow
        {
            Edrpou = filing.Edrpou,
            Year = filing.Year,
            SentFingerprint = rehearsed.Fingerprint,
            UsedFingerprint = rehearsed.Fingerprint,
            FiledOn = rehearsed.FiledOn,
            Ratios = [],
        };
    }

    private bool IsRepeat(Filing filing, EvaluationRow? current) =>
        !IsRescore
        && (filing.Fingerprint == current?.SentFingerprint || filing.Fingerprint == current?.UsedFingerprint);
}
