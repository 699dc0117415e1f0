using ScoringService.Core.Analysis;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

public class CapacityTests
{
    // EBITDA is 240 and tax 27. Debt of 260 bears 50 a year, and 60 of it falls due.
    private static readonly string Balance = Given.Balance.With("1600=100 1615=200", "1610=60 1615=240");
    private static readonly OwnBounds AnyGrade = new() { WorstGrade = Grade.E };

    [Theory]
    [InlineData(1.179, "1.18")]
    [InlineData(1.199, "1.19")]
    public void A_cover_that_misses_its_bound_is_rounded_as_usual_unless_it_would_seem_to_meet_it(
        double cover,
        string shown
    ) => Assert.Equal(shown, Language.En.TimesBelow(cover, 1.2));

    [Fact]
    public void The_capacity_is_what_an_officer_would_work_out_by_hand()
    {
        var capacity = Solve(Given.Statement(Balance), new LoanTerms { TermMonths = 48, RatePercent = 20 });

        // In the first year, the average balance lacks five and a half monthly parts.
        var present = 60 + 50m / 260 * (260 - 5.5m * 5);
        var exact = (213 / 1.2m - present) / (0.25m + 0.2m * (1 - 5.5m / 48));
        Assert.InRange(capacity.Amount!.Value, exact - 0.1m, exact);
        Assert.Equal(CapacityLimit.DebtServiceCover, capacity.LimitedBy);
        Assert.False(capacity.Rough);
    }

    [Fact]
    public void Depreciation_past_all_costs_gives_no_capacity()
    {
        var mistyped = Given.Statement(Balance, Given.FullIncome.With("2515=40", "2515=40000"));

        var capacity = Solve(mistyped, new LoanTerms(), AnyGrade);

        Assert.Equal((null, CapacityLimit.UnknownFigures), (capacity.Amount, capacity.LimitedBy));
    }

    [Fact]
    public void Trade_creditors_who_outweigh_current_assets_raise_a_signal_and_a_doubt()
    {
        var firm = Given.Statement(
            "1010=1600 1095=1600 1125=350 1165=50 1195=400 1300=2000 1420=900 1495=900 1615=1100 1695=1100"
        );

        var capacity = Solve(firm, new LoanTerms(), AnyGrade);

        Assert.True(capacity is { Amount: > 0, Rough: true });
        Assert.Contains(new Analyzer().Analyze(firm).Signals, signal => signal.Code == SignalCode.Illiquid);
    }

    [Fact]
    public void A_loan_that_is_held_as_cash_still_counts_as_net_debt()
    {
        var free = new LoanTerms
        {
            TermMonths = 600,
            RatePercent = 0,
            Use = LoanUse.Cash,
        };
        var capacity = Solve(Given.Statement(Balance), free, AnyGrade);

        Assert.Equal(4 * 240 - 210, capacity.Amount);
        Assert.Equal(CapacityLimit.NetDebtToEbitda, capacity.LimitedBy);
    }

    [Theory]
    [InlineData(Given.Balance, null, null, "NotRated")]
    [InlineData(Given.Balance, Given.SmallIncome, null, "UnknownFigures")]
    [InlineData(Given.Balance, "2000=90 2050=99 2095=9 2195=9 2295=9 2355=9 2550=0", 0, "DebtServiceCover")]
    [InlineData(Given.Balance, "2120=900 2190=900 2290=900 2350=900 2550=0", 0, "NoRevenue")]
    [InlineData("1165=50 1195=50 1300=50 1420=-10 1495=-10 1615=60 1695=60", Given.FullIncome, 0, "Equity")]
    public void A_firm_that_cannot_borrow_is_told_why(string balance, string? income, int? amount, string limit)
    {
        var capacity = Solve(Given.Statement(balance, income), new LoanTerms(), AnyGrade);

        Assert.Equal(amount, capacity.Amount);
        Assert.Equal(limit, capacity.LimitedBy.ToString());
    }

    [Theory]
    [InlineData(Given.FullIncome, 6, "part of a year")]
    [InlineData("2000=10 2090=10 2120=900 2190=910 2290=910 2350=910 2550=0", 12, "other than sales")]
    [InlineData("2000=5000 2090=5000 2190=5000 2290=5000 2350=5000 2550=0", 12, "all its assets")]
    public void A_capacity_on_shaky_earnings_is_rough(string income, int months, string doubt)
    {
        var capacity = Solve(Given.Statement(Balance, income) with { Months = months }, new LoanTerms(), AnyGrade);

        Assert.True(capacity.Rough);
        Assert.Contains(doubt, capacity.Text);
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("1010=600 1095=600 1300=600 1400=100 1495=100 1600=500 1695=500", false)]
    public void Finance_costs_that_neither_years_debt_explains_make_it_rough(string? opening, bool isRough)
    {
        var income = Given.FullIncome.With("2250=50 2290=150 2300=-27 2350=123", "2250=150 2290=50 2350=50");

        var capacity = Solve(Given.Statement(Balance, income, opening), new LoanTerms(), AnyGrade);

        Assert.Equal((isRough, isRough), (capacity.Rough, capacity.Text!.Contains("finance costs suggest")));
    }

