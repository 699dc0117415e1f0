namespace ScoringService.Core.Lending;

/// <summary>One month of a facility, in thousands of hryvnias.</summary>
/// <param name="Month">From 1.</param>
/// <param name="Interest">The opening balance times a twelfth of the yearly rate.</param>
/// <param name="Principal">What is repaid.</param>
/// <param name="Balance">What is owed at the month's end.</param>
internal sealed record Instalment(int Month, decimal Interest, decimal Principal, decimal Balance);

/// <summary>A year's payments, and the debt at its end.</summary>
internal readonly record struct YearPayments(decimal Interest, decimal Principal, decimal Debt)
{
    public decimal Total => Interest + Principal;

    public YearPayments Plus(YearPayments other) =>
        new(Interest + other.Interest, Principal + other.Principal, Debt + other.Debt);
}

/// <summary>A facility's payments by month, to the kopeck.</summary>
internal sealed class Schedule
{
    // From its second year on, a revolving facility only repeats itself.
    private const int RevolvingMonths = 24;

    private readonly Instalment[] _months;
    private readonly YearPayments[] _years;

    /// <param name="facility">One that is repaid by another has no payments.</param>
    /// <param name="notRenewed">The part of a revolving facility that is repaid over the first year.</param>
    public Schedule(Facility facility, decimal notRenewed = 0)
    {
        Facility = facility;
        _months = facility.RepaidBy is null ? MonthsOf(facility, notRenewed) : [];
        _years = new YearPayments[(_months.Length + 11) / 12];
        foreach (var month in _months)
        {
            ref var year = ref _years[(month.Month - 1) / 12];
            year = new(year.Interest + month.Interest, year.Principal + month.Principal, month.Balance);
        }
    }

    public Facility Facility { get; }

    private bool IsRenewed => Facility.IsRevolving && _months.Length > 0;

    /// <summary>To the end of the term. A revolving facility has no end, and is shown for the years given.</summary>
    public IReadOnlyList<Instalment> Months(int years) =>
        IsRenewed
            ? [.. Enumerable.Range(0, 12 * years).Select(i => _months[Math.Min(i, 12)] with { Month = i + 1 })]
            : _months;

    /// <summary>The first year is 1.</summary>
    public YearPayments In(int year)
    {
        if (year <= _years.Length)
            return _years[year - 1];
        return IsRenewed ? _years[^1] : default;
    }

    private static Instalment[] MonthsOf(Facility facility, decimal notRenewed)
    {
        var (toRepay, first, last) = facility.Repayment switch
        {
            Repayment.Revolving => (notRenewed, 1, 12),
            Repayment.Bullet => (facility.Drawn, facility.TermMonths, facility.TermMonths),
            _ => (facility.Drawn, facility.GraceMonths + 1, facility.TermMonths),
        };
        var part = Money.Round(toRepay / (last - first + 1));
        var payment = facility.Repayment == Repayment.Annuity ? AnnuityPayment(facility) : null;

        var balance = facility.Drawn;
        var months = new Instalment[facility.IsRevolving ? RevolvingMonths : last];
        for (var month = 1; month <= months.Length; month++)
        {
            var interest = Money.Round(balance * facility.RatePercent / 1200);
            var due = month < first ? 0 : payment - interest ?? part;
            var principal = month == last ? toRepay : Math.Clamp(due, 0, toRepay);
            toRepay -= principal;
            balance -= principal;
            months[month - 1] = new Instalment(month, interest, principal, balance);
        }

        return months;
    }

    /// <summary>The amount over the present value of one a month, which also holds at a rate of zero.</summary>
    private static decimal? AnnuityPayment(Facility facility)
    {
        var monthly = 1 / (1 + facility.RatePercent / 1200);
        var (discount, presentValue) = (1m, 0m);
        for (var month = facility.GraceMonths; month < facility.TermMonths; month++)
        {
            discount *= monthly;
            presentValue += discount;
        }

        return Money.Round(facility.Drawn / presentValue);
    }
}
