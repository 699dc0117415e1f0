using System.Security.Cryptography;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Tests;

public class EngineTests
{
    private const string Insolvent = "1125=90 1165=10 1195=100 1300=100 1400=1 1420=-201 1495=-200 1615=300 1695=300";

    // Worked out by hand from the formulas, for Given.Statement with an opening balance equal to the closing one.
    [Theory]
    [InlineData("altman-private", 0.717 * 0.1 + 0.847 * 0.4 + 3.107 * 0.2 + 0.42 * 1 + 0.998 * 2)]
    [InlineData("altman-private.net-profit", 0.717 * 0.1 + 0.847 * 0.123 + 3.107 * 0.15 + 0.42 * 1 + 0.998 * 2)]
    [InlineData("altman", 1.2 * 0.1 + 1.4 * 0.4 + 3.3 * 0.2 + 0.6 * 3 + 2)]
    [InlineData("altman.net-profit", 1.2 * 0.1 + 1.4 * 0.123 + 3.3 * 0.2 + 0.6 * 3 + 2)]
    [InlineData("altman-nonmanufacturing", 6.56 * 0.1 + 3.26 * 0.4 + 6.72 * 0.2 + 1.05)]
    [InlineData("two-factor", -0.3877 - 1.0736 * 4 / 3 + 0.0579 * 0.5)]
    [InlineData("springate", 1.03 * 0.1 + 3.07 * 0.2 + 0.66 * 0.5 + 0.4 * 2)]
    [InlineData("taffler", 0.53 * 2 / 3 + 0.13 * 0.8 + 0.18 * 0.3 + 0.16 * 2)]
    [InlineData(
        "chesser",
        -2.0434 - 5.24 * 0.05 + 0.0053 * 40 - 6.6507 * 0.2 + 4.4009 * 0.5 - 0.0791 * 1.2 - 0.102 * 0.05
    )]
    [InlineData("saifullin-kadykov", 2 * -0.25 + 0.1 * 4 / 3 + 0.08 * 2 + 0.45 * 0.1 + 0.246)]
    [InlineData("irkutsk", 8.38 * 0.1 + 0.246 + 0.054 * 2 + 0.63 * 123 / 1850)]
    [InlineData(
        "matviychuk",
        0.033 * 2 / 3 + 0.268 * 20 / 3 + 0.045 * 4 - 0.018 * 0.5 - 0.004 * 0.25 - 0.015 * 0.5 + 0.702
    )]
    [InlineData(
        "model-l",
        0.194 * 163 / 200
            + 0.167 / 6
            - 0.139
            + 0.056 * 2 / 3
            + 0.222 * 0.123
            + 0.028 * 150 / 1850
            - 0.083 * 0.266
            - 0.111 * 0.4
    )]
    [InlineData("ceramic", 0.2218 + 0.1156 * 4 / 3 + 0.0527 * 2 / 3 + 0.5341 * 0.5 + 0.1631 * 2 + 0.8293 * 0.123)]
    [InlineData("zmijewski", -4.336 - 4.513 * 0.123 + 5.679 * 0.5 + 0.004 * 4 / 3)]
    [InlineData("grover", 0.057 + 1.65 * 0.1 + 3.404 * 0.2 - 0.016 * 0.123)]
    public void A_score_follows_its_formula(string model, double expected) =>
        Assert.Equal(
            expected,
            Given
                .Statement(Given.Balance + " marketValueOfEquity=1500", start: Given.Balance)
                .Evaluate()
                .Of(model)
                .Score!.Value,
            tolerance: 1e-12
        );

