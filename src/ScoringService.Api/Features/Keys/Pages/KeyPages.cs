using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Keys.Pages;

internal static class KeyPages
{
    private const int MaxDays = 3650;

    public static void MapKeyPages(this RouteGroupBuilder pages)
    {
        var keys = pages.MapGroup("").Stored(Screen.Keys.Scopes());
        keys.MapGet(Screen.Keys.Path(), Show);
        keys.MapPost(Screen.Keys.Path(), Create);
        keys.MapPost(Screen.Keys.Path() + "/{id}/revoke", Revoke);
    }

    private static async Task<IResult> Show(KeyStore store, TimeProvider time, CancellationToken cancellation) =>
        PageResults.Show<KeysPage, KeysView>(new(await store.ListAsync(cancellation), time.UtcNow(), new TypedForm()));

    private static async Task<IResult> Create(
        Caller caller,
        KeyService keys,
        KeyStore store,
        JsonBody rules,
        TimeProvider time,
        HttpContext http
    )
    {
        var (form, now) = (http.Request.Typed(), time.UtcNow());
        var asked = new KeyRequest
        {
            Name = form["name"],
            Scopes = [.. Enum.GetValues<Scope>().Where(scope => form[scope.CamelCase()] == "true")],
            MayApprove = form["mayApprove"] == "true",
            ExpiresAt = form.WholeNumber("days", 1, MaxDays) is { } days ? now.AddDays(days) : null,
        };
        form.Require("name");
        if (asked.Scopes.Count == 0)
            form.Fail("scopes", new Message("keys.chooseScope"));

        // The secret can be shown only in this answer, and reloading it must not make a second key.
        if ((await store.ListAsync(http.RequestAborted)).Exists(key => key.Name == asked.Name && key.IsActiveAt(now)))
            form.Fail("name", new Message("keys.nameTaken"));
        var made = await form.TryAsync(() => keys.CreateAsync(rules.Validated(asked), caller, http.RequestAborted));
        var view = new KeysView(await store.ListAsync(http.RequestAborted), now, made is null ? form : new TypedForm());
        return PageResults.Show<KeysPage, KeysView>(view with { Secret = made?.Key }, form);
    }

    private static async Task<IResult> Revoke(string id, Caller caller, KeyService keys, CancellationToken cancellation)
    {
        await keys.RevokeAsync(id, caller, cancellation);
        return PageResults.GoTo(Screen.Keys.Path());
    }
}
