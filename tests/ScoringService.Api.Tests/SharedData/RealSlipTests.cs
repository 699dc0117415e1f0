using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace ScoringService.Api.Tests.SharedData;

[Trait("Category", "SharedData")]
public class RealSlipTests(Services services, ITestOutputHelper output) : IClassFixture<Services>
{
    private static readonly string[] Columns = ["balance.start", "balance.end", "income"];

    private static readonly string[] Totals =
        "1095 1195 1300 1495 1595 1695 1900 2090 2095 2190 2195 2280 2285 2290 2295 2350 2355 2550".Split(' ');

    [DataFact]
    public async Task A_slip_in_a_total_never_gives_a_better_grade_unmarked()
    {
        var firms = Data.FilingsOf2022().Where((_, index) => index % 95 == 0).Take(1000).ToList();
        var (tried, better) = (0, 0);
        List<string> unmarked = [];
        foreach (var line in firms)
        {
            var firm = JsonNode.Parse(line)!;
            var slips = Slips(firm).ToList();
            var body = string.Join('\n', slips.Select(slip => slip.Statement).Prepend(line));
            var answer = await services.Stateless.Post("v1/scores/batch?explain=false&models=two-factor", body);
            var ratings = answer.Lines.Select(evaluation => evaluation["rating"]!).ToList();
            Assert.All(ratings, rating =>
                Assert.True(rating.List("cautions").Count == 0 || rating.Text("risk") != "low")
            );
            tried += slips.Count;
            foreach (var (slip, rating) in slips.Zip(ratings.Skip(1)))
            {
                if (
                    rating.Text("grade") is not { } grade
                    || string.CompareOrdinal(grade, ratings[0].Text("grade")) >= 0
                )
                {
                    continue;
                }
                better++;
                if (rating.Text("rough") != "true" && slip.Size > 0.01m * (decimal)firm.At("balance.end.1300")!)
                    unmarked.Add($"{firm["edrpou"]} {slip.Name}");
            }
        }

        output.WriteLine($"Slips: {tried}. Better grades: {better}.");
        Assert.InRange(tried, 40_000, int.MaxValue);
        Assert.Empty(unmarked);
    }

    /// <summary>Each total with its sign turned, with a digit more, and with a digit less.</summary>
    private static IEnumerable<(string Name, decimal Size, string Statement)> Slips(JsonNode firm)
    {
        foreach (var (column, total) in Columns.SelectMany(column => Totals.Select(total => (column, total))))
        {
            if (firm.At(column) is not { } lines || (decimal?)lines[total] is not { } filed)
                continue;
            foreach (var slipped in (decimal[])[-filed, filed * 10, Math.Round(filed / 10, 1)])
            {
                lines[total] = slipped;
                yield return (
                    $"{column}.{total}: {filed} as {slipped}",
                    Math.Abs(slipped - filed),
                    firm.ToJsonString()
                );
            }

            lines[total] = filed;
        }
    }
}
