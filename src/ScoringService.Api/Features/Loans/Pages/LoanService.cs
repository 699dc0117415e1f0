using System.Globalization;
using ScoringService.Api.Features.Reports;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Scoring;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>Sets a typed request against a firm's stored year, by default the latest. Nothing is stored.</summary>
public sealed class LoanService(ReportService reports, SharedState state, TimeProvider time)
{
    /// <summary>With no form, it takes the usual terms and no amount. A memo needs an amount.</summary>
    public async Task<LoanView> ReadAsync(
        Enterprise firm,
        int? year,
        TypedForm? form,
        bool isForMemo,
        Language language,
        CancellationToken cancellation
    )
    {
        form ??= LoanForm.Blank();
        var request = LoanForm.Read(form, needsAmount: isForMemo);
        var scorer = new Scorer(state.Catalog) { Language = language };
        if (await reports.OfStoredAsync(firm, year, scorer, cancellation) is not { } report)
            return new LoanView(firm, Years: [], year, Revision: null, form, Case: null);

        // A conclusion must not be printed under figures that its author has not seen.
        if (isForMemo && form["revision"] != Convert.ToString(report.Revision, CultureInfo.InvariantCulture))
            form.Fail("$", new Message("loan.changedMeanwhile"));

        // A loan is graded by today's model, which must not stand beside another grade on record.
        var loan =
            request is null || report.IsStale
                ? null
                : new LoanCase(report, request, scorer.Catalog.Rater, time.Today());
        return new LoanView(firm, report.StoredYears, report.Evaluation.Year, report.Revision, form, loan)
        {
            Report = report,
        };
    }
}
