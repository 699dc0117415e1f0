using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Appraisals;

/// <summary>
/// One version of a request, and the tests that it passes. The verdict, the capacity and the remedies all ask this,
/// so they cannot disagree. Each part is worked out when it is first read, since a search tries many versions.
/// </summary>
internal sealed class Proposal
{
    private readonly Proposal? _similar;
    private readonly IReadOnlyList<Facility> _assumed;
    private readonly Lazy<FinancialPosition?> _withOtherLoans;
    private readonly Lazy<FinancialPosition?> _after;
    private readonly Lazy<FinancialPosition?> _afterFirst;

    public Proposal(FinancialPosition filed, AppraisalTerms terms, Policy policy, GradeInForce? inForce = null)
        : this(filed, terms, policy, inForce, similar: null) { }

    private Proposal(
        FinancialPosition filed,
        AppraisalTerms terms,
        Policy policy,
        GradeInForce? inForce,
        Proposal? similar
    )
    {
        (Filed, Terms, Policy, InForce, _similar) = (filed, terms, policy, inForce, similar);
        Bounds = terms.Bounds?.Over(policy.Bounds) ?? policy.Bounds;
        Forecast = terms.Assumptions ?? new Forecast();
        Loan = terms.New.First();
        _assumed = similar?._assumed ?? ScaledToGap(filed.Debt.Facilities, Unlisted);
        if (similar is not null && similar.Forecast.NewEquity == Forecast.NewEquity)
        {
            (Before, _withOtherLoans) = (similar.Before, similar._withOtherLoans);
        }
        else
        {
            var injection = new BusinessEvent { Type = EventType.EquityInjection, Amount = Forecast.NewEquity };
            Before = Forecast.NewEquity > 0 ? filed.TryAfter(injection) ?? filed : filed;
            _withOtherLoans = new(() => terms.New.Skip(1).Aggregate<Facility, FinancialPosition?>(Before, Draw));
        }

        _after = new(() => Draw(_withOtherLoans.Value, Loan));
        _afterFirst = terms.New.Skip(1).Any() ? new(() => Draw(Before, Loan)) : _after;
    }

    public FinancialPosition Filed { get; }

    /// <summary>Null for a statement alone, whose own grade then counts.</summary>
    public GradeInForce? InForce { get; }

    /// <summary>With the owners' new equity.</summary>
    public FinancialPosition Before { get; }

    /// <summary>
    /// With the new facilities posted as a scenario posts a loan. Null when no statement can hold them.
    /// </summary>
    public FinancialPosition? After => _after.Value;

    public AppraisalTerms Terms { get; }

    public Policy Policy { get; }

    public CapacityBounds Bounds { get; }

    public Forecast Forecast { get; }

    /// <summary>The first new facility.</summary>
    public Facility Loan { get; }

    public decimal Listed => Terms.Facilities.Where(facility => facility.Existing).Sum(facility => facility.Amount);

    /// <summary>The statement's debt beyond the existing facilities that are listed.</summary>
    public decimal Unlisted => Math.Max(0, Filed.Debt.Facilities.Sum(facility => facility.Amount) - Listed);

    public RepaymentPlan Plan => field ??= PlanOf([.. Terms.Facilities, .. _assumed], _similar?.Plan);

    /// <summary>Empty when the statement lacks a figure that they need.</summary>
    public IReadOnlyList<ProjectedYear> Years =>
        field ??= Before.Debt.IsComplete ? Projection.Years(Before.Debt, Plan, Forecast, Terms.Years) : [];

    /// <summary>Year 0 is the day of drawing, with the statement's EBITDA.</summary>
    public IEnumerable<(int Year, decimal NetDebt, decimal Ebitda)> Leverage
    {
        get
        {
            if (Years.Count == 0)
                return [];
            var cash = Money.Of(Before.Debt.Cash);
            return Years
                .Select(year => (year.Year, year.Debt - cash, year.Ebitda))
                .Prepend((0, Plan.Drawn - cash, Money.Of(Before.Debt.Ebitda)));
        }
    }

    /// <summary>The least cash that any year has beyond what the bound on cover asks for.</summary>
    public decimal SpareCash =>
        Years.Min(year => year.CashAvailable - (decimal)Bounds.MinDebtServiceCover * year.Payments);

    /// <summary>The least net debt that could still be added in any year.</summary>
    public decimal SpareDebt =>
        Leverage.Min(at => (decimal)Bounds.MaxNetDebtToEbitda * Math.Max(0, at.Ebitda) - at.NetDebt);

