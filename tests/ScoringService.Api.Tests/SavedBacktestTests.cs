using AngleSharp.Html.Parser;
using ClosedXML.Excel;
using ScoringService.Api.Tests.Workspace;

namespace ScoringService.Api.Tests;

public sealed class SavedBacktestTests(Services services) : IClassFixture<Services>
{
    private const string Request = """{"year":2022,"models":["rating","springate"]}""";

    [Fact]
    public async Task A_backtest_is_saved_with_the_same_figures_from_the_API_and_from_its_screen()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var filings = Firms
            .Many(120, 2021)
            .Concat(Firms.Many(120))
            .Append(Firms.Generate(121) with { Income = null })
            .ToList();
        (await client.Post("v1/imports", filings.ToNdjson())).Expect(201);
        var failures = Enumerable.Range(112, 10).Select(firm => $"{Firms.Code(firm)},2023-06-01\n");
        (await client.Post("v1/outcomes", "edrpou,date\n" + string.Concat(failures))).Expect(200);
        var grades = (await client.Get("v1/evaluations"))
            .Lines.OrderBy(line => line.Number("year"))
            .GroupBy(line => line.Text("edrpou"), line => line.Text("rating.grade") ?? "notRated")
            .Where(firm => firm.Count() == 2)
            .CountBy(firm => $"{firm.First()}>{firm.Last()}");

        var json = await client.Post("v1/backtests", Request).Json();
        var html = (await client.Post("v1/backtests?format=html", Request)).Expect(200).Text;
        var xlsx = (await client.Post("v1/backtests?format=xlsx", Request)).Expect(200).Bytes;

        var moves = json.List("results.0.gradeMoves")
            .ToDictionary(move => $"{move.Text("from")}>{move.Text("to")}", move => (int)move.Number("firms"));
        Assert.Equal(grades.ToDictionary(), moves);

        var page = new HtmlParser().ParseDocument(html);
        int[] Numbers(string cells) =>
            [.. page.QuerySelectorAll(cells).Select(cell => int.Parse(cell.TextContent, provider: null))];
        Assert.Empty(page.QuerySelectorAll("script, a, [src], link[rel=stylesheet]"));
        Assert.Single(page.QuerySelectorAll("#roc polyline"));
        Assert.Equal("not rated", page.QuerySelector("#zones tbody tr:last-child th")!.TextContent.Trim());
        Assert.Equal((121, 10), (Numbers("#zones td:nth-of-type(1)").Sum(), Numbers("#zones td:nth-of-type(2)").Sum()));
        Assert.Equal(120, Numbers(".grade-moves td").Sum());
        Assert.Contains("stability index against 2021", html);

        using var workbook = new XLWorkbook(new MemoryStream(xlsx));
        Assert.Equal(json.Number("results.0.auc"), workbook.Worksheet("Models").Cell("E2").GetDouble(), 12);
        Assert.Equal(120, workbook.Worksheet("Stability").Range("B2:G7").Cells().Sum(cell => cell.GetDouble()));

        var visitor = new Visitor(client);
        var screen = new HtmlParser().ParseDocument(
            (await visitor.Get("/models/backtest?models=lis&year=2022&horizonMonths=36")).Text
        );
        var saved = await visitor.Get(screen.QuerySelector("a[href$='format=html']")!.GetAttribute("href")!);
        Assert.Equal("backtest-2022.html", saved.Response.Content.Headers.ContentDisposition!.FileName);
        Assert.Contains("grade-moves\"", saved.Text);

        (await client.Post("v1/backtests?format=pdf", Request)).IsProblem(400, "xlsx", "format");
        foreach (var format in "html xlsx".Split(' '))
            (await client.Post("v1/backtests?format=" + format, """{"year":2021,"horizonMonths":1}""")).Expect(200);
    }
}
