using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

public abstract class ExportTests(Services services, Engine engine) : IClassFixture<Services>
{
    [Fact]
    public async Task An_export_imported_into_an_empty_database_gives_the_same_statements_and_grades()
    {
        await using var source = await services.StartAsync(engine);
        await using var copy = await services.StartAsync(engine);

        // The later year comes first, so those without an opening balance have inherited none.
        await source.Client.Post("v1/imports", Firms.Many(600, 2022).ToNdjson());
        await source.Client.Post("v1/imports", Firms.Many(600, 2021).ToNdjson());
        var export = await source.Client.Get("v1/evaluations");
        var imported = await copy.Client.Post("v1/imports", export.Bytes);

        static string Essence(JsonNode line) =>
            $"{line["statement"]}{line.At("rating.grade")}{line.At("rating.probability")}";
        Assert.Equal("1200/0/0/0/0", imported.Counts());
        Assert.Equal(export.Lines.Select(Essence), (await copy.Client.Get("v1/evaluations")).Lines.Select(Essence));
        Assert.Equal("0/0/1200/0/0", (await source.Client.Post("v1/imports", export.Bytes)).Counts());
    }

    [Fact]
    public async Task Filters_combine_and_a_table_has_the_same_rows()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Post("v1/imports", Firms.Many(40, 2021).ToNdjson());
        var import = await client.Post("v1/imports", Firms.Many(30, 2022).ToNdjson()).Json(201);
        var all = (await client.Get("v1/evaluations")).Lines.ToList();
        var poor = all.Where(line => line.Text("year") == "2022" && line.Text("rating.grade") is "D" or "E").ToList();

        var filtered = await client.Get($"v1/evaluations?import={import["id"]}&grade=D,E");
        var csv = await client.Get("v1/evaluations?year=2022&grade=D,E&format=csv");

        Assert.NotEmpty(poor);
        Assert.Equal(poor.Select(line => line.ToJsonString()), filtered.Lines.Select(line => line.ToJsonString()));
        var rows = csv.Text.TrimStart('\uFEFF').TrimEnd().Split("\r\n").Select(row => row.Split(',')).ToList();
        IEnumerable<string> Column(string name) => rows.Skip(1).Select(row => row[Array.IndexOf(rows[0], name)]);
        Assert.Equal(poor.Select(line => line.Text("rating.grade")), Column("grade"));
        Assert.Equal(poor.Select(line => line.Text("statement.balance.end.1300")), Column("1300"));
        Assert.StartsWith("PK", (await client.Get("v1/evaluations?format=xlsx")).Expect(200).Text);
        (await client.Get("v1/evaluations?grades=A")).IsProblem(400, "grade", "grades");
        (await client.Get("v1/evaluations?changedSince=yesterday")).IsProblem(400, "not a time", "changedSince");
    }

    [Fact]
    public async Task Changes_include_corrections_withdrawals_and_outcomes()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Post("v1/imports", Firms.Many(5).ToNdjson());
        var since = (await client.Store(Firms.Generate(1) with { Name = "Нова" }).Json()).Text("createdAt");
        await client.Post("v1/outcomes", $"edrpou,date\n{Firms.Code(3)},2024-01-01");
        (await client.Call(HttpMethod.Delete, Calls.PathOf(Firms.Generate(2)))).Expect(204);

        var changes = await client.Get("v1/evaluations?changedSince=" + since);

        var lines = changes.Lines.ToDictionary(line => line.Text("edrpou")!);
        Assert.Equal(3, lines.Count);
        Assert.Equal("Нова", lines[$"{Firms.Code(1)}"].Text("name"));
        Assert.Equal("true", lines[$"{Firms.Code(2)}"].Text("withdrawn"));
        Assert.Equal("inBankruptcy", lines[$"{Firms.Code(3)}"].Text("rating.status"));
        Assert.Equal("0/0/2/0/1", (await client.Post("v1/imports", changes.Bytes)).Counts());
        Assert.Equal(4, (await client.Get("v1/evaluations")).Lines.Count());
    }

    public sealed class OnPostgres(Services services) : ExportTests(services, Engine.Postgres)
    {
        private readonly Services _services = services;

        [Fact]
        [Trait("Category", Slow.Bulk)]
        public async Task A_job_that_polls_while_two_replicas_write_misses_nothing()
        {
            await using var first = await _services.StartAsync(Engine.Postgres);
            await using var second = new Service(first.Settings);
            async Task CorrectAsync()
            {
                for (var i = 0; i < 120; i++)
                    await second.Client.Store(Firms.Generate(i % 40 + 1) with { Name = $"Фірма {i}" });
            }

            var writers = Task.WhenAll(first.Client.Post("v1/imports", Firms.Many(7000).ToNdjson()), CorrectAsync());
            Dictionary<string, string> seen = [];

            // The latest time seen leaves no margin at all, unlike the header.
            var since = DateTime.UnixEpoch;
            for (var isLast = false; !isLast; )
            {
                isLast = writers.IsCompleted;
                foreach (
                    var line in (await second.Client.Get($"v1/evaluations?models=grover&changedSince={since:O}"))
                        .Expect(200)
                        .Lines
                )
                {
                    seen[line.Text("edrpou")!] = line.Text("revision")!;
                    since = (DateTime)line["createdAt"]!;
                }
            }

            await writers;
            var final = await first.Client.Get("v1/evaluations?models=grover");
            Assert.Equal(7000, seen.Count);
            Assert.Equal(final.Lines.ToDictionary(line => line.Text("edrpou")!, line => line.Text("revision")!), seen);
        }
    }

    public sealed class OnSqlite(Services services) : ExportTests(services, Engine.Sqlite);
}
