using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>A firm before a loan, after it, and after it in a bad year.</summary>
internal sealed class LoanAppraisal
{
    private const decimal SalesFallPercent = 20;
    private const decimal RateRisePoints = 5;

    // The cost of sales holds wages and depreciation too. If it all followed sales, a thin margin would feel little.
    private const decimal VariableCostPercent = 90;

    /// <summary>With no amount, there is only the firm as it stands and what it could borrow.</summary>
    public LoanAppraisal(FinancialPosition before, LoanTerms terms, decimal? amount, Language language)
    {
        Before = before;
        Capacity = new CapacitySolver(before, terms, Bounds).Solve(language);
        Remedies = Scenarios.Remedies.For(before, language);

        // Selling less would help a firm that sells at a loss, so there the costs stay.
        var costsFollow = before.Figures[Item.GrossProfit] > 0;
        Stress = new Message(
            costsFollow ? "loan.volumeStress" : "loan.priceStress",
            ("percent", SalesFallPercent),
            ("costs", SalesFallPercent * VariableCostPercent / 100),
            ("points", RateRisePoints)
        );
        if (amount is not { } asked)
            return;

        var fall = new BusinessEvent
        {
            Type = EventType.RevenueShock,
            Percent = -SalesFallPercent,
            VariableCostPercent = costsFollow ? VariableCostPercent : 0,
        };
        var dearer = terms with { RatePercent = (terms.RatePercent ?? LoanTerms.DefaultRatePercent) + RateRisePoints };
        After = before.TryAfter(terms.Loan(asked));
        Stressed = before.TryAfter(fall)?.TryAfter(dearer.Loan(asked));
    }

    public CapacityBounds Bounds { get; } = new();

    public FinancialPosition Before { get; }

    /// <summary>Null with no amount, or one that the statement cannot hold.</summary>
    public FinancialPosition? After { get; }

    /// <summary>Null too when revenue is unknown.</summary>
    public FinancialPosition? Stressed { get; }

    /// <summary>The bad year in words.</summary>
    public Message Stress { get; }

    public Capacity Capacity { get; }

    public IReadOnlyList<Remedy> Remedies { get; }

    /// <summary>True when more debt or a bad year earns a better grade, which is a quirk of the model.</summary>
    public bool IsCounterintuitive =>
        Before.Grade is not null && (After?.Grade < Before.Grade || Stressed?.Grade < After?.Grade);
}
