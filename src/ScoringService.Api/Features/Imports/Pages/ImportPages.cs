using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Storage;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.Imports.Pages;

internal static class ImportPages
{
    public static void MapImportPages(this RouteGroupBuilder pages)
    {
        var reads = pages.MapGroup(Screen.Imports.Path()).Stored(Screen.Imports.Scopes());
        reads.MapGet("", List);
        reads.MapGet("/{id:guid}", Show);

        var writes = pages.MapGroup(Screen.Imports.Path()).Stored(Scope.Write);
        writes.MapPost("", ImportForm);
        writes.MapGet("/{id:guid}/undo", ConfirmUndo);
        writes.MapPost("/{id:guid}/undo", Undo);

        // The steps of upload.js.
        writes.MapPost("/check", CheckOptions);
        writes.MapPost("/preview", PreviewStream);
        writes.MapPost("/send", ImportStream);
        writes.MapGet("/progress", Progress);
    }

    private static async Task<IResult> List(Guid? before, ImportReader reader, CancellationToken cancellation) =>
        PageResults.Show<ImportListPage, ImportListView>(await reader.ListAsync(new TypedForm(), before, cancellation));

    private static async Task<IResult> Show([AsParameters] ImportRoute route, int? after) =>
        PageResults.Show<ImportPage, ImportDetailView>(await route.DetailAsync(after ?? 0));

    /// <summary>For a browser with no scripts. An upload can be received once, so the dry run has its own.</summary>
    private static async Task<IResult> ImportForm(
        [AsParameters] Sender sent,
        [AsParameters] ImportPreviewer previewer,
        Upload trial,
        Upload upload,
        ImportService imports,
        ImportReader reader
    )
    {
        var form = sent.Request.Typed();
        var terms = sent.TermsIn(form);
        var options = await form.TryAsync(() => sent.OptionsIn(form));
        form.RequireFile(sent.Request, "files");
        var preview = terms.IsDryRun
            ? null
            : await form.TryAsync<ImportPreview>(() => previewer.RunAsync(terms, trial, options!)!);
        var mayStore = preview is null || form[ImportPreview.Button] == preview.MarkWith(form);
        var cancellation = previewer.Cancellation;
        var import = mayStore
            ? await form.TryAsync(() => imports.RunAsync(terms, upload, options!, cancellation))
            : null;
        if (import is not null)
            return PageResults.GoTo(import.Path());
        var view = await reader.ListAsync(form, before: null, cancellation);
        return PageResults.Show<ImportListPage, ImportListView>(view with { Preview = preview }, form);
    }

    private static async Task<IResult> CheckOptions([AsParameters] Sender sent)
    {
        var form = sent.Request.Typed();
        await form.TryAsync(() => sent.OptionsIn(form));
        var view = new ImportListView(form, new([], LastKey: null), IsNewest: true);
        return PageResults.Show<ImportListPage, ImportListView>(view, form);
    }

    /// <summary>No content when the files would replace nothing, and may be sent without asking.</summary>
    private static async Task<IResult> PreviewStream(
        [AsParameters] Sender sent,
        [AsParameters] ImportPreviewer previewer,
        Upload upload
    )
    {
        var form = new TypedForm(sent.Request.Query);
        if (await previewer.RunAsync(sent.TermsIn(form), upload, sent.OptionsIn(form)) is not { } preview)
            return Results.NoContent();
        var view = new ImportListView(form, new([], LastKey: null), IsNewest: true) { Preview = preview };
        return PageResults.Show<ImportListPage, ImportListView>(view);
    }

    /// <summary>The options are in the query, so that the files go straight to the spool.</summary>
    private static async Task<IResult> ImportStream(
        [AsParameters] Sender sent,
        Upload upload,
        ImportService imports,
        CancellationToken cancellation
    )
    {
        var form = new TypedForm(sent.Request.Query);
        var import = await imports.RunAsync(sent.TermsIn(form), upload, sent.OptionsIn(form), cancellation);
        return PageResults.GoTo(import.Path());
    }

    private static async Task<IResult> Progress(string? file, Caller caller, ImportReader reader, HttpContext http)
    {
        var import = await reader.RunningAsync(caller.Name, file ?? "", http.RequestAborted);
        return import is null ? Results.NoContent() : Results.Text(import.Progress().In(http.Language()));
    }

    private static async Task<IResult> ConfirmUndo([AsParameters] ImportRoute route)
    {
        var view = await route.DetailAsync();
        return view.Import.CanBeUndone()
            ? PageResults.Show<UndoPage, ImportDetailView>(view)
            : PageResults.GoTo(view.Import.Path());
    }

    /// <summary>It answers with a page, since the counts are stored nowhere. Sending it again is safe.</summary>
    private static async Task<IResult> Undo([AsParameters] ImportRoute route)
    {
        var undone = await route.Imports.UndoAsync(route.Id.ToString(), route.Caller, route.Cancellation);
        return PageResults.Show<ImportPage, ImportDetailView>(await route.DetailAsync() with { Undone = undone });
    }

    /// <summary>Whoever posts the upload form, and what its fields ask for.</summary>
    private readonly record struct Sender(HttpRequest Request, Caller Caller, ReadLimits Limits, SharedState State)
    {
        public ImportRequest TermsIn(TypedForm form) =>
            new(
                Caller.Name,
                IsDryRun: form["dryRun"] == "true",
                ReplacesNewer: form["replaceNewer"] == "true",
                ReplacesOwn: form["replaceOwn"] == "true"
            );

        public ReadOptions OptionsIn(TypedForm form) =>
            new FileQuery(
                form["edrpou"],
                form["year"],
                Months: null,
                form["name"],
                form["kved"],
                form["form"],
                form["unit"],
                form["decimal"],
                Limits,
                State
            ).ToOptions();
    }

    /// <summary>The import that an address names, as its caller may see it.</summary>
    private readonly record struct ImportRoute(
        Guid Id,
        Caller Caller,
        ImportService Imports,
        ImportReader Reader,
        CancellationToken Cancellation
    )
    {
        public async Task<ImportDetailView> DetailAsync(int afterFailure = 0) =>
            await Reader.DetailAsync(
                await Imports.RequireAsync(Id.ToString(), Cancellation),
                afterFailure,
                mayRead: Caller.ScopeList.Contains(Scope.Read),
                Cancellation
            );
    }
}
