using ScoringService.Core.Models;

namespace ScoringService.Core.Portfolios;

/// <summary>An override in force: the second step of a final grade.</summary>
/// <param name="Grade">The grade that was approved.</param>
/// <param name="ProposedAgainst">The model's when it was proposed, which fixes its direction. Null if it had none.</param>
internal sealed record GradeOverride(Grade Grade, Grade? ProposedAgainst)
{
    public long Id { get; init; }

    /// <summary>Its last day.</summary>
    public DateOnly Until { get; init; }

    public string Reason { get; init; } = "";

    public string CreatedBy { get; init; } = "";

    public string ApprovedBy { get; init; } = "";

    public DateOnly ApprovedOn { get; init; }

    public bool SelfDecided { get; init; }

    public bool IsDowngrade => !(Grade < ProposedAgainst);

    /// <summary>The grade that it gives. Null when it leaves the model's, or the lack of one, as it is.</summary>
    public Grade? Over(ModelGrade model)
    {
        if (!IsDowngrade)
            return Grade < model.Grade && model.Grade <= ProposedAgainst ? Grade : null;

        // A firm that fell further and then stopped filing must not come back up.
        if (model.Grade is null)
            return model.LastGrade > Grade ? model.LastGrade : Grade;
        return Grade > model.Grade ? Grade : null;
    }
}
