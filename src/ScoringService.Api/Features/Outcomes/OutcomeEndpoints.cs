using Microsoft.AspNetCore.Mvc;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Lists;
using ScoringService.Core.Statements;
using ScoringService.Filings.Outcomes;
using ScoringService.Filings.Phrases;

namespace ScoringService.Api.Features.Outcomes;

/// <summary>Bankruptcies and defaults, which are kept apart and handled alike.</summary>
internal static class OutcomeEndpoints
{
    private const string OrderHelp =
        "`dayFirst` or `monthFirst`, for dates such as 01/02/2024 that the others do not settle.";
    private const string FirmHelp = "Only this enterprise.";
    private const string DateHelp = "The date that it began, when the firm has several.";

    public static void MapOutcomes(this RouteGroupBuilder v1)
    {
        var outcomes = v1.MapGroup("/outcomes").WithTags("Modelling");
        outcomes.MapPost("", PostOutcomes).Stored(Scope.Write).TakesFiles();
        outcomes.MapGet("", ListOutcomes).Stored(Scope.Read);
        outcomes
            .MapDelete("/{edrpou}", DeleteOutcome)
            .Stored(Scope.Write)
            .ProducesProblem(StatusCodes.Status404NotFound);

        var defaults = v1.MapGroup("/defaults").WithTags("Modelling");
        defaults
            .MapPost("", PostDefaults)
            .Stored(Scope.Write)
            .TakesJson<DefaultInput[]>(
                new Example(
                    "cured",
                    "A default that was cured",
                    """[{ "edrpou": "12345678", "date": "2024-03-29", "curedOn": "2024-11-15" }]"""
                )
            )
            .TakesFiles();
        defaults.MapGet("", ListDefaults).Stored(Scope.Read);
        defaults
            .MapDelete("/{edrpou}", DeleteDefault)
            .Stored(Scope.Write)
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>Record bankruptcies</summary>
    /// <remarks>
    /// A table of firms' codes and the dates of their bankruptcy, with `closedOn` for a case that is closed. `read`
    /// shows the columns taken. A case's earliest date counts, and a row with no `closedOn` reopens nothing, so
    /// resending is safe. A date in the future fails its row.
    /// </remarks>
    internal static Task<Ok<OutcomesResult>> PostOutcomes(
        [AsParameters] ListQuery list,
        [Describe(OrderHelp)] string? dateOrder,
        [AsParameters] Call call,
        Upload upload
    ) => call.PostAsync(FailureKind.Bankruptcy, list, dateOrder, upload);

    /// <summary>Record defaults</summary>
    /// <remarks>
    /// JSON, or a table like that of outcomes, with `curedOn` for a default that is over. Send a default again with
    /// that date to cure it. One that begins after the cure is a new default. It makes the firm's final grade
    /// `default`, and never makes it `inBankruptcy`.
    /// </remarks>
    internal static Task<Ok<OutcomesResult>> PostDefaults(
        [AsParameters] ListQuery list,
        [Describe(OrderHelp)] string? dateOrder,
        [AsParameters] Call call,
        Upload upload
    ) => call.PostAsync(FailureKind.Default, list, dateOrder, upload);

    /// <summary>List outcomes</summary>
    /// <remarks>In the order of the firms' codes, each with who recorded it. Closed cases are listed too.</remarks>
    internal static Task<Ok<Page<RecordedOutcome>>> ListOutcomes(
        [Describe(FirmHelp)] string? edrpou,
        [AsParameters] PageQuery page,
        [AsParameters] Call call
    ) => call.ListAsync(FailureKind.Bankruptcy, edrpou, page, RecordedOutcome.From);

    /// <summary>List defaults</summary>
    /// <remarks>In the order of the firms' codes, and then of their dates. Cured ones are listed too.</remarks>
    internal static Task<Ok<Page<RecordedDefault>>> ListDefaults(
        [Describe(FirmHelp)] string? edrpou,
        [AsParameters] PageQuery page,
        [AsParameters] Call call
    ) => call.ListAsync(FailureKind.Default, edrpou, page, RecordedDefault.From);

    /// <summary>Withdraw a firm's outcome</summary>
    /// <remarks>For a date that was posted by mistake, which no later upload could replace with a later one.</remarks>
    internal static Task<NoContent> DeleteOutcome(
        [AsParameters] FirmRoute route,
        [Describe(DateHelp)] string? date,
        [AsParameters] Call call
    ) => call.WithdrawAsync(FailureKind.Bankruptcy, route.Code, date);

    /// <summary>Withdraw a firm's default</summary>
    /// <remarks>For one that was posted by mistake. One that has ended takes `curedOn` instead.</remarks>
    internal static Task<NoContent> DeleteDefault(
        [AsParameters] FirmRoute route,
        [Describe(DateHelp)] string? date,
        [AsParameters] Call call
    ) => call.WithdrawAsync(FailureKind.Default, route.Code, date);

    internal readonly record struct Call(HttpContext Http, Caller Caller, [FromServices] OutcomeService Service)
    {
        public async Task<Ok<OutcomesResult>> PostAsync(
            FailureKind kind,
            ListQuery list,
            string? dateOrder,
            Upload upload
        )
        {
            var order = QueryParameters.Choice<DateOrder>("dateOrder", dateOrder);
            var draft = await Service.ReadAsync(
                kind,
                upload,
                list.ToOptions(kind.Fields()),
                order,
                Http.RequestAborted
            );
            return TypedResults.Ok(
                await Service.RecordAsync(draft, list.DryRun == true, Caller, Http.Language(), Http.RequestAborted)
            );
        }

        public async Task<Ok<Page<T>>> ListAsync<T>(
            FailureKind kind,
            string? edrpou,
            PageQuery page,
            Func<RecordedFailure, T> view
        )
        {
            Edrpou? firm = string.IsNullOrEmpty(edrpou) ? null : QueryParameters.Edrpou(edrpou);
            var failures = await Service
                .StoreOf(kind)
                .ListAsync(firm, page.After() ?? "", page.Fetch, Http.RequestAborted);
            return TypedResults.Ok(page.Of(failures, failure => failure.Key, view));
        }

        public async Task<NoContent> WithdrawAsync(FailureKind kind, Edrpou firm, string? date)
        {
            await Service.WithdrawAsync(kind, firm, QueryParameters.Date("date", date), Caller, Http.RequestAborted);
            return TypedResults.NoContent();
        }
    }
}
