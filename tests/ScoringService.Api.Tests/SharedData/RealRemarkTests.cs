using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Json;

namespace ScoringService.Api.Tests.SharedData;

[Trait("Category", "SharedData")]
public class RealRemarkTests
{
    [DataFact]
    public void A_good_grade_has_a_reason_and_every_comparison_names_its_group_in_one_unit()
    {
        var scorer = new Scorer(models: "lis");
        var ratings = Data.FilingsOf2022()
            .Where((_, index) => index % 10 == 0)
            .Select(line => StatementJson.Read(line.Utf8(), ModelCatalog.BuiltIn.RatingKeys, out _)!)
            .Select(statement => scorer.Evaluate(statement).Rating)
            .ToList();

        var good = ratings.FindAll(rating => rating.Risk == Risk.Low);
        Assert.True(good.Count > 2000, $"Only {good.Count} firms have a good grade.");
        Assert.All(good, rating => Assert.NotEmpty(rating.Strengths!));
        Assert.All(ratings.SelectMany(rating => rating.Weaknesses!.Concat(rating.Strengths!)), remark =>
            Assert.DoesNotMatch(@" 0%|times.*%|%.*times|such firms (?!\()", remark.Text)
        );
    }
}
