using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Modeling;

/// <summary>
/// What a cohort keeps of a firm, for slicing and grading. Assets are in thousands of hryvnias, and NaN when unknown.
/// </summary>
internal readonly record struct FirmTraits(
    Edrpou? Edrpou,
    Kved? Kved,
    Form Form,
    double Assets,
    Eligibility Eligibility
)
{
    private const double Million = 1000;

    public string Industry => Kved?.Division ?? "unknown";

    public bool IsLarge => Assets >= 10 * Million;

    public string Size =>
        Assets switch
        {
            < Million => "under1m",
            < 10 * Million => "1mTo10m",
            >= 10 * Million => "from10m",
            _ => "unknown",
        };

    public static FirmTraits Of(Figures figures) =>
        new(
            figures.Statement.Edrpou,
            figures.Statement.Kved,
            figures.Form,
            figures[Item.TotalAssets],
            Eligibility.Of(figures)
        );
}
