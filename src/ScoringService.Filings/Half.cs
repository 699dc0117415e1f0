using ScoringService.Filings.Values;

namespace ScoringService.Filings;

/// <summary>
/// Marks a record, read or failed, that is only a balance or only an income statement, and so awaits its pair. A
/// failed one gives as much of its period as could be read.
/// </summary>
internal sealed record Half(bool IsIncome, int? Year, int? Months)
{
    /// <summary>What tells the firm's name from others, where a title gives one.</summary>
    public string? NameKey { get; init; }

    /// <summary>Null when neither the table nor the request says.</summary>
    public Unit? Unit { get; init; }

    /// <summary>Rises with the day of filing. Zero when that is not known.</summary>
    public int Version { get; init; }

    /// <summary>It is a form, which seldom travels alone, and not merely a table with no income columns.</summary>
    public bool IsForm { get; init; }

    /// <summary>A group's form pairs only with the group's other one.</summary>
    public bool IsConsolidated { get; init; }

    /// <summary>A balance that fails with no income statement, as a statutory file does.</summary>
    public bool NeedsPair { get; init; }
}
