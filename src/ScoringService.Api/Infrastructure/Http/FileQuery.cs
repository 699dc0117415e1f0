using Microsoft.AspNetCore.Mvc;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>What a caller can say of a table that does not say it itself.</summary>
internal readonly record struct FileQuery(
    [FromQuery(Name = "edrpou"), Describe("The firm's code, for a table that does not state it.")] string? Edrpou,
    [FromQuery(Name = "year"), Describe("The year, for a table that does not state it.")] string? Year,
    [FromQuery(Name = "months"), Describe("The months in the period, 1 to 15, for a table that does not state it.")]
        string? Months,
    [FromQuery(Name = "name"), Describe("The firm's name, for a table that does not state it.")] string? Name,
    [FromQuery(Name = "kved"), Describe("The firm's industry, for a table that does not state it.")] string? Kved,
    [FromQuery(Name = "form"), Describe("`full`, `small` or `micro`, for a table that does not state it.")]
        string? Form,
    [FromQuery(Name = "unit"), Describe("`hryvnias`, `thousands` or `millions`, for a table that does not state it.")]
        string? Unit,
    [FromQuery(Name = "decimal"), Describe(FileQuery.DecimalHelp)] string? Decimal,
    [FromQuery(Name = "balances"), Describe(FileQuery.BalancesHelp)] string? Balances,
    [FromServices] ReadLimits Limits,
    [FromServices] SharedState Shared
)
{
    public const string DecimalHelp =
        "`comma` or `point`: the decimal mark, for a table whose amounts do not settle it.";

    private const string BalancesHelp =
        "`averages` says that the balances are already each period's averages, so none opens the next year. "
        + "The default is `closing`.";

    public ReadOptions ToOptions()
    {
        var options = new ReadOptions
        {
            Limits = Limits,
            RatingKeys = Shared.Catalog.RatingKeys,
            DecimalMark = QueryParameters.Choice<DecimalMark>("decimal", Decimal),
            Details = ReadOptions.Given(
                (Field.Edrpou, Edrpou),
                (Field.Year, Year),
                (Field.Months, Months),
                (Field.Name, Name),
                (Field.Kved, Kved),
                (Field.Form, Form),
                (Field.Unit, Unit),
                (Field.Balances, Balances)
            ),
        };
        return options.Check() is { Count: > 0 } errors ? throw Problem.Invalid(errors) : options;
    }
}
