using System.Text.Json.Nodes;

namespace ScoringService.Benchmarks;

/// <summary>
/// An appraisal of ten facilities that is refused, so that its capacity and every remedy are searched for.
/// </summary>
internal static class AppraisalBenchmark
{
    private static readonly string[] Repayments = ["annuity", "even", "revolving", "bullet"];

    public static async Task RunAsync(Bench bench)
    {
        var example = Repository.PathTo("src/ScoringService.Api/Infrastructure/OpenApi/Examples/appraisal.json");
        var request = JsonNode.Parse(await File.ReadAllTextAsync(example))!;
        request["facilities"] = new JsonArray([.. Enumerable.Range(0, 10).Select(Facility)]);
        request["bounds"] = new JsonObject { ["minDebtServiceCover"] = 1, ["maxNetDebtToEbitda"] = 2 };
        var body = request.ToJsonString();

        await using var service = (await bench.StartAsync()).Service;
        async Task<Answer> AppraiseAsync() => (await service.Client.Post("v1/scores/appraisal", body)).Expect(200);

        for (var run = 0; run < 50; run++)
            await AppraiseAsync();
        var usual = 1000 * await Bench.MedianAsync(31, () => Bench.SecondsAsync(AppraiseAsync));
        var remedies = (await AppraiseAsync()).Json.List("remedies").Count;
        bench.Report(
            "an appraisal of ten facilities, with its capacity and remedies",
            $"{usual:F0} ms",
            "",
            Bound.AtMost(usual, " ms", floor: 50, goal: 50),
            Bound.Must("finds remedies", remedies >= 2)
        );
    }

    private static JsonObject Facility(int index) =>
        new()
        {
            ["existing"] = index >= 5,
            ["amount"] = index == 0 ? 14_000 : 1500,
            ["ratePercent"] = 12 + index,
            ["termMonths"] = 60 + 6 * index,
            ["graceMonths"] = index,
            ["repayment"] = Repayments[index % Repayments.Length],
            ["currency"] = index % 3 == 2 ? "EUR" : "UAH",
        };
}
