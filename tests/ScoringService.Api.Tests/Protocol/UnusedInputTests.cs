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
    public async Task A_route_that_changes_nothing_passes_over_an_unknown_parameter()
    {
        (await services.Stateless.Get("v1/imports?_=1")).Expect(200);
        (await services.Stateless.Post("v1/scores?requestId=1", SampleStatement)).Expect(200);
    }

    private static bool NeedsWriteOrAdmin(JsonNode operation) =>
        operation.Text("description")!.Split("Scope: ")[^1] is "`write`." or "`admin`.";
}
