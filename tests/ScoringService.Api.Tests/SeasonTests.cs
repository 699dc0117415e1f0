using ScoringService.Api.Tests.SharedData;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Filings.Json;

namespace ScoringService.Api.Tests;

/// <summary>Splits years into quarters with random seasons, and puts trailing years together from them.</summary>
public class SeasonTests
{
    private const int Count = 1500;

    private static readonly Item[] Flows =
    [
        Item.Revenue,
        Item.GrossProfit,
        Item.ProfitFromSales,
        Item.ProfitBeforeTax,
        Item.Ebit,
        Item.NetProfit,
        Item.TotalCosts,
    ];

    [Fact]
    public void When_two_years_are_alike_each_quarters_trailing_income_is_the_years() =>
        CheckAlikeYears(Usable(Firms.Many(2 * Count)));

    [Fact]
    public void When_the_seasons_move_the_trailing_income_is_that_of_the_last_four_quarters() =>
        CheckMovingSeasons(Usable(Firms.Many(2 * Count)));

    [DataFact, Trait("Category", "SharedData")]
    public void Both_hold_for_real_years()
    {
        var years = Usable(
            Data.FilingsOf2022().Select(line => StatementJson.Read(line.Utf8(), new HashSet<string>(), out _)!)
        );
        CheckAlikeYears(years);
        CheckMovingSeasons(years);
    }

    private static void CheckAlikeYears(List<Statement> years)
    {
        var random = new Random(25);
        foreach (var year in years)
        {
            var quarters = Split(year, random);
            var expected = new Figures(year);
            foreach (var count in (int[])[1, 2, 3])
            {
                var interim = Interim(year, quarters[..count], quarters[..count], year.Income!, random);
                AssertSameFlows(expected, new Figures(interim));
            }
        }
    }

    private static void CheckMovingSeasons(List<Statement> years)
    {
        var random = new Random(351);
        foreach (var year in years)
        {
            var (earlier, later) = (Split(year, random), Split(year, random));
            var count = random.Next(1, 4);
            var lastFour = Income(year, [.. earlier[count..], .. later[..count]], random);
            var interim = Interim(year, later[..count], earlier[..count], Income(year, earlier, random), random);
            AssertSameFlows(new Figures(year with { Income = lastFour }), new Figures(interim));
        }
    }

    /// <summary>Years with sales, whose figures add up.</summary>
    private static List<Statement> Usable(IEnumerable<Statement> all)
    {
        var years = all.Where(year =>
                new Figures(year) is { Findings: [], Discrepancy: null } figures && figures[Item.Revenue] > 10
            )
            .Select(year => year with { Form = year.FormInEffect })
            .Take(Count)
            .ToList();
        Assert.Equal(Count, years.Count);
        return years;
    }

    private static void AssertSameFlows(Figures expected, Figures actual)
    {
        var firm = $"{expected.Statement.Edrpou}, {actual.Statement.Months} months";
        Assert.True(actual.IsTrailing, $"{firm}: {actual.WhyScaled?.Cause}");
        foreach (var item in Flows)
        {
            Assert.True(
                Math.Abs(expected[item] - actual[item]) < 1e-4,
                $"{firm}: {item} is {actual[item]}, not {expected[item]}"
            );
        }

        Assert.Equal(Math.Abs(expected.Read(2300, Basis.End)), Math.Abs(actual.Read(2300, Basis.End)), 1e-4);
    }

    private static Statement Interim(
        Statement year,
        Quarter[] own,
        Quarter[] before,
        Section lastYear,
        Random random
    ) =>
        year with
        {
            Year = year.Year + 1,
            Months = 3 * own.Length,
            Start = year.End,
            Income = Income(year, own, random),
            PreviousIncome = Income(year, before, random),
            LastYearIncome = lastYear,
        };

    /// <summary>Each line has a season of its own, so that a profitable year has quarters of loss.</summary>
    private static Quarter[] Split(Statement year, Random random)
    {
        var figures = new Figures(year);
        var sums = ControlSum.For(figures.Form, isBalance: false);
        var totals = sums.SelectMany(sum => sum.Total.Terms).Select(term => term.Code);
        Quarter[] quarters =
        [
            [],
            [],
            [],
            [],
        ];
        foreach (var line in sums.SelectMany(sum => sum.Parts.Terms).Select(term => term.Code).Except(totals))
        {
            var amount = (decimal)figures.Read(line, Basis.End);
            if (line == ControlSum.IncomeTax)
                amount = figures.Form == Core.Statements.Form.Full ? -Math.Abs(amount) : Math.Abs(amount);
            var weights = Array.ConvertAll(quarters, _ => random.Next(1, 10) * random.Next(1, 10));
            for (var i = 0; i < quarters.Length; i++)
                quarters[i][line] = Math.Round(amount * weights[i] / weights.Sum(), 3);
        }

        return quarters;
    }

    /// <summary>The quarters as one filing, with its totals, and with the tax given either sign.</summary>
    private static Section Income(Statement year, Quarter[] quarters, Random random)
    {
        var lines = quarters[0].Keys.ToDictionary(line => line, line => quarters.Sum(quarter => quarter[line]));
        foreach (var sum in ControlSum.For(year.FormInEffect, isBalance: false))
        {
            var total = sum.Parts.Terms.Sum(term => term.Sign * lines.GetValueOrDefault(term.Code));
            var isLoss = total < 0 && sum.Total.Terms.Length == 2;
            lines[sum.Total.Terms[isLoss ? 1 : 0].Code] = isLoss ? -total : total;
        }

        lines[ControlSum.IncomeTax] *= random.Next(2) == 0 ? 1 : -1;
        return new Section([
            .. lines.Where(line => line.Value != 0).Select(line => new Entry(SectionKey.Of(line.Key), line.Value)),
        ]);
    }

    private sealed class Quarter : Dictionary<int, decimal>;
}
