using ScoringService.Core.Statements;
using static ScoringService.Core.Tests.Analyses.Analysed;

namespace ScoringService.Core.Tests.Analyses;

public class SignalTests
{
    private const string Plant = "1010=2000 1100=8000 1400=5000";

    [Fact]
    public void A_fall_in_profit_and_in_cash_is_told_with_its_amounts()
    {
        var firm = Firm("1165=15", "1165=300", Income(20_000, 330), Income(18_000, 1000));

        Assert.Equal(
            [
                "Net profit fell by 67%, from UAH 1.0m to UAH 330 thousand.",
                "Cash fell by 95%, from UAH 300 thousand to UAH 15 thousand.",
            ],
            firm.Analyze().Signals.Select(signal => signal.Text)
        );
    }

    [Theory]
    [InlineData(20_000, 500, 20_000, 500, "")]
    [InlineData(14_000, 500, 20_000, 500, "RevenueFell")]
    [InlineData(0, 0, 20_000, 0, "NoRevenue")]
    [InlineData(20_000, -300, 20_000, 500, "NetLoss")]
    [InlineData(20_000, -1, 20_000, 500, "NetLoss")]
    [InlineData(20_000, -300, 20_000, -900, "NetLoss")]
    [InlineData(20_000, 100, 20_000, -900, "")]
    [InlineData(20_000, 1, 20_000, 30, "")]
    [InlineData(20_000, -5, 20_000, 5, "")]
    public void Results_signal_only_when_they_matter(int revenue, int profit, int before, int earned, string codes) =>
        Assert.Equal(codes, Codes(Firm("", "", Income(revenue, profit), Income(before, earned))));

    [Theory]
    [InlineData("1165=1", "1165=40", "")]
    [InlineData("1630=1200", "1630=300", "WageArrearsGrew")]
    [InlineData("1630=400", "1630=100", "")]
    [InlineData("1630=1200", "1630=1100", "")]
    [InlineData("1620=900", "", "TaxArrearsGrew")]
    [InlineData("1600=2000", "1600=1000", "DebtOutgrewRevenue")]
    [InlineData("1600=200", "", "")]
    [InlineData("1420=0", "1420=2000", "UnexplainedEquityFall")]
    [InlineData("1420=2000", "1420=2000", "")]
    public void Balances_signal_only_when_they_matter(string end, string start, string codes) =>
        Assert.Equal(codes, Codes(Firm(end, start, Income(20_000, 500), Income(20_000, 500))));

    [Fact]
    public void Great_assets_do_not_hide_a_fall_in_revenue_or_in_cash()
    {
        var landlord = Given.Statement(Balance("1010=100000 1400=100000"), Income(600, 10)).After(Income(1000, 10));
        var giant = Firm("1165=5", "1165=45", Income(20_000, 500), Income(20_000, 500));

        Assert.Equal("RevenueFell", Codes(landlord));
        Assert.Equal(("", "CashFell"), (Codes(giant), Codes(giant.Times(1000) with { PreviousIncome = null })));
    }

    [Fact]
    public void Debt_and_wages_that_grow_with_revenue_are_no_signal() =>
        Assert.Equal(
            "",
            Codes(Firm("1600=2000 1630=2000", "1600=1000 1630=1000", Income(40_000, 500), Income(20_000, 500)))
        );

    [Theory]
    [InlineData(12)]
    [InlineData(3)]
    public void A_loss_explains_its_own_amount_of_a_fall_in_equity(int months)
    {
        var firm = Firm("1420=0", "1420=2000", Income(20_000, -2000), Income(20_000, -2000)) with { Months = months };

        Assert.Equal("NetLoss", Codes(firm));
        Assert.Contains("UAH 2.0m", firm.Analyze().Signals[0].Text);
    }

    [Fact]
    public void What_is_unknown_is_not_a_fall_and_is_said_to_be_unchecked()
    {
        var analysis = Given.Statement("totalAssets=1000 equity=500", null, Given.Balance).Analyze();

        Assert.Empty(analysis.Signals);
        Assert.Contains("were not compared", analysis.YearBefore.Text);
    }

    [Fact]
    public void A_year_before_in_hryvnias_is_not_a_collapse()
    {
        var firm = Given.Statement(start: Given.Balance);
        var inHryvnias = firm.Times(1000);

        var withOpening = (firm with { Start = inHryvnias.Start }).Analyze();
        var withIncome = (firm with { PreviousIncome = inHryvnias.Income }).Analyze();

        Assert.Equal((0, false), (withOpening.Signals.Count, withOpening.YearBefore.Balance));
        Assert.Equal((0, false), (withIncome.Signals.Count, withIncome.YearBefore.Income));
    }

    private static Statement Firm(string end, string start, string income, string previous) =>
        Given.Statement(Balance(Plant, end), income, Balance(Plant, start)).After(previous);

    private static string Codes(Statement firm) =>
        string.Join(' ', firm.Analyze().Signals.Select(signal => signal.Code));
}
