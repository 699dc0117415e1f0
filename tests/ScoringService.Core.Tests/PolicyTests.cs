using ScoringService.Core.Models;
using ScoringService.Core.Policies;

namespace ScoringService.Core.Tests;

public class PolicyTests
{
    [Fact]
    public void The_shipped_probabilities_are_the_grades_distress_rates()
    {
        var model = ModelCatalog.BuiltIn.Find("ukraine-pd", 3)!;

        Assert.All(DefaultProbabilities.Grades, grade =>
            Assert.Equal(model.DistressRateOf(grade ?? Grade.D), (double)Policy.Shipped.DefaultProbability.Of(grade))
        );
    }
}
