using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Models;
using ScoringService.Storage.Decisions;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Overrides;

namespace ScoringService.Api.Features.Overrides.Pages;

internal static class OverridePages
{
    public static void MapOverridePages(this RouteGroupBuilder pages)
    {
        const string Path = "/borrowers/{edrpou}/overrides";
        pages.MapGet(Path, Show).Stored(Screen.Borrowers.Scopes());
        pages.MapPost(Path, Change).Stored(Scope.Write);
    }

    private static async Task<IResult> Show(
        [AsParameters] FirmRoute route,
        long? saved,
        [AsParameters] OverridesRequest request
    )
    {
        var view = await ReadAsync(route, request, new TypedForm());
        return PageResults.Show<OverridesPage, OverridesView>(view with { Saved = saved });
    }

    /// <summary>Proposes one, unless <paramref name="withdraw"/> names one.</summary>
    private static async Task<IResult> Change(
        [AsParameters] FirmRoute route,
        long? withdraw,
        [AsParameters] OverridesRequest request,
        OverrideService overrides,
        JsonBody rules
    )
    {
        var (form, caller, cancellation) = (request.Http.Request.Typed(), request.Caller, request.Http.RequestAborted);
        var reason = withdraw is null ? "reason" : OverridesView.WithdrawalField(withdraw.Value);
        var (grade, until) = (Wording.ParseName<Grade>(form["grade"]), form.Date("until"));
        form.Require(withdraw is null ? [reason, "until"] : [reason]);
        if (withdraw is null && grade is null)
            form.Fail("grade", new Message("field.required"));

        async Task<StoredOverride> SaveAsync()
        {
            if (withdraw is { } id)
            {
                return await overrides.WithdrawAsync(
                    id,
                    rules.Validated(new WithdrawalRequest { Reason = form[reason] }),
                    caller,
                    cancellation
                );
            }

            var asked = new OverrideRequest
            {
                Grade = grade!.Value,
                Reason = form[reason],
                Until = until,
            };
            return (await overrides.ProposeAsync(route.Code, rules.Validated(asked), caller, cancellation)).Override;
        }

        // A refusal is shown on the page, which someone who may only write must not see.
        var mayRead = caller.ScopeList.Contains(Scope.Read);
        try
        {
            if (form.IsValid && await SaveAsync() is var saved)
                return PageResults.GoTo($"/borrowers/{saved.Edrpou}/overrides", ("saved", saved.Id));
        }
        catch (ProblemException refusal)
            when (mayRead && refusal.Problem.Status is StatusCodes.Status400BadRequest or StatusCodes.Status409Conflict)
        {
            foreach (var fault in refusal.Problem.Errors ?? [new FieldError("$", refusal.Problem.Detail)])
                form.Fail(fault.Path == "reason" ? reason : fault.Path, fault.Message);
        }

        return mayRead
            ? PageResults.Show<OverridesPage, OverridesView>(await ReadAsync(route, request, form), form)
            : throw Problem.Invalid(form.Errors);
    }

    private static async Task<OverridesView> ReadAsync(FirmRoute route, OverridesRequest request, TypedForm form)
    {
        var cancellation = request.Http.RequestAborted;
        var firm = await request.Enterprises.FindAsync(route.Code, cancellation);
        var all = await request.Store.ListAsync(
            new OverrideFilter { Firms = [$"{route.Code}"] },
            after: null,
            int.MaxValue,
            cancellation
        );
        all.Reverse();
        var risk = await request.Risks.OfFirmAsync(route.Code, cancellation);
        if (firm is null && risk.Books.Count == 0 && all.Count == 0)
            throw route.NotStored();
        return new OverridesView($"{route.Code}", new(risk), all, form)
        {
            Firm = firm is null ? null : firm with { Name = risk.Firm.Name },
            Today = request.Time.Today(),
            LatestUntil = OverrideRequest.LatestUntil(request.Time),
            OwnsPending =
                all.Find(one => one.Status == OverrideStatus.Pending) is { } pending
                && (await request.Identities.ReadAsync(cancellation)).TieOf(request.Caller.Name, pending.CreatedBy)
                    != AuthorTie.None,
        };
    }

    private readonly record struct OverridesRequest(
        Caller Caller,
        EnterpriseStore Enterprises,
        OverrideStore Store,
        BookRiskService Risks,
        IdentityReader Identities,
        TimeProvider Time,
        HttpContext Http
    );
}
