using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

public class AppraisalTests(Services services) : IClassFixture<Services>
{
    private const string Route = "v1/scores/appraisal";

    private static readonly JsonObject Cases = JsonNode.Parse(Repository.Case("lending/appraisal.json"))!.AsObject();

    private readonly HttpClient _client = services.Stateless;

    public static TheoryData<string> CaseNames => [.. Cases.Select(entry => entry.Key).Except(["statement"])];

    [Theory]
    [MemberData(nameof(CaseNames))]
    public async Task The_years_are_those_of_a_separate_calculation(string name)
    {
        var expected = Cases[name]!;
        var request = expected["request"]!.DeepClone();
        request["statement"] = Cases["statement"]!.DeepClone();

        var answer = await _client.Post(Route, request.ToJsonString()).Json();

        foreach (var (ours, theirs) in new[] { ("years", "years"), ("stress.years", "stress") })
        {
            Assert.Equal(expected.List(theirs).Count, answer.List(ours).Count);
            foreach (var (year, figures) in answer.List(ours).Zip(expected.List(theirs)))
            {
                Assert.All(figures.AsObject(), field =>
                    Assert.Equal((double)field.Value!, year.Number(field.Key), 0.02)
                );
            }
        }

        var tests = answer.List("tests").Where(test => test.Text("name") is "debtServiceCover" or "netDebtToEbitda");
        Assert.Equal((bool)expected["coverAndLeverageHold"]!, tests.All(test => (bool)test["passes"]!));
        Assert.Equal(
            expected.List("stress").Any(year => year.Number("cover") < 1),
            answer.List("warnings").Any(warning => warning.Text("code") == "failsUnderStress")
        );
    }

    [Theory]
    [InlineData("notes-payable", 10_000, 25_000)]
    [InlineData("one-off-gain", -1000, 5000)]
    public async Task Notes_issued_are_debt_and_a_one_off_gain_is_no_ebitda(string name, int ebitda, int debt)
    {
        var request = JsonNode.Parse(Repository.Case($"lending/{name}.json"))!;
        request["scenarios"] = JsonNode.Parse("""[{"type":"dividend","amount":0}]""");

        var answer = await _client.Post("v1/scores/what-if", request.ToJsonString()).Json();

        Assert.Equal(0, answer.Number("capacity.amount"));
        Assert.Equal(ebitda, answer.Number("scenarios.0.debtServiceBefore.ebitda"));
        Assert.Equal(debt, answer.Number("scenarios.0.debtServiceBefore.debt"));
    }

    [Fact]
    public async Task Both_routes_take_from_the_stored_policy_what_a_request_leaves_out()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        const string Policy = """
            {"bounds":{"minDebtServiceCover":2},"stress":{"rateRisePoints":9},
             "defaultProbability":{"A":0.02,"B":0.02,"C":0.02}}
            """;
        (await service.Client.Put("v1/policy", Policy)).Expect(200);
        var common = $$"""
            "statement":{{Cases["statement"]!.ToJsonString()}},"bounds":{"worstGrade":"D"}
            """;
        const string Rest = """
            "facilities":[{"amount":1000,"termMonths":36,"ratePercent":20}],"stress":{"revenueFallPercent":0}
            """;

        var appraisal = await service.Client.Post(Route, $"{{{common},{Rest}}}").Json();
        var whatIf = await service.Client.Post("v1/scores/what-if", $"{{{common}}}").Json();

        Assert.Equal([1, 1], [appraisal.Number("policyVersion"), whatIf.Number("policyVersion")]);
        Assert.Equal(whatIf.Text("capacity"), appraisal.Text("capacity"));
        Assert.Contains("cover below 2.", whatIf.Text("capacity.text"));
        Assert.Equal(
            [9, 19_700],
            [appraisal.Number("stress.shocks.rateRisePoints"), appraisal.Number("stress.ebitda")]
        );
        Assert.Equal(20, appraisal.Number("security.expectedLoss"));
        Assert.Contains("IFRS 9", appraisal.Text("security.text"));
        Assert.DoesNotContain("stand-in", appraisal.Text("security.text"));
    }

    [Theory]
    [InlineData("\"graceMonths\": 6", "\"graceMonths\": 48", "facilities[0].graceMonths", "shorter than the term")]
    [InlineData("\"graceMonths\": 6", "\"graceMonths\": -1", "facilities[0].graceMonths", "0")]
    [InlineData("\"termMonths\": 48", "\"termMonths\": 601", "facilities[0].termMonths", "600")]
    [InlineData("\"termMonths\": 48, ", "", "facilities[0].termMonths", "termMonths")]
    [InlineData("\"amount\": 12000", "\"amount\": 0", "facilities[0].amount", "between")]
    [InlineData("\"ratePercent\": 9", "\"ratePercent\": 101", "facilities[1].ratePercent", "100")]
    [InlineData("\"annuity\"", "\"balloon\"", "facilities[0].repayment", "bullet")]
    [InlineData("\"USD\"", "\"$\"", "facilities[1].currency", "three Latin letters")]
    [InlineData(
        "\"repaidBy\": \"Ovens\"",
        "\"repaidBy\": \"Credit line\"",
        "facilities[2].repaidBy",
        "Exactly one new"
    )]
    [InlineData("\"amount\": 12000", "\"amount\": 2999", "facilities[2].repaidBy", "cannot pay off")]
    [InlineData(
        "\"existing\": true, \"amount\": 3000",
        "\"amount\": 3000",
        "facilities[2].repaidBy",
        "Only an existing"
    )]
    [InlineData("\"name\": \"Ovens\"", "\"existing\": true", "facilities", "at least one")]
    [InlineData("\"equipment\"", "\"ovens\"", "collateral[0].kind", "commercialProperty")]
    [InlineData("\"value\": 15000", "\"value\": -1", "collateral[0].value", "between")]
    [InlineData("\"growthPercent\": 0", "\"growthPercent\": -101", "assumptions.growthPercent", "between")]
    [InlineData("\"addedFromYear\": 2", "\"addedFromYear\": 0", "assumptions.addedFromYear", "between")]
    [InlineData(
        "\"collateral\"",
        "\"stress\": {\"rateRisePoints\": -1}, \"collateral\"",
        "stress.rateRisePoints",
        "between"
    )]
    [InlineData("\"collateral\"", "\"bounds\": {\"minEquity\": 1e20}, \"collateral\"", "bounds.minEquity", "between")]
    [InlineData("\"1010\"", "\"1019\"", "statement.balance.end.1019", "nearest")]
    public async Task An_impossible_request_is_named(string old, string replacement, string field, string cause)
    {
        var answer = await _client.Post(Route, Example("appraisal.json").Replace(old, replacement));
        answer.IsProblem(400, cause, field);
    }

    [Theory]
    [InlineData(30, 31, 200, null)]
    [InlineData(31, 0, 400, "facilities")]
    [InlineData(1, 32, 400, "assumptions.growthPercent")]
    public async Task The_largest_request_is_answered_and_a_larger_one_refused(
        int count,
        int growth,
        int status,
        string? field
    )
    {
        const string Largest =
            """{"amount":1e15,"ratePercent":100,"termMonths":600,"repayment":"annuity","currency":"USD"}""";
        var request = JsonNode.Parse(Example("appraisal.json"))!;
        request["facilities"] = JsonNode.Parse($"[{string.Join(',', Enumerable.Repeat(Largest, count))}]");
        request["assumptions"]!["growthPercent"] = growth;

        var answer = (await _client.Post(Route, request.ToJsonString())).Expect(status);

        Assert.Contains(field ?? "\"verdict\":\"outside\"", answer.Text);
    }
}
