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

    public bool IsDryRun { get; init; }

    public string? UploadSha256 { get; init; }

    public DateTime? UndoneAt { get; init; }

    public string? UndoneBy { get; init; }

    /// <summary>The upload's first file, when it came with a name.</summary>
    public string? FileName { get; init; }

    /// <summary>An archive counts as one.</summary>
    public int FileCount { get; init; }

    /// <summary>The readers' notes, and why records were skipped.</summary>
    public required IReadOnlyList<LocalizedText> Warnings { get; init; }

    /// <summary>Why the upload was refused, for a failed import.</summary>
    public LocalizedText? Refusal { get; init; }
}

/// <summary>A record of an import that could not be read or stored. They are numbered from 1, as found.</summary>
public sealed record ImportFailure(
    int Number,
    LocalizedText Position,
    string File,
    int? Row,
    string? Edrpou,
    LocalizedText Cause
)
{
    public RecordError In(Language language) => new(Position.In(language), File, Row, Edrpou, Cause.In(language));
}

/// <summary>A firm's year that an import wrote, with the name that the firm has now.</summary>
public sealed record ImportedFiling(string Edrpou, string? Name, int Year);

/// <summary>What an undo found among the evaluations that the import wrote.</summary>
/// <param name="Restored">Those put back to what stood before.</param>
/// <param name="Withdrawn">Those withdrawn, since nothing stood before.</param>
/// <param name="AlreadyUndone">Those that an earlier undo had dealt with.</param>
/// <param name="ChangedSince">Those corrected or withdrawn since the import, and left as they are.</param>
public sealed record UndoResult(int Restored, int Withdrawn, int AlreadyUndone, int ChangedSince);
