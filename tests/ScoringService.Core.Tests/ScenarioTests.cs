using ScoringService.Core.Explanations;
using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using static ScoringService.Core.Statements.Item;

namespace ScoringService.Core.Tests;

public class ScenarioTests
{
    [Fact]
    public void A_loan_adds_the_asset_the_debt_and_a_years_interest_after_tax()
    {
        var after = After(
            new BusinessEvent
            {
                Type = EventType.NewLoan,
                Amount = 100,
                RatePercent = 10,
                TermMonths = 24,
                Use = LoanUse.FixedAssets,
            }
        );
        AssertItems(
            after,
            (FixedAssets, 700),
            (LongTermLiabilities, 300),
            (Ebit, 200),
            (ProfitBeforeTax, 140),
            (NetProfit, 114.8),
            (Cash, 41.8),
            (Equity, 491.8)
        );
    }

    [Fact]
    public void A_loss_beyond_the_cash_is_borrowed_short()
    {
        var shock = new BusinessEvent
        {
            Type = EventType.RevenueShock,
            Percent = -10,
            VariableCostPercent = 0,
        };
        AssertItems(
            After(shock),
            (Revenue, 1800),
            (NetProfit, -50),
            (Cash, 0),
            (CurrentLiabilities, 423),
            (Equity, 327)
        );
        Assert.Equal(123, Events.Apply(Given.Statement(), shock).Overdraft);
    }

    [Fact]
    public void The_other_events_move_what_an_accountant_would()
    {
        AssertItems(
            After(new() { Type = EventType.RevenueShock, Percent = -10 }),
            (Revenue, 1800),
            (GrossProfit, 450),
            (NetProfit, 82)
        );
        AssertItems(
            After(new() { Type = EventType.CostShock, Percent = 1 }),
            (TotalCosts, 1868),
            (ProfitBeforeTax, 132)
        );
        AssertItems(
            After(new() { Type = EventType.EquityInjection, Amount = 70 }),
            (Cash, 120),
            (Equity, 570),
            (RetainedEarnings, 400)
        );
        AssertItems(
            After(new() { Type = EventType.Dividend, Amount = 30 }),
            (Cash, 20),
            (RetainedEarnings, 370),
            (NetProfit, 123)
        );
        AssertItems(
            After(new() { Type = EventType.WriteOff, Percent = 50 }),
            (Receivables, 100),
            (Cash, 50),
            (NetProfit, 23),
            (TotalAssets, 900)
        );
        AssertItems(
            After(new() { Type = EventType.Refinance, Amount = 150 }),
            (CurrentLiabilities, 150),
            (LongTermLiabilities, 350),
            (TotalLiabilities, 500)
        );
    }

    [Fact]
    public void Named_items_follow_the_postings_and_unknown_ones_stay_unknown()
    {
        var statement = Given.Statement(
            "totalAssets=1000 currentAssets=400 equity=500 currentLiabilities=300",
            "revenue=900 profitBeforeTax=100 ebit=120 netProfit=100"
        );
        var after = new Figures(
            Events
                .Apply(
                    statement,
                    new BusinessEvent
                    {
                        Type = EventType.NewLoan,
                        Amount = 100,
                        TermMonths = 12,
                    }
                )
                .Statement
        );
        AssertItems(
            after,
            (TotalAssets, 1080),
            (TotalLiabilities, 600),
            (CurrentLiabilities, 400),
            (Ebit, 120),
            (NetProfit, 80)
        );
        Assert.Equal(double.NaN, after[Inventories]);
        Assert.Empty(after.Findings);
    }

    [Fact]
    public void An_event_that_cannot_happen_is_refused() =>
        Assert.Contains(
            "receivables of 200",
            Assert.Throws<ScenarioException>(() => After(new() { Type = EventType.WriteOff, Amount = 201 })).Message
        );

