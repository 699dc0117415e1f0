using System.Diagnostics.CodeAnalysis;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Loans;

/// <summary>An appraisal of a stored firm, whole. Databases hold it, so a property may be added but never renamed.</summary>
internal record AppraisalRecord : Appraisal
{
    public AppraisalRecord() { }

    [SetsRequiredMembers]
    public AppraisalRecord(Appraisal appraisal)
        : base(appraisal) { }

    /// <summary>The firm's code.</summary>
    public string Edrpou { get; init; } = "";

    /// <summary>Its name on the day.</summary>
    public string? Name { get; init; }

    /// <summary>The revision of the period that `basis` names.</summary>
    public int Revision { get; init; }

    /// <summary>On the day. `basis.grade` is the statement's.</summary>
    public FinalGrade FinalGrade { get; init; }

    /// <summary>Why it had that final grade.</summary>
    public string FinalGradeText { get; init; } = "";

    /// <summary>The id of the appraisal that it revises.</summary>
    public long? Replaces { get; init; }

    /// <summary>The analyst's.</summary>
    public string Conclusion { get; init; } = "";

    /// <summary>What the credit is for.</summary>
    public string? Purpose { get; init; }

    /// <summary>They bind once it is approved.</summary>
    public IReadOnlyList<ProposedCovenant> Covenants { get; init; } = [];

    /// <summary>As they stood on the day.</summary>
    public IReadOnlyList<Guarantor> Guarantors { get; init; } = [];

    /// <summary>What the firm and its group owed in each book's latest list, before this credit.</summary>
    public IReadOnlyList<BookExposure> GroupExposure { get; init; } = [];

    /// <summary>The loans, collateral and assumptions as they were sent.</summary>
    public AppraisalTerms Terms { get; init; } = new() { Facilities = [] };
}

/// <summary>A covenant, and how the firm stood against it when it was appraised.</summary>
internal sealed record ProposedCovenant : CovenantTerms
{
    public ProposedCovenant() { }

    [SetsRequiredMembers]
    public ProposedCovenant(Covenant covenant)
        : base(Of(covenant)) => Metric = covenant.Metric.CamelCase();

    /// <summary>The covenant in words.</summary>
    public string Text { get; init; } = "";

    /// <summary>The figure before the credit, in words.</summary>
    public string Before { get; init; } = "";
}

/// <summary>A firm that stands surety. Amounts are from its latest statement, and absent when unknown.</summary>
internal sealed record Guarantor
{
    /// <summary>Its code.</summary>
    public required string Edrpou { get; init; }

    /// <summary>Its stored name.</summary>
    public string? Name { get; init; }

    /// <summary>The model's grade.</summary>
    public FinalGrade Grade { get; init; }

    /// <summary>The grade after overrides, arrears and defaults.</summary>
    public FinalGrade FinalGrade { get; init; }

    /// <summary>The last day of its latest statement.</summary>
    public DateOnly? PeriodEnd { get; init; }

    /// <summary>To all lenders.</summary>
    public decimal? Debt { get; init; }

    /// <summary>For a year, from operations.</summary>
    public decimal? Ebitda { get; init; }

    /// <summary>Equity.</summary>
    public decimal? Equity { get; init; }

    /// <summary>What it owes the bank itself.</summary>
    public IReadOnlyList<BookExposure> Exposure { get; init; } = [];
}

/// <summary>What some borrowers owe in one book. Books may overlap, so they are never added up.</summary>
/// <param name="Book">Its id.</param>
/// <param name="AsOf">The date of its latest list.</param>
/// <param name="Borrowers">How many of them are in that list.</param>
/// <param name="Exposure">In thousands of hryvnias. Absent when the list has no amounts.</param>
internal sealed record BookExposure(string Book, DateOnly AsOf, int Borrowers, decimal? Exposure)
{
    /// <summary>The group's name. Absent for a firm alone.</summary>
    public string? Group { get; init; }

    /// <summary>The exposure as a share of the policy's tier 1 capital, once that is set.</summary>
    public decimal? ShareOfTier1Capital { get; init; }
}
