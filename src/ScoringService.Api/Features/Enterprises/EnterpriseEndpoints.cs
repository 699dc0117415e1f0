using ScoringService.Api.Features.Books;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Filings.Values;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Enterprises;

internal static class EnterpriseEndpoints
{
    public static void MapEnterprises(this RouteGroupBuilder v1)
    {
        var enterprises = v1.MapGroup("/enterprises").WithTags("Enterprises");
        enterprises.MapGet("", ListEnterprises).Stored(Scope.Read).ProducesProblem(StatusCodes.Status404NotFound);
        enterprises
            .MapGet("/{edrpou}", GetEnterprise)
            .Stored(Scope.Read)
            .AnswersNotModified()
            .ProducesProblem(StatusCodes.Status404NotFound);
        enterprises
            .MapPut("/{edrpou}", PutEnterprise)
            .Stored(Scope.Write)
            .TakesIfMatch()
            .TakesJson<EnterpriseRequest>(
                new Example("details", "A name and an industry", """{ "name": "ТОВ «Приклад»", "kved": "10.71" }""")
            );
        enterprises
            .MapDelete("/{edrpou}", ArchiveEnterprise)
            .Stored(Scope.Write)
            .TakesIfMatch()
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>List enterprises</summary>
    /// <remarks>
    /// In the order of their codes. Filters combine, and those on the rating and the risk look at `year`, or else at
    /// each firm's latest. A warning says when firms may be left out because they have no recorded rating yet.
    /// </remarks>
    internal static async Task<Ok<Page<EnterpriseView>>> ListEnterprises(
        [Describe("Words of the name in any order and case, the start of the code, or text with a whole code.")]
            string? q,
        [Describe("The start of the KVED, such as `10` or `10.9`.")] string? kved,
        [Describe("Only those with an evaluation for this year.")] int? year,
        [Describe("The published models' vote: `low`, `medium`, `high` or `unknown`.")] string? risk,
        [Describe("`true` lists the archived ones instead.")] bool? archived,
        [AsParameters] PageQuery page,
        [Describe("The recorded grade, `A` to `E`, or several joined by commas.")] string? grade,
        [Describe("The rating's status: `rated`, `notRated` or `inBankruptcy`.")] string? status,
        [Describe("`false` lists those stored before ratings, which await a rescore.")] bool? recorded,
        [Describe(BookService.Help)] string? book,
        HttpContext http,
        BookService books,
        EnterpriseStore store,
        CancellationToken cancellation
    )
    {
        if (q is not null && EnterpriseName.Fault(q) is { } fault)
            throw Problem.Invalid("q", fault);
        if (kved is not null && !IsKvedPrefix(kved))
            throw Problem.Invalid("kved", new Message("enterprise.badKvedPrefix"));

        var filter = new EnterpriseFilter(
            string.IsNullOrWhiteSpace(q) ? null : q.Trim(),
            kved is "" ? null : kved,
            QueryParameters.Year(year),
            QueryParameters.Choice<Risk>("risk", risk),
            archived ?? false
        )
        {
            Grades = QueryParameters.Grades(grade),
            Status = QueryParameters.Choice<RatingStatus>("status", status),
            Recorded = recorded,
            Book = await books.RequireAsync(book, cancellation),
        };
        var firms = await store.ListAsync(filter, page.After() ?? "", page.Fetch, cancellation);
        var list = page.Of(firms, firm => firm.Edrpou, EnterpriseView.From);
        if (!await store.MayMissUnrecordedAsync(filter, cancellation))
            return TypedResults.Ok(list);

        var warning = new Warning { Code = "notRecorded", Text = http.Language().Say("enterprise.notRecorded") };
        return TypedResults.Ok(list with { Warnings = [warning] });
    }

    /// <summary>Get an enterprise</summary>
    /// <remarks>An archived one is still shown, marked as such. The ETag changes with its details and rating.</remarks>
    internal static async Task<Ok<EnterpriseView>> GetEnterprise(
        [AsParameters] FirmRoute route,
        EnterpriseStore store,
        HttpResponse response,
        CancellationToken cancellation
    ) => TypedResults.Ok(await ViewAsync(route, store, response, cancellation));

    /// <summary>Create or update an enterprise</summary>
    /// <remarks>
    /// Filings never override details set here. A detail left out is cleared, and the next filing fills it. This also
    /// restores an archived enterprise, and `{}` does so with the details that it had.
    /// </remarks>
    internal static async Task<Results<Created<EnterpriseView>, Ok<EnterpriseView>>> PutEnterprise(
        [AsParameters] FirmRoute route,
        Body<EnterpriseRequest> body,
        Caller caller,
        EnterpriseStore store,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var kved = body.Value.Kved is { } code ? Kved.Parse(code) : null;
        var name = body.Value.Name?.Trim();
        var outcome = await store.PutAsync(
            route.Code,
            name,
            kved,
            caller.Name,
            http.Request.Precondition(),
            cancellation
        );
        if (outcome == WriteOutcome.PreconditionFailed)
            throw await PreconditionFailedAsync(route, store, http.Response, cancellation);

        var view = await ViewAsync(route, store, http.Response, cancellation);
        return outcome == WriteOutcome.Created
            ? TypedResults.Created($"/v1/enterprises/{route.Code}", view)
            : TypedResults.Ok(view);
    }

    /// <summary>Archive an enterprise</summary>
    /// <remarks>It leaves lists, peers and the portfolio. Its history is kept and stays readable.</remarks>
    internal static async Task<NoContent> ArchiveEnterprise(
        [AsParameters] FirmRoute route,
        Caller caller,
        EnterpriseStore store,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var outcome = await store.ArchiveAsync(route.Code, caller.Name, http.Request.Precondition(), cancellation);
        return outcome switch
        {
            null => throw route.NotStored(),
            WriteOutcome.PreconditionFailed => throw await PreconditionFailedAsync(
                route,
                store,
                http.Response,
                cancellation
            ),
            _ => TypedResults.NoContent(),
        };
    }

    private static bool IsKvedPrefix(string text) =>
        text.Length <= 7 && text.All(letter => char.IsAsciiDigit(letter) || letter == '.');

    private static async Task<ProblemException> PreconditionFailedAsync(
        FirmRoute route,
        EnterpriseStore store,
        HttpResponse response,
        CancellationToken cancellation
    )
    {
        if (await store.FindAsync(route.Code, cancellation) is not null)
            await ViewAsync(route, store, response, cancellation);
        return response.PreconditionFailed();
    }

    private static async Task<EnterpriseView> ViewAsync(
        FirmRoute route,
        EnterpriseStore store,
        HttpResponse response,
        CancellationToken cancellation
    )
    {
        var firm = await route.RequireAsync(store, cancellation);
        var view = EnterpriseView.From(firm);
        response.SetETag(firm.Version, view is { Year: null, Rating: null } ? null : view);
        return view;
    }
}
