using System.Text.Json.Serialization;

namespace ScoringService.Api.Features.Outcomes;

/// <summary>A firm's bankruptcy.</summary>
/// <param name="Edrpou">The firm's code.</param>
/// <param name="Date">The earliest date that was posted for it.</param>
/// <param name="RecordedBy">Who last changed it. Absent on outcomes from before this was kept.</param>
/// <param name="RecordedAt">When they did.</param>
internal sealed record RecordedOutcome(string Edrpou, DateOnly Date, string? RecordedBy, DateTime? RecordedAt)
{
    /// <summary>When the case was closed. From that day the firm is rated again.</summary>
    public DateOnly? ClosedOn { get; init; }

    public static RecordedOutcome From(RecordedFailure failure) =>
        new(failure.Edrpou, failure.Span.Date, failure.RecordedBy, failure.RecordedAt)
        {
            ClosedOn = failure.Span.EndedOn,
        };
}

/// <summary>A borrower's default.</summary>
internal record DefaultInput
{
    /// <summary>The firm's code.</summary>
    public required string Edrpou { get; init; }

    /// <summary>When it defaulted.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>When it was cured. From that day it no longer counts.</summary>
    public DateOnly? CuredOn { get; init; }
}

/// <summary>A default on record.</summary>
internal sealed record RecordedDefault : DefaultInput
{
    /// <summary>Who last changed it.</summary>
    [JsonPropertyOrder(1)]
    public required string RecordedBy { get; init; }

    /// <summary>When they did.</summary>
    [JsonPropertyOrder(1)]
    public required DateTime RecordedAt { get; init; }

    public static RecordedDefault From(RecordedFailure failure) =>
        new()
        {
            Edrpou = failure.Edrpou,
            Date = failure.Span.Date,
            CuredOn = failure.Span.EndedOn,
            RecordedBy = failure.RecordedBy!,
            RecordedAt = failure.RecordedAt!.Value,
        };
}
