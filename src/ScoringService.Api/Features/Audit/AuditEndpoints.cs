using ScoringService.Filings.Values;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Audit;

internal static class AuditEndpoints
{
    public static void MapAudit(this RouteGroupBuilder v1) =>
        v1.MapGet("/audit", ListChanges).WithTags("Audit").Stored(Scope.Admin);

    /// <summary>List who changed what</summary>
    /// <remarks>
    /// Every change to an enterprise, an outcome, a model, a key or a book, newest first. Changes to statements are in
    /// each year's revisions.
    /// </remarks>
    internal static async Task<Ok<Page<AuditEntry>>> ListChanges(
        [Describe("`enterprise`, `outcome`, `model`, `key` or `book`.")] string? subject,
        [Describe("A firm's eight-digit code, or the id of a model, a key or a book.")] string? subjectId,
        [AsParameters] PageQuery page,
        AuditLog log,
        CancellationToken cancellation
    )
    {
        if (subjectId is not null && EnterpriseName.Fault(subjectId) is { } fault)
            throw Problem.Invalid("subjectId", fault);
        var kind = QueryParameters.Choice<AuditSubject>("subject", subject);
        var changes = await log.ListAsync(
            kind,
            subjectId is "" ? null : subjectId,
            page.After<long>(),
            page.Fetch,
            cancellation
        );
        return TypedResults.Ok(
            page.Of(changes, change => change.Id, change => change with { ByName = Authors.NameOf(change.By) })
        );
    }
}
