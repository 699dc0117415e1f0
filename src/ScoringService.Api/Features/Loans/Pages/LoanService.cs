using System.Globalization;
using ScoringService.Api.Features.Policies;
using ScoringService.Api.Features.Reports;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage;
using ScoringService.Storage.Appraisals;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>Sets a typed request against a firm's stored period, by default the latest. Nothing is stored.</summary>
internal sealed class LoanService(
    ReportService reports,
    AppraisalService appraisals,
    LoanPartyReader partyReader,
    AppraisalStore stored,
    PolicyService policies,
    SharedState state
)
{
    /// <summary>With no form, it takes the usual terms and no amount, or those that it replaces. A memo needs an amount.</summary>
    public async Task<LoanView> ReadAsync(
        Enterprise firm,
        Period? period,
        long? replaces,
        TypedForm? form,
        bool isForMemo,
        Language language,
        CancellationToken cancellation
    )
    {
        var code = Edrpou.Parse(firm.Edrpou);
        form ??= replaces is { } id ? await RevisionOfAsync(id, code, cancellation) : LoanForm.Blank();
        var scorer = new Scorer(state.Catalog) { Language = language };
        var report = await reports.OfStoredAsync(firm, period, scorer, cancellation);
        var debt = report is null ? [] : DebtFigures.Of(report.Latest.Figures).Facilities;
        List<Facility> assumed = [.. debt.Select(facility => Appraiser.Named(facility, language))];
        var added = LoanRows.Change(form, assumed);
        LoanRows.TranslateNames(form, language);

        var (fields, policy) = (new LoanForm(form, language), policies.Current);
        async Task<LoanCase?> AppraiseAsync()
        {
            // A loan is graded by today's model, which must not stand beside another grade on record.
            if (fields.Read(code, policy, needsAmount: isForMemo) is not { } terms || report is not { IsStale: false })
                return null;
            try
            {
                var parties = await partyReader.ReadAsync(code, terms.GuarantorCodes, policy, cancellation);
                var appraised = appraisals.Appraise(report, terms with { Replaces = replaces }, parties, policy);
                appraised.HasAmount = form["amount"] is not "";
                return appraised;
            }
            catch (ProblemException refusal) when (refusal.Problem.Errors is { } faults)
            {
                fields.Mark(faults);
                return null;
            }
        }

        var loan = await AppraiseAsync();
        if (loan?.Appraisal.Remedies.FirstOrDefault(remedy => remedy.Type == form[LoanRows.Apply]) is { } chosen)
        {
            LoanRows.Take(form, chosen);
            loan = await AppraiseAsync();
        }

        fields.CheckTexts();

        // A conclusion must not be printed under figures that its author has not seen.
        if (isForMemo && report is not null)
        {
            var finalGrade = loan?.Parties.Borrower.FinalGrade.Key();
            if (form["revision"] != Convert.ToString(report.Revision, CultureInfo.InvariantCulture))
                form.Fail("$", new Message("loan.changedMeanwhile"));
            else if (form["policy"] is not "" && form["policy"] != $"{policy.Version}")
                form.Fail("$", new Message("loan.policyChanged"));
            else if (form["finalGrade"] is not "" && finalGrade is not null && form["finalGrade"] != finalGrade)
                form.Fail("$", new Message("record.gradeChanged"));
        }

        return new LoanView(
            firm,
            report?.StoredPeriods ?? [],
            report?.Latest.Period ?? period,
            report?.Revision,
            form,
            loan
        )
        {
            Report = report,
            Policy = policy,
            Assumed = assumed,
            Added = added,
            Replaces = replaces,
        };
    }

    private async Task<TypedForm> RevisionOfAsync(long id, Edrpou firm, CancellationToken cancellation)
    {
        if (await stored.FindAsync(id, cancellation) is not { } entry || entry.Facts.Edrpou != firm)
            throw Problem.NotFound(new Message("record.notOfFirm", ("id", id), ("code", firm)));
        var record = await stored.RecordAsync(entry, cancellation);
        return RevisionForm.Of(AppraisalCodec.Record<AppraisalRecord>(record, Language.En));
    }
}
