using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

/// <summary>The statements under tests/cases/verdicts, each of which once got an absurd verdict.</summary>
public class VerdictCaseTests(Services services) : IClassFixture<Services>
{
    [Theory]
    [InlineData("income-left-out", "incomplete")]
    [InlineData("dormant-shell", "noActivity")]
    [InlineData("bank", "outOfScope")]
    public async Task A_firm_that_cannot_be_judged_is_not_rated(string name, string reason)
    {
        var evaluation = await Score(name);

        Assert.Equal("notRated", evaluation.Text("rating.status"));
        Assert.Equal(reason, evaluation.Text("rating.reason.code"));
        Assert.Equal("unknown", evaluation.Text("rating.risk"));
        Assert.Null(evaluation.At("rating.grade"));
        Assert.Null(evaluation.At("rating.probability"));
    }

    [Theory]
    [InlineData("income-left-out", "unknown")]
    [InlineData("income-left-out.with-income", "high")]
    [InlineData("dormant-shell", "unknown")]
    public async Task The_vote_needs_an_income_statement_and_three_voters(string name, string vote) =>
        Assert.Equal(vote, (await Score(name)).Text("summary.risk"));

    [Fact]
    public async Task A_debtor_with_no_revenue_is_a_high_risk()
    {
        var evaluation = await Score("no-revenue-debtor");

        Assert.Matches("^[DE]$", evaluation.Text("rating.grade"));
        Assert.Equal("noRevenue", evaluation.Text("rating.caps.0"));
        Assert.Contains("UAH 40.0m", evaluation.Text("rating.weaknesses.0.text"));
        Assert.Empty(evaluation.List("rating.strengths"));
    }

    [Theory]
    [InlineData("hryvnias", "The amounts may be in hryvnias")]
    [InlineData("income-in-hryvnias", "The income statement may be in hryvnias")]
    [InlineData("market-value-in-hryvnias", "A market value of UAH 800.0m")]
    public async Task Hryvnias_given_for_thousands_are_called_implausible(string name, string cause)
    {
        var evaluation = await Score(name);

        var warning = Assert.Single(evaluation.List("warnings"), warning => warning.Text("code") == "implausible");
        Assert.Contains(cause, warning.Text("text"));
        Assert.True(evaluation.At("rating.grade") is null || evaluation.Text("rating.rough") == "true");
    }

    [Fact]
    public async Task A_loan_held_in_cash_does_not_improve_the_rating()
    {
        var answer = await WhatIf("loan-improves-pd");

        Assert.True(
            string.CompareOrdinal(answer.Text("scenarios.0.gradeAfter"), answer.Text("scenarios.0.gradeBefore")) >= 0
        );
        Assert.True(
            answer.Number("scenarios.0.after.rating.probability") >= answer.Number("before.rating.probability")
        );
    }

    [Fact]
    public async Task A_cost_shock_does_not_improve_the_vote()
    {
        string[] risks = ["low", "medium", "high"];

        var answer = await WhatIf("cost-shock-improves-summary");

        var before = Array.IndexOf(risks, answer.Text("before.summary.risk"));
        Assert.InRange(Array.IndexOf(risks, answer.Text("scenarios.0.after.summary.risk")), Math.Max(0, before), 2);
    }

    [Fact]
    public async Task No_loan_on_offer_takes_all_the_equity()
    {
        var request = JsonNode.Parse(Repository.Case("verdicts/headroom-wipes-equity.json"))!;
        var loans = (await WhatIf("headroom-wipes-equity")).List("headroom").Select(room => room.At("largestLoan"));
        var largest = loans.Max(loan => (decimal?)loan);
        request["scenarios"] = new JsonArray(new JsonObject { ["type"] = "newLoan", ["amount"] = largest });

        var answer = await services.Stateless.Post("v1/scores/what-if", request.ToJsonString()).Json();

        Assert.True(answer.Number("scenarios.0.statement.balance.end.1495") > 0);
    }

    [Fact]
    public async Task An_insolvent_firm_needs_its_equity_restored_and_can_borrow_nothing()
    {
        var headroom = (await WhatIf("headroom-100-hryvnias")).List("headroom");

        Assert.Equal(5000, headroom.Min(room => (decimal?)room.At("equityInjection")));
        Assert.All(headroom, room => Assert.Null(room.At("largestLoan")));
    }

    [Fact]
    public async Task A_loss_beyond_the_named_assets_becomes_an_overdraft()
    {
        var scenario = (await WhatIf("named-whatif-negative-assets")).At("scenarios.0");

        Assert.True(scenario.Number("overdraft") > 0);
        Assert.True(scenario.Number("statement.balance.end.currentAssets") >= 0);
    }

    private Task<JsonNode> Score(string name) =>
        services.Stateless.Post("v1/scores", Repository.Case($"verdicts/{name}.json")).Json();

    private Task<JsonNode> WhatIf(string name) =>
        services.Stateless.Post("v1/scores/what-if", Repository.Case($"verdicts/{name}.json")).Json();
}
