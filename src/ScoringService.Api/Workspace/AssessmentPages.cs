using ScoringService.Api.Access;
using ScoringService.Api.Enterprises;
using ScoringService.Api.Http;
using ScoringService.Api.Reports;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Storage;
using ScoringService.Storage.Records;
using ScoringService.Web.Reports;
using ScoringService.Web.Reports.Components;
using ScoringService.Web.Sections;
using ScoringService.Web.Workspace.Assessments;
using ScoringService.Web.Workspace.Forms;
using ScoringService.Web.Workspace.Shell;

namespace ScoringService.Api.Workspace;

internal static class AssessmentPages
{
    public static void MapAssessmentPages(this RouteGroupBuilder pages)
    {
        var path = Screen.Assessment.Path();
        var scopes = Screen.Assessment.Scopes();
        pages.MapGet(path, ShowBlank).Stored(scopes);
        pages.MapGet("/borrowers/{edrpou}/evaluations/{year}/correct", ShowStored).Stored(Scope.Read);
        pages.MapPost(path, Redraw).Stored([.. scopes, Scope.Read]);
        pages.MapPost(AssessmentPaths.Read, Read).Stored(scopes);
        pages.MapPost(AssessmentPaths.Assess, Assess).Stored(Scope.Score);
        pages.MapPost(AssessmentPaths.Report, Report).Stored(Scope.Score);
        pages.MapPost(AssessmentPaths.Save, Save).Stored(Scope.Write);

        // A button's address stays in the browser's bar, and may be opened from there.
        string[] posted = [AssessmentPaths.Read, AssessmentPaths.Assess, AssessmentPaths.Report, AssessmentPaths.Save];
        foreach (var address in posted)
            pages.MapGet(address, () => Pages.GoTo(path)).Stored(scopes);
    }

    private static IResult ShowBlank(string? edrpou, int? saved, SharedState state)
    {
        var form = new TypedForm { ["edrpou"] = edrpou ?? "" };
        return Show(new AssessmentView(new Draft(form, state.Catalog)) { Saved = saved });
    }

    private static async Task<IResult> ShowStored(
        [AsParameters] FirmRoute route,
        int year,
        HttpContext http,
        DraftStore drafts
    )
    {
        var draft = await drafts.OpenAsync(route.Code, Queries.Year(year)!.Value, http.Language(), http.RequestAborted);
        return draft is null
            ? throw Problem.NotFound(new Message("stored.noEvaluation", ("edrpou", route.Code), ("year", year)))
            : Show(new AssessmentView(draft));
    }

    private static IResult Redraw(HttpRequest request, SharedState state) =>
        Show(new AssessmentView(new Draft(request.Typed(), state.Catalog)));

    private static async Task<IResult> Read(HttpContext http, SharedState state, ReadLimits limits)
    {
        var form = http.Request.Typed();
        var intake = new Intake(new Draft(form, state.Catalog), http.Language());
        if (form[Intake.AcceptButton] is { Length: > 0 } offer)
            return Show(intake.Accept(offer));
        var files = http.Request.HasFormContentType ? (await Upload.OfFormAsync(http, limits)).Files : [];
        return Show(await Background.RunAsync(() => intake.Read(files, limits, http.RequestAborted)));
    }

    private static IResult Assess([AsParameters] ScoringQuery query)
    {
        var draft = new Draft(query.Request.Typed(), query.State.Catalog);
        var dossier = draft.Build() is { } statement ? Dossier.Of(statement, query.ToScorer()) : null;
        return Show(new AssessmentView(draft) { Dossier = dossier });
    }

    private static async Task<IResult> Report(
        [AsParameters] ScoringQuery query,
        HttpResponse response,
        TimeProvider time
    )
    {
        var draft = new Draft(query.Request.Typed(), query.State.Catalog);
        if (draft.Build() is not { } statement)
            return Show(new AssessmentView(draft));
        var scorer = query.ToScorer();
        var report = ReportBuilder.OfUnsaved(statement, draft.NotesIn(scorer.Language), scorer);
        await ReportEndpoints.WriteAsync(response, await ReportPage.RenderAsync(report, ReportDetail.Standard, time));
        return Results.Empty;
    }

    private static async Task<IResult> Save(HttpContext http, Caller caller, SharedState state, DraftStore drafts)
    {
        var draft = new Draft(http.Request.Typed(), state.Catalog);
        if (drafts.Check(draft) is not { Edrpou: { } code } statement)
            return Show(new AssessmentView(draft));

        var (outcome, revision) = await drafts.SaveAsync(draft, statement, caller.Name, http.RequestAborted);
        if (outcome == WriteOutcome.PreconditionFailed)
        {
            http.Response.StatusCode = StatusCodes.Status409Conflict;
            return Show(new AssessmentView(draft) { Obstacle = new Obstacle(code, statement.Year, revision) });
        }

        return caller.ScopeList.Contains(Scope.Read)
            ? Pages.GoTo($"/borrowers/{code}", ("year", statement.Year), ("saved", revision))
            : Pages.GoTo(Screen.Assessment.Path(), ("saved", revision));
    }

    private static IResult Show(AssessmentView view) =>
        Pages.Show<AssessmentPage, AssessmentView>(view, view.Draft.Form);
}
