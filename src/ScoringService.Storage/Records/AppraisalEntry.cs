using ScoringService.Core.Statements;

namespace ScoringService.Storage.Records;

/// <summary>Where a stored appraisal stands.</summary>
public enum AppraisalStatus
{
    Pending,
    Approved,
    Rejected,

    /// <summary>It was revised while it was pending, or a revision of it has been approved.</summary>
    Replaced,
}

/// <summary>What lists show of an appraisal, and what its covenants need. Amounts are thousands of hryvnias.</summary>
public sealed record AppraisalFacts
{
    public required Edrpou Edrpou { get; init; }

    /// <summary>The firm's, on the day.</summary>
    public string? Name { get; init; }

    public long? Replaces { get; init; }

    public required Period Period { get; init; }

    public required int Revision { get; init; }

    public required int PolicyVersion { get; init; }

    /// <summary>As JSON writes it.</summary>
    public required string FinalGrade { get; init; }

    public required bool IsWithin { get; init; }

    public required bool FailsUnderStress { get; init; }

    /// <summary>Of all the new facilities.</summary>
    public required decimal Amount { get; init; }

    /// <summary>Of the longest of them.</summary>
    public required int TermMonths { get; init; }

    /// <summary>A JSON object of each metric's bound. Null when there is no covenant.</summary>
    public string? Covenants { get; init; }
}

/// <summary>A stored appraisal without its documents.</summary>
public sealed record AppraisalEntry(long Id, AppraisalFacts Facts, DateTime CreatedAt, string CreatedBy)
{
    public AppraisalStatus Status { get; init; }

    public Decision? Decision { get; init; }

    public long? ReplacedBy { get; init; }

    /// <summary>When a revision of it was first approved.</summary>
    public DateTime? SupersededAt { get; init; }
}

/// <summary>An appraisal and its memo, as the caller encoded them.</summary>
/// <param name="Record">The figures.</param>
/// <param name="Memo">The pages.</param>
/// <param name="Fingerprint">The same for the same request on the same facts.</param>
public sealed record AppraisalDocuments(byte[] Record, byte[] Memo, byte[] Fingerprint);

/// <summary>Which appraisals to list.</summary>
public sealed record AppraisalFilter(AppraisalStatus? Status = null, Edrpou? Firm = null, long[]? Ids = null);

/// <summary>A period's breach of a covenant, with the figure that it had.</summary>
public sealed record WaivedBreach(long Appraisal, string Metric, Period Period, double Value);

/// <summary>An approved appraisal's covenants, which no revision has superseded.</summary>
public sealed record CovenantsInForce(
    long Appraisal,
    Edrpou Firm,
    Period Period,
    int TermMonths,
    DateTime ApprovedAt,
    string Covenants
);

/// <summary>What a group owes in a book's latest list, in thousands of hryvnias.</summary>
public sealed record GroupLoans(string Book, DateOnly AsOf, int Borrowers, decimal? Exposure);
