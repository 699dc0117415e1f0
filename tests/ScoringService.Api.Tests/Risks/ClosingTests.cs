using ScoringService.Api.Tests.Records;

namespace ScoringService.Api.Tests.Risks;

public abstract class ClosingTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Close = "v1/books/main/close?asOf=2023-05-31";

    private static readonly DateOnly April = new(2023, 4, 30);
    private static readonly DateOnly May = new(2023, 5, 31);

    private static readonly string[] Reads =
    [
        "v1/books/main/risk?asOf=2023-05-31",
        "v1/books/main/risk?asOf=2023-05-31&lang=uk",
        "v1/books/main/loans?asOf=2023-05-31&limit=1000",
        "v1/books/main/loans?asOf=2023-05-31&change=downgraded",
        "v1/books/main/watch-list?asOf=2023-05-31",
    ];

    [Fact]
    public async Task A_closed_month_outlasts_a_correction_a_new_policy_a_new_model_and_a_restart()
    {
        var settings = await services.NewDatabaseAsync(engine);
        const string Stress =
            """{"asOf": "2023-05-31", "scenario": {"type": "costShock", "percent": 15}, "collateralFallPercent": 20}""";
        List<string> closed;
        await using (var service = new Service(settings))
        {
            var client = service.Client;
            await StoreAsync(client);
            var open = await ReadAsync(client);
            var stressed = await client.Post("v1/books/main/stress", Stress).Json();

            var answer = await client.Post(Close).Json();
            closed = await ReadAsync(client);
            var mark = $"\"closedAt\":\"{answer.Text("closedAt")}\",\"closedBy\":\"local\",";
            Assert.Equal(open, closed.Select(text => text.Replace(mark, "", StringComparison.Ordinal)));
            Assert.All(closed, text => Assert.Contains(mark, text, StringComparison.Ordinal));

            (await client.Import(Firms.Many(30).Select((statement, n) => statement.Version(n)))).Expect(201);
            (await client.Post("v1/outcomes", $"edrpou,date\n{Firms.Code(5)},2023-01-10\n")).Expect(200);
            await client.Upload("main", April, [.. PlainBook.Generate(new Random(7), 1, 10)]);
            Assert.Equal(closed, await ReadAsync(client));
            (await client.Put("v1/policy", """{"defaultProbability": {"D": 0.3}, "undrawnShare": 1}""")).Expect(200);
            Assert.Equal(closed, await ReadAsync(client));
            Assert.Equal(closed[0], (await client.Post(Close)).Expect(200).Text);
            Assert.Equal(
                stressed.Text("after"),
                (await client.Post("v1/books/main/stress", Stress).Json()).Text("after")
            );
            (await PlainBook.UploadAsync(client, "main", May, PlainBook.Generate(new Random(8), 1, 5))).Expect(409);
        }

        await using var restarted = new Service(new(settings) { ["Rating__Model"] = "bank.graded" });
        (await restarted.Client.Post("v1/models", Expectations.Example("model-graded.json"))).Expect(201);
        (await restarted.Client.Post("v1/rescores")).Expect(200);
        Assert.Equal(closed, await ReadAsync(restarted.Client));

        (await restarted.Client.Call(HttpMethod.Delete, Close)).Expect(204);
        var reopened = await restarted.Client.Get(Reads[0]).Json();
        Assert.Equal((1, null), (reopened.Number("policyVersion"), reopened.Text("closedAt")));
        Assert.DoesNotContain(reopened.Text("total.expectedLoss")!, closed[0], StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_next_months_change_is_counted_from_what_was_closed()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var loan = new PlainLoan(await client.StoreGraded(1, 2022, "B"), "K-1", 1000);
        await client.Upload("main", new DateOnly(2023, 4, 28), loan);
        (await client.Post("v1/books/main/close?asOf=2023-04-30")).Expect(200);
        (await client.Put("v1/policy", """{"defaultProbability": {"B": 0.05}}""")).Expect(200);
        await client.Upload("main", May, loan);

        var risk = await client.Get("v1/books/main/risk").Json();

        Assert.Equal("2023-04-30", risk.Text("change.since"));
        Assert.Equal((43, 7), (risk.Amount("change.before.expectedLoss"), risk.Amount("change.other.expectedLoss")));
        Assert.Contains("policyChanged", risk.Codes("warnings"));
    }

    [Fact]
    public async Task Only_an_admin_reopens_and_the_audit_log_shows_both()
    {
        await using var service = await services.StartAsync(engine);
        await service.Client.Upload("main", May, new PlainLoan($"{Firms.Code(1)}", "K-1", 1000));
        async Task<HttpClient> KeyAsync(HttpClient maker, string name, string scopes)
        {
            var key = await maker.Post("v1/keys", $$"""{"name": "{{name}}", "scopes": [{{scopes}}]}""").Json(201);
            return service.ClientWith(("X-Api-Key", key.Text("key")!));
        }

        var admin = await KeyAsync(service.Client, "chief", "\"admin\", \"read\"");
        var writer = await KeyAsync(admin, "manager", "\"read\", \"write\"");
        var reader = await KeyAsync(admin, "auditor", "\"read\"");

        (await reader.Post(Close)).Expect(403);
        (await writer.Post("v1/books/main/close?asOf=2099-12-31")).IsProblem(400, "has not come yet", "asOf");
        (await writer.Post(Close)).Expect(200);
        (await writer.Post(Close)).Expect(200);
        (await writer.Call(HttpMethod.Delete, Close)).Expect(403);
        (await writer.Call(HttpMethod.Delete, "v1/books/main")).Expect(409);
        (await admin.Call(HttpMethod.Delete, Close)).Expect(204);
        (await admin.Call(HttpMethod.Delete, Close)).IsProblem(404, "is not closed");

        var entries = (await admin.Get("v1/audit?subject=book").Json()).List("items").SkipLast(1);
        Assert.Equal(
            ["chief 2023-05-31 false", "manager 2023-05-31 true"],
            entries.Select(entry => $"{entry.Text("byName")} {entry.Text("after.asOf")} {entry.Text("after.closed")}")
        );
    }

    internal static async Task StoreAsync(HttpClient client)
    {
        (await client.Import(Firms.Many(30))).Expect(201);
        await client.Upload("main", April, [.. PlainBook.Generate(new Random(1), 1, 30)]);
        await client.Upload("main", May, [.. PlainBook.Generate(new Random(2), 4, 30)]);
    }

    private static async Task<List<string>> ReadAsync(HttpClient client)
    {
        List<string> answers = [];
        foreach (var path in Reads)
            answers.Add((await client.Get(path)).Expect(200).Text);
        return answers;
    }

    public sealed class OnPostgres(Services services) : ClosingTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : ClosingTests(services, Engine.Sqlite);
}
