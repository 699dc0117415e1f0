using ScoringService.Storage;

namespace ScoringService.Api.Features.Keys;

/// <summary>Makes and revokes keys for the API and the page, and waits until every replica knows.</summary>
internal sealed class KeyService(KeyStore keys, SharedState state, DatabaseSession session)
{
    /// <summary>With its secret.</summary>
    public async Task<KeyView> CreateAsync(KeyRequest asked, Caller caller, CancellationToken cancellation)
    {
        if (caller == Caller.Local && !asked.Scopes.Contains(Scope.Admin))
            throw Problem.Invalid("scopes", new Message("key.firstNeedsAdmin"));

        var (key, secret) = await keys.CreateAsync(
            asked.Name,
            asked.Scopes,
            asked.MayApprove,
            asked.ExpiresAt,
            caller.Name,
            cancellation
        );
        await state.PublishAsync(session);
        return KeyView.From(key) with { Key = secret };
    }

    public async Task<Revocation> RevokeAsync(string id, Caller caller, CancellationToken cancellation)
    {
        var revocation = await keys.RevokeAsync(id, caller.Name, cancellation);
        if (revocation == Revocation.NoSuchKey)
            throw Problem.NotFound(new Message("key.notFound"));
        await state.PublishAsync(session);
        return revocation;
    }
}
