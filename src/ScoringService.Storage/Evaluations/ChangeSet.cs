using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Some firms as one transaction sees them: what it read under its lock, and what it changed since.</summary>
internal sealed class ChangeSet(WriteTransaction transaction, string[] codes, WriteOrigin origin)
{
    private readonly List<RevisionRow> _revisions = [];
    private readonly Dictionary<(string Edrpou, Period Period), EvaluationRow?> _changedHeads = [];
    private readonly Dictionary<string, EnterpriseRow> _changedFirms = [];
    private readonly Dictionary<(string Edrpou, Period Period), Trail> _trails = [];
    private readonly Dictionary<(string Edrpou, Period Period), byte[]?> _statements = [];
    private readonly HashSet<string> _newFirms = [];
    private readonly Dictionary<(string Edrpou, Period Period), EvaluationRow> _heads = [];
    private readonly Dictionary<(string Edrpou, Period Period), GradedPeriod> _stored = [];
    private readonly Dictionary<(string Edrpou, Period Period), RevisionRow> _standing = [];
    private Dictionary<string, EnterpriseRow> _firms = [];
    private Dictionary<string, EnterpriseState> _statesBefore = [];
    private int _savedRevisions;

    public ScoringDb Db => transaction.Db;

    public DateTime Now => transaction.Now;

    public IEnumerable<Trail> Trails => _trails.Values;

    /// <summary>The periods that stood before this transaction: all of them, for each firm that it may write.</summary>
    public IEnumerable<GradedPeriod> StoredPeriods => _stored.Values;

    /// <summary>The revisions of this transaction, in their order.</summary>
    public IReadOnlyList<RevisionRow> Added => _revisions;

    /// <summary>What stood, if anything, for each period that has a revision in this transaction.</summary>
    public Dictionary<(string Edrpou, Period Period), EvaluationRow?> ReplacedHeads { get; } = [];

    /// <summary>The dates of failure, among the firms whose revisions have been saved.</summary>
    public Dictionary<string, DateOnly> Outcomes { get; } = [];

    /// <summary>The models that the new revisions were scored with, which may not be on record yet.</summary>
    public ModelSet? Models { get; set; }

    /// <summary>Set when filings were taken back, so that their firms' names and industries may go with them.</summary>
    public bool HasRetracted { get; set; }

    /// <summary>The firms, and their current evaluations of these periods.</summary>
    public async Task LoadPeriodsAsync(Period[] periods, CancellationToken cancellation)
    {
        _firms = await Db
            .Enterprises.Where(firm => codes.Contains(firm.Edrpou))
            .ToDictionaryAsync(firm => firm.Edrpou, cancellation);
        _statesBefore = _firms.ToDictionary(firm => firm.Key, firm => firm.Value.State);
        if (_firms.Count == 0)
            return;

        await ReadHeadsAsync(periods, [.. _firms.Keys], cancellation);
        foreach (var (key, head) in _heads)
            _stored[key] = GradedPeriod.Of(head)!;
    }

    /// <summary>Learns which periods these firms have besides, so that none is looked for in vain.</summary>
    public async Task ListPeriodsAsync(string[] firms, Period[] loaded, CancellationToken cancellation)
    {
        foreach (var period in await CurrentGrade.PeriodsAsync(Db, firms, except: loaded, cancellation))
            _stored[(period.Edrpou, period.Period)] = period;
    }

    /// <summary>Takes those that still stand, which then need no query.</summary>
    public void Take(ReadAhead ahead)
    {
        foreach (var row in ahead.Rows.Where(row => row.Revision == StoredRevisionOf(row.Key)))
            (_standing[row.Key], _statements[row.Key]) = (row, row.Statement);
    }

    /// <summary>More evaluations, among the <see cref="StoredPeriods"/>.</summary>
    public async Task LoadHeadsAsync(IEnumerable<(string Edrpou, Period Period)> keys, CancellationToken cancellation)
    {
        var missing = keys.Where(key => _stored.ContainsKey(key) && !_heads.ContainsKey(key));
        foreach (var firms in missing.GroupBy(key => key.Period, key => key.Edrpou))
            await ReadHeadsAsync([firms.Key], [.. firms], cancellation);
    }

    /// <summary>The firms with every revision of every period, which taking a filing back needs.</summary>
    public async Task LoadEverythingAsync(CancellationToken cancellation)
    {
        await LoadTrailsAsync(codes, cancellation);
        await LoadPeriodsAsync([.. _trails.Keys.Select(key => key.Period).Distinct()], cancellation);
    }

    public async Task LoadTrailsAsync(string[] firms, CancellationToken cancellation)
    {
        foreach (var trail in await Db.LoadTrailsAsync(firms, cancellation))
            _trails[trail.Key] = trail;
    }

