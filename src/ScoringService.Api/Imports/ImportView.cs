using ScoringService.Filings;
using ScoringService.Storage.Tables;

namespace ScoringService.Api.Imports;

/// <summary>An import and what it has done so far.</summary>
internal sealed class ImportView(ImportRow row, IReadOnlyList<RecordError>? errors)
{
    /// <summary>Its id.</summary>
    public Guid Id => row.Id;

    /// <summary>Where it stands.</summary>
    public ImportState State => row.State;

    /// <summary>The sum of the five counts below.</summary>
    public int Total => Created + Revised + Unchanged + Failed + Skipped;

    /// <summary>Filings that were their firm's first for the year.</summary>
    public int Created => row.Created;

    /// <summary>Filings that became a new revision.</summary>
    public int Revised => row.Revised;

    /// <summary>Filings that were stored already.</summary>
    public int Unchanged => row.Unchanged;

    /// <summary>Records that could not be read or stored.</summary>
    public int Failed => row.Failed;

    /// <summary>Records passed over on purpose.</summary>
    public int Skipped => row.Skipped;

    /// <summary>The first 100 failed records.</summary>
    public IReadOnlyList<RecordError>? Errors => errors;

    /// <summary>Columns that were not recognised, and why records were skipped.</summary>
    public IReadOnlyList<string> Warnings => row.Notes.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Why the upload was refused, for a failed import.</summary>
    public string? Error => row.Error;

    /// <summary>Who sent it.</summary>
    public string CreatedBy => row.CreatedBy;

    /// <summary>When it began.</summary>
    public DateTime StartedAt => row.StartedAt;

    /// <summary>When it ended, or last reported progress.</summary>
    public DateTime UpdatedAt => row.UpdatedAt;
}
