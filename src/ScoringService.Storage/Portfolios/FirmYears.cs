using ScoringService.Core.Models;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Portfolios;

/// <summary>A firm's evaluations of a portfolio's year and the one before. A year that is not stored is null.</summary>
internal sealed record FirmYears
{
    /// <summary>The grade of an evaluation from before ratings.</summary>
    public const short NotRecorded = -1;

    public required string Edrpou { get; init; }
    public short FirstYear { get; init; }
    public short LastYear { get; init; }
    public short? Grade { get; init; }
    public short? GradeBefore { get; init; }
    public Risk? Risk { get; init; }
    public Risk? RiskBefore { get; init; }
    public double? Probability { get; init; }
    public double? ProbabilityBefore { get; init; }
    public int? ProbabilityVersion { get; init; }
    public int? ProbabilityVersionBefore { get; init; }
    public double? Assets { get; init; }
    public short? Division { get; init; }

    /// <summary>The later of the two years that another model rated.</summary>
    public short? LastStaleYear { get; init; }

    /// <summary>Null across two versions of the model, which are not on one scale.</summary>
    public double? ProbabilityRise =>
        (ProbabilityVersion ?? 1) == (ProbabilityVersionBefore ?? 1) ? Probability - ProbabilityBefore : null;

    public static GradeGroup GroupOf(short? grade) =>
        grade switch
        {
            null => GradeGroup.NoFiling,
            NotRecorded => GradeGroup.NotRecorded,
            EvaluationRow.NoGrade => GradeGroup.NotRated,
            _ => (GradeGroup)grade,
        };
}
