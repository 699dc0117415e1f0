namespace ScoringService.Api.Tests;

public class StatementAdditionsTests(Services services) : IClassFixture<Services>
{
    private const string Consolidated = """
        {"year":2024,"unit":"hryvnias","balance":{"end":{"1165":9000500,"1400":5000000,"1490":1000500,"1495":6000500,
         "1615":3000000}},"income":{"revenue":7000000},"previousIncome":{"2000":6500000}}
        """;

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task A_statement_is_stored_in_thousands_with_its_previous_income(Engine engine)
    {
        const string Path = "v1/enterprises/12345678/evaluations/2024";
        await using var service = await services.StartAsync(engine);

        var stored = await service.Client.Put(Path, Consolidated).Json(201);
        var again = await service.Client.Put(Path, stored.Text("statement")!).Json();

        Assert.Equal(1000.5, stored.Number("statement.balance.end.1490"));
        Assert.Equal(6500, stored.Number("statement.previousIncome.2000"));
        Assert.Empty(stored.List("warnings"));
        Assert.Equal(1, again.Number("revision"));
    }

    [Theory]
    [InlineData(1, 84)]
    [InlineData(14, 6)]
    public async Task Any_first_period_is_scaled_to_a_year(int months, double turnover)
    {
        var statement = $$$"""
            {"year":2024,"months":{{{months}}},"unit":"millions","income":{"revenue":7,"ebit":0},
             "balance":{"end":{"totalAssets":1,"currentAssets":1,"currentLiabilities":0.5,"equity":0.5,"retainedEarnings":0} }}
            """;

        var evaluation = await services.Stateless.Post("v1/scores?models=altman-private", statement).Json();

        Assert.Equal(turnover, evaluation.Number("results.0.explanation.factors.4.value"), tolerance: 1e-9);
        Assert.Equal(1000, evaluation.Number("results.0.explanation.factors.4.denominator"));
    }

    [Theory]
    [InlineData("\"hryvnias\"", "\"UAH\"", "unit", "hryvnias, thousands or millions")]
    [InlineData("\"unit\":\"hryvnias\"", "\"months\":16", "months", "1 to 15")]
    [InlineData("\"2000\"", "\"1300\"", "previousIncome.1300", "balance")]
    public async Task A_bad_addition_is_named(string old, string replacement, string field, string cause) =>
        (await services.Stateless.Post("v1/scores", Consolidated.Replace(old, replacement))).IsProblem(
            400,
            cause,
            field
        );
}
