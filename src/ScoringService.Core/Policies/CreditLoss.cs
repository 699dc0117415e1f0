using ScoringService.Core.Lending;

namespace ScoringService.Core.Policies;

/// <summary>Something pledged against a loan.</summary>
/// <param name="Kind">One of the policy's kinds, such as equipment.</param>
/// <param name="Value">Its market value, in thousands of hryvnias.</param>
internal sealed record Pledge(string Kind, decimal Value);

/// <summary>
/// What a loan is expected to lose within a year, in thousands of hryvnias. It is an estimate for management, and no
/// allowance under IFRS 9.
/// </summary>
/// <param name="ExposureAtDefault">The exposure, and the part of an undrawn limit that is taken to be drawn.</param>
/// <param name="Counted">The pledges at their shares, which may exceed the exposure.</param>
/// <param name="Unsecured">The exposure at default that they leave.</param>
/// <param name="LossAtDefault">What a default would cost: that, or the policy's least loss if it is more.</param>
/// <param name="Expected">That loss times the probability of a default.</param>
internal readonly record struct CreditLoss(
    decimal ExposureAtDefault,
    decimal Counted,
    decimal Unsecured,
    decimal LossAtDefault,
    decimal Expected
)
{
    public const string Cash = "cash";

    public static decimal AtDefault(decimal exposure, decimal undrawn, Policy policy) =>
        exposure + policy.UndrawnShare * undrawn;

    /// <summary>A pledge of a kind that the policy lacks counts for nothing.</summary>
    public static CreditLoss Of(
        decimal exposure,
        decimal undrawn,
        IEnumerable<Pledge> pledges,
        decimal defaultProbability,
        Policy policy
    )
    {
        var (counted, cash) = (0m, 0m);
        foreach (var pledge in pledges)
        {
            var share = pledge.Value * policy.Collateral.GetValueOrDefault(pledge.Kind);
            counted += share;
            cash += pledge.Kind == Cash ? share : 0;
        }

        var atDefault = AtDefault(exposure, undrawn, policy);
        var unsecured = Math.Max(0, atDefault - counted);
        var loss = Math.Max(unsecured, policy.MinLossShare * (atDefault - cash));
        return new CreditLoss(
            Money.Round(atDefault),
            Money.Round(counted),
            Money.Round(unsecured),
            Money.Round(loss),
            Money.Round(defaultProbability * loss)
        );
    }
}
