using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using ClosedXML.Excel;
using ScoringService.Api.Tests.Workspace;

namespace ScoringService.Api.Tests;

/// <summary>Bugay and Fedorets (2023) print three years of a firm's average balances, and its scores.</summary>
public sealed class PaperTableTests(Services services) : IClassFixture<Services>
{
    private const string Models = "models=altman-private.adapted,lis,tereshchenko";

    private static readonly byte[] Table = Repository.Case("paper-table.tsv");

    private static readonly Dictionary<string, double[]> Printed = new()
    {
        ["altman-private.adapted"] = [1.725, 1.229, 1.298],
        ["lis"] = [0.029, 0.020, 0.034],
        ["tereshchenko"] = [0.029, 0.845, 1.848],
    };

    [Fact]
    public async Task A_batch_of_averages_gives_the_printed_scores()
    {
        var lines = (await services.Stateless.Post($"v1/scores/batch?balances=averages&{Models}", Table)).Lines;
        var closing = (await services.Stateless.Post($"v1/scores/batch?{Models}", Table)).Lines;

        foreach (var (index, printed) in Printed.Values.Index())
            Assert.Equal(printed, lines.Select(line => Math.Round(line.Number($"results.{index}.score"), 3)));
        Assert.All(lines, line => Assert.Contains("averagedBalances", line.Text("warnings")));
        Assert.NotEqual(1.848, closing.Last().Number("results.2.score"), 2);
        (await services.Stateless.Post("v1/scores/batch?balances=mean", Table)).IsProblem(400, "closing or averages");
    }

    [Fact]
    public async Task A_statement_with_an_opening_balance_of_its_own_is_not_taken_for_averages()
    {
        var lines = (await services.Stateless.Post("v1/scores/batch?balances=averages", SampleStatement)).Lines;

        Assert.Equal("queryIgnored", Assert.Single(lines.Single().List("warnings")).Text("code"));
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task Stored_averages_neither_take_nor_give_an_opening_balance(Engine engine)
    {
        await using var service = await services.StartAsync(engine);
        var (client, code) = (service.Client, Firms.Code(1));
        var path = $"v1/enterprises/{code}/evaluations";
        await client.Store(Firms.Generate(1, 2017));
        await client.Store(Firms.Generate(1, 2021) with { Start = null });

        (await client.Post($"v1/imports?balances=averages&edrpou={code}", Table)).Expect(201);

        var page = Parse((await client.Get($"v1/enterprises/{code}/report?year=2020&detail=full")).Text);
        Assert.All(Printed, model => Assert.Equal(Shown(model.Value), ScoresOf(page.Body!, model.Key)[1..4]));
        var next = await client.Get($"{path}/2021?models=springate.averaged").Json();
        Assert.Contains("closingBalance", next.Text("results.0.assumptions"));
        var export = (await client.Get("v1/evaluations?format=csv")).Bytes;
        var again = (await client.Post($"v1/scores/batch?{Models}", export)).Lines;
        Assert.Equal(3, again.Count(line => line.Text("warnings")!.Contains("averagedBalances")));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("12345678", true)]
    [InlineData("", false)]
    public async Task New_assessment_shows_every_year_and_stores_none(string code, bool isSaidOfFile)
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var form = await AssessmentForm.OpenAsync(service.Client);
        form["edrpou"] = code;
        form["fileBalances"] = isSaidOfFile ? "averages" : "";

        (await form.AddAsync(("paper.tsv", Table))).Expect(200);
        if (!isSaidOfFile)
        {
            form["balances"] = "averages";
            (await form.PressAsync("Assess")).Expect(200);
        }

        var years = form.All("#years").Single();
        Assert.All(Printed, model => Assert.Equal(Shown(model.Value), ScoresOf(years, model.Key)[..3]));
        Assert.Equal(["0.296", "0.184", "0.238", "−0.112", "+0.054"], CellsOf(years, "lis", "tbody tr")[..5]);
        Assert.Empty((await service.Client.Get("v1/enterprises").Json()).List("items"));
    }

    [Fact]
    public async Task Another_firms_years_are_not_shown_as_this_ones()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var form = await AssessmentForm.OpenAsync(service.Client);
        Core.Statements.Statement[] filings = [Firms.Generate(1), Firms.Generate(2, 2021)];

        (await form.AddAsync(("two.ndjson", filings.ToNdjson()))).Expect(200);
        (await form.PressAsync("Assess")).Expect(200);

        Assert.Single(form.All("#result"));
        Assert.Empty(form.All("#years"));
    }

    [Fact]
    public async Task The_workbook_has_the_scores_as_numbers_and_a_name_as_text()
    {
        var answer = await services.Stateless.Post("v1/reports?format=xlsx&balances=averages&name==1%2B1", Table);

        using var workbook = new XLWorkbook(new MemoryStream(answer.Expect(200).Bytes));
        var name = workbook.Worksheet(1).Cell("B1");
        Assert.Equal(("=1+1", false), (name.GetText(), name.HasFormula));
        var rows = workbook
            .Worksheet("Factors by year")
            .RowsUsed()
            .SkipWhile(row => row.Cell(2).GetString() != "Tereshchenko");
        var score = rows.First(row => row.Cell(2).GetString() == "Score");
        Assert.Equal(
            [0.029, 0.845, 1.848, 0.816, 1.003],
            score.Cells(5, 9).Select(cell => Math.Round(cell.GetDouble(), 3))
        );
        (await services.Stateless.Post("v1/reports?format=pdf", Table)).IsProblem(400, "xlsx", "format");
    }

    [Fact]
    public async Task A_name_in_the_printed_margin_cannot_leave_its_string()
    {
        var name = Uri.EscapeDataString("Я\"}</style><b>\\");

        var page = Parse((await services.Stateless.Post("v1/reports?name=" + name, Table)).Text);

        Assert.Contains(
            @"content: ""Я\22 \7d \3c \2f style\3e \3c b\3e \5c \20 ",
            page.QuerySelector("style")!.TextContent
        );
    }

    private static IDocument Parse(string page) => new HtmlParser().ParseDocument(page);

    private static IEnumerable<string> Shown(double[] scores) => scores.Select(score => $"{score:F3}");

    private static string[] ScoresOf(IElement page, string model) => CellsOf(page, model, ".fs-total");

    /// <summary>Those after the weight, in the first such row of a model's table.</summary>
    private static string[] CellsOf(IElement page, string model, string row) =>
        [
            .. page.QuerySelector($"[id='model-{model}-1'] {row}")!
                .QuerySelectorAll("td")
                .Skip(1)
                .Select(cell => cell.TextContent),
        ];
}
