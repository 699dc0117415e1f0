using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Exports;

/// <summary>A line of the export that says that a firm's year or interim no longer stands.</summary>
/// <param name="Withdrawn">Always true. No other line has this field.</param>
/// <param name="Edrpou">The firm's code.</param>
/// <param name="Year">The year.</param>
/// <param name="Months">The length of an interim period. Absent for a year.</param>
/// <param name="Revision">The number of the revision that withdrew it.</param>
/// <param name="CreatedAt">When it was withdrawn.</param>
/// <param name="CreatedBy">Who withdrew it.</param>
internal sealed record WithdrawnYear(
    bool Withdrawn,
    string Edrpou,
    int Year,
    int? Months,
    int Revision,
    DateTime CreatedAt,
    string CreatedBy
)
{
    /// <summary>The name of that person or key, when it is known.</summary>
    public string? CreatedByName => Authors.NameOf(CreatedBy);

    public static WithdrawnYear From(Revision revision) =>
        new(
            Withdrawn: true,
            $"{revision.Statement.Edrpou}",
            revision.Year,
            revision.Period.IsInterim ? revision.Period.Months : null,
            revision.Number,
            revision.CreatedAt,
            revision.CreatedBy
        );
}
