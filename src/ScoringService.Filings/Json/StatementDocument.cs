using ScoringService.Core.Statements;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Json;

/// <summary>
/// An enterprise's financial statement. An amount is a number, a numeric string such as
/// "1 234,5", or null for blank. Keys are line codes or item names; GET /v1/lines lists them.
/// </summary>
public sealed record StatementDocument
{
    /// <summary>The eight-digit register code, or a nine-digit tax number.</summary>
    public string? Edrpou { get; init; }

    /// <summary>The enterprise's name.</summary>
    public string? Name { get; init; }

    /// <summary>The industry code, such as 10.92. It decides whether industry models apply.</summary>
    public string? Kved { get; init; }

    /// <summary>The year reported on.</summary>
    public required int Year { get; init; }

    /// <summary>
    /// The period's length, from 1 to 15. The default is 12, and other periods' flows are scaled to a year
    /// unless `previousIncome` and `lastYearIncome` give the last twelve months.
    /// </summary>
    public int? Months { get; init; }

    /// <summary>
    /// When absent, the income lines decide: 2160 or 2165 means micro, 2280 or 2285 small, and otherwise full.
    /// </summary>
    public Form? Form { get; init; }

    /// <summary>
    /// True for the statement of the enterprise's group, as on forms 1-к and 2-к. The default is false.
    /// </summary>
    public bool? Consolidated { get; init; }

    /// <summary>
    /// `averages` says that `balance.end` holds the period's averages. No opening balance is then used, and the next
    /// year takes none from it. The default is `closing`.
    /// </summary>
    public BalanceKind? Balances { get; init; }

    /// <summary>What the amounts are in. The default is thousands of hryvnias, which answers always use.</summary>
    public Unit? Unit { get; init; }

    /// <summary>The balance sheet.</summary>
    public required BalanceDocument Balance { get; init; }

    /// <summary>The income statement. Absent means unknown; {} is a form filed blank.</summary>
    public IReadOnlyDictionary<string, decimal?>? Income { get; init; }

    /// <summary>The income of the same period a year before, with the keys of `income`.</summary>
    public IReadOnlyDictionary<string, decimal?>? PreviousIncome { get; init; }

    /// <summary>
    /// For an interim statement: the income of the last full year, with the keys of `income`. With `previousIncome`,
    /// the statement is then rated on its last twelve months. A stored one takes it from the stored year.
    /// </summary>
    public IReadOnlyDictionary<string, decimal?>? LastYearIncome { get; init; }

    /// <summary>
    /// The year's consumer price inflation. Absent means the official figure, where the service has it.
    /// </summary>
    public decimal? InflationPercent { get; init; }

    /// <summary>The analyst's ratings for the fuzzy model: `marketing` and `technology`.</summary>
    public IReadOnlyDictionary<string, Level>? Ratings { get; init; }

    public static StatementDocument From(Statement statement) =>
        new()
        {
            Edrpou = statement.Edrpou?.ToString(),
            Name = statement.Name,
            Kved = statement.Kved?.ToString(),
            Year = statement.Year,
            Months = statement.Months,
            Form = statement.Form,
            Consolidated = statement.Consolidated ? true : null,
            Balances = statement.Averaged ? BalanceKind.Averages : null,
            Balance = new BalanceDocument { Start = Amounts(statement.Start), End = Amounts(statement.End)! },
            Income = Amounts(statement.Income),
            PreviousIncome = Amounts(statement.PreviousIncome),
            LastYearIncome = Amounts(statement.LastYearIncome),
            InflationPercent = statement.InflationPercent,
            Ratings = statement.Ratings,
        };

    private static Dictionary<string, decimal?>? Amounts(Section? section) =>
        section?.Entries.ToArray().ToDictionary(entry => entry.Key.ToString(), entry => (decimal?)entry.Amount);
}

/// <summary>The balance sheet at two dates.</summary>
public sealed record BalanceDocument
{
    /// <summary>At the start of the year. Averages and estimates of depreciation use it.</summary>
    public IReadOnlyDictionary<string, decimal?>? Start { get; init; }

    /// <summary>At the end of the period.</summary>
    public required IReadOnlyDictionary<string, decimal?> End { get; init; }
}
