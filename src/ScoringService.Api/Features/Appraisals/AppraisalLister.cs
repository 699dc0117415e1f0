using ScoringService.Api.Features.Policies;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Storage;
using ScoringService.Storage.Appraisals;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Appraisals;

/// <summary>A stored appraisal, and what a reader should know of it today.</summary>
public sealed record ListedAppraisal(AppraisalEntry Entry, IReadOnlyList<Message> Warnings)
{
    /// <summary>For a pending one: the firm's final grade today, if that is worse than the one it was appraised on.</summary>
    internal FinalGrade? FallenTo { get; init; }
}

/// <summary>Lists appraisals beside today's facts. It opens none of them.</summary>
internal sealed class AppraisalLister(
    DatabaseSession session,
    AppraisalStore store,
    CovenantMonitor covenants,
    BookAssessor assessor,
    PortfolioViews views,
    PolicyService policies,
    SharedState state,
    TimeProvider time
)
{
    /// <summary>Newest first. Those in breach are found whether or not any book has their firms.</summary>
    public async Task<List<ListedAppraisal>> ListAsync(
        AppraisalFilter filter,
        bool onlyBreached,
        long? before,
        int count,
        CancellationToken cancellation
    )
    {
        if (onlyBreached)
            filter = filter with { Ids = await BreachedAsync(cancellation) };
        return await WithWarningsAsync(await store.ListAsync(filter, before, count, cancellation), cancellation);
    }

    public async Task<List<ListedAppraisal>> WithWarningsAsync(
        List<AppraisalEntry> entries,
        CancellationToken cancellation
    )
    {
        var pending = entries.FindAll(entry => entry.Status == AppraisalStatus.Pending);
        var bound = entries.FindAll(entry => entry is { Status: AppraisalStatus.Approved, Facts.Covenants: not null });
        if (pending.Count + bound.Count == 0)
            return entries.ConvertAll(entry => new ListedAppraisal(entry, []));

        var facts = await FactsAsync(pending.Concat(bound).Select(entry => entry.Facts.Edrpou), cancellation);
        var agreed = await covenants.InForceAsync(
            [.. bound.Select(entry => entry.Facts.Edrpou)],
            facts.AsOf,
            cancellation
        );
        var breaches = (await covenants.BreachesAsync(agreed, facts, _ => [], cancellation)).ToLookup(
            found => found.Agreed.Appraisal,
            found => Coded("covenantBreached", CovenantWords.OfBreach(found.Breach))
        );
        return entries.ConvertAll(entry =>
            entry.Status == AppraisalStatus.Pending ? Pending(entry, facts) : new(entry, [.. breaches[entry.Id]])
        );
    }

    private static ListedAppraisal Pending(AppraisalEntry entry, BookFacts now)
    {
        var firm = now.Assess(entry.Facts.Edrpou, [], new LoanLosses([], now.Policy));
        var hasFallen = firm.FinalGrade > Enum.Parse<FinalGrade>(entry.Facts.FinalGrade, ignoreCase: true);
        return new(entry, [.. ChangesSince(entry.Facts, firm, now)]) { FallenTo = hasFallen ? firm.FinalGrade : null };
    }

    private static IEnumerable<Message> ChangesSince(AppraisalFacts then, BorrowerRisk firm, BookFacts now)
    {
        var periods = now.Firms.Of(then.Edrpou).Periods;
        var own = periods.Find(stored => stored.Period == then.Period);
        if (own is null)
            yield return Coded("statementWithdrawn", new("record.withdrawnSince", ("period", then.Period.InWords)));
        else if (own.Revision != then.Revision)
            yield return Coded("statementChanged", new("record.changedSince", ("period", then.Period.InWords)));
        if (periods is [.., var latest] && latest.Period > then.Period)
            yield return Coded("newerStatement", new("record.newerSince", ("period", latest.Period.InWords)));

        if (firm.FinalGrade.Key() != then.FinalGrade)
            yield return Coded("gradeChanged", Message.Join(new("record.gradeSince"), RiskWords.Explain(firm)));
        if (now.Policy.Version != then.PolicyVersion)
            yield return Coded("policyChanged", new Message("record.policySince"));
    }

    private static Message Coded(string code, Message text) => Message.Verbatim(text.ToText(), code);

    private async Task<long[]> BreachedAsync(CancellationToken cancellation)
    {
        await session.SettleAsync(cancellation);
        var (today, none) = (time.Today(), CancellationToken.None);
        return await views.GetAsync<long[]>(
            (nameof(BreachedAsync), today, policies.Current.Version),
            loans: 0,
            async _ =>
            {
                var agreed = await covenants.InForceAsync(firms: null, today, none);
                var facts = await FactsAsync(agreed.Select(one => one.Firm), none);
                var breaches = await covenants.BreachesAsync(agreed, facts, _ => [], none);
                return [.. breaches.Select(found => found.Agreed.Appraisal).Distinct()];
            },
            cancellation
        );
    }

    private Task<BookFacts> FactsAsync(IEnumerable<Edrpou> codes, CancellationToken cancellation) =>
        assessor.FactsAsync([.. codes.Distinct()], time.Today(), policies.Current, state.Catalog, cancellation);
}
