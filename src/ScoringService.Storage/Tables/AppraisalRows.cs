using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Statements;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>An appraisal's <see cref="AppraisalFacts"/>. Rows are only ever inserted.</summary>
internal sealed record AppraisalRow
{
    public long Id { get; init; }

    public required string Edrpou { get; init; }

    public DateTime CreatedAt { get; init; }

    public required string CreatedBy { get; init; }

    public long? Replaces { get; init; }

    /// <summary>The first of its line of revisions. Null for that one itself.</summary>
    public long? Origin { get; init; }

    public string? Name { get; init; }

    public short Year { get; init; }

    public short Months { get; init; }

    public int Revision { get; init; }

    public int PolicyVersion { get; init; }

    public required string FinalGrade { get; init; }

    public bool IsWithin { get; init; }

    public bool FailsUnderStress { get; init; }

    /// <summary>In thousands of hryvnias.</summary>
    public decimal Amount { get; init; }

    public int TermMonths { get; init; }

    public string? Covenants { get; init; }

    public required byte[] Fingerprint { get; init; }

    public static AppraisalRow Of(AppraisalFacts facts, byte[] fingerprint, DateTime now, string author) =>
        new()
        {
            Edrpou = facts.Edrpou.ToString(),
            CreatedAt = now,
            CreatedBy = author,
            Replaces = facts.Replaces,
            Name = facts.Name,
            Year = (short)facts.Period.Year,
            Months = (short)facts.Period.Months,
            Revision = facts.Revision,
            PolicyVersion = facts.PolicyVersion,
            FinalGrade = facts.FinalGrade,
            IsWithin = facts.IsWithin,
            FailsUnderStress = facts.FailsUnderStress,
            Amount = facts.Amount,
            TermMonths = facts.TermMonths,
            Covenants = facts.Covenants,
            Fingerprint = fingerprint,
        };

    public AppraisalFacts ToFacts() =>
        new()
        {
            Edrpou = Core.Statements.Edrpou.Parse(Edrpou),
            Name = Name,
            Replaces = Replaces,
            Period = new Period(Year, Months),
            Revision = Revision,
            PolicyVersion = PolicyVersion,
            FinalGrade = FinalGrade,
            IsWithin = IsWithin,
            FailsUnderStress = FailsUnderStress,
            Amount = Amount,
            TermMonths = TermMonths,
            Covenants = Covenants,
        };

    public static void Configure(EntityTypeBuilder<AppraisalRow> table)
    {
        table.ToTable("appraisals").HasIndex(row => row.Edrpou);
        table.HasIndex(row => row.Replaces).IsUnique();
        table.HasIndex(row => row.Origin);
    }
}

/// <summary>The bulk of an appraisal, kept apart so that no list reads it.</summary>
internal sealed record AppraisalDocumentRow(long AppraisalId, byte[] Record, byte[] Memo)
{
    public static void Configure(EntityTypeBuilder<AppraisalDocumentRow> table)
    {
        table.ToTable("appraisal_documents").HasKey(row => row.AppraisalId);
        table.Property(row => row.AppraisalId).ValueGeneratedNever();
    }
}

/// <summary>A breach that was waived. Its decision has the approver and the reason.</summary>
internal sealed record WaiverRow(long AppraisalId, string Metric, short Year, short Months, double Value)
{
    public long Id { get; init; }

    public WaivedBreach ToBreach() => new(AppraisalId, Metric, new Period(Year, Months), Value);

    public static void Configure(EntityTypeBuilder<WaiverRow> table) =>
        table.ToTable("covenant_waivers").HasIndex(row => row.AppraisalId);
}
