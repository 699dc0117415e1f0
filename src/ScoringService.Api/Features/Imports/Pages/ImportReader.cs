using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Statements;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.Imports.Pages;

/// <summary>Builds the views of the Imports screen.</summary>
internal sealed class ImportReader(ImportStore store, EvaluationStore evaluations)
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

    /// <summary>
    /// One list, or else that of the errors, starts after a number. What is stored is shown only to someone who may
    /// read it.
    /// </summary>
    public async Task<ImportDetailView> DetailAsync(
        ImportSummary import,
        RecordResult? list,
        int after,
        Caller caller,
        CancellationToken cancellation
    )
    {
        if (import.State == ImportState.Running)
            return new ImportDetailView(import, []);

        var mayRead = caller.ScopeList.Contains(Scope.Read);
        var showsFilings = mayRead && import.UndoneAt is null && import.MayHaveStored();
        var filings = showsFilings ? await store.FirstFilingsAsync(import, FilingsShown, cancellation) : [];
        var view = new ImportDetailView(import, filings)
        {
            Failures = await store.FailuresAsync(import.Id, list is null ? after : 0, PageSize, cancellation),
            IsOwn = import.CreatedBy == caller.Name,
            Replaced = import.HeldUntil is null ? [] : await ReplacedAsync(import, mayRead, cancellation),
        };
        foreach (var result in Enum.GetValues<RecordResult>())
        {
            var start = list == result ? after : 0;
            view.Records[result] = await store.RecordsAsync(import.Id, result, start, PageSize, cancellation);
        }

        return view;
    }

    private async Task<List<ReplacedFiling>> ReplacedAsync(
        ImportSummary import,
        bool mayRead,
        CancellationToken cancellation
    )
    {
        List<ReplacedFiling> replaced = [];
        foreach (var replacement in Replacement.Read(import.Readings))
        {
            var read = replacement.ToStatement();
            var stored = await evaluations.FindAsync(read.Edrpou!.Value, Period.Of(read), number: null, cancellation);
            if (stored is not null)
                replaced.Add(new ReplacedFiling(read, replacement.Reading, mayRead ? stored.AsSent : null));
        }

        return replaced;
    }
}
