using FluentValidation;
using Microsoft.AspNetCore.Mvc;
using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Portfolios.Pages.Board;
using ScoringService.Api.Features.Scenarios;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

internal readonly record struct AsOfQuery(
    [FromQuery(Name = "asOf"), Describe("A date, such as 2026-11-30. The default is that of the latest snapshot.")]
        string? AsOf
)
{
    public DateOnly? Date => QueryParameters.Date("asOf", AsOf);
}

internal sealed class StressTermsValidator : AbstractValidator<StressTerms>
{
    public StressTermsValidator()
    {
        RuleFor(terms => terms.Scenario!).SetValidator(new ScenarioValidator());
        RuleFor(terms => terms.CollateralFallPercent).InclusiveBetween(0, 100);
        RuleFor(terms => terms.DevaluationPercent).InclusiveBetween(0, 1000);
    }
}

internal static class BookRiskEndpoints
{
    public static void MapBookRisk(this RouteGroupBuilder v1)
    {
        var book = v1.MapGroup("/books/{id}")
            .WithTags("Books")
            .WithMetadata(new StrictQuery())
            .ProducesProblem(StatusCodes.Status404NotFound);
        book.MapGet("/loans", ListLoans).Stored(Scope.Read);
        book.MapGet("/risk", GetBookRisk).Stored(Scope.Read).Produces<BookRisk>().ProducesFile(Documents.ContentTypes);
        book.MapPost("/stress", StressBook)
            .Stored(Scope.Read)
            .TakesJson<StressTerms>(
                new Example(
                    "badYear",
                    "Sales fall by a fifth, pledges lose 30%, and debts in other currencies grow by a quarter",
                    """
                    {
                      "scenario": { "type": "revenueShock", "percent": -20, "variableCostPercent": 90 },
                      "collateralFallPercent": 30,
                      "devaluationPercent": 25
                    }
                    """
                )
            );
        book.MapPost("/close", CloseBookDate).Stored(Scope.Write).ProducesProblem(StatusCodes.Status409Conflict);
        book.MapDelete("/close", ReopenBookDate).Stored(Scope.Admin);
    }

    /// <summary>List a book's loans, with their risk</summary>
    /// <remarks>
    /// The loans are those of the latest snapshot up to `asOf`. Grades, bankruptcies and defaults are as they stood on
    /// that date. Filters combine.
    /// </remarks>
    internal static async Task<Ok<LoanList>> ListLoans(
        [AsParameters] BookRoute route,
        [AsParameters] AsOfQuery asOf,
        [AsParameters] LoanQuery query,
        [AsParameters] PageQuery page,
        BookRiskService risks,
        HttpContext http
    )
    {
        var book = await risks.AssessAsync(route.Id, asOf.Date, http.RequestAborted);
        return TypedResults.Ok(query.PageOf(book, page, http.Language()));
    }

    /// <summary>Get a book's risk</summary>
    /// <remarks>
    /// Its exposure and expected loss, in total and by grade, class, industry, currency and days past due; its largest
    /// groups; and the change since the snapshot before.
    /// </remarks>
    internal static async Task<IResult> GetBookRisk(
        [AsParameters] BookRoute route,
        [AsParameters] AsOfQuery asOf,
        [Describe("`json`, the default; `html` for the board's report; or `xlsx` for a workbook with every loan.")]
            string? format,
        BookRiskService risks,
        HttpContext http
    )
    {
        var document = Documents.FormatOrJson(format);
        var book = await risks.AssessAsync(route.Id, asOf.Date, http.RequestAborted);
        return document is { } chosen
            ? new BoardReport(await risks.WithReviewsAsync(book, http.RequestAborted), chosen)
            : TypedResults.Ok(book.RiskIn(http.Language()));
    }

    /// <summary>Stress a book</summary>
    /// <remarks>
    /// The scenario is posted to the statement behind each borrower's grade, which is then rated again. No grade
    /// improves, and none becomes a default. A warning counts the borrowers that the scenario could not reach. Nothing
    /// is stored.
    /// </remarks>
    internal static async Task<Ok<StressResult>> StressBook(
        [AsParameters] BookRoute route,
        Body<StressTerms> body,
        BookRiskService risks,
        HttpContext http
    ) => TypedResults.Ok(await risks.StressAsync(route.Id, body.Value, http.Language(), http.RequestAborted));

    /// <summary>Close a book's date</summary>
    /// <remarks>
    /// Its loans, risk and watch list are answered as stored from then on, whatever is corrected later, and its
    /// snapshot cannot be replaced. Closing it again changes nothing.
    /// </remarks>
    internal static async Task<Ok<BookRisk>> CloseBookDate(
        [AsParameters] BookRoute route,
        [AsParameters] AsOfQuery asOf,
        Caller caller,
        BookRiskService risks,
        HttpContext http
    )
    {
        var book = await risks.CloseAsync(route.Id, asOf.Date, caller, http.RequestAborted);
        return TypedResults.Ok(book.RiskIn(http.Language()));
    }

    /// <summary>Reopen a book's date</summary>
    /// <remarks>Its stored results are dropped, and worked out afresh from then on. The audit log shows who did it.</remarks>
    internal static async Task<NoContent> ReopenBookDate(
        [AsParameters] BookRoute route,
        [AsParameters] AsOfQuery asOf,
        Caller caller,
        BookRiskService risks,
        BookAssessor assessor,
        CancellationToken cancellation
    )
    {
        var date = (await assessor.FindAsync(route.Id, asOf.Date, cancellation)).AsOf;
        return await risks.ReopenAsync(route.Id, date, caller, cancellation)
            ? TypedResults.NoContent()
            : throw Problem.NotFound(new Message("risk.notClosed", ("date", date)));
    }
}
