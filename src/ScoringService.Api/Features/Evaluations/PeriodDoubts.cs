using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>Finds the signs, in the other periods of its year, that a statement covers other months than it says.</summary>
internal static class PeriodDoubts
{
    // Returns and corrections can take a little off the revenue since January.
    private const double ToleratedFall = 0.01;

    /// <summary>The first that is found, in the latest period that shows one.</summary>
    public static IEnumerable<Message> Of(Statement statement, IEnumerable<Statement> others) =>
        others
            .Where(other => other.Year == statement.Year && other.Months != statement.Months)
            .Where(other => other.Consolidated == statement.Consolidated)
            .OrderByDescending(other => other.Months)
            .Select(other => other.Months < statement.Months ? Between(other, statement) : Between(statement, other))
            .OfType<Message>()
            .Take(1);

    private static Message? Between(Statement shorter, Statement longer)
    {
        var (first, second) = (new Figures(shorter).AsFiled, new Figures(longer).AsFiled);
        var (from, to) = (first[Item.Revenue], second[Item.Revenue]);
        var (earlier, later) = (Period.Of(shorter).InWords, Period.Of(longer).InWords);
        if (from > 0 && from == to && first[Item.TotalAssets] == second[Item.TotalAssets])
            return new Message("save.sameFigures", ("earlier", earlier), ("later", later)) { Code = "sameFigures" };
        return from > 0 && to < from * (1 - ToleratedFall)
            ? new Message("save.revenueShrank", ("earlier", earlier), ("later", later), ("from", from), ("to", to))
            {
                Code = "revenueFell",
            }
            : null;
    }
}
