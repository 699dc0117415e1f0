using System.Text;
using ScoringService.Api.Features.Backtests;
using ScoringService.Api.Features.Backtests.Pages;
using ScoringService.Api.Features.Fits;
using ScoringService.Api.Features.Fits.Pages;
using ScoringService.Api.Features.Outcomes;
using ScoringService.Api.Features.Outcomes.Pages;
using ScoringService.Api.Infrastructure.Access;
using ScoringService.Api.Infrastructure.Http;
using ScoringService.Api.Infrastructure.Workspace;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Models;
using ScoringService.Filings.Input;
using ScoringService.Modeling.Fitting;
using ScoringService.Modeling.Validation;
using ScoringService.Storage;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Models.Pages;

/// <summary>A backtest and a fit store nothing, so each is a GET, with an address to keep or to pass on.</summary>
internal static class ModelPages
{
    public static void MapModelPages(this RouteGroupBuilder pages)
    {
        var reads = pages.MapGroup("").Stored(Screen.Models.Scopes());
        reads.MapGet(Screen.Models.Path(), Accuracy);
        reads.MapGet(ModelPaths.Outcomes, Outcomes);
        reads.MapGet(ModelPaths.Backtest, Backtest);
        reads.MapGet(ModelPaths.Fit, Fit);

        pages.MapPost(ModelPaths.Outcomes, UploadOutcomes).Stored(Scope.Write);
        pages.MapPost(ModelPaths.Register, Register).Stored(Scope.Admin);
    }

    private static IResult Accuracy(string? registered, SharedState state) =>
        PageResults.Show<AccuracyPage, AccuracyView>(new AccuracyView(state.Catalog, registered));

    private static async Task<IResult> Outcomes(OutcomeStore store, CancellationToken cancellation)
    {
        var view = new OutcomesView(new TypedForm(), await store.CountByYearAsync(cancellation), Upload: null);
        return PageResults.Show<OutcomesPage, OutcomesView>(view);
    }

    /// <summary>It answers with a page, since refused rows are stored nowhere. Sending it again is safe.</summary>
    private static async Task<IResult> UploadOutcomes(
        HttpContext http,
        Caller caller,
        ReadLimits limits,
        OutcomeRecorder recorder,
        OutcomeStore store,
        CancellationToken cancellation
    )
    {
        var form = http.Request.Typed();
        form.RequireFile(http.Request, "files");
        var result = await form.TryAsync(async () =>
            await recorder.RecordAsync(await Upload.OfFormAsync(http, limits), caller, http.Language(), cancellation)
        );
        var years = caller.ScopeList.Contains(Scope.Read) ? await store.CountByYearAsync(cancellation) : null;
        return PageResults.Show<OutcomesPage, OutcomesView>(new OutcomesView(form, years, result), form);
    }

    private static async Task<IResult> Backtest(
        HttpContext http,
        SharedState state,
        EvidenceReader reader,
        BookStore store,
        BacktestRunner runner,
        CancellationToken cancellation
    )
    {
        var form = http.Request.Typed();
        var isSent = form.Names.Contains("year");
        var evidence = await reader.ReadAsync(form, cancellation);
        var books = await store.ListAsync(cancellation);
        BacktestReport? report = null;
        if (isSent && evidence.IsThere && ModelForms.BacktestOf(form, state.Catalog, books) is { } request)
            report = await form.TryAsync(() => runner.RunAsync(request, http.Language(), cancellation));
        if (report is not null)
            ModelForms.RequireAnswer(form, report);
        var view = new BacktestView(form, evidence, state.Catalog, books, form.IsValid ? report : null);
        return PageResults.Show<BacktestPage, BacktestView>(view, form);
    }

    private static async Task<IResult> Fit(
        HttpContext http,
        SharedState state,
        EvidenceReader reader,
        FitRunner runner,
        ModelRegistrar registrar,
        CancellationToken cancellation
    )
    {
        var form = http.Request.Typed();
        var isSent = form.Names.Contains("year");
        var evidence = await reader.ReadAsync(form, cancellation);
        if (!isSent)
            form["id"] = new FitSettings(default).Id;
        FitReport? report = null;
        if (isSent && evidence.IsThere && ModelForms.FitOf(form, registrar) is { } request)
            report = await form.TryAsync(() => runner.RunAsync(request, http.Language(), cancellation));
        return PageResults.Show<FitPage, FitView>(new FitView(form, evidence, state.Catalog, report), form);
    }

    private static async Task<IResult> Register(HttpContext http, Caller caller, ModelRegistrar registrar)
    {
        var json = Encoding.UTF8.GetBytes(http.Request.Typed()["definition"]);
        var definition = JsonBody.Parse<ModelDefinition>(json, http);
        var (version, _) = await registrar.RegisterAsync(definition, caller, http.RequestAborted);
        return PageResults.GoTo(Screen.Models.Path(), ("registered", $"{definition.Id}@{version}"));
    }
}
