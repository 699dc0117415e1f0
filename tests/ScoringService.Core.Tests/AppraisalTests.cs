using System.Text.Json;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

public class AppraisalTests
{
    private static readonly OwnBounds AnyGrade = new() { WorstGrade = Grade.E };

    private static readonly Facility Loan = new()
    {
        Name = "Loan",
        Amount = 100,
        RatePercent = 20,
        TermMonths = 36,
    };

    [Fact]
    public void More_debt_a_higher_rate_or_lower_earnings_never_raise_the_capacity()
    {
        var random = new Random(24);
        var lowered = 0;
        foreach (var firm in Firms.Many(200).Select(At))
        {
            var terms = RandomTerms(random, firm);
            var (loan, others) = (terms.Facilities[0], terms.Facilities.Skip(1));
            var owed = RandomFacility(random, firm) with { TermMonths = loan.TermMonths, GraceMonths = 0 };
            var dearer = loan with { RatePercent = loan.RatePercent + random.Next(1, 10) };
            var poorer = firm.After(new BusinessEvent { Type = EventType.CostShock, Percent = random.Next(1, 5) });
            decimal?[] worse =
            [
                Capacity(firm, terms with { Facilities = [loan, .. others, owed] }),
                Capacity(firm, terms with { Facilities = [dearer, .. others] }),
                Capacity(At(poorer.Statement), terms),
            ];

            var capacity = Capacity(firm, terms);
            Assert.All(worse, amount => Assert.False(amount > capacity, $"{amount} > {capacity} for {terms}"));
            lowered += worse.Count(amount => amount < capacity);
        }

        Assert.InRange(lowered, 100, 600);
    }

    [Fact]
    public void The_verdict_agrees_with_the_capacity_and_each_remedy_passes_where_a_little_less_does_not()
    {
        var random = new Random(25);
        HashSet<string> seen = [];
        foreach (var firm in Firms.Many(400).Select(At))
        {
            var bounds = new OwnBounds
            {
                MaxNetDebtToEbitda = random.Next(1, 6),
                WorstGrade = (Grade)random.Next(2, 6),
            };
            var terms = RandomTerms(random, firm) with { Bounds = bounds };
            var asked = new Proposal(firm, terms, Policy.Shipped);
            var appraisal = Appraise(firm, terms, Language.Uk);

            var isWithin = appraisal.Verdict == LoanVerdict.Within;
            Assert.Equal(isWithin, asked.Loan.Amount <= appraisal.Capacity.Amount);
            Assert.Equal(isWithin, appraisal.Tests.All(test => test.Passes) && appraisal.DecidedBy != "noRevenue");
            Assert.All(appraisal.Years.Zip(appraisal.Stress?.Years ?? []), pair =>
                Assert.True(pair.Second.CashAvailable <= pair.First.CashAvailable)
            );
            if (appraisal.Capacity.Amount is > 0 and { } capacity)
            {
                Assert.True(asked.WithAmount(capacity).Passes);
                Assert.Contains(appraisal.Capacity.LimitedBy, asked.WithAmount(1.01m * capacity).Broken());
            }

            foreach (var remedy in appraisal.Remedies)
            {
                seen.Add(remedy.Type);
                Proposal Changed(int less) =>
                    remedy switch
                    {
                        { TermMonths: { } months } => asked.WithTerm(months - less),
                        { Amount: { } amount } => asked.WithAmount(amount * (1 + 0.01m * less)),
                        _ => asked.With(
                            asked.Forecast with
                            {
                                NewEquity = remedy.NewEquity!.Value * (1 - 0.01m * less),
                            }
                        ),
                    };

                Assert.Equal(LoanVerdict.Within, Appraise(firm, Changed(0).Terms).Verdict);
                Assert.True(remedy.NewEquity == Threshold.MinAmount || !Changed(1).Passes);
            }
        }

        Assert.Equal(3, seen.Count);
    }

    [Fact]
    public void A_firm_that_needs_the_loans_earnings_has_a_capacity_though_a_small_loan_fails()
    {
        var terms = new AppraisalTerms
        {
            Facilities = [Loan with { Amount = 2000, TermMonths = 120 }],
            Assumptions = new Forecast { AddedEbitda = 2000, Upkeep = 200 },
            Bounds = AnyGrade,
        };
        var firm = At(Given.Statement());

        var appraisal = Appraise(firm, terms);

        Assert.False(new Proposal(firm, terms, Policy.Shipped).WithAmount(10).Passes);
        Assert.Equal(
            (4 * 240 - 250, CapacityLimit.NetDebtToEbitda),
            (appraisal.Capacity.Amount, appraisal.Capacity.LimitedBy)
        );
        Assert.Equal(710, Assert.Single(appraisal.Remedies, remedy => remedy.Amount is not null).AddedEbitda);
    }

