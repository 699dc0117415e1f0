using ScoringService.Core.Scoring;
using ScoringService.Filings;
using ScoringService.Filings.Lists;

namespace ScoringService.Api.Features.Outcomes;

/// <summary>What an upload of outcomes or defaults did.</summary>
/// <param name="Total">The rows read.</param>
/// <param name="Created">Failures that were not on record.</param>
/// <param name="Revised">Those that got an earlier date, or an end.</param>
/// <param name="Unchanged">Rows that added nothing, since as much is known.</param>
/// <param name="Failed">Rows that could not be read.</param>
/// <param name="Errors">The first 1,000 of those.</param>
public sealed record OutcomesResult(
    int Total,
    int Created,
    int Revised,
    int Unchanged,
    int Failed,
    IReadOnlyList<RecordError> Errors
)
{
    /// <summary>The sheets and columns that were taken, and those that were not.</summary>
    public ListReading? Read { get; init; }

    /// <summary>What to check in the reading.</summary>
    public IReadOnlyList<Warning>? Warnings { get; init; }

    /// <summary>True when nothing was stored, and the counts say what would be.</summary>
    public bool? DryRun { get; init; }

    /// <summary>In a dry run: the first ten rows that were read.</summary>
    public IReadOnlyList<PreviewRow>? FirstRows { get; init; }
}
