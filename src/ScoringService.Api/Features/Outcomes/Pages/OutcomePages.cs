using ScoringService.Api.Features.Lists.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Outcomes;
using ScoringService.Filings.Phrases;

namespace ScoringService.Api.Features.Outcomes.Pages;

internal static class OutcomePages
{
    public static void MapOutcomePages(this RouteGroupBuilder pages)
    {
        foreach (var screen in FailureScreen.Both)
        {
            var group = pages.MapGroup(screen.Path).WithMetadata(screen);
            group.MapGet("", Outcomes).Stored(Screen.Models.Scopes());
            group.MapPost("", UploadOutcomes).Stored(Scope.Write);
        }
    }

    private static async Task<IResult> Outcomes(
        HttpContext http,
        OutcomeService outcomes,
        CancellationToken cancellation
    )
    {
        var screen = FailureScreen.Of(http);
        var years = await outcomes.StoreOf(screen.Kind).CountByYearAsync(cancellation);
        var view = new OutcomesView(screen, new TypedForm(), years, Upload: null);
        return PageResults.Show<OutcomesPage, OutcomesView>(view);
    }

    /// <summary>Shows the reading first. Storing answers with a page too, since refused rows are kept nowhere.</summary>
    private static async Task<IResult> UploadOutcomes(
        HttpContext http,
        Caller caller,
        Upload upload,
        OutcomeService outcomes,
        CancellationToken cancellation
    )
    {
        var screen = FailureScreen.Of(http);
        var form = http.Request.Typed();
        form.RequireFile(http.Request, "files");
        var list = form.ListOptions(screen.Kind.Fields());
        var order = QueryParameters.Choice<DateOrder>("dateOrder", form["dateOrder"]);
        var draft = await form.TryAsync(() => outcomes.ReadAsync(screen.Kind, upload, list, order, cancellation));
        var preview = draft is null ? null : PreviewOf(draft, list);
        var isConfirmed = draft is { Refusal: null } && form[ListForm.Confirmed] == preview!.Digest;
        var result = draft is { Refusal: null }
            ? await outcomes.RecordAsync(draft, isDryRun: !isConfirmed, caller, http.Language(), cancellation)
            : null;
        var years = caller.ScopeList.Contains(Scope.Read)
            ? await outcomes.StoreOf(screen.Kind).CountByYearAsync(cancellation)
            : null;
        var view = new OutcomesView(screen, form, years, result) { Preview = isConfirmed ? null : preview };
        return PageResults.Show<OutcomesPage, OutcomesView>(view, form);
    }

    private static ListPreview PreviewOf(OutcomeDraft draft, ListOptions list)
    {
        var digest = ListForm.Digest(draft.Spans.Select(pair => new { code = pair.Key.ToString(), pair.Value }));
        Message[] errors = draft.Refusal is { } refusal ? [refusal] : [];
        return new ListPreview(draft.Reading, list, draft.FirstRows, errors, draft.Warnings, digest);
    }
}
