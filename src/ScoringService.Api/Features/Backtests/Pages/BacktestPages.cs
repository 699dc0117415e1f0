using ScoringService.Api.Features.Models.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Models;
using ScoringService.Modeling.Validation;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Backtests.Pages;

/// <summary>It stores nothing, so it is a GET, with an address to keep or to pass on.</summary>
internal static class BacktestPages
{
    public static void MapBacktestPages(this RouteGroupBuilder pages) =>
        pages.MapGet(ModelPaths.Backtest, Show).Stored(Screen.Models.Scopes());

    private static async Task<IResult> Show(
        HttpContext http,
        SharedState state,
        EvidenceReader reader,
        BacktestService service,
        TimeProvider time,
        CancellationToken cancellation
    )
    {
        var form = http.Request.Typed();
        var format = QueryParameters.Choice<DocumentFormat>("format", form["format"]);
        var isSent = form.Names.Contains("year");
        var evidence = await reader.ReadAsync(form, cancellation);
        BacktestReport? report = null;
        if (isSent && evidence.IsThere && BacktestOf(form, state.Catalog, evidence) is { } request)
            report = await form.TryAsync(() => service.RunAsync(request, http.Language(), cancellation));
        if (report is not null)
            RequireAnswer(form, report);
        var view = new BacktestView(form, evidence, state.Catalog, form.IsValid ? report : null);
        if (format is { } saved && view.Report is not null)
            return new SavedBacktest(new(view.Report, view.Catalog, view.Book), saved, time.Today());
        return PageResults.Show<BacktestPage, BacktestView>(view, form);
    }

    /// <summary>The chosen model comes first, and then those that it is compared with.</summary>
    private static BacktestRequest? BacktestOf(TypedForm form, ModelCatalog catalog, Evidence evidence)
    {
        var book = form.ReadBook(evidence);
        var kved = form.ReadKved();
        if (form.ReadHorizon() is not { } horizon || !form.IsValid)
            return null;

        // A model for one industry would shrink the set of firms that all can score, so it is tested only by choice.
        var others = catalog
            .Current.Where(model => model.IsDefault || model.Origin == Origin.Registered)
            .Where(model => model.Definition.Industries is null)
            .Select(model => model.Id);
        string[] grade = catalog.Rater.Model is null ? [] : [Backtest.RatingName];
        return new BacktestRequest
        {
            Year = horizon.Year,
            HorizonMonths = horizon.Months,
            Event = horizon.Event,
            Kved = kved,
            Book = book,
            Models = [form["models"], .. grade, Backtest.VoteName, .. others],
        };
    }

    /// <summary>Where the sample is too small for an answer, the form says why.</summary>
    private static void RequireAnswer(TypedForm form, BacktestReport report)
    {
        var chosen = report.Results[0];
        if (report.Events == 0)
        {
            var months = report.HorizonMonths;
            form.Fail("$", new Message("modelPage.noFailures", ("firms", report.Firms), ("months", months)));
        }
        else if (!chosen.IsMeasurable())
        {
            var cause = new Message(
                "modelPage.noAuc",
                ("fewest", Rankings.MinOfEach),
                ("scored", chosen.Scored),
                ("events", chosen.Events)
            );
            form.Fail("$", cause);
        }
    }
}
