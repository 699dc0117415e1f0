using ScoringService.Modeling.Validation;

namespace ScoringService.Api.Features.Models.Pages;

public static class Rankings
{
    /// <summary>Two failures that happen to rank alike give a high AUC with a narrow interval.</summary>
    public const int MinOfEach = 5;

    /// <summary>Whether it rests on enough failures and survivors for a page to show its AUC.</summary>
    public static bool IsMeasurable(this ModelRanking ranking) =>
        Math.Min(ranking.Events, ranking.Scored - ranking.Events) >= MinOfEach;
}
