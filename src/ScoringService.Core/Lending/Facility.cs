namespace ScoringService.Core.Lending;

/// <summary>
/// How the principal is repaid: in `even` parts, by the equal payments of an `annuity`, or as a `bullet` in the last
/// month. A `revolving` facility is fully drawn and renewed, as far as the firm has working capital for it to fund.
/// </summary>
internal enum Repayment
{
    Even,
    Annuity,
    Bullet,
    Revolving,
}

/// <summary>What a new loan is spent on. Working capital means inventories.</summary>
internal enum LoanUse
{
    WorkingCapital,
    FixedAssets,
    Cash,
}

/// <summary>A loan or a credit line, asked for or already owed.</summary>
internal record Facility
{
    public const int MaxTermMonths = 600;
    public const string Hryvnia = "UAH";

    /// <summary>A label, by which `repaidBy` refers to it.</summary>
    public string? Name { get; init; }

    /// <summary>True for debt that the firm owes already, to any lender.</summary>
    public bool Existing { get; init; }

    /// <summary>
    /// In thousands of hryvnias, whatever the currency. For an existing facility, what is still owed.
    /// </summary>
    public required decimal Amount { get; init; }

    /// <summary>Yearly interest, from 0 to 100.</summary>
    public required decimal RatePercent { get; init; }

    /// <summary>The months from now to the last payment, grace included: 1 to 600.</summary>
    public required int TermMonths { get; init; }

    /// <summary>The first months, in which only interest is paid. Fewer than the term.</summary>
    public int GraceMonths { get; init; }

    /// <summary>The default is even.</summary>
    public Repayment Repayment { get; init; }

    /// <summary>What a new facility buys, which bears on the grade after it. The default is workingCapital.</summary>
    public LoanUse? Use { get; init; }

    /// <summary>A three-letter code, UAH by default. Any other makes the debt grow under stress.</summary>
    public string? Currency { get; init; }

    /// <summary>For an existing facility: the name of the new one that pays it off at once.</summary>
    public string? RepaidBy { get; init; }

    internal bool IsRevolving => Repayment == Repayment.Revolving;

    internal bool IsForeign => Currency is not null && !Currency.Equals(Hryvnia, StringComparison.OrdinalIgnoreCase);

    /// <summary>What is owed on it on the day that the new facilities are drawn.</summary>
    internal decimal Drawn => RepaidBy is null ? Money.Round(Amount) : 0;
}
