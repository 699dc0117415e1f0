using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Records a caller's name when it is new, and lets the answer name the authors of what it shows.</summary>
internal sealed class PeopleMiddleware(RequestDelegate next, SharedState state, SignInStore store)
{
    public Task InvokeAsync(HttpContext http) =>
        http.GetEndpoint()?.Metadata.GetMetadata<RouteAccess>() is { NeedsDatabase: true }
            ? WithNamesAsync(http)
            : next(http);

    private async Task WithNamesAsync(HttpContext http)
    {
        var caller = http.Features.Get<Caller>();
        if (caller?.Person is { } person && !state.People.Has(caller.Name, person) && !state.IsReadOnly)
            await RecordAsync(caller.Name, person, http.RequestAborted);

        Authors.NameBy(state.People);
        await next(http);
    }

    private async Task RecordAsync(string author, Person person, CancellationToken cancellation)
    {
        try
        {
            await store.RecordAsync(author, person, cancellation);
            await state.RefreshAsync();
        }
        catch (Exception fault) when (Outages.IsOutage(fault))
        {
            // A database that is full can still be read. The caller's next request tries again.
        }
    }
}
