using FluentValidation;
using ScoringService.Api.Features.Backtests.Pages;
using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Models;
using ScoringService.Core.Statements;
using ScoringService.Modeling;
using ScoringService.Modeling.Validation;

namespace ScoringService.Api.Features.Backtests;

/// <summary>Which filings and models to test.</summary>
internal sealed record BacktestRequest : IHorizonRequest
{
    /// <summary>The year of the stored filings.</summary>
    public required int Year { get; init; }

    /// <summary>The months after that year's end in which a failure counts. It is 36 unless given, or 12 for `default`.</summary>
    public int? HorizonMonths { get; init; }

    /// <summary>
    /// `bankruptcy`, the default, is a stored outcome. `distress` is read from the next year's stored filings, needs no
    /// outcomes, and has a horizon of 12 months. `default` is a recorded default, or arrears in any book beyond the
    /// policy's limit.
    /// </summary>
    public FailureEvent? Event { get; init; }

    /// <summary>Takes only firms of these KVED divisions, groups or classes, joined by commas: `01,10.7`.</summary>
    public string? Kved { get; init; }

    /// <summary>
    /// Model ids, `all`, `rating` for the grade, or `summary` for the vote. The default is the default set.
    /// </summary>
    public IReadOnlyList<string>? Models { get; init; }

    /// <summary>The year to measure population stability against. The default is the year before.</summary>
    public int? CompareYear { get; init; }

    /// <summary>The id of a book, to test only its borrowers.</summary>
    public string? Book { get; init; }
}

internal sealed class BacktestRequestValidator : AbstractValidator<BacktestRequest>
{
    public BacktestRequestValidator()
    {
        Include(new HorizonValidator());
        RuleFor(request => request.CompareYear).InclusiveBetween(Statement.FirstYear, Statement.LastYear);
    }
}

internal static class BacktestEndpoints
{
    private const string FormatHelp =
        "`json`, the default; `html` for a self-contained report; or `xlsx`. The last two always include the grade.";

    public static void MapBacktests(this RouteGroupBuilder v1) =>
        v1.MapPost("/backtests", RunBacktest)
            .WithTags("Modelling")
            .Stored(Scope.Read)
            .Produces<BacktestReport>()
            .ProducesFile(Documents.ContentTypes)
            .ProducesProblem(StatusCodes.Status404NotFound)
            .TakesJson<BacktestRequest>(
                new Example(
                    "threeModels",
                    "The rating, the vote and one model, over three years",
                    """{ "year": 2022, "horizonMonths": 36, "models": ["rating", "summary", "altman-private"] }"""
                )
            );

    /// <summary>Measure models against stored outcomes</summary>
    /// <remarks>
    /// Scores one year's stored filings with today's models, leaving out firms that had already failed. Among `models`,
    /// `rating` measures the grade and `summary` the published models' vote. A model that was fitted on these firms
    /// and this year gets a warning, with its cross-validated AUC. With `"event": "distress"` it needs no outcomes,
    /// only the next year's filings. It stores nothing.
    /// </remarks>
    internal static async Task<IResult> RunBacktest(
        Body<BacktestRequest> body,
        [Describe(BookService.QueryHelp)] string? book,
        [Describe(FormatHelp)] string? format,
        BacktestService service,
        TimeProvider time,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var request = body.Value with { Book = BookService.OneOf(body.Value.Book, book) };
        if (Documents.FormatOrJson(format) is not { } saved)
            return TypedResults.Ok(await service.RunAsync(request, http.Language(), cancellation));

        var findings = await service.RunWithGradeAsync(request, http.Language(), cancellation);
        return new SavedBacktest(findings, saved, time.Today());
    }
}
