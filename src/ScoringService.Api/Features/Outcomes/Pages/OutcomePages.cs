using ScoringService.Api.Features.Models.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Outcomes.Pages;

internal static class OutcomePages
{
    public static void MapOutcomePages(this RouteGroupBuilder pages)
    {
        pages.MapGet(ModelPaths.Outcomes, Outcomes).Stored(Screen.Models.Scopes());
        pages.MapPost(ModelPaths.Outcomes, UploadOutcomes).Stored(Scope.Write);
    }

    private static async Task<IResult> Outcomes(OutcomeStore store, CancellationToken cancellation)
    {
        var view = new OutcomesView(new TypedForm(), await store.CountByYearAsync(cancellation), Upload: null);
        return PageResults.Show<OutcomesPage, OutcomesView>(view);
    }

    /// <summary>It answers with a page, since refused rows are stored nowhere. Sending it again is safe.</summary>
    private static async Task<IResult> UploadOutcomes(
        HttpContext http,
        Caller caller,
        Upload upload,
        OutcomeService outcomes,
        OutcomeStore store,
        CancellationToken cancellation
    )
    {
        var form = http.Request.Typed();
        form.RequireFile(http.Request, "files");
        var result = await form.TryAsync(() => outcomes.RecordAsync(upload, caller, http.Language(), cancellation));
        var years = caller.ScopeList.Contains(Scope.Read) ? await store.CountByYearAsync(cancellation) : null;
        return PageResults.Show<OutcomesPage, OutcomesView>(new OutcomesView(form, years, result), form);
    }
}