    /// <summary>Whether it passes the tests of cover and net debt, which need no new grade.</summary>
    public bool IsAffordable => Years.Count > 0 && SpareCash >= 0 && SpareDebt >= 0;

    public bool Passes => IsAffordable && Failure is null;

    /// <summary>
    /// More debt can earn a better grade by a quirk of the model. So the worst counts of those before the loans, after
    /// the first alone and after them all.
    /// </summary>
    public Grade? Grade
    {
        get
        {
            Grade?[] grades = [Before.Grade, _afterFirst.Value?.Grade, After?.Grade];
            if (Filed.Grade is not { } filed || grades.Contains(null))
                return null;
            return InForce?.After(filed, grades.Max()!.Value) ?? grades.Max();
        }
    }

    public double Equity => After?.Figures[Item.Equity] ?? double.NaN;

    /// <summary>The gravest reason to refuse it.</summary>
    public CapacityLimit? Failure
    {
        get
        {
            if (Filed.Grade is null)
                return CapacityLimit.NotRated;
            if (After is null)
                return CapacityLimit.AmountLimit;
            foreach (var test in Broken())
                return test;
            if (Filed.Figures[Item.Revenue] <= 0)
                return CapacityLimit.NoRevenue;
            return Years.Count == 0 ? CapacityLimit.UnknownFigures : null;
        }
    }

    /// <summary>The tests that known figures fail, the gravest first.</summary>
    public IEnumerable<CapacityLimit> Broken()
    {
        if (Equity <= (double)Bounds.MinEquity)
            yield return CapacityLimit.Equity;
        if (Filed.Grade is not null && After is not null && !(Grade <= Bounds.WorstGrade))
            yield return CapacityLimit.Grade;
        if (Years.Count > 0 ? SpareCash < 0 : Before.Debt.Ebitda <= 0)
            yield return CapacityLimit.DebtServiceCover;
        if (Years.Count > 0 && SpareDebt < 0)
            yield return CapacityLimit.NetDebtToEbitda;
    }

    /// <summary>A smaller loan earns proportionally less, and a larger one no more.</summary>
    public Proposal WithAmount(decimal amount)
    {
        var added =
            amount < Loan.Amount ? Money.Round(amount / Loan.Amount * Forecast.AddedEbitda) : Forecast.AddedEbitda;
        return With(Loan with { Amount = amount }, Forecast with { AddedEbitda = added });
    }

    public Proposal WithTerm(int months) => With(Loan with { TermMonths = months }, Forecast);

    public Proposal With(Forecast forecast) => With(Loan, forecast);

    /// <summary>With only those assumptions that count against it.</summary>
    public Proposal WithoutHopes() =>
        With(
            Forecast with
            {
                GrowthPercent = Math.Min(0, Forecast.GrowthPercent),
                AddedEbitda = Math.Min(0, Forecast.AddedEbitda),
                NewEquity = 0,
            }
        );

    public RepaymentPlan PlanOf(IReadOnlyList<Facility> facilities, RepaymentPlan? similar = null)
    {
        var newLines = facilities.Where(facility => facility is { Existing: false, IsRevolving: true });
        var revenue = Money.Of(double.MaxNumber(0, Filed.Figures[Item.Revenue]));
        var funded = Math.Min(newLines.Sum(line => line.Drawn), Money.Round(Policy.WorkingCapitalShare * revenue));
        return new RepaymentPlan(facilities, Filed.Debt.WorkingCapital + funded, similar);
    }

    private static Facility[] ScaledToGap(IReadOnlyList<Facility> assumed, decimal gap)
    {
        var debt = assumed.Sum(facility => facility.Amount);
        var scaled = assumed.Select(facility => facility with { Amount = Money.Round(gap / debt * facility.Amount) });
        return [.. scaled.Where(facility => facility.Amount > 0)];
    }

    private Proposal With(Facility loan, Forecast forecast)
    {
        Facility[] facilities = [.. Terms.Facilities];
        facilities[Array.FindIndex(facilities, facility => !facility.Existing)] = loan;
        return new Proposal(
            Filed,
            Terms with
            {
                Facilities = facilities,
                Assumptions = forecast,
            },
            Policy,
            InForce,
            this
        );
    }

    /// <summary>What pays off other debt adds none, so only the rest is posted.</summary>
    private FinancialPosition? Draw(FinancialPosition? position, Facility loan)
    {
        var terms = new LoanTerms
        {
            TermMonths = loan.TermMonths,
            RatePercent = loan.RatePercent,
            Use = loan.Use,
        };
        return position?.TryAfter(terms.Loan(loan.Amount - Terms.RepaidBy(loan)));
    }
}