    [Theory]
    [InlineData("surety", 500, 0, 100)]
    [InlineData("equipment", 120, 60, 40)]
    [InlineData("flat", 400, 300, 10)]
    [InlineData("cash", 95, 95, 5)]
    [InlineData("cash", 120, 120, 0)]
    public void Collateral_lowers_the_loss_but_only_cash_removes_it(string kind, int value, int counted, int loss)
    {
        var firm = At(Given.Statement());

        var security = Appraise(firm, new() { Facilities = [Loan], Collateral = [new(kind, value)] }).Security;

        Assert.Equal((counted, 100.0 / value), (security.Counted, security.LoanToValue));
        Assert.Equal(loss * Policy.Shipped.DefaultProbability.Of(firm.Grade), security.ExpectedLoss);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(269, true)]
    [InlineData(270, false)]
    public void Listed_debt_that_leaves_out_over_a_tenth_gets_a_warning(int listed, bool warns)
    {
        Facility[] existing = listed == 0 ? [] : [Loan with { Existing = true, Amount = listed }];

        var appraisal = Appraise(At(Given.Statement()), new() { Facilities = [Loan, .. existing] });

        Assert.Equal(300 - listed, appraisal.Facilities.Where(facility => facility.Assumed).Sum(part => part.Amount));
        Assert.Equal(warns, appraisal.Warnings.Any(warning => warning.Code == "unlistedDebt"));
    }

    [Theory]
    [InlineData("2250=50 2290=150 2300=-27 2350=123", false)]
    [InlineData("2250=5 2290=195 2350=195", true)]
    public void Assumed_debt_that_seems_almost_free_gets_a_warning(string costs, bool warns)
    {
        var income = Given.FullIncome.With("2250=50 2290=150 2300=-27 2350=123", costs);

        var appraisal = Appraise(At(Given.Statement(income: income)), new() { Facilities = [Loan] });

        Assert.Equal(warns, appraisal.Warnings.Any(warning => warning.Code == "lowInterest"));
    }

    [Fact]
    public void A_pass_that_rests_on_hopes_or_on_milder_bounds_says_so()
    {
        var terms = new AppraisalTerms
        {
            Facilities = [Loan with { Amount = 400 }],
            Assumptions = new Forecast { AddedEbitda = 300 },
            Bounds = AnyGrade,
        };

        var appraisal = Appraise(At(Given.Statement()), terms);

        Assert.Equal(LoanVerdict.Within, appraisal.Verdict);
        Assert.Superset(
            new HashSet<string> { "restsOnAssumptions", "looserThanPolicy" },
            appraisal.Warnings.Select(warning => warning.Code).ToHashSet()
        );
    }

    [Fact]
    public void A_request_and_its_result_come_back_whole_from_json()
    {
        var firm = At(Given.Statement());
        var terms = RandomTerms(new Random(1), firm) with { Collateral = [new("land", 50)], Bounds = AnyGrade };
        var result = JsonSerializer.Serialize(Appraise(firm, terms, Language.En));

        var readTerms = JsonSerializer.Deserialize<AppraisalTerms>(JsonSerializer.Serialize(terms))!;

        Assert.Equal(result, JsonSerializer.Serialize(Appraise(firm, readTerms, Language.En)));
        Assert.Equal(result, JsonSerializer.Serialize(JsonSerializer.Deserialize<Appraisal>(result)));
    }

    private static FinancialPosition At(Statement statement) =>
        FinancialPosition.Of(statement, ModelCatalog.BuiltIn.Rater);

    private static Appraisal Appraise(FinancialPosition firm, AppraisalTerms terms, Language? prose = null) =>
        new Appraiser(Policy.Shipped, prose).Appraise(firm, terms);

    private static decimal? Capacity(FinancialPosition firm, AppraisalTerms terms) =>
        CapacitySearch.Run(new Proposal(firm, terms, Policy.Shipped)).Amount;

    private static AppraisalTerms RandomTerms(Random random, FinancialPosition firm)
    {
        var loan = RandomFacility(random, firm);
        return new AppraisalTerms
        {
            Facilities =
            [
                loan,
                .. Enumerable
                    .Range(0, random.Next(3))
                    .Select(_ => RandomFacility(random, firm) with { Existing = true }),
            ],
            Assumptions = new Forecast
            {
                GrowthPercent = random.Next(-5, 10),
                AddedEbitda = random.Next(2) * loan.Amount / 5,
                AddedFromYear = random.Next(1, 3),
            },
        };
    }

    private static Facility RandomFacility(Random random, FinancialPosition firm)
    {
        var term = random.Next(1, 85);
        return new Facility
        {
            Amount = 1 + Math.Round((decimal)(firm.Figures[Item.TotalAssets] * random.NextDouble() / 3)),
            RatePercent = random.Next(30),
            TermMonths = term,
            GraceMonths = random.Next(term) / 3,
            Repayment = (Repayment)random.Next(4),
            Use = (LoanUse)random.Next(3),
            Currency = random.Next(4) == 0 ? "EUR" : null,
        };
    }
}
