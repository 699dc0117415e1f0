using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>What the routes of years and those of interims do alike, once they know the firm and the period.</summary>
internal readonly record struct PeriodCall(
    HttpContext Http,
    Caller Caller,
    EvaluationService Evaluations,
    EvaluationStore Store,
    CancellationToken Cancellation
)
{
    public async Task<Results<Created<StoredEvaluation>, Ok<StoredEvaluation>>> PutAsync(
        Edrpou code,
        Period period,
        Scorer scorer,
        JsonBody body,
        bool replacesOwn
    )
    {
        var statement = ForStoring(await body.ReadStatementAsync(Http, scorer.Catalog), code, period);
        var precondition = Http.Request.Precondition();
        var result = await Evaluations.PutAsync(statement, Caller, precondition, Cancellation, replacesOwn);
        if (result.Outcome == WriteOutcome.PreconditionFailed)
            throw await PreconditionFailedAsync(code, period, scorer);

        var view = await GetAsync(code, period, result.Revision, scorer);
        Http.Response.Headers.ContentLocation = view.Href;

        // A year's route is released, and must answer as if no interim were stored.
        if (period.IsInterim && Caller.ScopeList.Contains(Scope.Read))
            view = view with { Warnings = [.. view.Warnings, .. await DoubtsAsync(statement, scorer)] };
        return result.Outcome == WriteOutcome.Created
            ? TypedResults.Created(PeriodPaths.InApi(code, period), view)
            : TypedResults.Ok(view);
    }

    public async Task<NoContent> WithdrawAsync(Edrpou code, Period period, ModelCatalog catalog)
    {
        var result = await Store.WithdrawAsync(code, period, Caller.Name, Http.Request.Precondition(), Cancellation);
        var (outcome, revision) = result ?? throw EvaluationService.NotStored(code, period);
        if (outcome == WriteOutcome.PreconditionFailed)
            throw await PreconditionFailedAsync(code, period, new Scorer(catalog));
        Http.Response.Headers.ContentLocation = StoredEvaluation.HrefOf(Http.Request, code, period, revision);
        return TypedResults.NoContent();
    }

    /// <summary>Also sets the ETag.</summary>
    public async Task<StoredEvaluation> GetAsync(Edrpou code, Period period, int? revision, Scorer scorer)
    {
        var found = await Evaluations.RequireAsync(code, period, revision, Cancellation);
        var view = StoredEvaluation.From(found, scorer, Http.Request);
        Http.Response.SetETag(view);
        return view;
    }

    public async Task<StoredEvaluation> GetPastAsync(Edrpou code, Period period, int revision, ScoringQuery query)
    {
        var past = await Evaluations.RequirePastAsync(code, period, revision, Cancellation);
        return StoredEvaluation.From(past.Subject, query.ToScorer(), Http.Request);
    }

    public async Task<Page<StoredEvaluation>> ListRevisionsAsync(
        Edrpou code,
        Period period,
        PageQuery page,
        ScoringQuery query
    )
    {
        await Evaluations.RequireAsync(code, period, revision: 1, Cancellation);
        var revisions = await Store.TrailAsync(code, period, page.After<int>() ?? 0, page.Fetch, Cancellation);
        var scorer = (query with { Explain = query.Explain ?? false }).ToScorer();
        return page.Of(revisions, one => one.Number, one => StoredEvaluation.From(one, scorer, query.Request));
    }

    private static Statement ForStoring(Statement statement, Edrpou code, Period period)
    {
        if (statement.Year != period.Year)
        {
            throw Problem.Invalid(
                "year",
                new Message("stored.otherYear", ("sent", statement.Year), ("route", period.Year))
            );
        }

        if (statement.Edrpou is { } sent && sent != code)
            throw Problem.Invalid("edrpou", new Message("stored.otherFirm", ("sent", sent), ("route", code)));
        if (statement.Months == period.Months)
            return statement with { Edrpou = code };
        throw Problem.Invalid(
            "months",
            period.IsInterim
                ? new Message("stored.otherMonths", ("sent", statement.Months), ("route", period.Months))
                : new Message("stored.interim")
        );
    }

    private async Task<IEnumerable<Warning>> DoubtsAsync(Statement statement, Scorer scorer)
    {
        var stored = await Store.PeriodsAsync(statement.Edrpou!.Value, Cancellation);
        return PeriodDoubts
            .Of(statement, stored.Select(revision => revision.Statement))
            .Select(doubt => new Warning
            {
                Code = doubt.Code!,
                Text = scorer.Explain ? doubt.In(scorer.Language) : null,
            });
    }

    private async Task<ProblemException> PreconditionFailedAsync(Edrpou code, Period period, Scorer scorer)
    {
        if (await Store.FindAsync(code, period, number: null, Cancellation) is { } current)
            Http.Response.SetETag(StoredEvaluation.From(current, scorer));
        return Http.Response.PreconditionFailed();
    }
}
