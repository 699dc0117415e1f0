using ScoringService.Api.Tests.Records;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Compatibility;

/// <summary>No released route counts or returns an interim unasked.</summary>
public class HiddenInterimTests(Services services) : IClassFixture<Services>
{
    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task With_interims_for_every_firm_the_released_routes_answer_as_without_them(Engine engine)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firms = Firms.Many(160).ToList();
        var import = await client.Import([.. firms, .. Firms.Many(100, 2021)]);
        var failed = firms.Where((_, at) => at % 5 == 1).Select(firm => $"{firm.Edrpou},2023-06-01");
        await client.Post("v1/outcomes", "edrpou,date\n" + string.Join('\n', failed)).Json();
        await client
            .Put(
                "v1/books/loans",
                "edrpou,exposure\n" + string.Join('\n', firms[..50].Select(firm => $"{firm.Edrpou},100"))
            )
            .Json(201);
        var calls = Requests($"v1/enterprises/{firms[0].Edrpou}", import.Json.Text("id")!);
        var before = await AnswersAsync(client, calls);

        // They have other names and industries, and fall before, within and after the stored years.
        Period[] periods = [new(2020, 9), new(2022, 6), new(2023, 3)];
        var interims = firms.SelectMany(
            (firm, at) => periods.Select(period => firm.Version(at) with { Year = period.Year, Months = period.Months })
        );
        Assert.Equal("480/0/0/0/0", (await client.Post("v1/imports?interims=store", interims.ToNdjson())).Counts());
        (await client.Store(firms[0].Version(999) with { Months = 6 })).Expect(200);
        (await client.Withdraw(firms[1] with { Months = 6 })).Expect(204);

        Assert.All(before.Zip(await AnswersAsync(client, calls)), pair => Assert.Equal(pair.First, pair.Second));
        (await client.Get($"v1/enterprises/{firms[0].Edrpou}/evaluations/2023")).HasCode(404, "unknownYear");
        (await client.Withdraw(firms[0] with { Year = 2023 })).HasCode(404, "unknownYear");
        (await client.Post("v1/backtests", """{"year":2023}""")).IsProblem(400, "No filings are stored for 2023");
    }

    /// <summary>Those with a body are posted.</summary>
    private static (string Path, string? Body)[] Requests(string firm, string import)
    {
        string[] gets =
        [
            "v1/enterprises?limit=1000",
            "v1/enterprises?year=2023",
            "v1/enterprises?risk=high&limit=1000",
            "v1/enterprises?grade=C,D&year=2022&limit=1000",
            "v1/enterprises?status=notRated&book=loans",
            "v1/enterprises?kved=46&limit=1000",
            firm,
            $"{firm}/evaluations",
            $"{firm}/evaluations/2022",
            $"{firm}/evaluations/2022/revisions",
            $"{firm}/evaluations/2022/peers",
            $"{firm}/evaluations/2022/analysis",
            $"{firm}/report",
            $"{firm}/report?year=2022&revision=1",
            "v1/evaluations?models=springate",
            "v1/evaluations?year=2022&grade=E&format=csv",
            $"v1/evaluations?import={import}&format=csv",
            "v1/evaluations?changedSince=2000-01-01T00:00:00Z&format=csv",
            "v1/portfolio",
            "v1/portfolio?year=2022&book=loans",
            "v1/portfolio/watch-list?book=loans",
            "v1/books/loans",
            "v1/outcomes",
            "v1/audit?limit=1000",
        ];
        return
        [
            .. gets.Select(path => (path, (string?)null)),
            ("v1/backtests", """{"year":2022,"models":["springate","ukraine-pd"]}"""),
            ("v1/fits", """{"method":"discriminant","year":2022,"select":false}"""),
            ("v1/rescores", ""),
            ($"v1/imports/{import}/undo?dryRun=true", ""),
        ];
    }

    private static async Task<List<string>> AnswersAsync(HttpClient client, (string Path, string? Body)[] calls)
    {
        List<string> answers = [];
        foreach (var (path, body) in calls)
        {
            var answer = await (body is null ? client.Get(path) : client.Post(path, body));
            answers.Add($"{path} {answer.Expect(200).Text}");
        }

        return answers;
    }
}
