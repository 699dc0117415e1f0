using System.Runtime.InteropServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;

namespace ScoringService.Storage.Tables;

/// <summary>Points at a firm's latest revision for a period, and repeats what lists, peers and portfolios scan.</summary>
internal sealed record EvaluationRow : IBulkRow
{
    /// <summary>The <see cref="Grade"/> of figures that are not rated.</summary>
    public const short NoGrade = 0;

    public static string Table => "evaluations";

    public static string Columns =>
        "edrpou, year, revision, sent_fingerprint, used_fingerprint, division, risk, probability, assets, ratios, "
        + "grade, rater, rater_version, probability_version, filed_on, months, is_trailing, is_rough";

    public required string Edrpou { get; init; }

    public short Year { get; init; }

    public short Months { get; init; }

    public int Revision { get; init; }

    /// <summary>Of the statement as it was sent.</summary>
    public long SentFingerprint { get; init; }

    /// <summary>Of the statement with what it inherited. Sending either again is no change.</summary>
    public long UsedFingerprint { get; init; }

    /// <summary>The KVED's first two digits.</summary>
    public short? Division { get; init; }

    public Risk Risk { get; init; }

    public double? Probability { get; init; }

    public double? Assets { get; init; }

    /// <summary>The main ratios, as 32-bit floats.</summary>
    public required byte[] Ratios { get; init; }

    /// <summary>A grade's number, or <see cref="NoGrade"/>. Null when the revision is from before ratings.</summary>
    public short? Grade { get; init; }

    public string? Rater { get; init; }

    public int? RaterVersion { get; init; }

    /// <summary>The version of the model behind <see cref="Probability"/>. Null means 1.</summary>
    public int? ProbabilityVersion { get; init; }

    /// <summary>The date of the latest filing taken for the period. It outlasts a correction that has no date.</summary>
    public DateOnly? FiledOn { get; init; }

    /// <summary>True for an interim that is rated on its trailing year, and not on scaled flows.</summary>
    public bool IsTrailing { get; init; }

    public bool IsRough { get; init; }

    public Period Period => new(Year, Months);

    public (string Edrpou, Period Period) Key => (Edrpou, Period);

    public static short? DivisionOf(Kved? kved) => (short?)kved?.DivisionNumber;

    /// <summary>The columns that come from the figures. <see cref="PointingAt"/> adds those of the revision.</summary>
    public static EvaluationRow Of(string edrpou, Scores scores)
    {
        var figures = scores.Figures;
        Span<float> ratios = stackalloc float[MainRatios.All.Count];
        for (var i = 0; i < ratios.Length; i++)
            ratios[i] = (float)MainRatios.All[i].Read(figures).Value;

        return new EvaluationRow
        {
            Edrpou = edrpou,
            Year = (short)figures.Statement.Year,
            Months = (short)figures.Statement.Months,
            Division = DivisionOf(figures.Statement.Kved),
            Probability = scores.BankruptcyProbability,
            ProbabilityVersion = Array.FindLast(scores.Models, model => model.Id == ModelCatalog.CourtModelId)?.Version,
            Assets = Explainer.Known(figures[Item.TotalAssets]),
            IsTrailing = figures.IsTrailing,
            Ratios = MemoryMarshal.AsBytes(ratios).ToArray(),
        };
    }

    public EvaluationRow PointingAt(RevisionRow revision) =>
        this with
        {
            Revision = revision.Revision,
            Risk = revision.Risk,
            Grade = revision.Rater is null ? null : (short?)revision.Grade ?? NoGrade,
            Rater = revision.Rater,
            RaterVersion = revision.RaterVersion,
            IsRough = revision.RatingMarks?.HasFlag(RatingMarks.Rough) == true,
        };

    public void WriteTo(IRowWriter row) =>
        row.Add(Edrpou)
            .Add(Year)
            .Add(Revision)
            .Add(SentFingerprint)
            .Add(UsedFingerprint)
            .Add(Division)
            .Add((short)Risk)
            .Add(Probability)
            .Add(Assets)
            .Add(Ratios)
            .Add(Grade)
            .Add(Rater)
            .Add(RaterVersion)
            .Add(ProbabilityVersion)
            .Add(FiledOn)
            .Add(Months)
            .Add(IsTrailing)
            .Add(IsRough);

    public static void Configure(EntityTypeBuilder<EvaluationRow> table)
    {
        table
            .ToTable(Table)
            .HasKey(row => new
            {
                row.Edrpou,
                row.Year,
                row.Months,
            });
        table.Property(row => row.Months).HasDefaultValue(12).ValueGeneratedNever();

        // With no statistics, the planner would expect a test for equality to pass one row in 200.
        table.HasQueryFilter(row => row.Months >= 12);
        table.HasIndex(row => new
        {
            row.Risk,
            row.Edrpou,
            row.Year,
        });
        table.HasIndex(row => new
        {
            row.Grade,
            row.Edrpou,
            row.Year,
        });
        table.HasIndex(row => new { row.Year, row.Division }).HasFilter("months >= 12");
    }
}
