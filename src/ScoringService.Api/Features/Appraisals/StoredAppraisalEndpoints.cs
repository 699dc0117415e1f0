using Microsoft.AspNetCore.Mvc;
using ScoringService.Api.Features.Appraisals.Memos;
using ScoringService.Api.Features.Decisions;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Loans;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Appraisals;

internal static class StoredAppraisalEndpoints
{
    private const string IdHelp = "The appraisal's id.";

    public static void MapStoredAppraisals(this RouteGroupBuilder v1)
    {
        var all = v1.MapGroup("").WithTags("Appraisals").WithMetadata(new StrictQuery());
        var named = all.MapGroup("").ProducesProblem(StatusCodes.Status404NotFound);
        named
            .MapPost("/enterprises/{edrpou}/appraisals", CreateAppraisal)
            .Stored(Scope.Write)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .TakesJson<CreditRequest>(
                Example.FromFile(
                    "ovens",
                    "A loan for ovens, with a covenant that is hard to keep",
                    "credit-request.json"
                )
            );
        all.MapGet("/appraisals", ListAppraisals).Stored(Scope.Read);
        named.MapGet("/appraisals/{id}", GetAppraisal).Stored(Scope.Read);
        named
            .MapPost("/appraisals/{id}/decision", DecideAppraisal)
            .Stored(Approval.Scope)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .TakesJson<DecisionRequest>(DecisionRequest.Examples);
        named.MapGet("/appraisals/{id}/memo", GetAppraisalMemo).Stored(Scope.Read).ProducesFile("text/html");

        var covenants = v1.MapGroup("")
            .WithTags("Covenants")
            .WithMetadata(new StrictQuery())
            .ProducesProblem(StatusCodes.Status404NotFound);
        covenants.MapGet("/enterprises/{edrpou}/covenants", ListCovenants).Stored(Scope.Read);
        covenants
            .MapPost("/appraisals/{id}/waivers", WaiveCovenant)
            .Stored(Approval.Scope)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .TakesJson<WaiverRequest>(
                new Example(
                    "liquidity",
                    "A shortfall that the committee accepts",
                    """{ "metric": "currentRatio", "reason": "Stock was bought early for the season." }"""
                )
            );
    }

    /// <summary>Store an appraisal for approval</summary>
    /// <remarks>
    /// Appraises the credit on the firm's latest period and its final grade, and stores the result and its memo in both
    /// languages. Neither ever changes: send a new one that `replaces` it. Repeating a pending one answers 200 with that
    /// one. A firm whose rating is stale must be rescored first, which is a 409.
    /// </remarks>
    internal static async Task<Results<Created<StoredAppraisal>, Ok<StoredAppraisal>>> CreateAppraisal(
        [AsParameters] FirmRoute route,
        Body<CreditRequest> body,
        [FromQuery(Name = RequestLanguage.Parameter), Describe(RequestLanguage.Help)] string? lang,
        Caller caller,
        EnterpriseStore enterprises,
        AppraisalRecorder recorder,
        HttpContext http
    )
    {
        var (language, cancellation) = (http.Language(lang), http.RequestAborted);
        var firm = await route.RequireAsync(enterprises, cancellation);
        var (entry, isNew) = await recorder.AddAsync(firm, body.Value, caller, cancellation);
        var stored = await recorder.OpenAsync(entry, language, cancellation);
        return isNew
            ? TypedResults.Created($"{http.Request.PathBase}/v1/appraisals/{entry.Id}", stored)
            : TypedResults.Ok(stored);
    }

