using ScoringService.Filings.Outcomes;

namespace ScoringService.Storage.Records;

/// <summary>A firm's bankruptcy or default, as it is on record. Outcomes from before authors were kept have none.</summary>
public sealed record RecordedFailure(string Edrpou, FailureSpan Span, string? RecordedBy, DateTime? RecordedAt)
{
    /// <summary>What lists are ordered and paged by.</summary>
    public string Key => $"{Edrpou}-{Span.Date:O}";
}

/// <summary>How many firms failed in a year, and how many of them have any filing stored.</summary>
public sealed record OutcomeYear(int Year, int Failures, int WithFilings);
