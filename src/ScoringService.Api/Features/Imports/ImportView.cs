using ScoringService.Filings;

namespace ScoringService.Api.Features.Imports;

/// <summary>An import and what it has done so far.</summary>
internal sealed class ImportView(ImportSummary import, IReadOnlyList<RecordError>? errors, Language language)
{
    /// <summary>Its id.</summary>
    public Guid Id => import.Id;

    /// <summary>Where it stands.</summary>
    public ImportState State => import.State;

    /// <summary>The sum of the five counts below.</summary>
    public int Total => Created + Revised + Unchanged + Failed + Skipped;

    /// <summary>Filings that were their firm's first for the year.</summary>
    public int Created => import.Created;

    /// <summary>Filings that became a new revision.</summary>
    public int Revised => import.Revised;

    /// <summary>Filings that were stored already.</summary>
    public int Unchanged => import.Unchanged;

    /// <summary>Records that could not be read or stored.</summary>
    public int Failed => import.Failed;

    /// <summary>Records passed over on purpose.</summary>
    public int Skipped => import.Skipped;

    /// <summary>
    /// Those of the created, revised and unchanged that need a look. Absent for imports made before this was counted.
    /// </summary>
    public int? Warned => import.Warned;

    /// <summary>While it runs, roughly how much of it is done, from 0 to 99.</summary>
    public int? Percent => import.Percent;

    /// <summary>Who cancelled it. Its state is then `interrupted`.</summary>
    public string? CancelledBy => import.CancelledBy;

    /// <summary>The first 100 failed records.</summary>
    public IReadOnlyList<RecordError>? Errors => errors;

    /// <summary>Columns that were not recognised, and why records were skipped.</summary>
    public IReadOnlyList<string> Warnings => [.. import.Warnings.Select(warning => warning.In(language))];

    /// <summary>Why the upload was refused, or what interrupted it in the background.</summary>
    public string? Error => import.Refusal?.In(language);

    /// <summary>The kind of that `error`, as in a problem's `code`.</summary>
    public string? ErrorCode => import.RefusalCode;

    /// <summary>The name of the uploaded file, or of the first of several, when it came with one.</summary>
    public string? FileName => import.FileName;

    /// <summary>How many named files were uploaded. An archive counts as one.</summary>
    public int? FileCount => import.FileCount > 0 ? import.FileCount : null;

    /// <summary>True when it only counted, and stored no evaluation.</summary>
    public bool? DryRun => import.IsDryRun ? true : null;

    /// <summary>The SHA-256 of the uploaded file, or of several one after another, in hexadecimal.</summary>
    public string? UploadSha256 => import.UploadSha256;

    /// <summary>True while its undo is under way, or if that was cut short and must be sent again.</summary>
    public bool? UndoUnfinished => import.IsUndoFinished == false ? true : null;

    /// <summary>When its undoing began.</summary>
    public DateTime? UndoneAt => import.UndoneAt;

    /// <summary>Who undid it.</summary>
    public string? UndoneBy => import.UndoneBy;

    /// <summary>Who sent it.</summary>
    public string CreatedBy => import.CreatedBy;

    /// <summary>The name of that person or key, when it is known.</summary>
    public string? CreatedByName => Authors.NameOf(CreatedBy);

    /// <summary>When it began.</summary>
    public DateTime StartedAt => import.StartedAt;

    /// <summary>When it ended, or last reported progress.</summary>
    public DateTime UpdatedAt => import.UpdatedAt;
}