    [Theory]
    [InlineData(36, 12, 300, 90)]
    [InlineData(36, 3, 300, 90)]
    [InlineData(6, 12, 900, 45)]
    public void A_loan_adds_a_years_payments_and_leaves_ebitda_alone(int term, int months, int principal, int interest)
    {
        var statement = Given.Statement(Balance, Given.SmallIncome + " 2515=40") with { Months = months };
        var before = At(statement);
        var after = before.After(new LoanTerms { TermMonths = term, RatePercent = 10 }.Loan(900));

        Assert.Equal(before.Debt.Ebitda, after.Debt.Ebitda);
        var added = DebtService.Of(after.Debt, null).Principal - DebtService.Of(before.Debt, null).Principal;
        Assert.Equal(principal, added);
        Assert.Equal(interest, after.Debt.Interest - before.Debt.Interest, 6);
    }

    [Fact]
    public void The_carried_debt_is_that_of_the_statement_after_any_events()
    {
        foreach (var before in Firms.Many(90).Select(At))
        {
            var amount = Math.Floor((decimal)before.Figures[Item.CurrentLiabilities] / 2);
            BusinessEvent[] then =
            [
                new LoanTerms { RatePercent = 0 }.Loan(amount),
                new() { Type = EventType.Dividend, Amount = amount },
                new() { Type = EventType.Refinance, Amount = amount },
            ];
            var after = before.After(
                new Scenario
                {
                    Type = EventType.CostShock,
                    Percent = 10,
                    Then = then,
                }
            );

            Assert.Equal(DebtFigures.Of(after.Figures).NetDebt, after.Debt.NetDebt, tolerance: 0.001);
            Assert.Equal(after.Debt.Debt, (double)after.Debt.Facilities.Sum(part => part.Amount), tolerance: 0.001);
            Assert.False(after.Debt.Ebitda > before.Debt.Ebitda);
        }
    }

    [Fact]
    public void Every_loan_up_to_the_capacity_keeps_the_bounds_and_a_little_more_breaks_the_one_named()
    {
        var random = new Random(14);
        HashSet<CapacityLimit> limits = [];
        foreach (var now in Firms.Many(240).Select(At))
        {
            var terms = new LoanTerms
            {
                TermMonths = random.Next(1, 200),
                RatePercent = random.Next(40),
                Use = (LoanUse)random.Next(3),
            };
            var bounds = new OwnBounds
            {
                MinDebtServiceCover = random.NextDouble() * 1.5,
                MaxNetDebtToEbitda = random.Next(1, 8),
                MinEquity = (decimal)Math.Round(now.Figures[Item.Equity] * random.NextDouble()),
                WorstGrade = (Grade)random.Next(2, 6),
            };
            var capacity = new Appraiser(Policy.Shipped, Language.Uk).CapacityOf(now, terms, bounds);
            if (capacity.Amount is not (> 0 and { } amount))
                continue;

            IEnumerable<CapacityLimit> BrokenBy(decimal loan) =>
                new Proposal(
                    now,
                    new() { Facilities = [terms.AsFacility(loan)], Bounds = bounds },
                    Policy.Shipped
                ).Broken();

            limits.Add(capacity.LimitedBy);
            for (var share = 1m; share > 0; share -= 0.05m)
                Assert.Empty(BrokenBy(amount * share));
            Assert.Contains(capacity.LimitedBy, BrokenBy(amount * 1.01m));
        }

        Assert.Equal(Enum.GetValues<CapacityLimit>()[..4], limits.Order());
    }

    [Fact]
    public void A_remedy_is_believable_and_reaches_its_grade_where_a_little_less_does_not()
    {
        HashSet<EventType> kinds = [];
        foreach (var now in Firms.Many(150).Select(At))
        {
            foreach (var remedy in Remedies.For(now, Language.En))
            {
                FinancialPosition After(decimal share, decimal points) =>
                    now.After(
                        new()
                        {
                            Type = remedy.Type,
                            Amount = remedy.Amount * share,
                            Percent = remedy.Percent + points,
                        }
                    );

                kinds.Add(remedy.Type);
                Assert.True(remedy.Grade < now.Grade);
                Assert.Equal(remedy.Grade, After(1, 0).Grade);
                Assert.False(remedy.Amount > (decimal)now.Figures[Item.TotalAssets] || remedy.Percent < -10);

                var less = After(0.99m, 0.1m);
                var isAtFloor = remedy.Amount == 1 || (remedy.Amount > 0 && less.Figures[Item.Equity] < 0);
                Assert.True(isAtFloor || less.Grade >= now.Grade);
            }
        }

        Assert.Equal(3, kinds.Count);
    }

    [Fact]
    public void The_search_finds_the_first_crossing_and_not_a_later_one()
    {
        var threshold = Threshold.Find(1, 1_000_000, amount => amount is > 123.456m and < 130 or > 5000);

        Assert.Equal(new Threshold(123.4m, 123.5m), threshold);
        Assert.Null(Threshold.Find(1, 77.777m, amount => amount > 77.777m));
    }

    private static FinancialPosition At(Statement statement) =>
        FinancialPosition.Of(statement, ModelCatalog.BuiltIn.Rater);

    private static Capacity Solve(Statement statement, LoanTerms terms, OwnBounds? bounds = null) =>
        new Appraiser(Policy.Shipped, Language.En).CapacityOf(At(statement), terms, bounds);
}