    [Theory]
    [InlineData(Given.Balance, Given.FullIncome, "altman", ReasonCode.MissingInput, "marketValueOfEquity")]
    [InlineData(
        "totalAssets=9 equity=5 retainedEarnings=1 currentAssets=3",
        Given.FullIncome,
        "altman-private",
        ReasonCode.MissingInput,
        "currentLiabilities"
    )]
    [InlineData(Given.Balance, "", "tereshchenko", ReasonCode.MissingInput, "depreciation")]
    [InlineData(Given.Balance, "", "chesser", ReasonCode.ZeroDenominator, "revenue")]
    [InlineData(Insolvent, Given.FullIncome, "irkutsk", ReasonCode.NegativeDenominator, "equity")]
    [InlineData(Given.Balance, Given.FullIncome, "fuzzy", ReasonCode.MissingInput, "technology marketing")]
    [InlineData("equity=5", "", "ukraine-pd", ReasonCode.MissingInput, "totalAssets")]
    [InlineData("", "", "ukraine-pd@1", ReasonCode.ZeroDenominator, "totalAssets")]
    public void A_model_that_cannot_be_computed_says_why(
        string balance,
        string income,
        string model,
        ReasonCode code,
        string items
    )
    {
        var result = new Scorer(models: model).Evaluate(Given.Statement(balance, income)).Results[0];
        Assert.Equal(
            (ResultStatus.NotComputable, null, code, items),
            (result.Status, result.Score, result.Reason!.Code, string.Join(' ', result.Reason.Items))
        );
    }

    [Theory]
    [InlineData("01.11", true, false)]
    [InlineData("23.31", false, true)]
    [InlineData("23", false, false)]
    [InlineData(null, false, false)]
    public void An_industry_model_is_computed_everywhere_but_applies_only_in_its_industry(
        string? kved,
        bool isFarm,
        bool makesTiles
    )
    {
        var evaluation = (Given.Statement() with { Kved = kved is null ? null : Kved.Parse(kved) }).Evaluate();
        Assert.Equal((isFarm, makesTiles), (evaluation.Of("model-l").Applicable, evaluation.Of("ceramic").Applicable));
        Assert.NotNull(evaluation.Of("ceramic").Score);
    }

    [Theory]
    [InlineData(-6, 9.865876450376946e-10)]
    [InlineData(-3, 0.0013498980316300933)]
    [InlineData(-1.96, 0.024997895148220435)]
    [InlineData(0, 0.5)]
    [InlineData(4, 0.9999683287581669)]
    public void The_normal_curve_matches_its_tables(double x, double expected) =>
        Assert.Equal(1, Curves.Apply(ProbabilityLink.Normal, x) / expected, tolerance: 1e-10);

    [Fact]
    public void An_authors_band_is_quoted_and_never_becomes_a_probability()
    {
        var evaluation = Given.Statement().Evaluate();
        Assert.Equal(
            (null, new ProbabilityRange(0, 0.1)),
            (evaluation.Of("irkutsk").Probability, evaluation.Of("irkutsk").ProbabilityRange)
        );
        Assert.Equal(
            1 / (1 + Math.Exp(-evaluation.Of("chesser").Score!.Value)),
            evaluation.Of("chesser").Probability!.Value,
            tolerance: 1e-15
        );
    }

    [Fact]
    public void Fuzzy_weights_come_from_ranks_and_memberships_are_linear()
    {
        var ratings = new Dictionary<string, Level> { ["technology"] = Level.Medium, ["marketing"] = Level.High };
        var result = (Given.Statement(Given.Balance + " inventories=250") with { Ratings = ratings })
            .Evaluate()
            .Of("fuzzy");
        Assert.Equal(
            [7, 6, 3, 3, 3, 3, 3],
            result.Explanation!.Factors.Select(factor => Math.Round(factor.Weight * 28, 9))
        );

        // The ratios are 0.5, 0.4, 1.33, 2 and 0.123.
        Assert.Equal(
            (7 * 0.5 + 6 * 0.7 + 3 * (0.7 + 0.5 + 0.5 + 0.8 + 0.792)) / 28,
            result.Score!.Value,
            tolerance: 1e-12
        );
        Assert.Equal(0.5, result.Explanation.Factors[5].Memberships!.VeryHigh, tolerance: 1e-12);
        Assert.Contains("weakest indicators are the level of technology (medium)", result.Explanation.Text);
    }

