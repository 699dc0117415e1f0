using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// The one way that revisions are written, for one statement or for thousands. Under a lock it reads what is
/// current, decides, and inserts, all in one transaction, so no revision is lost or doubled.
/// </summary>
internal sealed class EvaluationWriter(Database database, TimeProvider time)
{
    /// <summary>
    /// A filing that inherits its opening balance must come in a later call than the year it inherits from.
    /// </summary>
    public async Task<WriteResult[]> WriteAsync(
        IReadOnlyList<Filing> filings,
        ModelSet models,
        WriteOrigin origin,
        bool withholdCorrections,
        CancellationToken cancellation
    )
    {
        if (filings.Count == 0)
            return [];
        var scope = filings is [var only] ? WriteLock.On(only.Edrpou) : WriteLock.All;
        await using var transaction = await database.BeginAsync(scope, cancellation);
        var batch = new Batch(transaction, origin, time.Timestamp(), withholdCorrections);
        await batch.LoadAsync(filings, cancellation);
        var results = filings.Select(batch.Decide).ToArray();
        await batch.SaveAsync(models, cancellation);
        return results;
    }

    private sealed class Batch(
        Database.Transaction transaction,
        WriteOrigin origin,
        DateTime now,
        bool withholdCorrections
    )
    {
        private readonly Dictionary<(string Edrpou, short Year), Section> _closings = [];
        private readonly List<RevisionRow> _revisions = [];
        private readonly Dictionary<(string Edrpou, short Year), EvaluationRow> _changedHeads = [];
        private readonly Dictionary<string, EnterpriseRow> _changedFirms = [];
        private Dictionary<(string Edrpou, short Year), EvaluationRow> _heads = [];
        private Dictionary<string, EnterpriseRow> _firms = [];

        private ScoringDb Db => transaction.Db;

        private bool IsRescore => origin.Source == RevisionSource.Rescore;

        public async Task LoadAsync(IReadOnlyList<Filing> filings, CancellationToken cancellation)
        {
            var codes = filings.Select(filing => filing.Edrpou).ToArray();
            _firms = await Db
                .Enterprises.Where(firm => codes.Contains(firm.Edrpou))
                .ToDictionaryAsync(firm => firm.Edrpou, cancellation);
            if (_firms.Count == 0)
                return;

            var known = _firms.Keys.ToArray();
            var years = filings.Select(filing => filing.Year).Distinct().ToArray();
            _heads = await Db
                .Evaluations.Where(head => known.Contains(head.Edrpou) && years.Contains(head.Year))
                .ToDictionaryAsync(head => (head.Edrpou, head.Year), cancellation);

            var heirs = filings.Where(filing =>
                filing.NeedsOpening && _firms.ContainsKey(filing.Edrpou) && !IsRepeat(filing, Current(filing))
            );
            foreach (var group in heirs.GroupBy(filing => (short)(filing.Year - 1), filing => filing.Edrpou))
                await LoadClosingsAsync(group.Key, [.. group], cancellation);
        }

        public WriteResult Decide(Filing filing)
        {
            var current = Current(filing);
            if (filing.Precondition?.Invoke(current?.Revision) == false)
                return new WriteResult(WriteOutcome.PreconditionFailed, current?.Revision ?? 0);
            if (!IsRescore && IsRepeat(filing, current))
                return new WriteResult(WriteOutcome.Unchanged, current!.Revision);
            if (withholdCorrections && current is not null)
                return new WriteResult(WriteOutcome.Withheld, current.Revision);

            var firm = FindOrAddFirm(filing.Edrpou);
            if (!IsRescore && firm.TakeDetails(filing.Name, filing.Kved, filing.Year, now))
                _changedFirms[filing.Edrpou] = firm;

            var previousClosing = _closings.GetValueOrDefault((filing.Edrpou, (short)(filing.Year - 1)));
            var (head, revision) = filing.ToRows(current, previousClosing, firm.Kved, origin, now);
            _changedHeads[(head.Edrpou, head.Year)] = head;
            _revisions.Add(revision);
            return new WriteResult(current is null ? WriteOutcome.Created : WriteOutcome.Revised, head.Revision);
        }

        /// <summary>
        /// A changed row is deleted and inserted again, which readers see as an update and which bulk insertion can do.
        /// </summary>
        public async Task SaveAsync(ModelSet models, CancellationToken cancellation)
        {
            if (_revisions.Count == 0)
                return;

            await DeleteReplacedAsync(cancellation);
            await Db.Database.ExecuteSqlAsync(
                $"""
                INSERT INTO model_sets (id, models) VALUES ({models.Row.Id}, {models.Row.Models})
                ON CONFLICT DO NOTHING
                """,
                cancellation
            );
            await transaction.InsertAsync([.. _changedFirms.Values], cancellation);
            await transaction.InsertAsync([.. _changedHeads.Values], cancellation);
            await transaction.InsertAsync(_revisions, cancellation);
            await transaction.CommitAsync(cancellation);
        }

        private async Task LoadClosingsAsync(short year, string[] firms, CancellationToken cancellation)
        {
            var heads = Db.Evaluations.Where(head => head.Year == year && firms.Contains(head.Edrpou));
            var rows = await Db.LatestOf(heads)
                .Select(row => new { row.Edrpou, row.Statement })
                .ToListAsync(cancellation);
            foreach (var row in rows)
                _closings[(row.Edrpou, year)] = StatementCodec.Decode(row.Statement, null).End;
        }

        private async Task DeleteReplacedAsync(CancellationToken cancellation)
        {
            var replacedFirms = _changedFirms.Keys.Where(_firms.ContainsKey).ToArray();
            if (replacedFirms.Length > 0)
            {
                await Db
                    .Enterprises.Where(firm => replacedFirms.Contains(firm.Edrpou))
                    .ExecuteDeleteAsync(cancellation);
            }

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

        private EnterpriseRow FindOrAddFirm(string edrpou)
        {
            var firm = _changedFirms.GetValueOrDefault(edrpou) ?? _firms.GetValueOrDefault(edrpou);
            if (firm is null)
            {
                firm = EnterpriseRow.New(edrpou, now);
                _changedFirms[edrpou] = firm;
            }

            return firm;
        }

        private EvaluationRow? Current(Filing filing) =>
            _changedHeads.GetValueOrDefault((filing.Edrpou, filing.Year))
            ?? _heads.GetValueOrDefault((filing.Edrpou, filing.Year));

        private static bool IsRepeat(Filing filing, EvaluationRow? current) =>
            filing.Fingerprint == current?.SentFingerprint || filing.Fingerprint == current?.UsedFingerprint;
    }
}
