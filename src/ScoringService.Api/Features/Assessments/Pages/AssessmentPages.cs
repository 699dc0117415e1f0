using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Features.Reports;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Input;
using ScoringService.Filings.Pastes;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Assessments.Pages;

internal static class AssessmentPages
{
    public static void MapAssessmentPages(this RouteGroupBuilder pages)
    {
        var path = Screen.Assessment.Path();
        var scopes = Screen.Assessment.Scopes();
        pages.MapGet(path, ShowBlank).Stored(scopes);
        pages.MapGet(AssessmentPaths.Assess, ShowBlank).Stored(scopes);
        pages.MapPost(path, Redraw).Stored([.. scopes, Scope.Read]);
        pages.MapPost(AssessmentPaths.Read, Read).Stored(scopes);
        pages.MapPost(AssessmentPaths.PreviewFiles, PreviewFiles).Stored(scopes);
        pages.MapPost(AssessmentPaths.PreviewPaste, PreviewPaste).Stored([.. scopes, Scope.Read]);
        pages.MapPost(AssessmentPaths.CodeOwner, DescribeCode).Stored(Scope.Read);
        pages.MapPost(AssessmentPaths.Assess, Assess).Stored(Scope.Score);
        pages.MapPost(AssessmentPaths.Report, Report).Stored(Scope.Score);
        pages.MapPost(AssessmentPaths.Save, Save).Stored(Scope.Write);

        foreach (var period in PeriodPaths.Routes)
        {
            var correction = pages.MapGroup($"/borrowers/{{edrpou}}{period}/correct");
            correction.MapGet("", ShowStored).Stored(Scope.Read);
            correction.MapPost("", Redraw).Stored(Scope.Read);
            correction.MapGet("/assess", ShowStored).Stored(Scope.Read);
            correction.MapPost("/assess", Assess).Stored(Scope.Score);
        }

        // With no script, a button's address stays in the browser's bar, and may be opened from there.
        string[] posted = [AssessmentPaths.Read, AssessmentPaths.Report, AssessmentPaths.Save];
        foreach (var address in posted)
            pages.MapGet(address, () => PageResults.GoTo(path)).Stored(scopes);
    }

    private static IResult ShowBlank(string? edrpou, int? saved, SharedState state)
    {
        var form = new TypedForm { ["edrpou"] = edrpou ?? "" };
        return Show(new AssessmentView(new Draft(form, state.Catalog)) { Saved = saved, LinkedCode = edrpou });
    }

    private static async Task<IResult> ShowStored(
        [AsParameters] FirmRoute route,
        int year,
        int? months,
        HttpContext http,
        AssessmentService drafts
    )
    {
        var period = EvaluationService.Named(year, months)!.Value;
        var draft = await drafts.OpenAsync(route.Code, period, http.Language(), http.RequestAborted);
        return Show(new AssessmentView(draft));
    }

    private static IResult Redraw(HttpRequest request, SharedState state) =>
        Show(new AssessmentView(new Draft(request.Typed(), state.Catalog)) { LinkedCode = request.Query["edrpou"] });

    private static async Task<IResult> DescribeCode(HttpContext http, AssessmentService drafts)
    {
        var owner = await drafts.DescribeCodeAsync(http.Request.Typed()["edrpou"], http.RequestAborted);
        return Results.Text(owner.In(http.Language()), "text/plain; charset=utf-8");
    }

    private static async Task<IResult> Read(
        HttpContext http,
        Caller caller,
        DraftAssessor assessor,
        Upload upload,
        SharedState state,
        ReadLimits limits
    )
    {
        var form = http.Request.Typed();
        var reader = new DraftFileReader(new Draft(form, state.Catalog), http.Language());
        if (form[DraftFileReader.AcceptButton] is { Length: > 0 } offer)
            return Show(reader.Accept(offer));
        var files = http.Request.HasFormContentType ? await upload.ReceiveAsync(http.RequestAborted) : [];
        var view = await BackgroundWork.RunAsync(() => reader.Read(files, limits, http.RequestAborted));

        // The form has room for one year, so a file of several is shown by assessing it.
        if (!form.IsValid || !caller.ScopeList.Contains(Scope.Score) || OtherYears.Of(view.Draft) is [])
            return Show(view);
        var scorer = new Scorer(state.Catalog) { Language = http.Language() };
        var report = await assessor.ReportAsync(
            view.Draft,
            caller,
            scorer,
            ReportScope.Everything,
            http.RequestAborted
        );
        return Show(view with { Report = report });
    }

