using Microsoft.AspNetCore.Mvc;
using ScoringService.Filings.Lists;

namespace ScoringService.Api.Features.Lists;

/// <summary>What a caller can choose in a book or a list of outcomes or defaults.</summary>
internal readonly record struct ListQuery(
    [FromQuery(Name = "columns"), Describe(ListQuery.ColumnsHelp)] string? Columns,
    [FromQuery(Name = "sheet"), Describe("A sheet to read. Repeat it for several, or send `*` for all.")]
        string[]? Sheets,
    [FromQuery(Name = "dryRun"), Describe("`true` shows the reading, with the first rows, and stores nothing.")]
        bool? DryRun
)
{
    private const string ColumnsHelp =
        "Columns by letter or heading, in place of the guess: `edrpou:B,exposure:D` or `date:C`. "
        + "`exposure:C+D` adds two, and `currency:none` reads none. A book's other fields are named as in its JSON, "
        + "and a pledge's are `collateralId`, `collateralKind`, `collateralValue` and `collateralCurrency`.";

    public ListOptions ToOptions(IReadOnlyList<string> fields) =>
        new()
        {
            Columns = ListOptions.ParseColumns(Columns, fields),
            Sheets = [.. (Sheets ?? []).Where(sheet => !string.IsNullOrWhiteSpace(sheet))],
        };
}
