using ScoringService.Core.Statements;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Evaluations;

/// <summary>Who is writing, through what, and on which terms.</summary>
internal sealed record WriteOrigin(string Caller, RevisionSource Source, Guid? ImportId = null)
{
    /// <summary>Whether a filing gives way to a later one that stands.</summary>
    public bool KeepsNewer { get; init; }

    /// <summary>For a retry: a filing gives way to whatever was stored or taken back after this time.</summary>
    public DateTime? FirstSentAt { get; init; }

    /// <summary>Whether a group's statement may replace the firm's own.</summary>
    public bool ReplacesOwn { get; init; }

    /// <summary>Whether a filing that would be a correction is turned away, for the caller to send later.</summary>
    public bool WithholdsCorrections { get; init; }

    /// <summary>Set for a dry run, which stores nothing and so must remember what it would have created.</summary>
    public Dictionary<(Edrpou, Period), (long Fingerprint, DateOnly? FiledOn)>? DryRun { get; init; }
}