    /// <summary>Answers with the dialog's contents, or with none when the files can go straight in.</summary>
    private static async Task<IResult> PreviewFiles(
        HttpContext http,
        Upload upload,
        SharedState state,
        ReadLimits limits
    )
    {
        var reader = new DraftFileReader(new Draft(http.Request.Typed(), state.Catalog), http.Language());
        var files = http.Request.HasFormContentType ? await upload.ReceiveAsync(http.RequestAborted) : [];
        var view = await BackgroundWork.RunAsync(() => reader.Preview(files, limits, http.RequestAborted));
        return view is null ? Results.NoContent() : PageResults.Show<FilePreview, FileView>(view);
    }

    /// <summary>Answers with the dialog's contents. The script changes the cells once the user agrees.</summary>
    private static IResult PreviewPaste(HttpContext http, SharedState state)
    {
        var form = http.Request.Typed();
        var draft = new Draft(form, state.Catalog);

        // A typed form trims its texts, and an empty first row or cell is part of the block.
        var text = http.Request.HasFormContentType ? http.Request.Form["paste.text"].ToString() : "";
        var paste = new PasteRequest(text, draft.Identity)
        {
            HasFigures = draft.HasFigures,
            FocusedCell = form["paste.cell"],
            ShownRows = form["paste.shown"].Split(' ', StringSplitOptions.RemoveEmptyEntries),
            Answers = name => form[name],
        };
        return PageResults.Show<PastePreview, PasteView>(new(draft, PasteReader.Read(paste, http.Language())));
    }

    private static async Task<IResult> Assess(
        [AsParameters] ScoringQuery query,
        Caller caller,
        DraftAssessor assessor,
        CancellationToken cancellation
    )
    {
        var draft = new Draft(query.Request.Typed(), query.State.Catalog);
        var report = await assessor.ReportAsync(draft, caller, query.ToScorer(), ReportScope.Everything, cancellation);
        return Show(new AssessmentView(draft) { Report = report });
    }

    private static async Task<IResult> Report(
        string? detail,
        string? format,
        [AsParameters] ScoringQuery query,
        Caller caller,
        DraftAssessor assessor,
        TimeProvider time,
        CancellationToken cancellation
    )
    {
        var layout = ReportLayout.Of(detail, format);
        var draft = new Draft(query.Request.Typed(), query.State.Catalog);
        return await assessor.ReportAsync(draft, caller, query.ToScorer(), layout.Scope, cancellation) is { } report
            ? new ReportResult(report, layout, time)
            : Show(new AssessmentView(draft));
    }

    private static async Task<IResult> Save(
        HttpContext http,
        Caller caller,
        SharedState state,
        AssessmentService drafts
    )
    {
        var draft = new Draft(http.Request.Typed(), state.Catalog);
        var view = await drafts.SaveAsync(draft, caller, http.Language(), http.RequestAborted);
        if (view.Saved is not { } revision)
        {
            // A form with mistakes makes this a 400.
            http.Response.StatusCode = StatusCodes.Status409Conflict;
            return Show(view);
        }

        return caller.ScopeList.Contains(Scope.Read)
            ? PageResults.GoTo($"/borrowers/{draft.Identity.Edrpou}", ("year", draft.Period), ("saved", revision))
            : PageResults.GoTo(Screen.Assessment.Path(), ("saved", revision));
    }

    private static IResult Show(AssessmentView view) =>
        PageResults.Show<AssessmentPage, AssessmentView>(view, view.Draft.Form);
}