    /// <summary>List appraisals</summary>
    /// <remarks>
    /// Newest first. A pending one's `warnings` say what has moved since it was stored, so read them before deciding.
    /// </remarks>
    internal static async Task<Ok<Page<AppraisalSummary>>> ListAppraisals(
        [Describe("`pending`, `approved`, `rejected` or `replaced`.")] string? status,
        [Describe("Only this firm's.")] string? edrpou,
        [Describe("`true` for those with a covenant in breach, whether or not a book has the firm.")] bool? breached,
        [AsParameters] PageQuery page,
        AppraisalLister lister,
        HttpContext http
    )
    {
        var filter = new AppraisalFilter(
            QueryParameters.Choice<AppraisalStatus>("status", status),
            string.IsNullOrEmpty(edrpou) ? null : QueryParameters.Edrpou(edrpou)
        );
        var found = await lister.ListAsync(
            filter,
            breached == true,
            page.After<long>(),
            page.Fetch,
            http.RequestAborted
        );
        return TypedResults.Ok(
            page.Of(
                found,
                listed => listed.Entry.Id,
                listed => new AppraisalSummary(listed.Entry) { Warnings = listed.Warnings.AsWarnings(http.Language()) }
            )
        );
    }

    /// <summary>Get an appraisal</summary>
    /// <remarks>As it was stored, whatever has since been corrected, renamed or rescored.</remarks>
    internal static async Task<Ok<StoredAppraisal>> GetAppraisal(
        [Describe(IdHelp, "1")] long id,
        [FromQuery(Name = RequestLanguage.Parameter), Describe(RequestLanguage.Help)] string? lang,
        AppraisalRecorder recorder,
        HttpContext http
    )
    {
        var entry = await recorder.FindAsync(id, http.RequestAborted);
        return TypedResults.Ok(await recorder.OpenAsync(entry, http.Language(lang), http.RequestAborted));
    }

    /// <summary>Approve or reject an appraisal</summary>
    /// <remarks>
    /// Once, and not by its author. Approving one that is `outside`, or that fails under stress, needs a comment. One
    /// that was replaced while it was pending takes no decision.
    /// </remarks>
    internal static async Task<Ok<StoredAppraisal>> DecideAppraisal(
        [Describe(IdHelp, "1")] long id,
        Body<DecisionRequest> body,
        Caller caller,
        AppraisalRecorder recorder,
        HttpContext http
    )
    {
        var entry = await recorder.DecideAsync(id, body.Value, caller, http.RequestAborted);
        return TypedResults.Ok(await recorder.OpenAsync(entry, http.Language(), http.RequestAborted));
    }

    /// <summary>Get an appraisal's memo</summary>
    /// <remarks>One self-contained page that prints on two sheets of A4 and an appendix, with the decision.</remarks>
    internal static async Task<MemoResult> GetAppraisalMemo(
        [Describe(IdHelp, "1")] long id,
        [FromQuery(Name = RequestLanguage.Parameter), Describe(RequestLanguage.Help)] string? lang,
        AppraisalRecorder recorder,
        HttpContext http
    ) => new(await recorder.MemoAsync(id, http.RequestAborted), http.Language(lang));

    /// <summary>List a firm's covenants</summary>
    /// <remarks>
    /// Those of every appraisal that was approved, the newest first. Each is tested on the later periods as they stand
    /// now, so a correction changes its results.
    /// </remarks>
    internal static async Task<Ok<Page<CovenantView>>> ListCovenants(
        [AsParameters] FirmRoute route,
        EnterpriseStore enterprises,
        CovenantService covenants,
        HttpContext http
    )
    {
        await route.RequireAsync(enterprises, http.RequestAborted);
        var found = await covenants.OfFirmAsync(route.Code, http.RequestAborted);
        return TypedResults.Ok(new Page<CovenantView>(found.ConvertAll(one => new CovenantView(one, http.Language()))));
    }

    /// <summary>Waive a covenant's breach</summary>
    /// <remarks>
    /// Takes the latest breach off the watch list. A later period's breach is a new one, and so is a correction that
    /// deepens this one. The appraisal's author cannot waive.
    /// </remarks>
    internal static async Task<Ok<CovenantView>> WaiveCovenant(
        [Describe(IdHelp, "1")] long id,
        Body<WaiverRequest> body,
        Caller caller,
        CovenantService covenants,
        HttpContext http
    )
    {
        var waived = await covenants.WaiveAsync(id, body.Value, caller, http.RequestAborted);
        return TypedResults.Ok(new CovenantView(waived, http.Language()));
    }
}
