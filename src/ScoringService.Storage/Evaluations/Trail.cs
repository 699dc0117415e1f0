using ScoringService.Core.Statements;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// Every revision of one firm's period. A PUT or an import brings a filing; a rescore or an undo only repeats one.
/// A filing holds until it is withdrawn, or until the undo of every import that sent it has reached this firm.
/// The last one that holds should stand.
/// </summary>
internal sealed class Trail
{
    private readonly List<RevisionRow> _rows;
    private readonly List<RepeatRow> _repeats;
    private readonly List<Guid> _undone = [];

    public Trail(IEnumerable<RevisionRow> rows, IEnumerable<RepeatRow> repeats, Dictionary<Guid, UndoMark> marks)
    {
        _rows = [.. rows.OrderBy(row => row.Revision)];
        _repeats = [.. repeats.OrderBy(repeat => (repeat.Revision, repeat.ImportId, repeat.Number))];
        if (marks.Count > 0)
        {
            var imports = _rows.Select(row => row.ImportId).OfType<Guid>().Union(_repeats.Select(row => row.ImportId));
            _undone.AddRange(imports.Where(id => marks.TryGetValue(id, out var mark) && IsReachedBy(mark)));
        }

        _rows.ForEach(Follow);
    }

    public (string Edrpou, Period Period) Key => Latest.Key;

    public RevisionRow Latest => _rows[^1];

    /// <summary>The revisions that brought a filing which holds, oldest first.</summary>
    public List<RevisionRow> Filings { get; } = [];

    /// <summary>The revisions that brought a filing which was later withdrawn by hand, oldest first.</summary>
    public List<RevisionRow> Withdrawn { get; } = [];

    public DateTime StartedAt => _rows[0].CreatedAt;

    /// <summary>True when the filing that stands was made by hand.</summary>
    public bool IsCorrectedByHand => Filings is [_, .., { Source: RevisionSource.Put }];

    public void Add(RevisionRow row)
    {
        _rows.Add(row);
        Follow(row);
    }

    /// <summary>The content of a withdrawal. It repeats what stood, so that every revision has a statement.</summary>
    public RevisionRow Withdrawal(Guid? undoneImport) =>
        Latest with
        {
            Source = RevisionSource.Withdrawal,
            UndoneImportId = undoneImport,
            Restores = null,
        };

    /// <summary>What the corrections by hand have replaced, back to the last import.</summary>
    public IEnumerable<RevisionRow> ReplacedByHand() =>
        IsCorrectedByHand
            ? Filings[Math.Max(0, Filings.FindLastIndex(row => row.Source == RevisionSource.Import))..^1]
            : [];

    /// <summary>Whether anything but this upload has stored or taken back a filing since then.</summary>
    public bool IsChangedSince(DateTime time, byte[]? upload) =>
        _rows.Exists(row =>
            row.CreatedAt > time
            && row.Source != RevisionSource.Rescore
            && !(row.Source == RevisionSource.Import && row.UploadSha256.AsSpan().SequenceEqual(upload))
        );

    /// <summary>Whether the import sent a filing for this period, be it new or not.</summary>
    public bool Has(Guid import) =>
        _rows.Exists(row => row.ImportId == import) || _repeats.Exists(repeat => repeat.ImportId == import);

    public bool HasDateFrom(Guid import) =>
        _rows.Exists(row => row.ImportId == import && row.FiledOn is not null)
        || _repeats.Exists(repeat => repeat.ImportId == import && repeat.FiledOn is not null);

