using ScoringService.Core.Analysis;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Tests.Analyses;

public class CashCycleTests
{
    // In the year the firm made 100, wrote off 30, borrowed 50 and bought plant for 70. Its cash rose by 40.
    private const string Opening =
        "1010:200 1011:300 1012:100 1095:200 1100:100 R:150 1165:50 1195:300 1300:500 "
        + "1420:350 1495:350 1600:50 1615:100 1695:150";
    private const string Closing =
        "1010:240 1011:370 1012:130 1095:240 1100:146 R:200 1165:90 1195:436 1300:676 "
        + "1420:450 1495:450 1600:100 1615:126 1695:226";

    [Theory]
    [InlineData(Form.Full)]
    [InlineData(Form.Small)]
    [InlineData(Form.Micro)]
    public void Each_form_gives_the_days_and_the_cash_that_the_business_brought_in(Form form)
    {
        var cycle = CycleOf(Firm(form));

        Assert.Equal((73, 73, 63), (cycle.ReceivableDays.Value, cycle.InventoryDays.Value, cycle.PayableDays.Value));
        Assert.Equal(40 + 70 - 50, cycle.OperatingCashFlow.Value);
    }

    [Fact]
    public void A_part_year_counts_its_own_days_and_its_own_cash()
    {
        var cycle = CycleOf(Firm(Form.Small) with { Months = 6 });

        Assert.Equal((36.5, 60), (cycle.ReceivableDays.Value, cycle.OperatingCashFlow.Value));
    }

    [Fact]
    public void Cash_flow_needs_two_balances_and_takes_the_first_from_the_year_before()
    {
        var firm = Firm(Form.Small);
        var before = firm with { Year = 2021, Start = null, End = firm.Start! };

        Assert.Null(CycleOf(firm with { Start = null }).OperatingCashFlow.Value);
        Assert.Equal(60, CycleOf(firm with { Start = null }, before).OperatingCashFlow.Value);
        Assert.Null(CycleOf(firm with { Averaged = true }, before with { Averaged = true }).OperatingCashFlow.Value);
    }

    [Fact]
    public void A_token_cost_of_sales_gives_no_days()
    {
        var cycle = CycleOf(
            Firm(Form.Small) with
            {
                Income = Lines("2000:1000 2050:5 2180:895 2280:1000 2285:900 2290:100 2350:100"),
            }
        );

        Assert.Equal(
            (73, null, null),
            (cycle.ReceivableDays.Value, cycle.InventoryDays.Value, cycle.PayableDays.Value)
        );
        Assert.Contains("too small a part", cycle.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Large_receivables_that_are_not_of_trade_are_named_beside_the_days()
    {
        var lent = Lines(Closing.Replace("R:", "1155:", StringComparison.Ordinal));

        var cycle = CycleOf(Firm(Form.Small) with { End = lent, Income = Lines("2000:500") });

        Assert.Equal(0, cycle.ReceivableDays.Value);
        Assert.Contains("other receivables of UAH 200 thousand", cycle.Text, StringComparison.Ordinal);
    }

    private static CashCycle CycleOf(Statement firm, Statement? before = null) =>
        new Analyzer().Analyze(firm, before).CashCycle!;

    private static Statement Firm(Form form)
    {
        var receivables = form == Form.Micro ? "1155" : "1125";
        var income = form switch
        {
            Form.Full => "2090:270 2130:170 2190:100 2290:100 2515:30",
            Form.Small => "2180:170 2280:1000 2285:900 2290:100",
            _ => "2165:170 2280:1000 2285:900 2290:100",
        };
        return new Statement
        {
            Year = 2022,
            Form = form,
            Start = Lines(Opening.Replace("R", receivables, StringComparison.Ordinal)),
            End = Lines(Closing.Replace("R", receivables, StringComparison.Ordinal)),
            Income = Lines("2000:1000 2050:730 2350:100 " + income),
        };
    }

    private static Section Lines(string text) =>
        Section.Of([.. text.Split(' ').Select(line => (line[..4], decimal.Parse(line[5..], provider: null)))]);
}
