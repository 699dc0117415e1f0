using ScoringService.Core.Analysis;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

public class AppraisalCaveatTests
{
    private static readonly Facility Loan = new()
    {
        Amount = 60,
        RatePercent = 20,
        TermMonths = 36,
    };

    [Fact]
    public void A_line_for_fixed_assets_gives_the_figures_of_a_loan_that_is_repaid()
    {
        var loan = Loan with { Amount = 200, TermMonths = 12, Use = LoanUse.FixedAssets };
        var line = loan with { Repayment = Repayment.Revolving };

        var (repaid, renewed) = (Appraise(loan), Appraise(line));

        Assert.Equal((LoanVerdict.Outside, LoanVerdict.Within), (repaid.Verdict, renewed.Verdict));
        Assert.Contains(Language.En.Times(repaid.Years[0].Cover!.Value), Warning(renewed, "neverRepaid"));
        Assert.Contains(Shown(repaid), Warning(renewed, "neverRepaid"));
        Assert.True(renewed.Capacity.Rough);
        Assert.Null(Warning(Appraise(line with { Use = LoanUse.WorkingCapital }), "neverRepaid"));
    }

    [Theory]
    [InlineData(70, true)]
    [InlineData(10, false)]
    public void A_short_loan_has_only_the_cash_of_its_own_months(int amount, bool isShort)
    {
        var appraisal = Appraise(Loan with { Amount = amount, TermMonths = 1 });

        // (50 held + 213 / 12 earned - 7.5 on the present debt) / (1 + 0.2 / 12)
        Assert.Contains("on time is UAH 59", Warning(appraisal, "dueTooSoon"));
        Assert.Equal(isShort, Warning(appraisal, "dueTooSoon")!.Contains("by month 1.", StringComparison.Ordinal));
        Assert.Equal((LoanVerdict.Within, true), (appraisal.Verdict, appraisal.Capacity.Rough));
    }

    [Fact]
    public void Ordinary_loans_have_no_caveat_whether_they_pass_or_not()
    {
        var loans =
            from months in Enumerable.Range(10, 51)
            from amount in (int[])[60, 6000]
            select Loan with
            {
                Amount = amount,
                TermMonths = months,
            };

        Assert.All(loans.Select(loan => Appraise(loan)), appraisal =>
            Assert.Equal((null, false), (Warning(appraisal, "dueTooSoon"), appraisal.Capacity.Rough))
        );
    }

    [Fact]
    public void A_refused_requests_capacity_says_what_it_is_without_the_assumptions()
    {
        var appraisal = Appraise(Loan with { Amount = 900 }, new Forecast { AddedEbitda = 2000 });

        Assert.Equal((LoanVerdict.Outside, true), (appraisal.Verdict, appraisal.Capacity.Rough));
        Assert.Contains(Shown(Appraise(Loan)), Warning(appraisal, "restsOnAssumptions"));
        Assert.Contains("assuming", appraisal.Remedies[0].Text);
    }

    [Theory]
    [InlineData(0.2, 36, "UAH", "lowRate")]
    [InlineData(20, 600, "UAH", "longTerm")]
    [InlineData(20, 36, "UAN", "unknownCurrency")]
    [InlineData(0, 84, "usd", null)]
    public void A_likely_slip_is_named(double rate, int months, string currency, string? code)
    {
        var loan = Loan with
        {
            RatePercent = (decimal)rate,
            TermMonths = months,
            Currency = currency,
            Use = LoanUse.WorkingCapital,
        };

        var codes = Appraise(loan).Warnings.Select(warning => warning.Code);

        Assert.Equal(code, codes.SingleOrDefault(found => found is "lowRate" or "longTerm" or "unknownCurrency"));
    }

    [Theory]
    [InlineData(100, true)]
    [InlineData(190, false)]
    public void Uncollected_sales_are_named_when_they_matter(int opening, bool warns)
    {
        var start = Given.Balance.With("1125=200 1165=50", $"1125={opening} 1165={250 - opening}");
        var income = Given.FullIncome.With(
            "2000=2000 2050=1500 2090=500 2130=200 2150=100",
            "2000=300 2050=100 2090=200"
        );

        var appraisal = Appraise(Loan, statement: Given.Statement(income: income, start: start));

        Assert.Equal(warns, Warning(appraisal, "uncollectedSales") is not null);
    }

    [Fact]
    public void The_equity_remedy_is_a_total_and_says_how_much_of_it_is_new()
    {
        var appraisal = Appraise(Loan, new Forecast { NewEquity = 20 }, maxLeverage: 1);

        Assert.Matches(@"total of UAH\s70,000.*\s50,000 more than the UAH\s20,000", appraisal.Remedies[^1].Text);
    }

    [Fact]
    public void A_firm_that_is_not_rated_is_told_why() =>
        Assert.Contains(
            "KVED 64.19",
            Appraise(Loan, statement: Given.Statement() with { Kved = Kved.Parse("64.19") }).Text
        );

    private static string Shown(Appraisal appraisal) =>
        Language.En.Money((double)Wording.RoundMoney(appraisal.Capacity.Amount!.Value, MidpointRounding.ToZero));

    private static string? Warning(Appraisal appraisal, string code) =>
        appraisal.Warnings.SingleOrDefault(warning => warning.Code == code)?.Text;

    private static Appraisal Appraise(
        Facility loan,
        Forecast? forecast = null,
        Statement? statement = null,
        double? maxLeverage = null
    )
    {
        var firm = FinancialPosition.Of(statement ?? Given.Statement(), ModelCatalog.BuiltIn.Rater);
        var bounds = new OwnBounds { WorstGrade = Grade.E, MaxNetDebtToEbitda = maxLeverage };
        var terms = new AppraisalTerms
        {
            Facilities = [loan],
            Assumptions = forecast,
            Bounds = bounds,
        };
        return new Appraiser(Policy.Shipped, Language.En).Appraise(firm, terms);
    }
}