    public async Task LoadOutlinesAsync(Period period, string[] firms, CancellationToken cancellation)
    {
        foreach (var trail in await Db.OutlinePeriodAsync(period, firms, cancellation))
            _trails[trail.Key] = trail;
    }

    /// <summary>Those that are loaded or written already stay as they are.</summary>
    public async Task LoadStatementsAsync(
        IEnumerable<(string Edrpou, Period Period)> keys,
        CancellationToken cancellation
    )
    {
        foreach (var query in Stored(keys.Where(key => !_statements.ContainsKey(key))))
        {
            var rows = query.Select(row => new
            {
                row.Edrpou,
                row.Year,
                row.Months,
                row.Statement,
            });
            foreach (var row in await rows.ToListAsync(cancellation))
                _statements[(row.Edrpou, new Period(row.Year, row.Months))] = row.Statement;
        }
    }

    /// <summary>The revisions that stand for these periods, whether stored or added since.</summary>
    public async Task<List<RevisionRow>> LoadStandingAsync(
        List<(string Edrpou, Period Period)> keys,
        CancellationToken cancellation
    )
    {
        List<RevisionRow> rows = [.. keys.Select(_standing.GetValueOrDefault).OfType<RevisionRow>()];
        foreach (var query in Stored(keys.Where(key => !_standing.ContainsKey(key))))
            rows.AddRange(await query.ToListAsync(cancellation));
        return rows;
    }

    public EnterpriseRow? Firm(string edrpou) =>
        _changedFirms.GetValueOrDefault(edrpou) ?? _firms.GetValueOrDefault(edrpou);

    public EvaluationRow? Head((string Edrpou, Period Period) key) =>
        _changedHeads.TryGetValue(key, out var changed) ? changed : _heads.GetValueOrDefault(key);

    /// <summary>The number of the revision that stood before this transaction.</summary>
    public int? StoredRevisionOf((string Edrpou, Period Period) key) => _stored.GetValueOrDefault(key)?.Revision;

    public Trail? TrailOf((string Edrpou, Period Period) key) => _trails.GetValueOrDefault(key);

    /// <summary>
    /// The statement of a period that was loaded, or written in this transaction, if it is of this kind.
    /// </summary>
    public Statement? StatementOf((string Edrpou, Period Period) key, bool isConsolidated) =>
        StatementCodec.DecodeOfKind(_statements.GetValueOrDefault(key), isConsolidated);

    /// <summary>What stands around a period, once its <see cref="Inheritance.SourcesOf"/> are loaded.</summary>
    public RevisionContext ContextOf(
        (string Edrpou, Period Period) key,
        bool isConsolidated,
        bool hasLostKved = false
    ) => Inheritance.ContextOf(key.Period, source => StatementOf((key.Edrpou, source), isConsolidated), hasLostKved);

    /// <summary>A withdrawn period has no head, and goes on from the numbers of its trail.</summary>
    public int NextNumber((string Edrpou, Period Period) key) =>
        (Head(key)?.Revision ?? TrailOf(key)?.Latest.Revision ?? 0) + 1;

    public bool IsNew(string edrpou) => _newFirms.Contains(edrpou);

    public void Keep(EnterpriseRow firm)
    {
        if (!_firms.ContainsKey(firm.Edrpou))
            _newFirms.Add(firm.Edrpou);
        _changedFirms[firm.Edrpou] = firm;
    }

    public void Keep(EvaluationRow head) => _changedHeads[head.Key] = head;

    /// <summary>Numbers and signs a revision, and points the head at it. With no head, it is a withdrawal.</summary>
    public void Add(RevisionRow content, EvaluationRow? head)
    {
        var key = content.Key;
        var revision = content with
        {
            Revision = NextNumber(key),
            CreatedAt = Now,
            CreatedBy = origin.Caller,

            // A derived period was not in the import's file, and its undo must not take it for one that was.
            ImportId = content.Source == RevisionSource.Rescore ? null : origin.ImportId,
        };
        _revisions.Add(revision);
        _standing[key] = revision;
        ReplacedHeads.TryAdd(key, Head(key));
        _changedHeads[key] = head?.PointingAt(revision);
        _statements[key] = head is null ? null : revision.Statement;
        TrailOf(key)?.Add(revision);
    }

