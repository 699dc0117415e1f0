using System.Text.Json;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

public class EnginePropertyTests
{
    private static readonly Statement[] Statements =
    [
        .. Firms
            .Many(600)
            .Select(statement =>
                statement with
                {
                    Ratings = new Dictionary<string, Level> { ["technology"] = Level.Low, ["marketing"] = Level.High },
                }
            ),
    ];

    // Version 2 of ukraine-pd reads wage and tax arrears, which have lines and no names.
    private static readonly string ModelsThatReadNoLine = string.Join(
        ',',
        ModelCatalog.BuiltIn.Definitions.Select(model => model.Id + "@1")
    );

    [Fact]
    public void Generated_statements_balance() =>
        Assert.All(Statements, statement => Assert.Empty(new Figures(statement).FailedChecks()));

    [Fact]
    public void Contributions_add_up_to_the_score() =>
        Assert.All(
            Statements.SelectMany(statement => statement.Evaluate().Results).Where(result => result.Score is not null),
            result =>
                Assert.Equal(
                    result.Score,
                    result.Explanation!.Factors.Aggregate(result.Explanation.Intercept, (sum, factor) =>
                        sum + factor.Contribution
                    )
                )
        );

    [Fact]
    public void Multiplying_every_amount_by_a_thousand_changes_no_score() =>
        Assert.All(Statements, statement => AssertSameScores(statement, statement.Times(1000), "all"));

    [Fact]
    public void Line_codes_and_item_names_agree() => Assert.All(Statements, statement =>
        {
            var figures = new Figures(statement);
            Section Named(bool isBalance, Basis basis) =>
                new([
                    .. Items
                        .All.Where(item =>
                            item.IsBalance() == isBalance
                            && item != Item.InflationPercent
                            && !double.IsNaN(figures.Read(item, basis))
                        )
                        .Select(item => new Entry(SectionKey.Of(item), (decimal)figures.Read(item, basis))),
                ]);
            AssertSameScores(
                statement,
                statement with
                {
                    Start = figures.HasOpening ? Named(true, Basis.Start) : null,
                    End = Named(true, Basis.End),
                    Income = Named(false, Basis.End),
                },
                ModelsThatReadNoLine
            );
        });

    [Fact]
    public void Any_amounts_on_any_keys_give_finite_numbers_and_whole_sentences()
    {
        var random = new Random(5);
        var keys = SectionKey.All.ToArray();
        decimal[] amounts = [0, 1, -1, 0.1m, 1e-20m, 1e15m, -1e15m, 123456.7m];
        Section Any(bool isBalance) =>
            new([
                .. keys.Where(key => key.IsBalance == isBalance && random.Next(key.IsLine ? 12 : 2) == 0)
                    .Select(key => new Entry(key, amounts[random.Next(amounts.Length)])),
            ]);
        for (var i = 0; i < 500; i++)
        {
            var statement = new Statement
            {
                Year = random.Next(1991, 2101),
                Months = 3 * random.Next(1, 5),
                Start = Any(true),
                End = Any(true),
                Income = Any(false),
            };

            // The serializer refuses NaN and infinity as numbers, so only the prose needs searching.
            var json = JsonSerializer.Serialize(statement.Evaluate((Language)(i % 2)));
            Assert.DoesNotMatch(@"NaN|Infinity|\(\)|  ", json);
        }
    }

    [Fact]
    public void A_statement_survives_storage_whole() => Assert.All(Statements, statement =>
        {
            var stored = statement with { InflationPercent = -0.25m };
            var read = StatementCodec.Decode(StatementCodec.Encode(stored), stored.Edrpou);
            Assert.Equal(stored with { Ratings = null }, read with { Ratings = null });
            Assert.Equal(stored.Ratings!.OrderBy(rating => rating.Key), read.Ratings!);
        });

    [Fact]
    public void Stored_bytes_of_format_1_keep_their_meaning()
    {
        var statement = Given.Statement("equity=-0.5 1300=1000.50", "", "1300=999999999999999.9999999999999") with
        {
            Name = "Ї",
            Kved = Kved.Parse("01"),
            Form = Form.Micro,
            InflationPercent = 8,
        };
        const string Bytes = "013FE60F0C02D0870230310201940A0DFFFFFFFF90CCC092BEBCB9FE8404020881058C0A01954E000008";
        Assert.Equal(Bytes, Convert.ToHexString(StatementCodec.Encode(statement)));
        Assert.Equal(statement, StatementCodec.Decode(Convert.FromHexString(Bytes), null));
    }

    [Fact]
    public void Stored_bytes_of_layout_2_keep_their_meaning()
    {
        var statement = Given.Statement("1490=5", "2000=7") with { PreviousIncome = Section.Of(("2000", 6)) };
        const string Bytes = "0290E60F0C01D20B000501D00F000701D00F0006";
        Assert.Equal(Bytes, Convert.ToHexString(StatementCodec.Encode(statement)));
        Assert.Equal(statement, StatementCodec.Decode(Convert.FromHexString(Bytes), null));
    }

    private static void AssertSameScores(Statement expected, Statement actual, string models)
    {
        var scorer = new Scorer(models: models) { Explain = false };
        foreach (var (first, second) in scorer.Evaluate(expected).Results.Zip(scorer.Evaluate(actual).Results))
        {
            Assert.Equal((first.Model, first.Status, first.Zone), (second.Model, second.Status, second.Zone));
            Assert.Equal(
                first.Score ?? 0,
                second.Score ?? 0,
                tolerance: 1e-9 * Math.Max(1, Math.Abs(first.Score ?? 0))
            );
        }
    }
}
