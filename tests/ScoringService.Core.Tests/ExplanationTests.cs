using System.Text.RegularExpressions;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

public partial class ExplanationTests
{
    [Theory]
    [InlineData(
        Language.En,
        "Saifullin and Kadykov’s rating gives 0.084, which is in the “distress” zone (below 1) and means high risk. "
            + "The risk is raised most by own working capital to current assets (−0.250, against a typical 0.314), "
            + "and lowered most by return on equity (24.6%, against a typical 7.4%). "
            + "The score must rise by 0.916 to reach the next zone up, “safe”."
    )]
    [InlineData(
        Language.Uk,
        "Модель Сайфулліна — Кадикова: 0,084 — зона «загроза банкрутства» (менше ніж 1), високий ризик. "
            + "Ризик підвищують: забезпеченість власними оборотними коштами (−0,250 за типового значення 0,314); "
            + "знижують: рентабельність власного капіталу (24,6% за типового значення 7,4%). "
            + "До межі зони «фінансова стійкість» бракує 0,916."
    )]
    public void The_text_gives_the_verdict_its_drivers_and_the_distance(Language language, string expected) =>
        Assert.Equal(expected, Given.Statement().Evaluate(language).Of("saifullin-kadykov").Explanation!.Text);

    [Theory]
    [InlineData(Given.Balance, Given.FullIncome, "(1195 - 1695) / 1300", "(2290 - 2295 + 2250) / 1300")]
    [InlineData(Given.Balance, Given.SmallIncome, "(1195 - 1695) / 1300", "2290 / 1300")]
    [InlineData(
        "totalAssets=9 currentAssets=4 currentLiabilities=2",
        "profitBeforeTax=1 netProfit=1",
        "(currentAssets - currentLiabilities) / totalAssets",
        "profitBeforeTax / totalAssets"
    )]
    public void A_formula_shows_what_this_statement_supplied(
        string balance,
        string income,
        string first,
        string second
    ) =>
        Assert.Equal(
            [first, second],
            Given
                .Statement(balance, income)
                .Evaluate()
                .Of("grover")
                .Explanation!.Factors.Take(2)
                .Select(factor => factor.Formula)
        );

    [Theory]
    [InlineData(1.22996, "1.22996")]
    [InlineData(1.23, "1.230")]
    [InlineData(0.00002, "0.00002")]
    public void A_score_is_never_rounded_onto_a_bound_or_to_zero(double score, string expected) =>
        Assert.Equal(
            expected,
            VerdictText.Score(score, ModelCatalog.BuiltIn.Find("altman-private")!.Zones, Language.En)
        );

    [Fact]
    public void A_score_that_rests_on_a_tiny_denominator_says_so() =>
        Assert.Contains(
            "says little about the firm",
            Given.Statement("1165=1000 1420=999.9 1615=0.1").Evaluate().Of("altman-private").Explanation!.Text
        );

    [Fact]
    public void A_probability_from_a_bare_extract_is_called_rough()
    {
        var bare = Given.Statement("totalAssets=1000", income: null).Evaluate();
        Assert.Contains("rough", bare.Of("ukraine-pd").Explanation!.Text);
        Assert.Null(bare.Rating.Probability);
        Assert.DoesNotContain("rough", Given.Statement().Evaluate().Of("ukraine-pd").Explanation!.Text);
    }

    [Fact]
    public void A_weak_ratio_is_blamed_although_its_contribution_is_positive()
    {
        var evaluation = Given.Statement(income: "2000=100 2050=100").Evaluate();
        Assert.Contains(
            "raised most by asset turnover (0.100, against a typical 0.869)",
            evaluation.Of("springate").Explanation!.Text
        );
    }

    [Fact]
    public void No_model_praises_a_hopeless_firm()
    {
        var hopeless = Given.Statement(
            "1125=9 1165=1 1400=1 1420=-491 1615=500",
            "2000=20 2050=30 2180=10 2290=-20 2350=-20"
        );

        var texts = hopeless.Evaluate().Results.Select(result => result.Explanation?.Text).OfType<string>().ToList();

        Assert.All(texts, text => Assert.DoesNotMatch("lowered most|says little about the firm", text));
        Assert.Contains(texts, text =>
            text.Contains("accumulated losses of 49 times assets", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_summary_says_that_it_is_a_vote_and_who_disagrees() =>
        Assert.StartsWith(
            "The published models vote for low risk. 12 of 13 models see low risk. 1 sees high risk (Saifullin–Kadykov).",
            Given.Statement().Evaluate().Summary.Text
        );

    [Fact]
    public void Ukrainian_texts_hold_no_English_and_run_to_three_sentences() =>
        Assert.All(Firms.Many(200).Select(statement => statement.Evaluate(Language.Uk)), evaluation =>
        {
            var explanations = evaluation.Results.Select(result => result.Explanation?.Text).OfType<string>().ToList();
            Assert.All(explanations, text => Assert.Equal(3, text.Count('.')));
            Assert.All(
                explanations
                    .Append(evaluation.Summary.Text!)
                    .Concat(
                        evaluation
                            .Results.SelectMany(result => result.Assumptions ?? [])
                            .Select(assumption => assumption.Text!)
                    ),
                text => Assert.DoesNotMatch(LatinWord(), text)
            );
        });

    [GeneratedRegex("[a-z]{2}")]
    private static partial Regex LatinWord();
}
