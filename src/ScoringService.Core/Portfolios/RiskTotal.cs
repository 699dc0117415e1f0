using System.Text.Json.Serialization;

namespace ScoringService.Core.Portfolios;

/// <summary>Some loans together. Amounts are in thousands of hryvnias.</summary>
internal record RiskTotal
{
    /// <summary>How many loans.</summary>
    public int Loans { get; init; }

    /// <summary>How many borrowers. One with loans in several rows of a breakdown is counted in one of them.</summary>
    public int Borrowers { get; init; }

    /// <summary>What is owed.</summary>
    public decimal Exposure { get; init; }

    /// <summary>That, and the policy's share of the undrawn limits.</summary>
    public decimal ExposureAtDefault { get; init; }

    /// <summary>The exposure at default that collateral does not cover.</summary>
    public decimal Unsecured { get; init; }

    /// <summary>A one-year estimate for management, and no allowance under IFRS 9.</summary>
    public decimal ExpectedLoss { get; init; }
}

/// <summary>One row of a breakdown.</summary>
internal sealed record RiskRow : RiskTotal
{
    public RiskRow() { }

    public RiskRow(RiskTotal total)
        : base(total) { }

    /// <summary>What its loans share: a grade, a class, a KVED section, a currency or days past due, or `none`.</summary>
    [JsonPropertyOrder(-1)]
    public string Key { get; init; } = "";
}

/// <summary>Adds up figures that are already rounded to the kopeck, so that any parts come to the whole exactly.</summary>
internal sealed class RiskSum
{
    private int _loans;
    private int _borrowers;
    private decimal _exposure;
    private decimal _atDefault;
    private decimal _unsecured;
    private decimal _loss;

    public RiskTotal Total =>
        new()
        {
            Loans = _loans,
            Borrowers = _borrowers,
            Exposure = _exposure,
            ExposureAtDefault = _atDefault,
            Unsecured = _unsecured,
            ExpectedLoss = _loss,
        };

    public static RiskTotal Of(IEnumerable<BorrowerRisk> borrowers) =>
        borrowers.Aggregate(new RiskSum(), (sum, borrower) => sum.Add(borrower)).Total;

    public void Add(LoanRisk loan, bool withBorrower)
    {
        _loans++;
        _borrowers += withBorrower ? 1 : 0;
        _exposure += loan.Exposure;
        _atDefault += loan.Loss.ExposureAtDefault;
        _unsecured += loan.Loss.Unsecured;
        _loss += loan.Loss.Expected;
    }

    public RiskSum Add(BorrowerRisk borrower)
    {
        _borrowers++;
        foreach (var loan in borrower.Loans)
            Add(loan, withBorrower: false);
        return this;
    }

    public RiskSum Subtract(RiskTotal total)
    {
        _loans -= total.Loans;
        _borrowers -= total.Borrowers;
        _exposure -= total.Exposure;
        _atDefault -= total.ExposureAtDefault;
        _unsecured -= total.Unsecured;
        _loss -= total.ExpectedLoss;
        return this;
    }
}
