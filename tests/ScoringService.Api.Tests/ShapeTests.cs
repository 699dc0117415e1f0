using System.Globalization;
using ClosedXML.Excel;
using ScoringService.Api.Tests.Compatibility;
using ScoringService.Api.Tests.Records;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests;

public abstract class ShapeTests(Services services, Engine engine) : IClassFixture<Services>
{
    [Fact]
    public async Task Figures_have_the_stored_name_the_rating_and_signed_items_under_the_exports_filters()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Import(Firms.Many(1100));
        await client.Put($"v1/enterprises/{Firms.Code(1)}", """{"name":"=1+1, ТОВ"}""");
        await client.Post("v1/outcomes", $"edrpou,date\n{Firms.Code(3)},2024-01-01");
        var since = (await client.Store(Firms.Generate(1, 2021)).Json(201)).Text("createdAt");
        await client.Withdraw(Firms.Generate(2));

        var rows = (await client.Get("v1/evaluations?shape=figures")).Rows().ToList();
        var lines = (await client.Get("v1/evaluations")).Lines.ToList();
        var poor = (await client.Get("v1/evaluations?shape=figures&grade=E&year=2022")).Rows();
        var changed = (await client.Get("v1/evaluations?shape=figures&changedSince=" + since)).Rows();

        string[] columns =
        [
            "edrpou",
            "year",
            "grade",
            "ratingStatus",
            "ratingProbability",
            "ratingModel",
            "ratingVersion",
        ];
        string[] fields =
        [
            "edrpou",
            "year",
            "rating.grade",
            "rating.status",
            "rating.probability",
            "rating.model",
            "rating.version",
        ];
        Assert.Equal(
            lines.Select(line => string.Join('/', fields.Select(line.Text))),
            rows.Select(row => string.Join('/', columns.Select(name => row[name])))
        );
        Assert.All(lines.Zip(rows), pair =>
        {
            decimal Line(int code) => (decimal?)pair.First.At($"statement.income.{code}") ?? 0;
            Assert.Equal(
                Line(2350) - Line(2355),
                decimal.Parse(pair.Second["netProfit"], CultureInfo.InvariantCulture)
            );
        });
        Assert.Equal("'=1+1, ТОВ", rows[0]["name"]);
        Assert.Equal("inBankruptcy", rows[2]["ratingStatus"]);
        Assert.Contains("ebit", rows[0]["estimated"]);
        Assert.Equal(rows.Where(row => row["grade"] == "E" && row["year"] == "2022"), poor);
        Assert.Equal(["2021 false", "2022 true"], changed.Select(row => $"{row["year"]} {row["withdrawn"]}"));
    }

    [Theory]
    [InlineData("478aa6c")]
    [InlineData("4f5d9be")]
    public async Task Scores_are_the_recorded_ones_with_the_factors_that_explain_them(string commit)
    {
        var release = new Release(commit);
        await using var service = await release.OpenAsync(services, engine);
        var client = service.ClientWith(("X-Api-Key", release.Key(engine)));
        await client.Import(Firms.Many(9));
        var lines = (await client.Get("v1/evaluations?explain=true")).Lines;
        var results = lines.SelectMany(line => line.List("results")).ToList();

        var rows = (await client.Get("v1/evaluations?shape=scores")).Rows().ToList();
        var sheet = await client.Get("v1/evaluations?shape=scores&format=xlsx&headings=readable&lang=uk");

        string[] columns = ["model", "version", "score", "zone", "risk", "reason"];
        string[] fields = [.. columns[..^1], "reason.code"];
        Assert.Equal(
            results.Select(result => string.Join('/', fields.Select(result.Text))),
            rows.Select(row => string.Join('/', columns.Select(name => row[name])))
        );
        foreach (var (result, row) in results.Zip(rows).Where(pair => pair.First["explanation"] is not null))
        {
            var factors = result.List("explanation.factors").Select(factor => factor.Text("value"));
            Assert.Subset(row.Values.ToHashSet(), factors.OfType<string>().ToHashSet());
            if (row["model"] == "springate")
                Assert.Equal(result.Text("explanation.factors.0.value"), row["workingCapital / totalAssets"]);
        }

        using var workbook = new XLWorkbook(new MemoryStream(sheet.Expect(200).Bytes));
        var cells = workbook.Worksheet("Оцінки").RowsUsed().Skip(1);
        Assert.Equal(
            rows.Select(row => row["edrpou"] + row["model"]),
            cells.Select(row => row.Cell(1).GetText() + row.Cell(5).GetText())
        );
    }

    public sealed class OnPostgres(Services services) : ShapeTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : ShapeTests(services, Engine.Sqlite);
}

public class BatchShapeTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task An_interim_keeps_its_own_flows_and_a_failed_record_has_a_row()
    {
        var year = Firms.Generate(3);
        Statement[] statements = [year, year with { Months = 9 }];
        byte[] file = [.. statements.ToNdjson(), .. "\n{\"year\":2022}\n"u8];

        var figures = (await services.Stateless.Post("v1/scores/batch?shape=figures", file)).Rows().ToList();
        var scores = await services.Stateless.Post(
            "v1/scores/batch?shape=scores&format=excelCsv&models=lis,springate",
            file
        );

        Assert.Equal(["12", "9", ""], figures.Select(row => row["months"]));
        Assert.NotEmpty(figures[0]["revenue"]);
        Assert.Equal(figures[0]["revenue"], figures[1]["revenue"]);
        Assert.Contains("interim", figures[1]["warnings"]);
        Assert.Equal([false, false, true], figures.Select(row => row["errorCode"] != ""));
        Assert.Equal(["lis", "springate", "lis", "springate", ""], scores.Rows(";").Select(row => row["model"]));
        (await services.Stateless.Post("v1/scores/batch?shape=wide", file)).IsProblem(400, "figures", "shape");
        (await services.Stateless.Post("v1/scores/batch?shape=scores&format=json", file)).IsProblem(
            400,
            "csv",
            "format"
        );
    }
}
