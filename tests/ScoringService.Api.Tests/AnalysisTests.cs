using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests;

public class AnalysisTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task A_statement_is_analysed_in_the_asked_language()
    {
        var analysis = await services.Stateless.Post("v1/analyses?lang=uk", Example("failing-firm.json")).Json();

        Assert.Equal(24, analysis.List("ratios").Count);
        Assert.Equal("поточна ліквідність", analysis.Text("ratios.0.name"));
        Assert.Equal("crisis", analysis.Text("stability.type"));
        Assert.Equal("supercritical", analysis.Text("solvency.stage"));
        Assert.Equal(analysis.Number("figures.equity.value"), analysis.Number("liquidity.groups.p4"));
        Assert.Equal(analysis.Number("figures.debt.value"), analysis.Number("debtService.debt"));
        Assert.Contains("netLoss", analysis.List("signals").Select(signal => signal.Text("code")));
        Assert.Equal(("shipped", "2022"), (analysis.Text("industry.source"), analysis.Text("industry.year")));
    }

    [Fact]
    public async Task Bad_input_names_its_cause()
    {
        (await services.Stateless.Post("v1/analyses?lang=de", SampleStatement)).IsProblem(400, "uk", "lang");
        (await services.Stateless.Post("v1/analyses", """{"year":2025}""")).IsProblem(400, "balance");
        (await services.Stateless.Get("v1/enterprises/12345678/evaluations/2001/analysis")).IsProblem(404, "2001");
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task A_stored_firm_has_its_stored_year_before_and_its_stored_peers(Engine engine)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firm = Trader(1, 2025);
        await client.Store(Trader(9, 2024) with { Edrpou = firm.Edrpou });
        await client.Post("v1/imports", Enumerable.Range(1, 29).Select(rank => Trader(rank, 2025)).ToNdjson());
        var path = Calls.PathOf(firm) + "/analysis";

        var amongFew = await client.Get(path).Json();
        await client.Store(Trader(30, 2025));
        var amongEnough = await client.Get(Calls.PathOf(Trader(16, 2025)) + "/analysis").Json();
        await client.Call(HttpMethod.Delete, $"v1/enterprises/{Firms.Code(30)}");
        var afterArchiving = await client.Get(path).Json();

        Assert.Equal(9000, amongFew.Number("figures.revenue.previous"));
        Assert.Equal("revenueFell", amongFew.Text("signals.0.code"));
        Assert.Equal(("shipped", "G"), (amongFew.Text("industry.source"), amongFew.Text("industry.section")));
        Assert.Equal(("stored", "30"), (amongEnough.Text("industry.source"), amongEnough.Text("industry.firms")));
        var turnover = amongEnough.List("ratios").Single(ratio => ratio.Text("id") == "revenue/totalAssets");
        Assert.Equal((3.2, 50), (turnover.Number("median"), turnover.Number("percentile")));
        Assert.Equal("shipped", afterArchiving.Text("industry.source"));
    }

    [Fact]
    public async Task A_large_industry_is_sampled()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var firms = Enumerable
            .Range(1, 2100)
            .Select(rank => Trader(rank % 100 + 1, 2025) with { Edrpou = Firms.Code(rank) });
        await service.Client.Post("v1/imports", firms.ToNdjson());

        var analysis = await service.Client.Get($"v1/enterprises/{Firms.Code(24)}/evaluations/2025/analysis").Json();

        Assert.Equal(2000, analysis.Number("industry.firms"));
        var turnover = analysis.List("ratios").Single(ratio => ratio.Text("id") == "revenue/totalAssets");
        Assert.InRange(turnover.Number("percentile"), 22, 28);
    }

    private static Statement Trader(int rank, int year) =>
        new()
        {
            Edrpou = Firms.Code(rank),
            Kved = Kved.Parse("46.90"),
            Year = year,
            End = Section.Of(("totalAssets", 5000), ("equity", 2000), ("currentLiabilities", 3000)),
            Income = Section.Of(("revenue", 1000 * rank), ("netProfit", 100)),
        };
}
