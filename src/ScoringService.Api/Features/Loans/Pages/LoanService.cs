using System.Globalization;
using ScoringService.Api.Features.Policies;
using ScoringService.Api.Features.Reports;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>Sets a typed request against a firm's stored period, by default the latest. Nothing is stored.</summary>
internal sealed class LoanService(
    ReportService reports,
    AppraisalService appraisals,
    PolicyService policies,
    SharedState state,
    TimeProvider time
)
{
    /// <summary>With no form, it takes the usual terms and no amount. A memo needs an amount.</summary>
    public async Task<LoanView> ReadAsync(
        Enterprise firm,
        Period? period,
        TypedForm? form,
        bool isForMemo,
        Language language,
        CancellationToken cancellation
    )
    {
        form ??= LoanForm.Blank();
        var scorer = new Scorer(state.Catalog) { Language = language };
        var report = await reports.OfStoredAsync(firm, period, scorer, cancellation);
        var debt = report is null ? [] : DebtFigures.Of(report.Latest.Figures).Facilities;
        List<Facility> assumed = [.. debt.Select(facility => Appraiser.Named(facility, language))];
        var added = LoanRows.Change(form, assumed);
        LoanRows.TranslateNames(form, language);

        var (fields, policy) = (new LoanForm(form, language), policies.Current);
        LoanCase? Appraise()
        {
            // A loan is graded by today's model, which must not stand beside another grade on record.
            if (fields.Read(policy, needsAmount: isForMemo) is not { } terms || report is not { IsStale: false })
                return null;
            var isInBankruptcy = report.Rating.Status == RatingStatus.InBankruptcy;
            var appraisal = appraisals.Appraise(report.Latest.Statement, terms, language, isInBankruptcy);
            return new LoanCase(report, terms, appraisal, time.Today())
            {
                HasAmount = form["amount"] is not "",
                Details = form["details"],
            };
        }

        var loan = Appraise();
        if (loan?.Appraisal.Remedies.FirstOrDefault(remedy => remedy.Type == form[LoanRows.Apply]) is { } chosen)
        {
            LoanRows.Take(form, chosen);
            loan = Appraise();
        }

        fields.CheckTexts();

        // A conclusion must not be printed under figures that its author has not seen.
        if (isForMemo && report is not null)
        {
            if (form["revision"] != Convert.ToString(report.Revision, CultureInfo.InvariantCulture))
                form.Fail("$", new Message("loan.changedMeanwhile"));
            else if (form["policy"] is not "" && form["policy"] != $"{policy.Version}")
                form.Fail("$", new Message("loan.policyChanged"));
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
        };
    }
}