    /// <summary>Drops the filings that held by this import alone, and says what that means for the period.</summary>
    public UndoEffect TakeBack(Guid import)
    {
        _undone.Add(import);
        Filings.Clear();
        Withdrawn.Clear();
        _rows.ForEach(Follow);

        var standing = OriginOf(Latest);
        var holds = Filings is [.., var last] && last.Revision == standing.Revision;
        var wasSent = standing.ImportId == import || RepeatsOf(standing).Any(repeat => repeat.ImportId == import);
        if (wasSent && !holds)
            return Filings.Count > 0 ? UndoEffect.Restored : UndoEffect.Withdrawn;
        if (standing.ImportId == import)
            return UndoEffect.Kept;
        if (_rows.FindLast(row => row.ImportId == import) is { } written)
            return IsUndoneAfter(written) ? UndoEffect.AlreadyUndone : UndoEffect.ChangedSince;
        return _rows.Exists(row => row.UndoneImportId == import) ? UndoEffect.AlreadyUndone : UndoEffect.None;
    }

    /// <summary>The last revision of the filing that should stand, with the date that still holds for it.</summary>
    public RevisionRow ToRestore()
    {
        var filing = Filings[^1];
        return _rows.FindLast(row => OriginOf(row).Revision == filing.Revision)! with { FiledOn = filing.FiledOn };
    }

    /// <summary>The period's date of filing, as if nothing that was taken back had ever been sent.</summary>
    public DateOnly? FiledOn()
    {
        DateOnly? date = null;
        bool? wasConsolidated = null;
        foreach (var filing in Filings)
        {
            var isConsolidated = StatementCodec.IsConsolidated(filing.Statement);
            var own = filing.FiledOn ?? (isConsolidated == wasConsolidated ? date : null);
            date = RepeatsOf(filing).Where(Holds).Select(repeat => repeat.FiledOn).Append(own).Max();
            wasConsolidated = isConsolidated;
        }

        return date;
    }

    private void Follow(RevisionRow row)
    {
        switch (row.Source)
        {
            case RevisionSource.Withdrawal:
                if (row.UndoneImportId is null)
                    Withdrawn.AddRange(Filings);
                Filings.Clear();
                break;
            case RevisionSource.Undo:
                Filings.RemoveAll(filing => filing.Revision > OriginOf(row).Revision);
                break;
            case RevisionSource.Put or RevisionSource.Import:
                if (row.ImportId is not { } import || !_undone.Contains(import))
                    Filings.Add(row);
                else if (RepeatsOf(row).FirstOrDefault(Holds) is { } repeat)
                    Filings.Add(row with { FiledOn = repeat.FiledOn });
                break;
        }
    }

    /// <summary>Where an undo left no word of its progress, it spared only a filing that stood when it began.</summary>
    private bool IsReachedBy(UndoMark mark) =>
        mark.Through is { } code
            ? string.CompareOrdinal(Latest.Edrpou, code) <= 0
            : _rows.FindLast(row => row.CreatedAt <= mark.StartedAt) is not { } stood
                || OriginOf(stood).ImportId != mark.Import;

    /// <summary>Whether an undo took this filing away, or passed over it on the way further back.</summary>
    private bool IsUndoneAfter(RevisionRow written) =>
        _rows.Exists(row =>
            row.Revision > written.Revision
            && row.UndoneImportId is not null
            && (row.Source == RevisionSource.Withdrawal || OriginOf(row).Revision < written.Revision)
        );

    private bool Holds(RepeatRow repeat) => !_undone.Contains(repeat.ImportId);

    private IEnumerable<RepeatRow> RepeatsOf(RevisionRow filing) =>
        _repeats.Where(repeat => OriginOf(_rows[repeat.Revision - 1]).Revision == filing.Revision);

    /// <summary>Revisions count from 1 with no gaps, so a number gives a place in the list.</summary>
    private RevisionRow OriginOf(RevisionRow row)
    {
        while (row.Source is RevisionSource.Rescore or RevisionSource.Undo)
            row = _rows[(row.Restores ?? row.Revision - 1) - 1];
        return row;
    }
}

/// <summary>What undoing an import means for one firm's period.</summary>
internal enum UndoEffect
{
    /// <summary>The import only repeated a filing, which does not rest on it.</summary>
    None,
    Restored,
    Withdrawn,

    /// <summary>Its filing stays, since another import sent it too.</summary>
    Kept,
    AlreadyUndone,
    ChangedSince,
}
