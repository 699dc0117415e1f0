using Microsoft.AspNetCore.Mvc;
using ScoringService.Api.Features.Decisions;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Storage.Overrides;

namespace ScoringService.Api.Features.Overrides;

internal readonly record struct OverrideRoute([FromRoute(Name = "id"), Describe("The override's id.", "1")] long Id);

internal static class OverrideEndpoints
{
    private const string StatusHelp =
        "`pending`, `rejected`, `active`, `expired`, `withdrawn`, `replaced` or `lapsed`, as of today.";

    public static void MapOverrides(this RouteGroupBuilder v1)
    {
        var all = v1.MapGroup("").WithTags("Overrides");
        all.MapPost("/enterprises/{edrpou}/overrides", ProposeOverride)
            .Stored(Scope.Write)
            .TakesJson<OverrideRequest>(
                new Example(
                    "downgrade",
                    "A downgrade for a year",
                    """{ "grade": "E", "reason": "Its only plant has stopped." }"""
                )
            )
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesProblem(StatusCodes.Status409Conflict);
        all.MapGet("/overrides", ListOverrides).Stored(Scope.Read).WithMetadata(new StrictQuery());

        var one = all.MapGroup("/overrides/{id}").ProducesProblem(StatusCodes.Status404NotFound);
        one.MapGet("", GetOverride).Stored(Scope.Read);
        var steps = one.MapGroup("").ProducesProblem(StatusCodes.Status409Conflict);
        steps
            .MapPost("/decision", DecideOverride)
            .Stored(Approval.Scope)
            .TakesJson<DecisionRequest>(DecisionRequest.Examples);
        steps
            .MapPost("/withdrawal", WithdrawOverride)
            .Stored(Scope.Write)
            .TakesJson<WithdrawalRequest>(
                new Example("reason", "Why it is no longer needed", """{ "reason": "The plant is working again." }""")
            );
        steps
            .MapPost("/withdrawal/decision", DecideOverrideWithdrawal)
            .Stored(Approval.Scope)
            .TakesJson<DecisionRequest>(DecisionRequest.Examples);
    }

    /// <summary>Propose to override a firm's grade</summary>
    /// <remarks>
    /// It changes nothing until an approver agrees. A firm has one pending at a time, and the same proposal again is a
    /// 200. An unrated firm can only be downgraded: under the shipped policy, to D or E.
    /// </remarks>
    internal static async Task<Results<Created<OverrideView>, Ok<OverrideView>>> ProposeOverride(
        [AsParameters] FirmRoute route,
        Body<OverrideRequest> body,
        Caller caller,
        OverrideService overrides,
        HttpContext http
    )
    {
        var (stored, isNew) = await overrides.ProposeAsync(route.Code, body.Value, caller, http.RequestAborted);
        var view = new OverrideView(stored);
        return isNew
            ? TypedResults.Created($"{http.Request.PathBase}/v1/overrides/{stored.Id}", view)
            : TypedResults.Ok(view);
    }

    /// <summary>List overrides</summary>
    /// <remarks>Oldest first, whatever became of them.</remarks>
    internal static async Task<Ok<Page<OverrideView>>> ListOverrides(
        [Describe("Only this firm's.")] string? edrpou,
        [Describe(StatusHelp)] string? status,
        [Describe("Only those in force on this date.")] string? asOf,
        [Describe("`true` for those alone whose withdrawal awaits a decision.")] bool? withdrawalPending,
        [AsParameters] PageQuery page,
        OverrideStore store,
        CancellationToken cancellation
    )
    {
        var filter = new OverrideFilter
        {
            Firms = string.IsNullOrEmpty(edrpou) ? null : [$"{QueryParameters.Edrpou(edrpou)}"],
            Status = QueryParameters.Choice<OverrideStatus>("status", status),
            InForceOn = QueryParameters.Date("asOf", asOf),
            IsWithdrawing = withdrawalPending == true,
        };
        var found = await store.ListAsync(filter, page.After<long>(), page.Fetch, cancellation);
        return TypedResults.Ok(page.Of(found, one => one.Id, one => new OverrideView(one)));
    }

    /// <summary>Get an override</summary>
    /// <remarks>With its decision, and any requests to withdraw it.</remarks>
    internal static async Task<Ok<OverrideView>> GetOverride(
        [AsParameters] OverrideRoute route,
        OverrideService overrides,
        CancellationToken cancellation
    ) => TypedResults.Ok(new OverrideView(await overrides.FindAsync(route.Id, cancellation)));

    /// <summary>Approve or reject an override</summary>
    /// <remarks>
    /// Once, and not by its author, by a key that the author made, or by whoever made the author's key. It holds from its
    /// approval, and replaces the firm's override in force. An upgrade lapses when the model's grade falls.
    /// </remarks>
    internal static async Task<Ok<OverrideView>> DecideOverride(
        [AsParameters] OverrideRoute route,
        Body<DecisionRequest> body,
        Caller caller,
        OverrideService overrides,
        CancellationToken cancellation
    ) => TypedResults.Ok(new OverrideView(await overrides.DecideAsync(route.Id, body.Value, caller, cancellation)));

    /// <summary>Withdraw an override</summary>
    /// <remarks>
    /// An upgrade ends at once, and so does a pending proposal, which only its author can withdraw. A downgrade stays in
    /// force, with `withdrawalPending`, until an approver agrees.
    /// </remarks>
    internal static async Task<Ok<OverrideView>> WithdrawOverride(
        [AsParameters] OverrideRoute route,
        Body<WithdrawalRequest> body,
        Caller caller,
        OverrideService overrides,
        CancellationToken cancellation
    ) => TypedResults.Ok(new OverrideView(await overrides.WithdrawAsync(route.Id, body.Value, caller, cancellation)));

    /// <summary>Approve or reject the withdrawal of a downgrade</summary>
    /// <remarks>By the rules for an override, with whoever asked for the withdrawal as its author.</remarks>
    internal static async Task<Ok<OverrideView>> DecideOverrideWithdrawal(
        [AsParameters] OverrideRoute route,
        Body<DecisionRequest> body,
        Caller caller,
        OverrideService overrides,
        CancellationToken cancellation
    ) =>
        TypedResults.Ok(
            new OverrideView(await overrides.DecideWithdrawalAsync(route.Id, body.Value, caller, cancellation))
        );
}
