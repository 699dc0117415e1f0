using ScoringService.Filings;

namespace ScoringService.Storage.Records;

/// <summary>When a firm failed.</summary>
/// <param name="Edrpou">The firm's code.</param>
/// <param name="Date">The earliest date that was posted for it.</param>
/// <param name="RecordedBy">Who posted that date. Absent on outcomes from before this was kept.</param>
/// <param name="RecordedAt">When they did.</param>
public sealed record RecordedOutcome(string Edrpou, DateOnly Date, string? RecordedBy, DateTime? RecordedAt);

/// <summary>How many firms failed in a year, and how many of them have any filing stored.</summary>
public sealed record OutcomeYear(int Year, int Failures, int WithFilings);

/// <summary>What an upload of outcomes did.</summary>
/// <param name="Total">The rows read.</param>
/// <param name="Created">Firms that had no outcome before.</param>
/// <param name="Revised">Firms that got an earlier date.</param>
/// <param name="Unchanged">Rows that added nothing, since a date at least as early is known.</param>
/// <param name="Failed">Rows that could not be read.</param>
/// <param name="Errors">The first 1,000 of those.</param>
public sealed record OutcomesResult(
    int Total,
    int Created,
    int Revised,
    int Unchanged,
    int Failed,
    IReadOnlyList<RecordError> Errors
);
