using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.Protocol;

public class UnusedInputTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task Every_write_names_an_unknown_parameter_and_no_documented_one()
    {
        var operations = await OpenApiTests.OperationsAsync(services.Stateless);
        var writes = operations.FindAll(route => route.Method != HttpMethod.Get && NeedsWriteOrAdmin(route.Operation));
        Assert.True(writes.Count >= 10);
        foreach (var (method, path, operation) in writes)
        {
            var documented = operation.List("parameters").Where(parameter => parameter.Text("in") == "query");
            var query = string.Concat(documented.Select(parameter => $"&{parameter.Text("name")}="));
            var answer = await services.Stateless.Call(method, $"{path}?yaer=2025{query.ToUpperInvariant()}");
            answer.IsProblem(400, "no parameter 'yaer'", "yaer");
            Assert.Single(answer.Json["errors"]!.AsObject());
        }
    }

    [Fact]
    public async Task Every_route_that_takes_no_body_refuses_one()
    {
        var operations = await OpenApiTests.OperationsAsync(services.Stateless);
        var bodiless = operations.Where(route =>
            route.Operation["requestBody"] is null && route.Path.StartsWith("/v1/", StringComparison.Ordinal)
        );
        foreach (var (method, path, _) in bodiless)
        {
            var answer = await services.Stateless.Call(method, path, new StringContent("""{"year":2025}"""));
            answer.IsProblem(400, "takes no body", "$");
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("{}\n")]
    public async Task An_empty_body_is_no_body(string body) =>
        (await services.Stateless.Post("v1/rescores?year=2025&lang=uk", body)).Expect(200);

    [Fact]
    public async Task A_score_passes_over_an_unknown_parameter() =>
        (await services.Stateless.Post("v1/scores?requestId=1", SampleStatement)).Expect(200);

    [Fact]
    public async Task Every_read_refuses_a_mistyped_filter_or_warns_of_it()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;
        var firm = Firms.Generate(1, 2025) with { Edrpou = Core.Statements.Edrpou.Parse("12345678") };
        (await client.Store(firm)).Expect(201);
        var reads = (await OpenApiTests.OperationsAsync(client))
            .Where(route => route.Method == HttpMethod.Get && route.Path.StartsWith("/v1/", StringComparison.Ordinal))
            .Select(route => route.Path);
        List<string> warnedInBody = [];
        foreach (var path in reads)
        {
            var exact = await client.Get(path + "?LANG=en");
            var mistyped = await client.Get(path + "?bok=loans");
            Assert.Empty(exact.Response.Headers.Warning);
            if (mistyped.Status == 400 && exact.Status == 200)
                mistyped.IsProblem(400, "no parameter 'bok'", "bok");
            if (mistyped.Status != 200)
                continue;

            Assert.Equal("\"Unknown parameters were ignored: bok\"", mistyped.Response.Headers.Warning.Single().Text);
            if (mistyped.Text.Contains("\"unknownParameter\"") && mistyped.Text.Contains("no parameter 'bok'"))
                warnedInBody.Add(path);
        }

        Assert.Subset(
            warnedInBody.ToHashSet(),
            new HashSet<string> { "/v1/enterprises", "/v1/portfolio", "/v1/audit" }
        );
    }

    [Fact]
    public async Task An_ignored_name_stays_text_in_the_header_and_is_explained_in_the_callers_language()
    {
        var answer = await services.Stateless.Get("v1/enterprises?grades=A&%D1%80%D1%96%D0%BA%22%0D%0A=1&lang=uk");

        Assert.Contains("grades, %D1%80%D1%96%D0%BA%22", answer.Response.Headers.Warning.Single().Text);
        Assert.Equal(2, answer.Json.List("warnings").Count);
        Assert.Contains("не враховано", answer.Json.Text("warnings.0.text"));
    }

    private static bool NeedsWriteOrAdmin(JsonNode operation) =>
        operation.Text("description")!.Split("Scope: ")[^1] is "`write`." or "`admin`.";
}
