using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Appraisals;

/// <summary>Finds the largest amount of a request's first new facility that passes every test.</summary>
/// <param name="Amount">Null when it cannot be worked out.</param>
/// <param name="Refused">The smallest loan that is too large, or for no capacity the nearest to passing.</param>
internal sealed record CapacitySearch(decimal? Amount, Proposal Refused)
{
    // The grade is tried in small steps from this share of what the cash allows.
    private const decimal FirstGradedShare = 0.02m;

    public CapacityLimit Limit => Refused.Failure ?? CapacityLimit.AmountLimit;

    public static CapacitySearch Run(Proposal asked)
    {
        var start = asked.Passes ? asked : Smallest(asked);
        if (start.Failure is { } failure)
            return new(failure is CapacityLimit.NotRated or CapacityLimit.UnknownFigures ? null : 0, start);

        bool IsTooDear(decimal amount) => amount > Section.MaxAmount || !asked.WithAmount(amount).IsAffordable;
        bool Fails(decimal amount) => asked.WithAmount(amount).Failure is not null;

        // The amounts that the cash allows are one range, so halving finds its end.
        var least = start.Loan.Amount;
        var tooDear = Threshold.Round(4 * least, MidpointRounding.ToZero);
        while (!IsTooDear(tooDear))
            tooDear = Threshold.Round(4 * tooDear, MidpointRounding.ToZero);
        var end = Threshold.Between(least, tooDear, IsTooDear);

        // A grade may be lost and won again as the amount grows, and the first loss is the one that counts.
        if (Threshold.Find(Math.Max(least, FirstGradedShare * end.Below), end.Below, Fails) is { } lost)
            end = lost.Below > 0 ? lost : Threshold.Between(least, lost.At, Fails);
        if (!asked.Passes && least < asked.Loan.Amount && asked.Loan.Amount <= end.Below)
            end = Threshold.Between(least, asked.Loan.Amount, Fails);
        return new(end.Below, asked.WithAmount(end.At));
    }

    /// <summary>The least amount worth lending, which pays off what the facility is to repay.</summary>
    public static decimal LeastAmount(AppraisalTerms terms) =>
        Math.Max(Threshold.MinAmount, terms.RepaidBy(terms.New.First()));

    /// <summary>
    /// The smallest loan that the cash allows, or failing that the least one. They differ for a firm that needs the
    /// loan's own earnings in order to carry its present debt.
    /// </summary>
    private static Proposal Smallest(Proposal asked)
    {
        var least = asked.WithAmount(LeastAmount(asked.Terms));
        if (least.IsAffordable || least.Years.Count == 0 || asked.Forecast.AddedEbitda <= 0)
            return least;

        decimal Spare(decimal amount)
        {
            var trial = asked.WithAmount(amount);
            return Math.Min(trial.SpareCash, trial.SpareDebt);
        }

        // What is to spare rises to one peak and then falls, so a third of the range can go at each step.
        var (low, high) = (least.Loan.Amount, asked.Loan.Amount);
        while (high - low > high / 10_000)
        {
            var third = (high - low) / 3;
            (low, high) = Spare(low + third) < Spare(high - third) ? (low + third, high) : (low, high - third);
        }

        var peak = Math.Max(least.Loan.Amount, Threshold.Round(high, MidpointRounding.ToZero));
        if (Spare(peak) < 0)
            return least;
        return asked.WithAmount(Threshold.Between(least.Loan.Amount, peak, amount => Spare(amount) >= 0).At);
    }
}
