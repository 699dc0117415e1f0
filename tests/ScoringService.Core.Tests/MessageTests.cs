using System.Globalization;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

public class MessageTests
{
    [Theory]
    [InlineData(1, "1 рік")]
    [InlineData(3, "3 роки")]
    [InlineData(11, "11 років")]
    [InlineData(14, "14 років")]
    [InlineData(21, "21 рік")]
    [InlineData(1022, "1\u00a0022 роки")]
    [InlineData(1.5, "1,5 року")]
    public void Ukrainian_counts_take_their_plural_form(double count, string expected) =>
        Assert.Equal(
            expected,
            Write("{x, plural, one {# рік} few {# роки} many {# років} other {# року}}", count, Language.Uk)
        );

    [Theory]
    [InlineData(0.1, "UAH 100", "100 грн")]
    [InlineData(527, "UAH 527 thousand", "527 тис. грн")]
    [InlineData(999.97, "UAH 1.0m", "1,0 млн грн")]
    [InlineData(-1004.9, "−UAH 1.0m", "−1,0 млн грн")]
    [InlineData(48_880_530.2, "UAH 48.9bn", "48,9 млрд грн")]
    public void Money_is_written_in_the_unit_that_suits_it(double thousands, string english, string ukrainian)
    {
        Assert.Equal(english, Write("{x, money}", thousands, Language.En));
        Assert.Equal(ukrainian, Write("{x, money}", thousands, Language.Uk));
    }

    [Fact]
    public void A_message_inside_another_follows_its_language()
    {
        Message[] risks =
        [
            Message.For(Models.Risk.Low),
            Message.For(Models.Risk.Medium),
            Message.For(Models.Risk.High),
        ];

        Assert.Equal("low, medium or high", Write("{x, choice}", risks, Language.En));
        Assert.Equal("низький, середній та високий", Write("{x, list}", risks, Language.Uk));
    }

    [Fact]
    public void Braces_in_a_users_text_are_not_holes() =>
        Assert.Equal("«{x} #»", Write("{x, quote}", "{x} #", Language.Uk));

    [Theory]
    [InlineData("{x")]
    [InlineData("{x, colour}")]
    [InlineData("{x, plural, one}")]
    public void A_malformed_template_is_refused(string text) =>
        Assert.Throws<FormatException>(() => Template.Parse(text));

    [Fact]
    public void Short_numbers_are_written_as_the_framework_writes_them()
    {
        var random = new Random(7);
        for (var i = 0; i < 20_000; i++)
        {
            var value = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-4, 5));
            var decimals = random.Next(6);
            var expected = (Math.Round(value, decimals) + 0.0).ToString($"N{decimals}", CultureInfo.InvariantCulture);
            Assert.Equal(expected.Replace('-', '−'), Language.En.Fixed(value, decimals));
        }
    }

    private static string Write(string template, object value, Language language) =>
        Template.Parse(template).Write(language, [("x", value)]);
}
