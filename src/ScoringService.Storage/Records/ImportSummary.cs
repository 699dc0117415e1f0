using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings;

namespace ScoringService.Storage.Records;

/// <summary>Interrupted means cut short and safe to resend; failed means the upload itself was refused.</summary>
public enum ImportState : short
{
    Running = 0,
    Completed = 1,
    Interrupted = 2,
    Failed = 3,
}

/// <summary>An import and what it has done so far.</summary>
public sealed record ImportSummary
{
    public Guid Id { get; init; }

    public ImportState State { get; init; }

    public required string CreatedBy { get; init; }

    public DateTime StartedAt { get; init; }

    /// <summary>When it ended, or last reported progress.</summary>
    public DateTime UpdatedAt { get; init; }

    public int Created { get; init; }

    public int Revised { get; init; }

    public int Unchanged { get; init; }

    public int Failed { get; init; }

    public int Skipped { get; init; }

    /// <summary>Null for an import from before these were counted, which has no lists of records either.</summary>
    public int? Warned { get; init; }

    /// <summary>A rough measure of its progress. Null unless it is running.</summary>
    public int? Percent { get; init; }

    public string? CancelledBy { get; init; }

    public bool IsDryRun { get; init; }

    /// <summary>The workspace's form as it was filled in, as a query string. Null for any other import.</summary>
    public string? Options { get; init; }

    /// <summary>Set while a dry run's files are kept for its sender's consent.</summary>
    public DateTime? HeldUntil { get; init; }

    /// <summary>How a dry run read the first statements that would replace stored ones, in JSON.</summary>
    public string? Readings { get; init; }

    public string? UploadSha256 { get; init; }

    public DateTime? UndoneAt { get; init; }

    public string? UndoneBy { get; init; }

    /// <summary>Null unless it was undone by a release that records this.</summary>
    public bool? IsUndoFinished { get; init; }

    /// <summary>The upload's first file, when it came with a name.</summary>
    public string? FileName { get; init; }

    /// <summary>An archive counts as one.</summary>
    public int FileCount { get; init; }

    /// <summary>The readers' notes, and why records were skipped.</summary>
    public required IReadOnlyList<LocalizedText> Warnings { get; init; }

    /// <summary>Why the upload was refused, or why work in the background stopped.</summary>
    public LocalizedText? Refusal { get; init; }

    /// <summary>The <see cref="ErrorCode"/> of that, by name.</summary>
    public string? RefusalCode { get; init; }
}

/// <summary>A record of an import that could not be read or stored. They are numbered from 1, as found.</summary>
public sealed record ImportFailure(
    int Number,
    LocalizedText Position,
    string File,
    int? Row,
    string? Edrpou,
    LocalizedText Cause,
    string Code,
    int? Year
)
{
    public RecordError In(Language language) =>
        new(Position.In(language), File, Row, Edrpou, Cause.In(language), Code, Year);
}

/// <summary>The lists that an import keeps beside its failures. These numbers are stored.</summary>
public enum RecordResult : short
{
    Revised = 0,
    Skipped = 1,
    Warned = 2,
}

/// <summary>An entry of such a list. A revised record needs no reason.</summary>
public sealed record ImportRecord(SourcePosition Position, string? Edrpou, int? Year, LocalizedText? Reason)
{
    /// <summary>Counts from 1 in its list, once it is stored.</summary>
    public int Number { get; init; }

    /// <summary>The length of an interim period. Null for a year.</summary>
    public int? Months { get; init; }
}

/// <summary>A firm's period that an import wrote, with the name that the firm has now.</summary>
public sealed record ImportedFiling(string Edrpou, string? Name, Period Period);

/// <summary>What an undo found among the evaluations that the import sent.</summary>
/// <param name="Restored">Those put back to what stood before.</param>
/// <param name="Withdrawn">Those withdrawn, since nothing stood before.</param>
/// <param name="AlreadyUndone">Those that an earlier undo had dealt with.</param>
/// <param name="ChangedSince">Those corrected or withdrawn since the import, and left as they are.</param>
/// <param name="Kept">Those left as they are, since a later import that is not undone sent them too.</param>
public sealed record UndoResult(int Restored, int Withdrawn, int AlreadyUndone, int ChangedSince, int Kept);
