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
        reads.MapGet("/{id:guid}/progress", Progress);

        var writes = pages.MapGroup(Screen.Imports.Path()).Stored(Scope.Write);
        writes.MapPost("", ImportForm);
        writes.MapPost("/{id:guid}/confirm", Confirm);
        writes.MapPost("/{id:guid}/cancel", Cancel);
        writes.MapGet("/{id:guid}/undo", ConfirmUndo);
        writes.MapPost("/{id:guid}/undo", Undo);

        // The steps of upload.js.
        writes.MapPost("/check", CheckOptions);
        writes.MapPost("/send", ImportStream);
    }

    /// <summary>The query may bring an earlier import's options back into the form.</summary>
    private static async Task<IResult> List(
        Guid? before,
        HttpRequest request,
        ImportReader reader,
        CancellationToken cancellation
    ) =>
        PageResults.Show<ImportListPage, ImportListView>(await reader.ListAsync(request.Typed(), before, cancellation));

    private static async Task<IResult> Show([AsParameters] ImportRoute route, string? list, int? after) =>
        PageResults.Show<ImportPage, ImportDetailView>(
            await route.DetailAsync(QueryParameters.Choice<RecordResult>("list", list), after ?? 0)
        );

    /// <summary>No content once it has ended.</summary>
    private static async Task<IResult> Progress([AsParameters] ImportRoute route, HttpContext http)
    {
        var import = await route.FindAsync();
        return import.State == ImportState.Running
            ? Results.Json(new { import.Percent, Text = import.Progress().In(http.Language()) })
            : Results.NoContent();
    }

    /// <summary>For a browser with no scripts.</summary>
    private static async Task<IResult> ImportForm([AsParameters] Sender sent, ImportReader reader)
    {
        var form = sent.Request.Typed();
        await form.TryAsync(() => sent.OptionsIn(form));
        form.RequireFile(sent.Request, "files");
        if (await form.TryAsync(() => sent.StartAsync(form)) is { } import)
            return PageResults.GoTo(import.Path());
        var view = await reader.ListAsync(form, before: null, sent.Cancellation);
        return PageResults.Show<ImportListPage, ImportListView>(view, form);
    }

    private static async Task<IResult> CheckOptions([AsParameters] Sender sent)
    {
        var form = sent.Request.Typed();
        await form.TryAsync(() => sent.OptionsIn(form));
        var view = new ImportListView(form, new([], LastKey: null), IsNewest: true);
        return PageResults.Show<ImportListPage, ImportListView>(view, form);
    }

    /// <summary>The options are in the query, so that the files go straight to the spool.</summary>
    private static async Task<IResult> ImportStream([AsParameters] Sender sent) =>
        PageResults.GoTo((await sent.StartAsync(new TypedForm(sent.Request.Query))).Path());

    private static async Task<IResult> Confirm([AsParameters] ImportRoute route)
    {
        await route.Imports.ConsentAsync(route.Id.ToString(), route.Caller, route.Cancellation);
        return PageResults.GoTo((await route.FindAsync()).Path());
    }

    private static async Task<IResult> Cancel([AsParameters] ImportRoute route, HttpRequest request)
    {
        var import = await route.Imports.CancelAsync(route.Id.ToString(), route.Caller, route.Cancellation);
        var goesBack = request.Typed()["then"] == "form" && import.IsDryRun;
        return PageResults.GoTo(goesBack ? import.FormPath() : import.Path());
    }

    private static async Task<IResult> ConfirmUndo([AsParameters] ImportRoute route)
    {
        var view = await route.DetailAsync();
        if (!view.Import.CanBeUndone() || view.Import.IsUndoFinished == true)
            return PageResults.GoTo(view.Import.Path());
        var effect = await route.Imports.PreviewUndoAsync(view.Import, route.Cancellation);
        return PageResults.Show<UndoPage, ImportDetailView>(view with { Undo = effect });
    }

    /// <summary>It answers with a page, since the counts are stored nowhere. Sending it again is safe.</summary>
    private static async Task<IResult> Undo([AsParameters] ImportRoute route)
    {
        var undone = await route.Imports.UndoAsync(route.Id.ToString(), route.Caller, route.Cancellation);
        return PageResults.Show<ImportPage, ImportDetailView>(await route.DetailAsync() with { Undo = undone });
    }

    /// <summary>Whoever posts the upload form, and what its fields ask for.</summary>
    private readonly record struct Sender(
        HttpRequest Request,
        Caller Caller,
        Upload Upload,
        ImportService Imports,
        ReadLimits Limits,
        SharedState State,
        CancellationToken Cancellation
    )
    {
        public Task<ImportSummary> StartAsync(TypedForm form)
        {
            var fields = ImportListView.Options.Append("dryRun").Select(name => (name, (object?)form[name]));
            var request = new ImportRequest(
                Caller.Name,
                IsDryRun: form["dryRun"] == "true",
                ReplacesNewer: form["replaceNewer"] == "true",
                ReplacesOwn: form["replaceOwn"] == "true"
            )
            {
                StoresInterims = true,
                Options = PageContext.PathWith("", [.. fields]),
            };
            return Imports.StartAsync(request, Upload, OptionsIn(form), asksBeforeReplacing: true, Cancellation);
        }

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
                form["balances"],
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
        public Task<ImportSummary> FindAsync() => Imports.RequireAsync(Id.ToString(), Cancellation);

        public async Task<ImportDetailView> DetailAsync(RecordResult? list = null, int after = 0) =>
            await Reader.DetailAsync(await FindAsync(), list, after, Caller, Cancellation);
    }
}
