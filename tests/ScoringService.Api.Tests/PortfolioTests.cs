using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace ScoringService.Api.Tests;

public abstract class PortfolioTests(Services services, Engine engine) : IClassFixture<Services>
{
    [Fact]
    public async Task The_portfolio_agrees_with_the_scores_of_the_stored_firms()
    {
        await using var service = await services.StartAsync(engine);
        var histories = await StoreFirmsAsync(service.Client);
        var high = histories.Count(years => years[^1].Text("summary.risk") == "high");
        var fell = histories.FindAll(FellFromLowToHigh);
        var worst = fell.OrderByDescending(RiseInProbability).Take(5).Select(years => years[0].Text("edrpou"));

        var portfolio = (await service.Client.Get("v1/portfolio?limit=5")).Expect(200).Json;

        Assert.Equal(2022, portfolio.Number("year"));
        Assert.Equal(159, portfolio.Number("total.firms"));
        Assert.Equal(high, portfolio.Number("total.high"));
        Assert.Equal(["01", "23", "46", "62"], portfolio.List("industries").Select(group => group.Text("division")));
        var move = portfolio.List("migration").Single(cell => cell.Text("from") == "low" && cell.Text("to") == "high");
        Assert.Equal(fell.Count, move.Number("firms"));
        Assert.Equal(worst, portfolio.List("deteriorations").Select(firm => firm.Text("edrpou")));

        var xlsx = await service.Client.Get("v1/portfolio?format=xlsx");
        using var workbook = new XLWorkbook(new MemoryStream(xlsx.Bytes));
        Assert.Equal("01", workbook.Worksheet("Industries").Cell("A2").GetText());
        Assert.Equal(worst.First(), workbook.Worksheet("Deteriorations").Cell("A2").GetText());
    }

    [Fact]
    public async Task Peers_agree_with_the_scores_of_the_stored_firms()
    {
        await using var service = await services.StartAsync(engine);
        var histories = await StoreFirmsAsync(service.Client);
        var scores = histories
            .Select(years => years[^1])
            .Where(firm => firm.Text("statement.kved") == "46.90")
            .Select(firm => firm.Result("ukraine-pd").Number("score"))
            .ToList();

        // A higher court score is worse, so the weaker peers are those above the firm.
        var weaker = scores.Count(score => score > scores[0]);
        var peers = (await service.Client.Get(Calls.PathOf(Firms.Generate(2)) + "/peers?models=ukraine-pd")).Json;
        Assert.Equal(40, peers.Number("groupSize"));
        Assert.Equal(100 * (weaker + 0.5) / 40, peers.Number("scores.0.percentile"));

        var few = (await service.Client.Get(Calls.PathOf(Firms.Generate(2, 2021)) + "/peers")).Json;
        Assert.Equal(25, few.Number("groupSize"));
        Assert.Empty(few.List("scores"));
        Assert.Empty(few.List("ratios"));
    }

    /// <summary>Stores 160 firms, 100 with two years, and archives the first. Returns the others' years.</summary>
    private static async Task<List<List<JsonNode>>> StoreFirmsAsync(HttpClient client)
    {
        await client.Post("v1/imports", Firms.Many(160).Concat(Firms.Many(100, 2021)).ToNdjson());
        await client.Call(HttpMethod.Delete, $"v1/enterprises/{Firms.Code(1)}");
        List<List<JsonNode>> histories = [];
        foreach (var n in Enumerable.Range(2, 159))
        {
            var history = await client.Get($"v1/enterprises/{Firms.Code(n)}/evaluations?explain=false");
            histories.Add(history.Json.List("items"));
        }

        return histories;
    }

    private static bool FellFromLowToHigh(List<JsonNode> years) =>
        years is [var before, var after]
        && before.Text("summary.risk") == "low"
        && after.Text("summary.risk") == "high";

    private static double RiseInProbability(List<JsonNode> years) =>
        years[1].Number("summary.bankruptcyProbability") - years[0].Number("summary.bankruptcyProbability");

    public sealed class OnPostgres(Services services) : PortfolioTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : PortfolioTests(services, Engine.Sqlite);
}
