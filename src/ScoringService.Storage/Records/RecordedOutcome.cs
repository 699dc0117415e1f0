namespace ScoringService.Storage.Records;

/// <summary>When a firm failed.</summary>
/// <param name="Edrpou">The firm's code.</param>
/// <param name="Date">The earliest date that was posted for it.</param>
/// <param name="RecordedBy">Who posted that date. Absent on outcomes from before this was kept.</param>
/// <param name="RecordedAt">When they did.</param>
public sealed record RecordedOutcome(string Edrpou, DateOnly Date, string? RecordedBy, DateTime? RecordedAt);

/// <summary>How many firms failed in a year, and how many of them have any filing stored.</summary>
public sealed record OutcomeYear(int Year, int Failures, int WithFilings);
