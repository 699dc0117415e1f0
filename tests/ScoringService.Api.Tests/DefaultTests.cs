using ClosedXML.Excel;

namespace ScoringService.Api.Tests;

public abstract class DefaultTests(Services services, Engine engine) : IClassFixture<Services>
{
    [Fact]
    public async Task A_default_is_recorded_cured_and_withdrawn_and_makes_no_firm_bankrupt()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var filed = Firms.Generate(1);
        var code = filed.Edrpou;
        await client.Store(filed);
        async Task<string> Post(string body)
        {
            var result = (await client.Post("v1/defaults", body)).Expect(200).Json;
            return $"{result["created"]} {result["revised"]} {result["unchanged"]} {result["failed"]}";
        }

        Assert.Equal("1 0 0 0", await Post($$"""{"edrpou":"{{code}}","date":"2023-03-01"}"""));
        Assert.Equal("rated", (await client.Get(Calls.PathOf(filed))).Json.Text("rating.status"));
        Assert.Equal("0 1 0 0", await Post($"ЄДРПОУ;Дата дефолту;Дата виходу з дефолту\n{code};01.03.2023;01.09.2023"));
        Assert.Equal("1 0 1 0", await Post($"edrpou,date,curedOn\n{code},2023-03-01,2023-09-01\n{code},2024-02-01,"));
        Assert.Equal("0 0 1 0", await Post($"edrpou,date\n{code},2023-03-01"));
        Assert.Equal(
            "0 0 0 2",
            await Post($"edrpou,date,curedOn\n{code},2024-02-01,2024-01-01\n{code},2024-02-01,2999-01-01")
        );

        var first = (await client.Get("v1/defaults?limit=1")).Json;
        var second = (await client.Get($"v1/defaults?limit=1&cursor={first.Text("nextCursor")}")).Json;
        Assert.Equal(("2023-09-01", "2024-02-01"), (first.Text("items.0.curedOn"), second.Text("items.0.date")));
        Assert.Empty((await client.Get("v1/outcomes")).Json.List("items"));
        (await client.Call(HttpMethod.Delete, $"v1/defaults/{code}")).IsProblem(400, "2023-03-01 and 2024-02-01");
        (await client.Call(HttpMethod.Delete, $"v1/defaults/{code}?date=2024-02-01")).Expect(204);
        (await client.Call(HttpMethod.Delete, $"v1/defaults/{code}")).Expect(204);
        (await client.Call(HttpMethod.Delete, $"v1/defaults/{code}")).Expect(404);
        var audit = (await client.Get("v1/audit?subject=default")).Json.List("items");
        Assert.Equal(
            ["withdrawn", "withdrawn", "created", "changed", "created"],
            audit.Select(one => one.Text("action"))
        );
        Assert.DoesNotContain((await client.Get("v1/audit")).Json.List("items"), one =>
            one.Text("subject") == "default"
        );
    }

    [Fact]
    public async Task A_firm_is_rated_again_once_its_case_is_closed_until_another_opens()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var filed = Firms.Generate(1);
        await client.Store(filed);
        async Task<string?> StatusAfter(string date, string closedOn)
        {
            (await client.Post("v1/outcomes", $"edrpou,date,closedOn\n{filed.Edrpou},{date},{closedOn}")).Expect(200);
            return (await client.Get(Calls.PathOf(filed))).Json.Text("rating.status");
        }

        Assert.Equal("inBankruptcy", await StatusAfter("2023-03-01", ""));
        Assert.Equal("rated", await StatusAfter("2023-03-01", "2023-10-01"));
        Assert.Equal("rated", await StatusAfter("2023-03-01", ""));
        Assert.Equal(
            1,
            (await client.Post("v1/backtests", """{"year":2022,"horizonMonths":12}""")).Json.Number("events")
        );
        Assert.Equal("inBankruptcy", await StatusAfter("2024-05-01", ""));

        var cases = (await client.Get("v1/outcomes")).Json.List("items");
        Assert.Equal(["2023-10-01", null], cases.Select(one => one.Text("closedOn")));
        var changes = (await client.Get("v1/grade-changes")).Json.List("items");
        Assert.Equal(["rated", "inBankruptcy", "rated", "inBankruptcy"], changes.Select(one => one.Text("to.status")));
    }

    [Fact]
    public async Task A_backtest_counts_defaults_among_the_borrowers_of_the_years_end()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Post("v1/imports", Firms.Many(120).ToNdjson());
        Task<Answer> Put(string asOf, int first, params (int Firm, int Days)[] arrears)
        {
            var rows = Enumerable
                .Range(first, 101 - first)
                .Select(n => $"{Firms.Code(n)},5,{arrears.FirstOrDefault(one => one.Firm == n).Days}");
            return client.Put($"v1/books/main?asOf={asOf}", "edrpou,exposure,daysPastDue\n" + string.Join('\n', rows));
        }

        // Firms 1, 2 and 8 were in default at the year's end. Firms 3 to 5 and 9 to 30 default within the next year.
        await Put("2022-12-31", first: 1, (1, 120), (3, 90));
        await Put("2023-06-30", first: 1, (2, 400), (3, 91), (4, 100), (6, 90));
        await Put("2024-01-31", first: 5, (5, 150), (7, 100));
        var recorded = Enumerable.Range(9, 22).Append(110).Select(n => $"{Firms.Code(n)},2023-05-01,2023-08-01");
        await client.Post(
            "v1/defaults",
            $"edrpou,date,curedOn\n{Firms.Code(8)},2022-05-01,\n" + string.Join('\n', recorded)
        );

        const string Request = """{"year":2022,"event":"default","models":["summary"]}""";
        var report = (await client.Post("v1/backtests?book=main", Request)).Expect(200).Json;
        var ofAll = (await client.Post("v1/backtests", Request)).Json;
        var fit = await client.Post("v1/fits?book=main", """{"method":"logistic","year":2022,"event":"default"}""");

        Assert.Equal(
            (12, 97, 25, 3),
            (
                report.Number("horizonMonths"),
                report.Number("firms"),
                report.Number("events"),
                report.Number("alreadyFailed")
            )
        );
        var grades = report.List("defaultRates.grades");
        Assert.Equal((97, 25), (grades.Sum(one => one.Number("firms")), grades.Sum(one => one.Number("defaults"))));
        Assert.Equal(0.012, grades[0].Number("policyProbability"));
        Assert.Equal((117, 26), (ofAll.Number("firms"), ofAll.Number("events")));
        Assert.StartsWith("All stored firms were taken", ofAll.Text("warnings.0"));
        Assert.Equal("default", fit.Expect(200).Json.Text("definition.sample.event"));
        using var workbook = new XLWorkbook(
            new MemoryStream((await client.Post("v1/backtests?book=main&format=xlsx", Request)).Bytes)
        );
        Assert.Equal(25, workbook.Worksheet("Defaults").Range("C2:C7").Cells().Sum(cell => cell.GetDouble()));
    }

    public sealed class OnPostgres(Services services) : DefaultTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : DefaultTests(services, Engine.Sqlite);
}
