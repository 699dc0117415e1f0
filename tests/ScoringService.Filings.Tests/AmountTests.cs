using System.Globalization;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tests;

public class AmountTests
{
    [Theory]
    [InlineData("1 234,5", 1234.5)]
    [InlineData("1\u00a0234\u202f567", 1234567.0)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1,234,567", 1234567.0)]
    [InlineData("0,123", 0.123)]
    [InlineData("1234,567", 1234.567)]
    [InlineData("( 150 )", -150.0)]
    [InlineData("150-", -150.0)]
    [InlineData("−150", -150.0)]
    [InlineData("+1,2E+05", 120000.0)]
    [InlineData("—", null)]
    [InlineData("( - )", null)]
    [InlineData("NULL", null)]
    public void An_amount_is_read_as_people_write_it(string text, double? expected) =>
        Assert.Equal((decimal?)expected, Amount(text, mark: null));

    [Theory]
    [InlineData("1,234", "ambiguous")]
    [InlineData("12 34", "not an amount")]
    [InlineData("1,23,4", "not an amount")]
    [InlineData("--5", "not an amount")]
    [InlineData("NaN", "not an amount")]
    [InlineData("5%", "not an amount")]
    [InlineData("1e999", "larger than 10^15")]
    [InlineData("1000000000000001", "larger than 10^15")]
    public void Anything_else_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, TableWith(text).Fault());

    [Fact]
    public void Any_amount_in_any_local_spelling_reads_back()
    {
        var random = new Random(1);
        for (var i = 0; i < 5000; i++)
        {
            var value = random.NextInt64(-10_000_000_000, 10_000_000_000) / (decimal)Math.Pow(10, random.Next(8));
            var mark = (DecimalMark)random.Next(2);
            string[] groupings = ["", " ", "\u00a0", mark == DecimalMark.Comma ? "." : ","];
            var style = new NumberFormatInfo
            {
                NumberDecimalSeparator = mark == DecimalMark.Comma ? "," : ".",
                NumberGroupSeparator = groupings[random.Next(groupings.Length)],
                NumberNegativePattern = random.Next(5),
            };
            Assert.Equal(value, Amount(value.ToString("N" + value.Scale, style), mark));
        }
    }

    private static byte[] TableWith(string amount) => $"year;1300\n2022;{amount}".Utf8();

    /// <summary>Null for a blank. Fails when the text is refused.</summary>
    private static decimal? Amount(string text, DecimalMark? mark)
    {
        var statement = Assert.Single(TableWith(text).Statements(new ReadOptions { DecimalMark = mark }));
        return statement.End.Entries is [var only] ? only.Amount : null;
    }
}
