using ScoringService.Api.Features.Books;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Json;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;
using ScoringService.Modeling.Fitting;

namespace ScoringService.Api.Features.Fits;

internal static class FitEndpoints
{
    public static void MapFits(this RouteGroupBuilder v1) =>
        v1.MapPost("/fits", Fit)
            .WithTags("Modelling")
            .Stored(Scope.Read)
            .ProducesProblem(StatusCodes.Status404NotFound)
            .TakesJson<FitRequest>(
                new Example(
                    "scorecard",
                    "A scorecard on stored filings",
                    """{ "method": "scorecard", "year": 2022, "horizonMonths": 36, "id": "bank.pd" }"""
                ),
                new Example(
                    "additive",
                    "A graded model that can be set to rate",
                    """{ "method": "additive", "year": 2022, "id": "bank.rating" }"""
                ),
                new Example(
                    "ownFactors",
                    "A logit on two ratios of your own",
                    """
                    { "method": "logistic", "year": 2022, "factors": [
                      { "numerator": "equity", "denominator": "totalAssets" }, { "numerator": "netProfit", "denominator": "totalAssets" } ] }
                    """
                )
            )
            .TakesFiles();

    /// <summary>Fit a model</summary>
    /// <remarks>
    /// A JSON body fits on stored filings and outcomes. A table with a label column fits on that table, with its
    /// options in the query. It stores nothing: post the answer's `definition` to /v1/models to use it. The
    /// `additive` method, on stored filings only, gives a model with grades that can be set to rate. Each of its ratios
    /// moves the risk one way, and `stressWeight` penalises a score that improves under an adverse event.
    /// </remarks>
    internal static async Task<Ok<FitReport>> Fit(
        [AsParameters] TableFitQuery query,
        [Describe(BookService.QueryHelp)] string? book,
        HttpContext http,
        Upload upload,
        JsonBody body,
        ReadLimits limits,
        FitService service,
        HeavyWork queue,
        CancellationToken cancellation
    )
    {
        var files = await upload.ReceiveAsync(cancellation);
        var language = http.Language();
        if (files is [{ Format: FileFormat.Json } json])
        {
            var request = ReadRequest(json, query, body, limits);
            request = request with { Book = BookService.OneOf(request.Book, book) };
            return TypedResults.Ok(await service.RunAsync(request, language, cancellation));
        }

        if (book is not null)
            throw Problem.Invalid("book", new Message("fit.bookWithTable"));
        var options = body.Validated(query.ToOptions());
        FitReport Run()
        {
            // The fit's own turn covers its workbook.
            var (sample, settings) = FromTable(files, query, options, limits with { Turns = null }, cancellation);
            return Fitter.Fit(sample, settings with { Language = language }, cancellation);
        }

        return TypedResults.Ok(await queue.RunAsync(Run, cancellation));
    }

    private static FitRequest ReadRequest(InputFile json, TableFitQuery query, JsonBody body, ReadLimits limits)
    {
        if (query != default)
            throw Problem.Invalid("$", new Message("fit.queryWithJson"));
        if (json.Length > limits.MaxStatementBytes)
            throw Problem.TooLarge(limits.MaxStatementBytes);
        return body.Parse<FitRequest>(StatementJson.AsUtf8(json.ReadUpTo(limits.MaxStatementBytes)).ToArray());
    }

    private static (Sample, FitSettings) FromTable(
        IReadOnlyList<InputFile> files,
        TableFitQuery query,
        FitOptions options,
        ReadLimits limits,
        CancellationToken cancellation
    )
    {
        var reading = new ReadOptions
        {
            Limits = limits,
            DecimalMark = QueryParameters.Choice<DecimalMark>("decimal", query.Decimal),
        };
        var (columns, codes) = NumberTableReader.Read(
            files,
            reading,
            query.Label ?? "label",
            query.Columns?.Split(',', StringSplitOptions.TrimEntries),
            cancellation
        );
        var sample = Sample.OfTable(
            columns[0].Values,
            query.Event ?? 1,
            columns.Skip(1).Select(column => (column.Name, column.Values)),
            codes
        );
        return (sample, options.ToSettings(!sample.HasNumericLabel && options.MethodSelects(), MissingValues.Median));
    }
}