    /// <summary>
    /// Writes what has changed since the last call, unless this is a dry run.
    /// A changed row is deleted and inserted again, which readers see as an update and which bulk insertion can do.
    /// </summary>
    public async Task SaveAsync(CancellationToken cancellation)
    {
        if (origin.DryRun is not null || (_changedHeads.Count == 0 && _changedFirms.Count == 0))
            return;

        await DeleteReplacedAsync(cancellation);
        if (Models is { Row: var set })
        {
            await Db.Database.ExecuteSqlAsync(
                $"""
                INSERT INTO model_sets (id, models, release, prices_through)
                VALUES ({set.Id}, {set.Models}, {set.Release}, {set.PricesThrough}) ON CONFLICT DO NOTHING
                """,
                cancellation
            );
        }

        await transaction.InsertAsync([.. _changedFirms.Values], cancellation);
        await transaction.InsertAsync([.. _changedHeads.Values.OfType<EvaluationRow>()], cancellation);
        var revisions = await WithOutcomesAsync(_revisions[_savedRevisions..], cancellation);
        await transaction.InsertAsync(revisions, cancellation);
        await transaction.InsertAsync(AuditOfFirms(), cancellation);
        TakeAsStored();
    }

    private async Task ReadHeadsAsync(Period[] periods, string[] firms, CancellationToken cancellation)
    {
        short[] years = [.. periods.Select(period => (short)period.Year).Distinct()];
        short[] months = [.. periods.Select(period => (short)period.Months).Distinct()];
        var heads = periods is [var only]
            ? Db.EvaluationsOf(only)
            : Db.AllEvaluations.Where(head => years.Contains(head.Year) && months.Contains(head.Months));
        foreach (var head in await heads.Where(head => firms.Contains(head.Edrpou)).ToListAsync(cancellation))
            _heads[head.Key] = head;
    }

    private IEnumerable<IQueryable<RevisionRow>> Stored(IEnumerable<(string Edrpou, Period Period)> keys) =>
        [
            .. keys.Select(_stored.GetValueOrDefault)
                .OfType<GradedPeriod>()
                .GroupBy(head => head.Period)
                .SelectMany(Stored),
        ];

    /// <summary>Where the heads point at one number, as after imports, a join is spared.</summary>
    private IEnumerable<IQueryable<RevisionRow>> Stored(IGrouping<Period, GradedPeriod> heads)
    {
        var usual = heads.CountBy(head => head.Revision).MaxBy(count => count.Value).Key;
        var codes = heads.ToLookup(head => head.Revision == usual, head => head.Edrpou);
        var (alike, others) = (codes[true].ToArray(), codes[false].ToArray());
        yield return Db.RevisionsOf(heads.Key).Where(row => row.Revision == usual && alike.Contains(row.Edrpou));
        if (others.Length > 0)
            yield return Db.LatestOf(Db.EvaluationsOf(heads.Key).Where(head => others.Contains(head.Edrpou)));
    }

    /// <summary>A firm that a filing creates is left out, since its first revision says who did so and when.</summary>
    private List<AuditRow> AuditOfFirms() =>
        [
            .. _changedFirms
                .Values.Where(firm => _statesBefore.ContainsKey(firm.Edrpou))
                .Select(firm => firm.ChangeSince(_statesBefore[firm.Edrpou], origin.Caller, Now))
                .OfType<AuditRow>(),
        ];

    /// <summary>A revision keeps its firm's outcome, which cannot change while the write holds its lock.</summary>
    private async Task<List<RevisionRow>> WithOutcomesAsync(List<RevisionRow> rows, CancellationToken cancellation)
    {
        if (rows.Count == 0)
            return rows;
        var firms = rows.Select(row => row.Edrpou).ToArray();
        foreach (var outcome in await Db.Outcomes.Where(row => firms.Contains(row.Edrpou)).ToListAsync(cancellation))
            Outcomes[outcome.Edrpou] = outcome.Date;
        return rows.ConvertAll(row =>
        {
            DateOnly? date = Outcomes.TryGetValue(row.Edrpou, out var known) ? known : null;
            return date == row.BankruptOn ? row : row with { BankruptOn = date };
        });
    }

    private void TakeAsStored()
    {
        foreach (var (code, firm) in _changedFirms)
            (_firms[code], _statesBefore[code]) = (firm, firm.State);
        foreach (var (key, head) in _changedHeads)
        {
            if (head is null)
                _heads.Remove(key);
            else
                _heads[key] = head;
        }

        _changedFirms.Clear();
        _changedHeads.Clear();
        _savedRevisions = _revisions.Count;
    }

    private async Task DeleteReplacedAsync(CancellationToken cancellation)
    {
        var replacedFirms = _changedFirms.Keys.Where(_firms.ContainsKey).ToArray();
        if (replacedFirms.Length > 0)
            await Db.Enterprises.Where(firm => replacedFirms.Contains(firm.Edrpou)).ExecuteDeleteAsync(cancellation);

        var replacedHeads = _changedHeads.Keys.Where(_heads.ContainsKey);
        foreach (var group in replacedHeads.GroupBy(key => key.Period, key => key.Edrpou))
        {
            var firms = group.ToArray();
            await Db.EvaluationsOf(group.Key)
                .Where(head => firms.Contains(head.Edrpou))
                .ExecuteDeleteAsync(cancellation);
        }
    }
}
