using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.Imports.Pages;

/// <summary>Builds the views of the Imports screen.</summary>
public sealed class ImportReader(ImportStore store)
{
    private const int PageSize = KeyedPage.ScreenSize;

    private const int FilingsShown = 10;

    public async Task<ImportListView> ListAsync(TypedForm form, Guid? before, CancellationToken cancellation)
    {
        var imports = await store.ListAsync(before, PageSize + 1, cancellation);
        return new ImportListView(
            form,
            KeyedPage.Cut(imports, PageSize, import => import.Id),
            IsNewest: before is null
        );
    }

    /// <summary>Firms are named only to someone who may read them.</summary>
    public async Task<ImportDetailView> DetailAsync(
        ImportSummary import,
        int afterFailure,
        bool mayRead,
        CancellationToken cancellation
    )
    {
        var failures = await store.FailuresAsync(import.Id, afterFailure, PageSize, cancellation);
        var showsFilings = mayRead && import.UndoneAt is null && import.MayHaveStored();
        var filings = showsFilings ? await store.FirstFilingsAsync(import, FilingsShown, cancellation) : [];
        return new ImportDetailView(import, failures, filings);
    }

    /// <summary>An upload learns its id only when it ends, so meanwhile it is found by its sender.</summary>
    public async Task<ImportSummary?> RunningAsync(string sender, string file, CancellationToken cancellation)
    {
        var latest = await store.ListAsync(before: null, PageSize, cancellation);
        return latest.Find(import =>
            import.State == ImportState.Running && import.CreatedBy == sender && import.FileName == file
        );
    }
}
