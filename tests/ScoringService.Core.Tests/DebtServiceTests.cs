using ScoringService.Core.Analysis;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

public class DebtServiceTests
{
    private const string Opening = "1010=600 1012=100 1095=600 1300=600 1400=600 1495=600";
    private const string MicroIncome = "2000=2000 2050=1500 2165=350 2280=2000 2285=1850 2290=150 2300=27 2350=123";
    private const string Worn = Given.Balance + " 1012=130";

    [Fact]
    public void The_full_form_gives_every_figure()
    {
        var service = Of(Given.Statement(Given.Balance.With("1615=200", "1610=60 1615=140")));

        Assert.Equal([240, 360, 310], new[] { service.Ebitda, service.Debt, service.NetDebt });
        Assert.Equal([50, 60, 213], new[] { service.Interest, service.Principal, service.CashAvailable });
        Assert.Equal(60 + 50.0 / 360 * (360 - 5.5 * 5), (double)service.Payments!, 0.001);
        Assert.Equal(310 / 240.0, service.NetDebtToEbitda);
        Assert.Equal(240 / 50.0, service.InterestCover);
        Assert.Equal(213 / (double)service.Payments, service.DebtServiceCover!.Value, 0.0001);
        Assert.Contains("1510, 1515, 1600, 1605 and 1610", service.Assumptions![0]);
    }

    [Theory]
    [InlineData(Given.SmallIncome, 60, "line 2270")]
    [InlineData(MicroIncome, 20, "line 2165")]
    public void A_simplified_form_states_its_proxies(string income, int interest, string source)
    {
        var service = Of(Given.Statement(Worn, income, Opening));

        Assert.Equal(interest, service.Interest);
        Assert.Equal(150 + interest + 30, service.Ebitda);
        Assert.Equal(200 / 5, Math.Round(service.Principal!.Value, 3));
        string[] proxies = ["1595", source, "1012", "over 5 years"];
        Assert.All(proxies, proxy => Assert.Contains(proxy, string.Concat(service.Assumptions!)));
    }

    [Theory]
    [InlineData(Given.Balance, null, "EBITDA is unknown")]
    [InlineData(Given.Balance, Given.SmallIncome, "EBITDA is unknown")]
    [InlineData("totalAssets=1000 equity=400", "ebit=90 depreciation=10", "does not show how much")]
    [InlineData("1165=90 1195=90 1300=90 1400=90 1495=90", "2000=9 2090=9 2190=9 2290=9 2350=9", "no loans")]
    [InlineData(Given.Balance, "2130=90 2195=90 2250=50 2295=140 2355=140 2515=5 2550=5", "earns nothing")]
    public void A_ratio_with_no_meaning_gives_way_to_words(string balance, string? income, string words)
    {
        var service = Of(Given.Statement(balance, income));

        Assert.Null(service.NetDebtToEbitda ?? service.InterestCover ?? service.DebtServiceCover);
        Assert.Contains(words, service.Text);
    }

    [Fact]
    public void Wear_that_grew_by_more_than_all_costs_is_not_taken_for_depreciation()
    {
        var service = Of(Given.Statement(Given.Balance + " 1012=5000", Given.SmallIncome, Opening));

        Assert.Null(service.Ebitda);
        Assert.Contains("revalued", string.Concat(service.Assumptions!));
    }

    [Theory]
    [InlineData("2000=900 2050=100 2090=800 2190=800 2240=500 2290=1300 2350=1300 2515=40 2550=40", 840)]
    [InlineData("2000=900 2050=100 2240=500 2280=1400 2285=100 2290=1300 2350=1300 2515=40", 840)]
    [InlineData("2000=900 2050=100 2160=500 2280=1400 2285=100 2290=1300 2350=1300 2515=40", 840)]
    public void Other_income_is_no_part_of_ebitda_on_any_form(string income, int ebitda) =>
        Assert.Equal(ebitda, Of(Given.Statement(income: income)).Ebitda);

    [Theory]
    [InlineData("2300=-27 2350=123", 213)]
    [InlineData("2300=27 2350=123", 213)]
    [InlineData("2300=27 2350=177", 240)]
    public void Tax_is_paid_whatever_its_sign_and_a_tax_credit_brings_no_cash(string tax, int available) =>
        Assert.Equal(
            available,
            Of(Given.Statement(income: Given.FullIncome.With("2300=-27 2350=123", tax))).CashAvailable
        );

    [Theory]
    [InlineData(400, 100)]
    [InlineData(399, -50)]
    public void Growing_receivables_are_uncollected_once_they_exceed_half_of_revenue(int revenue, int available)
    {
        var income = $"2000={revenue} 2050={revenue - 100} 2090=100 2190=100 2290=100 2350=100 2550=0";
        const string Before = "1125=50 1195=50 1300=50 1400=50 1495=50";

        Assert.Equal(available, Of(Given.Statement(income: income, start: Before)).CashAvailable);
    }

    [Fact]
    public void A_half_year_doubles_the_flows_and_not_the_debt()
    {
        var service = Of(Given.Statement() with { Months = 6 });

        Assert.Equal([480, 100, 300], new[] { service.Ebitda, service.Interest, service.Debt });
        Assert.Contains("6 months", service.Assumptions![^1]);
    }

    [Fact]
    public void Names_give_the_figures_too()
    {
        const string Balance =
            "totalAssets=1000 cash=50 bankLoans=300 longTermLiabilities=200 inventories=150 receivables=200 payables=200";
        var service = Of(Given.Statement(Balance, "profitBeforeTax=150 netProfit=123 ebit=200 depreciation=40"));

        Assert.Equal(Of(Given.Statement()) with { Assumptions = null }, service with { Assumptions = null });
    }

    [Fact]
    public void Any_firm_has_positive_ratios_or_none_and_words_in_both_languages()
    {
        foreach (var figures in Firms.Many(300).Select(firm => new Figures(firm)))
        {
            var service = DebtService.Of(figures, Language.Uk);
            double?[] ratios = [service.NetDebtToEbitda, service.InterestCover, service.DebtServiceCover];

            Assert.All(ratios.OfType<double>(), ratio => Assert.InRange(ratio, double.Epsilon, double.MaxValue));
            Assert.InRange(service.Principal!.Value, 0, service.Debt!.Value);
            Assert.NotEqual(DebtService.Of(figures, Language.En).Text, service.Text);
            Assert.Null(DebtService.Of(figures, prose: null).Text);
        }
    }

    private static DebtService Of(Statement statement) => DebtService.Of(new Figures(statement), Language.En);
}
