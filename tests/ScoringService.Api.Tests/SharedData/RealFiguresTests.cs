using System.Globalization;
using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace ScoringService.Api.Tests.SharedData;

[Trait("Category", "SharedData")]
public class RealFiguresTests(Services services, ITestOutputHelper output) : IClassFixture<Services>
{
    [DataTheory]
    [InlineData("filings-2022")]
    [InlineData("filings-2020-2021")]
    [InlineData("filings-2019-2021")]
    public async Task The_exported_net_profit_is_the_filed_one_on_every_form(string name)
    {
        var file = $"ukraine/{name}.ndjson.gz";
        await using var service = await services.StartAsync(Engine.Postgres);
        (await service.Client.Post("v1/imports", Data.Bytes(file))).Expect(201);
        var filed = Data.Unpacked(file)
            .Select(line => JsonNode.Parse(line)!)
            .ToDictionary(filing => $"{filing["edrpou"]} {filing["year"]}", NetProfitIn);

        List<string> wrong = [];
        Dictionary<string, int> counts = [];
        foreach (var row in (await service.Client.Get("v1/evaluations?shape=figures")).Rows())
        {
            var key = $"{row["edrpou"]} {row["year"]}";
            decimal? profit =
                row["netProfit"] == "" ? null : decimal.Parse(row["netProfit"], CultureInfo.InvariantCulture);

            // A blank line is zero, unless there is no income statement or its sums fail without that line.
            var isUnknown = profit is null && filed[key] is null && row["grade"] == "";
            if (!isUnknown && profit != (filed[key] ?? 0))
                wrong.Add($"{key} {row["form"]}: {profit} for {filed[key]}");
            var kind = $"{row["form"]} {(profit is { } known ? Math.Sign(known) : null)}";
            counts[kind] = counts.GetValueOrDefault(kind) + 1;
        }

        output.WriteLine(string.Join("; ", counts.OrderBy(count => count.Key, StringComparer.Ordinal)));
        Assert.True(wrong.Count == 0, $"{wrong.Count}: {string.Join('\n', wrong.Take(20))}");
        Assert.Equal(filed.Count, counts.Values.Sum());
        Assert.Subset(counts.Keys.ToHashSet(), new HashSet<string> { "full -1", "small -1", "micro -1" });
    }

    /// <summary>The full form has a line for a loss, and the others give it with a minus.</summary>
    private static decimal? NetProfitIn(JsonNode filing)
    {
        var (profit, loss) = ((decimal?)filing.At("income.2350"), (decimal?)filing.At("income.2355"));
        return profit is null && loss is null ? null : (profit ?? 0) - Math.Abs(loss ?? 0);
    }
}
