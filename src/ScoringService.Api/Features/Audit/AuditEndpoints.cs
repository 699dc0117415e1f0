using ScoringService.Filings.Values;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Audit;

internal static class AuditEndpoints
{
    private const string All = "all";

    // A client generated from a release fails on a subject that it does not know, so later ones must be asked for.
    private static readonly AuditSubject[] ListedUnasked =
    [
        AuditSubject.Enterprise,
        AuditSubject.Outcome,
        AuditSubject.Model,
        AuditSubject.Key,
        AuditSubject.Book,
    ];

    public static void MapAudit(this RouteGroupBuilder v1) =>
        v1.MapGet("/audit", ListChanges).WithTags("Audit").Stored(Scope.Admin);

    /// <summary>List who changed what</summary>
    /// <remarks>
    /// Every change to an enterprise, an outcome, a model, a key or a book, newest first. Changes to statements are in
    /// each year's revisions. The other subjects are listed when `subject` names them, or is `all`.
    /// </remarks>
    internal static async Task<Ok<Page<AuditEntry>>> ListChanges(
        [Describe(
            "`enterprise`, `outcome`, `model`, `key`, `book`, `policy`, `default`, `override`, `appraisal`, `review` or `all`."
        )]
            string? subject,
        [Describe("A firm's eight-digit code, or the id of a model, a key or a book.")] string? subjectId,
        [AsParameters] PageQuery page,
        AuditLog log,
        CancellationToken cancellation
    )
    {
        if (subjectId is not null && EnterpriseName.Fault(subjectId) is { } fault)
            throw Problem.Invalid("subjectId", fault);
        var changes = await log.ListAsync(
            SubjectsOf(subject),
            subjectId is "" ? null : subjectId,
            page.After<long>(),
            page.Fetch,
            cancellation
        );
        return TypedResults.Ok(
            page.Of(changes, change => change.Id, change => change with { ByName = Authors.NameOf(change.By) })
        );
    }

    private static AuditSubject[]? SubjectsOf(string? subject) =>
        subject switch
        {
            null or "" => ListedUnasked,
            All => null,
            _ when Wording.ParseName<AuditSubject>(subject) is { } named => [named],
            _ => throw QueryParameters.NotOneOf("subject", subject, [.. Wording.Names<AuditSubject>(), All]),
        };
}
