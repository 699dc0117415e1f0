using ScoringService.Api.Features.Decisions;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Storage.Appraisals;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Appraisals;

/// <summary>A firm's covenants period by period, and their waivers.</summary>
internal sealed class CovenantService(
    AppraisalStore appraisals,
    AppraisalRecorder recorder,
    CovenantStore store,
    BookRiskService risks,
    BookFactsReader reader
)
{
    /// <summary>Of every appraisal that was ever approved, the newest first.</summary>
    public async Task<List<CovenantHistory>> OfFirmAsync(Edrpou code, CancellationToken cancellation)
    {
        var entries = await appraisals.ListAsync(new AppraisalFilter(Firm: code), null, int.MaxValue, cancellation);
        entries.RemoveAll(entry => entry is not { Decision.Approved: true, Facts.Covenants: not null });
        if (entries.Count == 0)
            return [];

        var (risk, waivers) = (
            await risks.OfFirmAsync(code, cancellation),
            await store.WaiversAsync([code], cancellation)
        );
        var (facts, model) = (risk.Facts, risk.Firm.Model);
        var first = entries.Min(entry => entry.Facts.Period);
        var periods = facts.Firms.Of(code).Periods.FindAll(stored => stored.Period > first);
        var figures = await reader
            .StatementsAsync(
                periods.Select(stored => new RevisionKey(code, stored.Period, stored.Revision)),
                cancellation
            )
            .SelectMany(chunk => chunk)
            .ToDictionaryAsync(Period.Of, statement => new CovenantFigures(statement), cancellationToken: cancellation);
        var loans = Array.ConvertAll(risk.Firm.Loans, loan => loan.Terms);
        var grades = periods.ToDictionary(stored => stored.Period, stored => facts.GradeOf(code, stored, loans));

        return
        [
            .. from entry in entries
            let own = waivers.FindAll(waiver => waiver.Breach.Appraisal == entry.Id)
            let agreed = AgreedIn(entry, own.Select(waiver => waiver.Breach))
            let tested = agreed.TestedAmong(periods, facts.AsOf)
            from covenant in agreed.Covenants
            select new CovenantHistory(
                agreed,
                covenant,
                tested.ConvertAll(stored => figures[stored.Period].Test(covenant, grades[stored.Period])),
                own.ConvertAll(waiver => (CovenantMonitor.Read(waiver.Breach), waiver.Decision))
            )
            {
                IsInForce = entry.SupersededAt is null && agreed.Until >= facts.AsOf,
                IsSilent = model.Source is null || model.IsTooOld,
            },
        ];
    }

    /// <summary>Waives the covenant's latest breach, and gives the covenant as it then stands.</summary>
    public async Task<CovenantHistory> WaiveAsync(
        long id,
        WaiverRequest request,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var entry = await recorder.FindAsync(id, cancellation);
        if (entry.Status != AppraisalStatus.Approved)
            throw Problem.Conflict(new Message("covenant.notInForce", ("id", id)));
        var metric = Wording.ParseName<CovenantMetric>(request.Metric);

        async Task<CovenantHistory> FindAsync() =>
            (await OfFirmAsync(entry.Facts.Edrpou, cancellation)).Find(history =>
                history.Agreed.Appraisal == id && history.Covenant.Metric == metric
            )
            ?? throw Problem.Invalid("metric", new Message("covenant.noSuch", ("id", id), ("metric", request.Metric)));

        var history = await FindAsync();
        if (history.Breach is not { } breach)
            throw Problem.Conflict(new Message("covenant.noBreach"));
        if (request.BreachKey is { } seen && seen != history.BreachKey)
            throw Problem.Conflict(new Message("covenant.breachChanged"));

        // Where a waiver covers it already, that is the one that the decision is set against.
        var value = history.Agreed.Waivers.FirstOrDefault(waiver => waiver.Covers(breach))?.Value ?? breach.Value;
        var waived = new WaivedBreach(id, breach.Covenant.Metric.CamelCase(), breach.Period, value);
        var verdict = new DecisionRequest { Approved = true, Comment = request.Reason }.By(caller);
        (await store.WaiveAsync(entry, waived, verdict, cancellation)).Require();
        return await FindAsync();
    }

    private static AgreedCovenants AgreedIn(AppraisalEntry entry, IEnumerable<WaivedBreach> waived)
    {
        var (facts, approvedAt) = (entry.Facts, entry.Decision!.DecidedAt);
        var stored = new CovenantsInForce(
            entry.Id,
            facts.Edrpou,
            facts.Period,
            facts.TermMonths,
            approvedAt,
            facts.Covenants!
        );
        var agreed = CovenantMonitor.Read(stored, waived);
        return entry.SupersededAt is { } at && KyivCalendar.DateAt(at) < agreed.Until
            ? agreed with
            {
                Until = KyivCalendar.DateAt(at),
            }
            : agreed;
    }
}
