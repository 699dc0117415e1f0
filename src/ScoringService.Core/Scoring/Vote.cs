using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Scoring;

/// <summary>The published models' vote on one statement.</summary>
internal static class Vote
{
    public const int Quorum = 3;

    public static bool TakesPart(Model model) => model.IsDefault && model.Origin == Origin.Published;

    public static RiskCounts Count(Model[] models, Outcome[] outcomes)
    {
        Span<int> votes = stackalloc int[4];
        var notComputable = 0;
        var notApplicable = 0;
        for (var i = 0; i < models.Length; i++)
        {
            if (!TakesPart(models[i]))
                continue;
            if (!outcomes[i].Applicable)
                notApplicable++;
            else if (!outcomes[i].IsScored)
                notComputable++;
            else
                votes[(int)models[i].Zones[outcomes[i].Zone].Risk]++;
        }

        return new RiskCounts(
            votes[(int)Risk.Low],
            votes[(int)Risk.Medium],
            votes[(int)Risk.High],
            notComputable,
            notApplicable
        );
    }

    public static Risk Decide(RiskCounts counts, Figures figures)
    {
        if (figures[Item.Equity] < 0)
            return Risk.High;
        return figures.Statement.Income is null || counts.Scored < Quorum ? Risk.Unknown : Median(counts);
    }

    /// <summary>A tie goes to the worse level.</summary>
    private static Risk Median(RiskCounts counts)
    {
        var middle = counts.Scored / 2;
        if (middle < counts.Low)
            return Risk.Low;
        return middle < counts.Low + counts.Medium ? Risk.Medium : Risk.High;
    }
}
