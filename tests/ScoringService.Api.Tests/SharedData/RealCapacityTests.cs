using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace ScoringService.Api.Tests.SharedData;

[Trait("Category", "SharedData")]
public class RealCapacityTests(Services services, ITestOutputHelper output) : IClassFixture<Services>
{
    private const int Borrowers = 1000;
    private static readonly string[] Uses = ["workingCapital", "fixedAssets", "cash"];
    private static readonly int[] Terms = [12, 36, 60, 120];
    private static readonly decimal[] Shares = [1.01m, 1, 0.9m, 0.75m, 0.5m, 0.25m, 0.05m];

    [DataFact]
    public async Task A_real_firms_capacity_meets_every_bound_and_one_percent_more_breaks_the_one_named()
    {
        List<string> limits = [];
        var asked = 0;
        foreach (var filing in Data.FilingsOf2022().Where((_, index) => index % 31 == 0))
        {
            var terms = $$"""
                "termMonths":{{Terms[asked % Terms.Length]}},"ratePercent":18,"use":"{{Uses[asked % Uses.Length]}}"
                """;
            asked++;
            var capacity = (await Ask(filing, terms, [])).At("capacity");
            var amount = (decimal?)capacity.At("amount") ?? 0;
            if (amount == 0)
                continue;

            var loans = (await Ask(filing, terms, Shares.Select(share => amount * share))).List("scenarios");
            var limit = capacity.Text("limitedBy")!;
            Assert.True(Broken(loans[0]).Contains(limit), $"1% more keeps {limit} on {terms}: {filing}");
            Assert.False(loans.Skip(1).SelectMany(Broken).Any(), $"Up to {amount} fails on {terms}: {filing}");
            limits.Add(limit);
            if (limits.Count == Borrowers)
                break;
        }

        output.WriteLine($"Of {asked} firms: {string.Join(", ", limits.CountBy(limit => limit))}");
        Assert.Equal(Borrowers, limits.Count);
    }

    private static IEnumerable<string> Broken(JsonNode loan)
    {
        double Debt(string figure) => loan.Number("debtServiceAfter." + figure);

        if (Debt("debtServiceCover") < 1.2)
            yield return "debtServiceCover";
        if (Debt("netDebt") > 4 * Debt("ebitda"))
            yield return "netDebtToEbitda";
        if (loan.Number("statement.balance.end.1495") <= 0)
            yield return "equity";
        if (loan.Text("gradeAfter") is not ("A" or "B" or "C"))
            yield return "grade";
    }

    private Task<JsonNode> Ask(string filing, string terms, IEnumerable<decimal> amounts)
    {
        var loans = amounts.Select(amount =>
            FormattableString.Invariant($$"""{"type":"newLoan","amount":{{amount}},{{terms}}}""")
        );
        var request =
            $$"""{"statement":{{filing}},"loanTerms":{{{terms}}},"scenarios":[{{string.Join(',', loans)}}]}""";
        return services.Stateless.Post("v1/scores/what-if?explain=false&models=altman", request).Json();
    }
}
