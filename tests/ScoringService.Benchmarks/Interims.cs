using ScoringService.Core.Statements;

namespace ScoringService.Benchmarks;

internal static class Interims
{
    /// <summary>The first months of the next year, in which the firm earns evenly and as much as before.</summary>
    public static Statement NextInterim(this Statement year, int months)
    {
        var income = year.Income is { } whole
            ? new Section([.. whole.Entries.ToArray().Select(line => line with { Amount = line.Amount * months / 12 })])
            : null;
        return year with
        {
            Year = year.Year + 1,
            Months = months,
            Start = year.End,
            Income = income,
            PreviousIncome = income,
        };
    }
}
