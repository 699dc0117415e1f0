using ScoringService.Storage;

namespace ScoringService.Api.Features.Keys;

internal static class KeyEndpoints
{
    public static void MapKeys(this RouteGroupBuilder v1)
    {
        var keys = v1.MapGroup("/keys").WithTags("Keys").Stored(Scope.Admin);
        keys.MapPost("", CreateKey)
            .TakesJson<KeyRequest>(
                new Example(
                    "admin",
                    "The first key, with every scope",
                    """{ "name": "admin", "scopes": ["score", "read", "write", "admin"] }"""
                ),
                new Example(
                    "batchJob",
                    "A key for a batch job",
                    """{ "name": "batch", "scopes": ["read", "write"] }"""
                ),
                new Example(
                    "approver",
                    "A key for an approver",
                    """{ "name": "approver", "scopes": ["read"], "mayApprove": true }"""
                )
            );
        keys.MapGet("", ListKeys);
        keys.MapDelete("/{id}", RevokeKey)
            .WithMetadata(new HeaderDoc("Warning", "If no admin key is left: how to make another."))
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>Make an API key</summary>
    /// <remarks>
    /// The key is shown once, and only its hash is stored. The first key ends the open mode for good: from then on
    /// every call needs one, so it must have the `admin` scope. Copy it before leaving the page.
    /// </remarks>
    internal static async Task<Created<KeyView>> CreateKey(
        Body<KeyRequest> body,
        Caller caller,
        KeyService keys,
        HttpResponse response,
        CancellationToken cancellation
    )
    {
        var made = await keys.CreateAsync(body.Value, caller, cancellation);
        response.Headers.CacheControl = "no-store";
        return TypedResults.Created((string?)null, made);
    }

    /// <summary>List API keys</summary>
    /// <remarks>Revoked and expired keys are listed too, since revisions name them.</remarks>
    internal static async Task<Ok<Page<KeyView>>> ListKeys(KeyStore keys, CancellationToken cancellation)
    {
        var all = await keys.ListAsync(cancellation);
        return TypedResults.Ok(new Page<KeyView>(all.ConvertAll(KeyView.From)));
    }

    /// <summary>Revoke an API key</summary>
    /// <remarks>It answers once every replica has had time to learn of it, which takes a second.</remarks>
    internal static async Task<NoContent> RevokeKey(
        [Describe("The key's id, not the key.")] string id,
        Caller caller,
        KeyService keys,
        HttpResponse response,
        CancellationToken cancellation
    )
    {
        if (await keys.RevokeAsync(id, caller, cancellation) == Revocation.LastAdminRevoked)
            response.Headers.Warning = $"299 - \"{Language.En.Say("key.lastAdmin")}\"";
        return TypedResults.NoContent();
    }
}
