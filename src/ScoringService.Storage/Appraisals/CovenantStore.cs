using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Decisions;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Appraisals;

/// <summary>Approved appraisals' covenants, and the waivers of their breaches. Results are never stored.</summary>
public sealed class CovenantStore(DatabaseSession session)
{
    /// <summary>Of these firms, or of all.</summary>
    public async Task<List<CovenantsInForce>> InForceAsync(Edrpou[]? firms, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var codes = firms?.Select(code => code.ToString()).ToArray();
        var found =
            from row in db.AppraisalsThatAre(AppraisalStatus.Approved)
            where row.Covenants != null && (codes == null || codes.Contains(row.Edrpou))
            join decision in db.DecisionsOn(DecisionKind.Appraisal) on row.Id equals decision.ItemId
            orderby row.Id
            select new CovenantsInForce(
                row.Id,
                Edrpou.Parse(row.Edrpou),
                new Period(row.Year, row.Months),
                row.TermMonths,
                decision.DecidedAt,
                row.Covenants!
            );
        return await found.ToListAsync(cancellation);
    }

    /// <summary>Of these firms, or of all. Oldest first.</summary>
    public async Task<List<(WaivedBreach Breach, Decision Decision)>> WaiversAsync(
        Edrpou[]? firms,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var codes = firms?.Select(code => code.ToString()).ToArray();
        var found =
            from row in db.Waivers
            where codes == null || db.Appraisals.Any(own => own.Id == row.AppraisalId && codes.Contains(own.Edrpou))
            join decision in db.DecisionsOn(DecisionKind.Waiver) on row.Id equals decision.ItemId
            orderby row.Id
            select ValueTuple.Create(row.ToBreach(), decision.ToDecision());
        return await found.ToListAsync(cancellation);
    }

    /// <summary>A breach is waived once, by the rules for deciding on its appraisal.</summary>
    public async Task<DecisionResult> WaiveAsync(
        AppraisalEntry appraisal,
        WaivedBreach breach,
        Verdict verdict,
        CancellationToken cancellation
    )
    {
        var code = appraisal.Facts.Edrpou.ToString();
        await using var transaction = await session.BeginWriteAsync(WriteLock.On(code), cancellation);
        var db = transaction.Db;
        var earlier = await db.Waivers.Where(row => row.AppraisalId == appraisal.Id).ToListAsync(cancellation);
        if (earlier.Find(row => row.ToBreach() == breach) is not { } waiver)
        {
            var (year, months) = ((short)breach.Period.Year, (short)breach.Period.Months);
            db.Add(waiver = new WaiverRow(appraisal.Id, breach.Metric, year, months, breach.Value));
            await db.SaveChangesAsync(cancellation);
            var entry = new AuditRow(transaction.Now, verdict.By, AuditSubject.Appraisal, code, AuditAction.Changed);
            var state = new
            {
                appraisal.Id,
                Waiver = waiver.Id,
                waiver.Metric,
                waiver.Year,
                waiver.Months,
            };
            db.Add(entry.Between(null, state));
        }

        var item = new DecisionItem(DecisionKind.Waiver, waiver.Id, code, appraisal.CreatedBy);
        var result = await transaction.DecideAsync(item, verdict, cancellation);
        if (result.Outcome == DecisionOutcome.Taken)
            await transaction.CommitAsync(cancellation);
        return result;
    }
}
