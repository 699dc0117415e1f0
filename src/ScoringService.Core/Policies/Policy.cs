using ScoringService.Core.Scenarios;

namespace ScoringService.Core.Policies;

/// <summary>A bank's own numbers for lending and for the loan book. Amounts are in thousands of hryvnias.</summary>
internal record Policy
{
    /// <summary>What holds until a bank stores its own.</summary>
    public static Policy Shipped { get; } = new();

    /// <summary>0 for the shipped policy, and one more for each change.</summary>
    public int Version { get; init; }

    public DefaultProbabilities DefaultProbability { get; init; } = DefaultProbabilities.StandIn;

    /// <summary>
    /// The keys of `defaultProbability` that still have the shipped figure. Those are wartime rates of distress, and
    /// not default rates.
    /// </summary>
    public IReadOnlyList<string> StandIns { get; init; } = DefaultProbabilities.Keys;

    /// <summary>For each kind of collateral, the share of its value that counts, from 0 to 1.</summary>
    public IReadOnlyDictionary<string, decimal> Collateral { get; init; } =
        new Dictionary<string, decimal>
        {
            ["cash"] = 1,
            ["flat"] = 0.75m,
            ["car"] = 0.75m,
            ["commercialProperty"] = 0.6m,
            ["house"] = 0.55m,
            ["vehicle"] = 0.5m,
            ["equipment"] = 0.5m,
            ["goods"] = 0.4m,
            ["biologicalAssets"] = 0.4m,
            ["land"] = 0.35m,
            ["surety"] = 0,
        };

    /// <summary>The share of an undrawn limit that is taken to be drawn by the time of a default.</summary>
    public decimal UndrawnShare { get; init; } = 0.5m;

    /// <summary>The least that a default loses, as a share of the exposure that cash does not cover.</summary>
    public decimal MinLossShare { get; init; } = 0.1m;

    /// <summary>The most new working capital that revolving debt is taken to fund, as a share of revenue.</summary>
    public decimal WorkingCapitalShare { get; init; } = 0.1m;

    public PastDueRules PastDue { get; init; } = new();

    /// <summary>How many days a borrower stays in default after its arrears are paid.</summary>
    public int CureDays { get; init; } = 180;

    /// <summary>How many months after its period's end a statement is too old to grade a borrower.</summary>
    public int MaxStatementAgeMonths { get; init; } = 18;

    /// <summary>The bank's tier 1 capital, against which large exposures are shown.</summary>
    public decimal? Tier1Capital { get; init; }

    public CapacityBounds Bounds { get; init; } = new();

    public LoanStress Stress { get; init; } = new();
}
