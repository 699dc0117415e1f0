namespace ScoringService.Api.Tests;

public class DefinitionTests(Services services) : IClassFixture<Services>
{
    [Theory]
    [InlineData("\"equity\"", "\"equty\"", "factors[0].numerator", "'equity'")]
    [InlineData("\"equity\"", "\"System.Exit(1) * 2\"", "factors[0].numerator", "neither")]
    [InlineData("\"weight\": 2", "\"weight\": 1e999", "factors[0].weight", "a number")]
    [InlineData("\"weight\": 2", "\"weight\": 2, \"weight\": 3", "factors[0].weight", "repeated")]
    [InlineData("\"upTo\": 0.9", "\"upTo\": 0.1", "zones[1]", "must rise")]
    [InlineData("\"intercept\"", "\"higherIsWorse\": true, \"intercept\"", "zones", "higherIsWorse")]
    [InlineData("\"zones\": [", "\"zones\": [null, ", "zones[0]", "object")]
    [InlineData("\"en\": \"The bank’s own model\", ", "", "name.en", "required")]
    [InlineData("bank.linear", "Bank/1", "id", "lower-case")]
    public async Task A_bad_definition_is_named(string old, string replacement, string field, string cause)
    {
        var definition = Example("model-linear.json").Replace(old, replacement);
        var answer = await services.Stateless.Post("v1/models", definition);
        answer.IsProblem(400, cause, field);
    }

    [Theory]
    [InlineData("\"at\": 0.6", "\"at\": 0.1", "factors[0].knots")]
    [InlineData("\"B\", \"below\": 0", "\"B\", \"below\": -1", "grades")]
    public async Task Knots_and_grades_out_of_order_are_named(string old, string replacement, string field)
    {
        var answer = await services.Stateless.Post("v1/models", Example("model-graded.json").Replace(old, replacement));
        Assert.Contains(field, answer.Expect(400).Text);
    }
}
