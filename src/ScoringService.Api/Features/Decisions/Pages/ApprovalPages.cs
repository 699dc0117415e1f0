using Microsoft.AspNetCore.Mvc;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Storage.Decisions;

namespace ScoringService.Api.Features.Decisions.Pages;

internal static class ApprovalPages
{
    private const int PageSize = 20;

    public static void MapApprovalPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(Screen.Approvals.Path(), Show).Stored(Screen.Approvals.Scopes());
        pages.MapPost(Screen.Approvals.Path(), Decide).Stored(Approval.Scope);
    }

    /// <summary>Each item's form has its own field, so that a mistake is marked on that one.</summary>
    public static string CommentField(string kind, long id) => $"comment-{kind}-{id}";

    private static async Task<IResult> Show([AsParameters] ApprovalsRequest request, bool? approved) =>
        PageResults.Show<ApprovalsPage, ApprovalsView>(
            await ReadAsync(request, new TypedForm()) with
            {
                JustApproved = approved,
            }
        );

    private static async Task<IResult> Decide(
        [AsParameters] ApprovalsRequest request,
        string? of,
        long? id,
        JsonBody rules
    )
    {
        var form = request.Http.Request.Typed();
        var queue = request.Queues.FirstOrDefault(queue => queue.Kind == of);
        if (queue is null || id is null || !bool.TryParse(form["approved"], out var isApproved))
            throw Problem.Invalid("$", new Message("approvals.incomplete"));

        var field = CommentField(queue.Kind, id.Value);
        try
        {
            var asked = rules.Validated(new DecisionRequest { Approved = isApproved, Comment = form[field] });
            await queue.DecideAsync(id.Value, asked, request.Caller, request.Http.RequestAborted);
        }
        catch (ProblemException refusal)
            when (refusal.Problem.Status is StatusCodes.Status400BadRequest or StatusCodes.Status409Conflict)
        {
            // After a conflict the item may be off the list, so the cause goes on top.
            var fault = refusal.Problem.Errors?[0].Message;
            form.Fail(fault is null ? "$" : field, fault ?? refusal.Problem.Detail);
            return PageResults.Show<ApprovalsPage, ApprovalsView>(await ReadAsync(request, form), form);
        }

        return PageResults.GoTo(
            Screen.Approvals.Path(),
            ("kind", request.Kind),
            ("after", request.After),
            ("approved", isApproved ? "true" : "false"),
            ("saved", id)
        );
    }

    private static async Task<ApprovalsView> ReadAsync(ApprovalsRequest request, TypedForm form)
    {
        var (caller, cancellation) = (request.Caller, request.Http.RequestAborted);
        var isOnlyUser = caller == Caller.Local;
        var identities = await request.Identities.ReadAsync(cancellation);
        Message? BarTo(ApprovalItem item) =>
            isOnlyUser || !caller.MayApprove
                ? null
                : DecisionResults.Describe(identities.TieOf(caller.Name, item.Author));

        List<ApprovalSection> sections = [];
        foreach (var queue in request.Queues)
        {
            var items = await queue.PendingAsync(
                queue.Kind == request.Kind ? request.After : null,
                PageSize + 1,
                cancellation
            );
            var page = KeyedPage.Cut(items.ConvertAll(item => (item, BarTo(item))), PageSize, row => row.item.Id);
            sections.Add(new ApprovalSection(queue.Kind, queue.Title, page));
        }

        return new ApprovalsView(sections, form) { IsOnlyUser = isOnlyUser, Place = (request.Kind, request.After) };
    }

    private readonly record struct ApprovalsRequest(
        string? Kind,
        long? After,
        Caller Caller,
        [FromServices] IEnumerable<IApprovalQueue> Queues,
        IdentityReader Identities,
        HttpContext Http
    );
}
