using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>The rows that one transaction read under its lock, and what it will change.</summary>
internal sealed class ChangeSet(Database.Transaction transaction, string caller, DateTime now)
{
    private readonly List<RevisionRow> _revisions = [];
    private readonly Dictionary<(string Edrpou, short Year), EvaluationRow?> _changedHeads = [];
    private readonly Dictionary<string, EnterpriseRow> _changedFirms = [];
    private Dictionary<(string Edrpou, short Year), EvaluationRow> _heads = [];
    private Dictionary<string, EnterpriseRow> _firms = [];
    private Dictionary<string, EnterpriseState> _statesBefore = [];

    private ScoringDb Db => transaction.Db;

    public async Task LoadAsync(string[] codes, short[] years, CancellationToken cancellation)
    {
        _firms = await Db
            .Enterprises.Where(firm => codes.Contains(firm.Edrpou))
            .ToDictionaryAsync(firm => firm.Edrpou, cancellation);
        if (_firms.Count == 0)
            return;

        _statesBefore = _firms.ToDictionary(firm => firm.Key, firm => firm.Value.State);
        var known = _firms.Keys.ToArray();
        _heads = await Db
            .Evaluations.Where(head => known.Contains(head.Edrpou) && years.Contains(head.Year))
            .ToDictionaryAsync(head => (head.Edrpou, head.Year), cancellation);
    }

    public EnterpriseRow? Firm(string edrpou) =>
        _changedFirms.GetValueOrDefault(edrpou) ?? _firms.GetValueOrDefault(edrpou);

    public EvaluationRow? Head((string Edrpou, short Year) key) =>
        _changedHeads.TryGetValue(key, out var changed) ? changed : _heads.GetValueOrDefault(key);

    public void Keep(EnterpriseRow firm) => _changedFirms[firm.Edrpou] = firm;

    public void Keep(EvaluationRow head) => _changedHeads[(head.Edrpou, head.Year)] = head;

    /// <summary>With no head, the year is withdrawn.</summary>
    public void Add(RevisionRow revision, EvaluationRow? head)
    {
        _revisions.Add(revision);
        _changedHeads[(revision.Edrpou, revision.Year)] = head;
    }

    /// <summary>
    /// A changed row is deleted and inserted again, which readers see as an update and which bulk insertion can do.
    /// </summary>
    public async Task CommitAsync(ModelSet? newModels, CancellationToken cancellation)
    {
        if (_changedHeads.Count == 0 && _changedFirms.Count == 0)
            return;

        await DeleteReplacedAsync(cancellation);
        if (newModels is { Row: var set })
        {
            await Db.Database.ExecuteSqlAsync(
                $"INSERT INTO model_sets (id, models) VALUES ({set.Id}, {set.Models}) ON CONFLICT DO NOTHING",
                cancellation
            );
        }

        await transaction.InsertAsync([.. _changedFirms.Values], cancellation);
        await transaction.InsertAsync([.. _changedHeads.Values.OfType<EvaluationRow>()], cancellation);
        await transaction.InsertAsync(_revisions, cancellation);
        await transaction.InsertAsync(AuditOfFirms(), cancellation);
        await transaction.CommitAsync(cancellation);
    }

    /// <summary>A firm that a filing creates is left out, since its first revision says who did so and when.</summary>
    private List<AuditRow> AuditOfFirms() =>
        [
            .. _changedFirms
                .Values.Where(firm => _statesBefore.ContainsKey(firm.Edrpou))
                .Select(firm => firm.ChangeSince(_statesBefore[firm.Edrpou], caller, now))
                .OfType<AuditRow>(),
        ];

    private async Task DeleteReplacedAsync(CancellationToken cancellation)
    {
        var replacedFirms = _changedFirms.Keys.Where(_firms.ContainsKey).ToArray();
        if (replacedFirms.Length > 0)
            await Db.Enterprises.Where(firm => replacedFirms.Contains(firm.Edrpou)).ExecuteDeleteAsync(cancellation);

        var replacedHeads = _changedHeads.Keys.Where(_heads.ContainsKey);
        foreach (var group in replacedHeads.GroupBy(key => key.Year, key => key.Edrpou))
        {
            var year = group.Key;
            var firms = group.ToArray();
            await Db
                .Evaluations.Where(head => head.Year == year && firms.Contains(head.Edrpou))
                .ExecuteDeleteAsync(cancellation);
        }
    }
}