    [Fact]
    public void The_summary_is_the_median_vote_with_ties_to_the_worse() => Assert.All(Firms.Many(1500), statement =>
        {
            var evaluation = statement.Evaluate();
            var votes = evaluation
                .Results.Where(result =>
                    result is { Applicable: true, Risk: not null, Model: not "ukraine-pd" }
                    && !result.Model.Contains('.')
                )
                .Select(result => result.Risk!.Value)
                .Order()
                .ToList();
            var expected =
                evaluation.Summary.Flags.Contains(Flag.NegativeEquity) ? Risk.High
                : votes.Count == 0 ? Risk.Unknown
                : votes[votes.Count / 2];
            Assert.Equal(expected, evaluation.Summary.Risk);
            Assert.Equal(evaluation.Summary, new Scorer(models: "lis").Evaluate(statement).Summary);
        });

    [Fact]
    public void Size_moves_the_court_probability_but_not_the_score()
    {
        var tiny = Given.Statement(Insolvent, "").Evaluate().Of("ukraine-pd");
        var large = Given.Statement(Insolvent, "").Times(100_000).Evaluate().Of("ukraine-pd");
        Assert.Equal((Risk.High, large.Score), (tiny.Risk, tiny.Score));
        Assert.True(large.Probability > 10 * tiny.Probability);
        Assert.Equal(Risk.Low, Given.Statement().Times(100_000).Evaluate().Of("ukraine-pd").Risk);
    }

    [Theory]
    [InlineData(2022, 1, false)]
    [InlineData(2021, 1 / 1.266, false)]
    [InlineData(2025, 1.051 * 1.12 * 1.08, false)]
    [InlineData(2030, 1.051 * 1.12 * 1.08, true)]
    public void Size_is_in_2022_prices_and_the_last_level_is_carried_forward(
        int year,
        double priceLevel,
        bool isAssumed
    )
    {
        var result = (Given.Statement() with { Year = year }).Evaluate().Of("ukraine-pd");
        Assert.Equal(1000 / priceLevel, result.Explanation!.ProbabilityFactors![0].Value!.Value, tolerance: 1e-9);
        Assert.Equal(isAssumed, result.Assumptions!.Any(assumption => assumption.Code == "priceLevel"));
    }

    [Fact]
    public void Built_in_definitions_pass_the_checks_that_registered_ones_must() =>
        Assert.All(ModelCatalog.BuiltIn.Definitions, definition => Assert.Empty(DefinitionChecker.Check(definition)));

    [Theory]
    [InlineData(1, "fe4d8f27c0e1ce88")]
    [InlineData(2, "505dc80618f929de")]
    [InlineData(3, "3f8531983d156451")]
    public void Released_definitions_never_change_their_arithmetic(int version, string hash)
    {
        // If this fails, add the change as the model's next version and leave this one as it was.
        var arithmetic = ModelCatalog
            .BuiltIn.Definitions.Where(latest => latest.Version >= version)
            .Select(latest => ModelCatalog.BuiltIn.Find(latest.Id, version)!.Definition)
            .Select(definition =>
                DefinitionJson.Write(
                    definition with
                    {
                        Name = new(""),
                        ShortName = null,
                        Source = null,
                        Notes = [],
                        Caution = null,
                        Factors = [.. definition.Factors.Select(factor => factor with { Name = null })],
                        Zones = [.. definition.Zones.Select(zone => zone with { Name = null, Meaning = null })],
                        Probability = definition.Probability is null
                            ? null
                            : definition.Probability with
                            {
                                Event = null,
                            },
                    }
                )
            );
        Assert.Equal(hash, Convert.ToHexStringLower(SHA256.HashData(string.Concat(arithmetic).Utf8()))[..16]);
    }
}
