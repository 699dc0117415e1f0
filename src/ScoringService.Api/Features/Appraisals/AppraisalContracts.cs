using System.Text.Json.Serialization;
using ScoringService.Api.Features.Decisions;
using ScoringService.Api.Features.Loans;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Appraisals;

/// <summary>An appraisal as it was stored. Only `status`, `decision` and `replacedBy` ever change.</summary>
internal sealed record StoredAppraisal : AppraisalRecord
{
    /// <summary>Rises with time.</summary>
    [JsonPropertyOrder(-1)]
    public long Id { get; init; }

    /// <summary>pending, approved, rejected or replaced. More may be added.</summary>
    [JsonPropertyOrder(-1)]
    public string Status { get; init; } = "";

    /// <summary>When it was stored.</summary>
    public DateTime CreatedAt { get; init; }

    /// <summary>Its author: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.</summary>
    public string CreatedBy { get; init; } = "";

    /// <summary>The name of that person or key, when it is known.</summary>
    public string? CreatedByName => Authors.NameOf(CreatedBy);

    /// <summary>Absent until it is taken.</summary>
    public DecisionView? Decision { get; init; }

    /// <summary>The id of its revision.</summary>
    public long? ReplacedBy { get; init; }
}

/// <summary>A stored appraisal in a list.</summary>
internal sealed class AppraisalSummary(AppraisalEntry entry)
{
    /// <summary>Rises with time.</summary>
    public long Id => entry.Id;

    /// <summary>pending, approved, rejected or replaced. More may be added.</summary>
    public string Status => entry.Status.CamelCase();

    /// <summary>The firm's code.</summary>
    public string Edrpou => entry.Facts.Edrpou.ToString();

    /// <summary>Its name on the day.</summary>
    public string? Name => entry.Facts.Name;

    /// <summary>The year of the appraised statement.</summary>
    public int Year => entry.Facts.Period.Year;

    /// <summary>The months that it covers.</summary>
    public int Months => entry.Facts.Period.Months;

    /// <summary>On the day: A to E, unrated or default.</summary>
    public string FinalGrade => entry.Facts.FinalGrade;

    /// <summary>By the base case alone.</summary>
    public LoanVerdict Verdict => entry.Facts.IsWithin ? LoanVerdict.Within : LoanVerdict.Outside;

    /// <summary>True when a year of stress has a cover under 1.</summary>
    public bool FailsUnderStress => entry.Facts.FailsUnderStress;

    /// <summary>Of all the new facilities, in thousands of hryvnias.</summary>
    public decimal Amount => entry.Facts.Amount;

    /// <summary>Of the longest of them.</summary>
    public int TermMonths => entry.Facts.TermMonths;

    /// <summary>When it was stored.</summary>
    public DateTime CreatedAt => entry.CreatedAt;

    /// <summary>Its author: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.</summary>
    public string CreatedBy => entry.CreatedBy;

    /// <summary>The name of that person or key, when it is known.</summary>
    public string? CreatedByName => Authors.NameOf(CreatedBy);

    /// <summary>Absent until it is taken.</summary>
    public DecisionView? Decision => DecisionView.From(entry.Decision);

    /// <summary>The id of the appraisal that it revises.</summary>
    public long? Replaces => entry.Facts.Replaces;

    /// <summary>The id of its revision.</summary>
    public long? ReplacedBy => entry.ReplacedBy;

    /// <summary>
    /// What has moved since a pending one was stored: statementChanged, statementWithdrawn, newerStatement,
    /// gradeChanged or policyChanged. For an approved one, covenantBreached. More may be added.
    /// </summary>
    public IReadOnlyList<Warning>? Warnings { get; init; }
}
