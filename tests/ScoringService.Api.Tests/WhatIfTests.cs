using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

public class WhatIfTests(Services services) : IClassFixture<Services>
{
    private readonly HttpClient _client = services.Stateless;

    [Fact]
    public async Task A_what_if_gives_each_scenario_and_amounts_that_can_be_replayed()
    {
        const string Route = "v1/scores/what-if?models=altman-private";
        var answer = await _client.Post(Route, Example("what-if.json")).Json();
        var names = answer.List("scenarios").Select(scenario => scenario.Text("scenario.name"));
        Assert.Equal(["Equipment loan", "Bad year", "Rescue"], names);
        Assert.True(answer.Number("scenarios.1.after.results.0.change") < 0);

        var replay = await _client
            .Post("v1/scores?models=altman-private", answer.Text("scenarios.0.statement")!)
            .Json();
        Assert.Equal(answer.Text("scenarios.0.after.results.0.score"), replay.Text("results.0.score"));

        var injection = answer.Text("headroom.0.equityInjection");
        var request = JsonNode.Parse(Example("what-if.json"))!;
        request["scenarios"] = JsonNode.Parse($$"""[{"type":"equityInjection","amount":{{injection}}}]""");
        var rescued = await _client.Post(Route, request.ToJsonString()).Json();
        var move = rescued.At("scenarios.0.after.results.0.zoneMove");
        Assert.Equal("grey", move.Text("from"));
        Assert.Equal("safe", move.Text("to"));
        Assert.Equal("better", move.Text("direction"));
    }

    [Theory]
    [InlineData("{}", "debtServiceCover", 1.2)]
    [InlineData("""{"minDebtServiceCover":1.5}""", "debtServiceCover", 1.5)]
    [InlineData("""{"maxNetDebtToEbitda":1}""", "netDebtToEbitda", 1)]
    public async Task The_capacity_taken_as_a_loan_just_meets_its_bound(string bounds, string limit, double bound)
    {
        var request = JsonNode.Parse(Example("what-if.json"))!;
        request["bounds"] = JsonNode.Parse(bounds);
        var capacity = (await Ask(request)).At("capacity");
        Assert.Equal(limit, capacity.Text("limitedBy"));

        var loan = request["loanTerms"]!.DeepClone();
        loan["type"] = "newLoan";
        loan["amount"] = capacity.Number("amount");
        request["scenarios"] = new JsonArray(loan);
        var scenario = (await Ask(request)).At("scenarios.0");

        Assert.Equal(bound, scenario.Number("debtServiceAfter." + limit), tolerance: 0.001);
        Assert.Equal(scenario.Number("debtServiceBefore.ebitda"), scenario.Number("debtServiceAfter.ebitda"));
    }

    [Fact]
    public async Task Each_remedy_can_be_posted_as_a_scenario()
    {
        var request = JsonNode.Parse(Example("what-if.json"))!;
        var remedies = (await Ask(request)).List("remedies");
        Assert.NotEmpty(remedies);

        var scenarios = remedies.Select(remedy => remedy.DeepClone().AsObject()).ToList();
        scenarios.ForEach(scenario => scenario.Remove("grade"));
        request["scenarios"] = new JsonArray([.. scenarios]);
        var grades = (await Ask(request)).List("scenarios").Select(scenario => scenario.Text("gradeAfter"));

        Assert.Equal(remedies.Select(remedy => remedy.Text("grade")), grades);
    }

    [Theory]
    [InlineData("\"minDebtServiceCover\": 1.2", "\"minDebtServiceCover\": -1", "bounds.minDebtServiceCover", "between")]
    [InlineData("\"worstGrade\": \"C\"", "\"worstGrade\": \"F\"", "bounds.worstGrade", "A, B, C")]
    [InlineData("\"amount\": 3000", "\"amout\": 3000", "scenarios[0].amout", "'amount'")]
    [InlineData("\"amount\": 3000", "\"amount\": -1", "scenarios[0].amount", "between")]
    [InlineData("\"newLoan\"", "\"loan\"", "scenarios[0].type", "newLoan, revenueShock")]
    [InlineData("\"percent\": -30", "\"percent\": -30, \"amount\": 5", "scenarios[1].amount", "does not take")]
    [InlineData("\"percent\": 25", "\"percent\": 250", "scenarios[1].then[0].percent", "between")]
    [InlineData("\"amount\": 1400", "\"amount\": 99000", "scenarios[2]", "more than the firm's current liabilities")]
    [InlineData("\"1010\"", "\"1019\"", "statement.balance.end.1019", "nearest")]
    public async Task A_bad_scenario_is_named(string old, string replacement, string field, string cause)
    {
        var request = Example("what-if.json").Replace(old, replacement);
        var answer = await _client.Post("v1/scores/what-if", request);
        answer.IsProblem(400, cause, field);
    }

    private Task<JsonNode> Ask(JsonNode request) =>
        _client.Post("v1/scores/what-if?explain=false", request.ToJsonString()).Json();
}
