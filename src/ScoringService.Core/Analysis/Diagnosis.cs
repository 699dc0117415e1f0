using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>Words a textbook diagnosis, with a caveat where a good one would mislead.</summary>
internal static class Diagnosis
{
    public static string Text(Message? finding, bool isFavourable, Figures figures, Language language)
    {
        if (finding is null)
            return language.Say(figures.IsEmpty() ? "analysis.emptyBalance" : "analysis.unknownLines");
        return Message.Join(finding, Caveat(figures, isFavourable)).In(language);
    }

    private static Message? Caveat(Figures figures, bool isFavourable)
    {
        var limits = Eligibility.Of(figures);
        if (limits.Obstacle == NotRatedCode.OutOfScope)
            return new Message("analysis.outOfScope");
        if (!isFavourable)
            return null;
        if (figures[Item.Equity] < 0)
            return new Message("analysis.despiteEquity");
        if (figures[Item.Revenue] < 0)
            return new Message("analysis.despiteNegativeRevenue");
        if (figures[Item.Revenue] == 0)
            return new Message("analysis.despiteNoRevenue");
        return limits.Cautions.HasFlag(Cautions.ThinEquity) ? new Message("analysis.despiteThinEquity") : null;
    }
}