    [Fact]
    public void Every_scenario_leaves_the_control_sums_holding()
    {
        var random = new Random(3);
        foreach (var statement in Firms.Many(400).Select(firm => firm with { Months = 3 * random.Next(1, 5) }))
        {
            var figures = new Figures(statement);
            decimal Part(Item item) =>
                Math.Round((decimal)(figures[item] * random.NextDouble()), 1, MidpointRounding.ToZero);
            BusinessEvent[] events =
            [
                new() { Type = EventType.Refinance, Amount = Part(CurrentLiabilities) },
                new()
                {
                    Type = EventType.NewLoan,
                    Amount = 3 * Part(TotalAssets),
                    TermMonths = random.Next(1, 60),
                    Use = (LoanUse)random.Next(3),
                },
                new()
                {
                    Type = EventType.RevenueShock,
                    Percent = random.Next(-100, 100),
                    VariableCostPercent = random.Next(101),
                },
                new() { Type = EventType.CostShock, Percent = random.Next(-100, 100) },
                new() { Type = EventType.EquityInjection, Amount = Part(TotalAssets) },
                new() { Type = EventType.Dividend, Amount = Part(TotalAssets) },
                new()
                {
                    Type = EventType.WriteOff,
                    Percent = random.Next(101),
                    Asset = (WrittenOffAsset)random.Next(3),
                },
            ];
            foreach (
                var happening in events.Append(
                    new Scenario
                    {
                        Type = EventType.EquityInjection,
                        Amount = 1,
                        Then = events,
                    }
                )
            )
            {
                var after = new Figures(Events.Apply(statement, happening).Statement);
                Assert.Empty(after.FailedChecks());
                Assert.Equal(after[TotalAssets], after[Equity] + after[TotalLiabilities], tolerance: 1e-6);
            }
        }
    }

    [Fact]
    public void Factor_changes_add_up_to_the_change_in_the_score()
    {
        var changed = Firms
            .Many(200, 2021)
            .Zip(Firms.Many(200, 2022))
            .SelectMany(years =>
                years
                    .Second.Evaluate()
                    .Results.Zip(years.First.Evaluate().Results, (now, before) =>
                        now.Since(before, ModelCatalog.BuiltIn)
                    )
            )
            .Where(result => result.Change is not null)
            .ToList();
        Assert.True(changed.Count > 2000);
        Assert.All(changed, result =>
            Assert.Equal(
                result.Change!.Value,
                result.FactorChanges!.Sum(factor => factor.Change),
                tolerance: 1e-9 * Math.Max(1, Math.Abs(result.Change.Value))
            )
        );
    }

    [Fact]
    public void A_solved_amount_reaches_or_keeps_the_zone_and_the_next_step_does_not()
    {
        var injections = 0;
        var loans = 0;
        foreach (var statement in Firms.Many(40))
        {
            var solver = new HeadroomSolver(statement, new LoanTerms());
            foreach (var model in ModelCatalog.BuiltIn.Default)
            {
                var headroom = solver.Solve(model, prose: null);
                Figures With(EventType type, decimal amount) =>
                    new(Events.Apply(statement, new BusinessEvent { Type = type, Amount = amount }).Statement);
                int Gain(Figures figures) =>
                    model.Score(figures) is { IsScored: true } after
                        ? (after.Zone - model.Score(new Figures(statement)).Zone) * model.SaferDirection
                        : -1;
                bool IsRescued(Figures figures) => Gain(figures) > 0 && figures[Equity] > -1e-9;
                bool IsSafe(Figures figures) => Gain(figures) >= 0 && figures[Equity] > 0;
                if (headroom?.EquityInjection is { } equity)
                {
                    injections++;
                    Assert.True(IsRescued(With(EventType.EquityInjection, equity)));
                    Assert.False(IsRescued(With(EventType.EquityInjection, equity - 0.1m)));
                }

                if (headroom?.LargestLoan is { } loan)
                {
                    loans++;
                    Assert.True(IsSafe(With(EventType.NewLoan, loan)));
                    Assert.False(IsSafe(With(EventType.NewLoan, loan + 0.1m)));
                }
            }
        }

        Assert.True(injections > 100 && loans > 100, $"Only {injections} injections and {loans} loans were solved.");
    }

    private static Figures After(BusinessEvent happening) => new(Events.Apply(Given.Statement(), happening).Statement);

    private static void AssertItems(Figures figures, params (Item Item, double Value)[] expected) =>
        Assert.Equal(expected, expected.Select(entry => (entry.Item, Math.Round(figures[entry.Item], 6))));
}
