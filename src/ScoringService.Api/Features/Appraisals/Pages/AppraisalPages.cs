using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Loans.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Appraisals.Pages;

internal static class AppraisalPages
{
    private const int PageSize = 50;

    public static void MapAppraisalPages(this RouteGroupBuilder pages)
    {
        pages.MapGet("/appraisals", List).Stored(Scope.Read);
        pages.MapGet("/appraisals/{id:long}", Show).Stored(Scope.Read);
        pages.MapPost("/borrowers/{edrpou}/loan/send", Send).Stored(Scope.Write);
        pages.MapGet("/borrowers/{edrpou}/appraisals", ShowFirm).Stored(Scope.Read);
        pages.MapPost("/borrowers/{edrpou}/appraisals", Waive).Stored(Approval.Scope);
    }

    /// <summary>Each covenant's form has its own field, so that a mistake is marked on that one.</summary>
    public static string ReasonField(long appraisal, string metric) => $"reason-{appraisal}-{metric}";

    private static async Task<IResult> List(
        string? status,
        bool? breached,
        long? before,
        AppraisalLister lister,
        CancellationToken cancellation
    )
    {
        var filter = new AppraisalFilter(QueryParameters.Choice<AppraisalStatus>("status", status));
        var found = await lister.ListAsync(filter, breached == true, before, PageSize + 1, cancellation);
        return PageResults.Show<AppraisalListPage, AppraisalListView>(new(Cut(found), filter.Status, breached == true));
    }

    private static async Task<IResult> Show(
        long id,
        long? saved,
        AppraisalRecorder recorder,
        AppraisalLister lister,
        CancellationToken cancellation
    )
    {
        var memo = await recorder.MemoAsync(id, cancellation);
        var listed = await lister.WithWarningsAsync([memo.Entry], cancellation);
        var isJustSent = saved == id && memo.Entry.Status == AppraisalStatus.Pending;
        return PageResults.Show<AppraisalPage, AppraisalView>(new(memo, listed[0].Warnings, isJustSent));
    }

    private static async Task<IResult> Send(
        [AsParameters] FirmRoute route,
        [AsParameters] LoanQuery query,
        Caller caller,
        AppraisalRecorder recorder
    )
    {
        var view = await query.ReadAsync(route, isForMemo: true);
        var form = view.Form;
        if (view.Case is not null && view.Period != view.Periods[^1])
            form.Fail("$", new Message("record.onlyLatest", ("period", view.Periods[^1].InWords)));
        if (view.Case is null || !form.IsValid)
            return PageResults.Show<LoanPage, LoanView>(view, form);

        try
        {
            var (entry, _) = await recorder.AddAsync(view.Firm, view.Case.Terms, caller, query.Http.RequestAborted);
            return PageResults.GoTo($"/appraisals/{entry.Id}", ("saved", entry.Id));
        }
        catch (ProblemException refusal) when (IsForForm(refusal))
        {
            var fault = refusal.Problem.Errors?[0];
            form.Fail(fault?.Path is "conclusion" ? fault.Path : "$", fault?.Message ?? refusal.Problem.Detail);
            return PageResults.Show<LoanPage, LoanView>(view, form);
        }
    }

    private static async Task<IResult> ShowFirm([AsParameters] FirmQuery query, long? before, long? saved) =>
        PageResults.Show<FirmAppraisalsPage, FirmAppraisalsView>(
            await query.ReadAsync(before, new TypedForm()) with
            {
                IsJustWaived = saved is not null,
            }
        );

    private static async Task<IResult> Waive(
        [AsParameters] FirmQuery query,
        long? id,
        string? metric,
        Caller caller,
        JsonBody rules
    )
    {
        var form = query.Http.Request.Typed();
        var field = ReasonField(id ?? 0, metric ?? "");
        try
        {
            var request = new WaiverRequest
            {
                Metric = metric ?? "",
                Reason = form[field],
                BreachKey = form["breach"],
            };
            var waived = await query.Covenants.WaiveAsync(
                id ?? 0,
                rules.Validated(request),
                caller,
                query.Http.RequestAborted
            );
            return PageResults.GoTo($"/borrowers/{waived.Agreed.Firm}/appraisals", ("saved", id));
        }
        catch (ProblemException refusal) when (IsForForm(refusal))
        {
            var fault = refusal.Problem.Errors?[0];
            form.Fail(fault?.Path is "reason" ? field : "$", fault?.Message ?? refusal.Problem.Detail);
            return PageResults.Show<FirmAppraisalsPage, FirmAppraisalsView>(await query.ReadAsync(null, form), form);
        }
    }

    private static bool IsForForm(ProblemException refusal) =>
        refusal.Problem.Status
            is StatusCodes.Status400BadRequest
                or StatusCodes.Status403Forbidden
                or StatusCodes.Status409Conflict;

    private static KeyedPage<ListedAppraisal> Cut(List<ListedAppraisal> found) =>
        KeyedPage.Cut(found, PageSize, listed => listed.Entry.Id);

    private readonly record struct FirmQuery(
        string Edrpou,
        HttpContext Http,
        EnterpriseStore Enterprises,
        AppraisalLister Lister,
        CovenantService Covenants
    )
    {
        public async Task<FirmAppraisalsView> ReadAsync(long? before, TypedForm form)
        {
            var (route, cancellation) = (new FirmRoute(Edrpou), Http.RequestAborted);
            var firm = await route.RequireNamedAsync(Enterprises, cancellation);
            var filter = new AppraisalFilter(Firm: route.Code);
            var found = await Lister.ListAsync(filter, onlyBreached: false, before, PageSize + 1, cancellation);
            return new(firm, Cut(found), form) { Covenants = await Covenants.OfFirmAsync(route.Code, cancellation) };
        }
    }
}
