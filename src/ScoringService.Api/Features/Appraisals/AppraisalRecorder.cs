using ScoringService.Api.Features.Appraisals.Memos;
using ScoringService.Api.Features.Decisions;
using ScoringService.Api.Features.Loans;
using ScoringService.Api.Features.Policies;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Api.Features.Reports;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage;
using ScoringService.Storage.Appraisals;

namespace ScoringService.Api.Features.Appraisals;

/// <summary>Puts appraisals and their decisions on record, for the API and the pages.</summary>
internal sealed class AppraisalRecorder(
    AppraisalStore store,
    AppraisalLister lister,
    AppraisalService appraisals,
    LoanPartyReader partyReader,
    ReportService reports,
    PolicyService policies,
    SharedState state
)
{
    /// <summary>The same request on the same facts, while the first is pending, stores nothing.</summary>
    public async Task<(AppraisalEntry Entry, bool IsNew)> AddAsync(
        Enterprise firm,
        CreditRequest request,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var (code, policy, catalog) = (Edrpou.Parse(firm.Edrpou), policies.Current, state.Catalog);
        request = await CheckedAsync(code, request, cancellation);
        var parties = await partyReader.ReadAsync(code, request.GuarantorCodes, policy, cancellation);

        async Task<LoanCase> CaseAsync(Language language)
        {
            var scorer = new Scorer(catalog) { Language = language };
            var report = await reports.OfStoredAsync(firm, period: null, scorer, cancellation)
                ?? throw Problem.NotFound(new Message("report.noEvaluation", ("code", code)), ErrorCode.UnknownYear);
            return report.IsStale
                ? throw Problem.Conflict(new Message("record.stale"))
                : appraisals.Appraise(report, request, parties, policy);
        }

        var (english, ukrainian) = (await CaseAsync(Language.En), await CaseAsync(Language.Uk));
        var memo = await MemoView.DrawAsync(english, ukrainian, caller.Name);
        var documents = AppraisalCodec.Encode(english.ToRecord(), ukrainian.ToRecord(), memo);
        if (await store.AddAsync(FactsOf(english), documents, caller.Name, cancellation) is not var (id, isNew))
            throw Replaced(await FindAsync(request.Replaces!.Value, cancellation));
        return (await FindAsync(id, cancellation), isNew);
    }

    public async Task<AppraisalEntry> FindAsync(long id, CancellationToken cancellation) =>
        await store.FindAsync(id, cancellation) ?? throw Problem.NotFound(new Message("record.noSuch", ("id", id)));

    public async Task<StoredAppraisal> OpenAsync(
        AppraisalEntry entry,
        Language language,
        CancellationToken cancellation
    ) =>
        AppraisalCodec.Record<StoredAppraisal>(await store.RecordAsync(entry, cancellation), language) with
        {
            Id = entry.Id,
            Status = entry.Status.CamelCase(),
            CreatedAt = entry.CreatedAt,
            CreatedBy = entry.CreatedBy,
            Decision = DecisionView.From(entry.Decision),
            ReplacedBy = entry.ReplacedBy,
        };

    public async Task<MemoView> MemoAsync(long id, CancellationToken cancellation)
    {
        var entry = await FindAsync(id, cancellation);
        return new MemoView(entry, AppraisalCodec.Memo(await store.MemoAsync(entry, cancellation)));
    }

    public async Task<AppraisalEntry> DecideAsync(
        long id,
        DecisionRequest request,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var entry = await FindAsync(id, cancellation);
        var lacksComment = request is { Approved: true, Comment: null } && entry.Status == AppraisalStatus.Pending;
        if (lacksComment && WhyComment((await lister.WithWarningsAsync([entry], cancellation))[0]) is { } why)
            throw Problem.Invalid("comment", why);

        var result = await store.DecideAsync(entry, request.By(caller), cancellation);
        result?.Require();
        entry = await FindAsync(id, cancellation);
        return result is null ? throw Replaced(entry) : entry;
    }

    /// <summary>Null when it may be approved with no comment.</summary>
    public static Message? WhyComment(ListedAppraisal listed) =>
        !listed.Entry.Facts.IsWithin ? new Message("record.outsideNeedsComment")
        : listed.FallenTo is not null ? new Message("record.fallNeedsComment")
        : listed.Entry.Facts.FailsUnderStress ? new Message("record.stressNeedsComment")
        : null;

    private static ProblemException Replaced(AppraisalEntry entry) =>
        Problem.Conflict(new Message("record.replacedAlready", ("id", entry.Id), ("by", entry.ReplacedBy)));

    private static AppraisalFacts FactsOf(LoanCase loan) =>
        new()
        {
            Edrpou = loan.Parties.Borrower.Edrpou,
            Name = loan.Report.Name,
            Replaces = loan.Terms.Replaces,
            Period = loan.Report.Latest.Period,
            Revision = loan.Report.Revision!.Value,
            PolicyVersion = loan.Appraisal.PolicyVersion,
            FinalGrade = loan.Parties.Borrower.FinalGrade.Key(),
            IsWithin = loan.Appraisal.Verdict == LoanVerdict.Within,
            FailsUnderStress = loan.Appraisal.Warnings.Any(one => one.Code == AppraisalWarnings.FailsUnderStress),
            Amount = loan.Terms.New.Sum(facility => facility.Drawn),
            TermMonths = loan.Terms.New.Max(facility => facility.TermMonths),
            Covenants = CovenantMonitor.Write(loan.Terms.Agreed),
        };

    private async Task<CreditRequest> CheckedAsync(Edrpou firm, CreditRequest request, CancellationToken cancellation)
    {
        var (conclusion, purpose) = (request.Conclusion.ReplaceLineEndings("\n").Trim(), request.Purpose?.Trim() ?? "");
        List<FieldError> faults =
        [
            .. CreditRequestRules.FaultsInTexts(conclusion, purpose),
            .. CreditRequestRules.FaultsInCovenants(request),
            .. CreditRequestRules.FaultsInGuarantors(request, firm),
        ];
        if (conclusion is "")
            faults.Add(new FieldError("conclusion", new Message("record.needsConclusion")));
        if (request.Replaces is { } id && (await store.FindAsync(id, cancellation))?.Facts.Edrpou != firm)
            faults.Add(new FieldError("replaces", new Message("record.notOfFirm", ("id", id), ("code", firm))));
        return faults.Count > 0
            ? throw Problem.Invalid(faults)
            : request with
            {
                Conclusion = conclusion,
                Purpose = purpose is "" ? null : purpose,
            };
    }
}
