namespace ScoringService.Api.Tests;

[Collection(Services.Collection)]
public class DefinitionTests(Services services)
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
}
