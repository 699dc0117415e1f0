using ScoringService.Core.Lending;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>The kinds of business event.</summary>
internal enum EventType
{
    NewLoan,
    RevenueShock,
    CostShock,
    EquityInjection,
    Dividend,
    WriteOff,
    Refinance,
}

/// <summary>The assets that can be written off.</summary>
internal enum WrittenOffAsset
{
    Receivables,
    Inventories,
    FixedAssets,
}

/// <summary>The terms of a new loan.</summary>
internal record LoanTerms
{
    public const int DefaultTermMonths = 36;
    public const decimal DefaultRatePercent = 20;

    /// <summary>newLoan: up to 12 makes it a current liability, and more a long-term one. The default is 36.</summary>
    public int? TermMonths { get; init; }

    /// <summary>newLoan: yearly interest, charged to the period. The default is 20.</summary>
    public decimal? RatePercent { get; init; }

    /// <summary>newLoan: what the money buys. The default is workingCapital.</summary>
    public LoanUse? Use { get; init; }

    /// <summary>A new loan of this amount on these terms.</summary>
    public BusinessEvent Loan(decimal amount) =>
        new()
        {
            Type = EventType.NewLoan,
            Amount = amount,
            TermMonths = TermMonths,
            RatePercent = RatePercent,
            Use = Use,
        };

    /// <summary>The same loan, repaid in even parts.</summary>
    public Facility AsFacility(decimal amount) =>
        new()
        {
            Amount = amount,
            TermMonths = TermMonths ?? DefaultTermMonths,
            RatePercent = RatePercent ?? DefaultRatePercent,
            Use = Use,
        };
}

/// <summary>Something that happens to a firm, posted to both sides of its books.</summary>
internal record BusinessEvent : LoanTerms
{
    /// <summary>The kind of event.</summary>
    public required EventType Type { get; init; }

    /// <summary>In thousands of hryvnias, for every event but the two shocks.</summary>
    public decimal? Amount { get; init; }

    /// <summary>
    /// revenueShock and costShock: the change, such as -20. writeOff: the share of the asset, in place of an amount.
    /// </summary>
    public decimal? Percent { get; init; }

    /// <summary>
    /// revenueShock: the share of the cost of sales that moves with revenue, from 0 (a fall in prices) to 100 (a fall
    /// in volume, the default).
    /// </summary>
    public decimal? VariableCostPercent { get; init; }

    /// <summary>writeOff: the asset. The default is receivables.</summary>
    public WrittenOffAsset? Asset { get; init; }

    /// <summary>The single events that it is made of, in order.</summary>
    internal virtual IEnumerable<BusinessEvent> Steps => [this];

    /// <summary>Whether a lender would take it as bad news.</summary>
    internal virtual bool IsAdverse =>
        Type switch
        {
            EventType.RevenueShock => Percent < 0,
            EventType.CostShock => Percent > 0,
            _ => Type is EventType.NewLoan or EventType.Dividend or EventType.WriteOff,
        };
}

/// <summary>A business event, and any that follow it.</summary>
internal sealed record Scenario : BusinessEvent
{
    /// <summary>A label, repeated in the answer.</summary>
    public string? Name { get; init; }

    /// <summary>Further events, applied in order to the result of this one.</summary>
    public IReadOnlyList<BusinessEvent>? Then { get; init; }

    internal override IEnumerable<BusinessEvent> Steps => [this with { Then = null }, .. Then ?? []];

    internal override bool IsAdverse => base.IsAdverse && (Then ?? []).All(next => next.IsAdverse);
}

/// <summary>An event that cannot happen to this statement. The message says why.</summary>
internal sealed class ScenarioException(Message cause) : MessageException(cause);
