using System.Security.Cryptography;
using ScoringService.Api.Tests.Decisions;

namespace ScoringService.Api.Tests;

public class AccessTests(Services services) : IClassFixture<Services>
{
    private static readonly string[] Scopes = ["score", "read", "write", "admin", "approve"];

    [Fact]
    public async Task Every_route_needs_credentials_and_its_own_scope()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var admin = await NewKeyAsync(service, service.Client, "admin");
        Dictionary<string, HttpClient> holders = [];
        foreach (var scope in Scopes)
            holders[scope] = await NewKeyAsync(service, admin, scope);

        var routes = (await OpenApiTests.OperationsAsync(service.Client)).FindAll(route =>
            route.Path.StartsWith("/v1/", StringComparison.Ordinal)
        );
        var operations = File.ReadLines(Repository.PathTo("openapi.yaml")).Count(line => line.Contains("operationId:"));
        Assert.Equal(operations - 2, routes.Count);
        foreach (var (method, path, operation) in routes)
        {
            (await service.Client.Call(method, path)).IsProblem(401);
            (await service.Client.Call(method, path, null, ("X-Api-Key", "ssk_wrong"))).IsProblem(401);
            var allowed = Array.FindAll(Scopes, scope =>
                operation.Text("description")!.Split("Scope:")[1].Contains($"`{scope}`")
            );
            Assert.InRange(allowed.Length, 1, 2);
            foreach (var (scope, client) in holders)
            {
                var query = path == "/v1/rescores" ? "?edrpou=12345678" : "";
                var status = (await client.Call(method, path + query)).Status;
                var mayCall = allowed.Contains(scope) || (scope == "approve" && allowed.Contains("score"));
                var isRight = mayCall ? status is not (401 or 403 or >= 500) : status == 403;
                Assert.True(isRight, $"{method} {path} with {scope} gave {status}.");
            }
        }

        (await holders["write"].Post("v1/rescores?year=2024")).IsProblem(403, "needs the `admin` scope");
        (await holders["write"].Post("v1/rescores?edrpou=")).IsProblem(400, field: "edrpou");
        (await holders["admin"].Post("v1/rescores")).Expect(200);
        foreach (var open in new[] { "health/live", "health/ready", "swagger/index.html", "" })
            (await service.Client.Get(open)).Expect(200);
    }

    [Fact]
    public async Task A_key_is_stored_as_a_hash_signs_its_revisions_and_is_revoked_on_every_replica()
    {
        await using var first = await services.StartAsync(Engine.Postgres);
        await using var second = new Service(first.Settings);
        var made = await first.Client.Post("v1/keys", """{"name":"batch","scopes":["write","admin"]}""");
        var key = made.Expect(201).Json.Text("key")!;
        var id = made.Json.Text("id");
        (await second.Client.Get("v1/models")).IsProblem(401);

        var atFirst = first.ClientWith(("X-Api-Key", key));
        var atSecond = second.ClientWith(("X-Api-Key", key));
        Assert.Equal($"key:batch:{id}", (await atSecond.Store(Firms.Generate(1))).Json.Text("createdBy"));
        Assert.DoesNotContain(key, (await atFirst.Get("v1/keys")).Expect(200).Text);
        var wholeTable = (string?)await first.SqlAsync("SELECT json_agg(api_keys)::text FROM api_keys");
        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData(key.Utf8())), wholeTable);
        Assert.DoesNotContain(key[4..], wholeTable);

        (await atFirst.Call(HttpMethod.Delete, $"v1/keys/{id}")).Expect(204);
        (await atSecond.Store(Firms.Generate(1))).IsProblem(401);
        (await second.Client.Get("v1/models")).IsProblem(401);
    }

    [Fact]
    public async Task The_first_key_must_be_able_to_make_others()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var refused = await service.Client.Post("v1/keys", """{"name":"batch","scopes":["read","write"]}""");
        refused.IsProblem(400, "`admin`", "scopes");
        Assert.Empty((await service.Client.Get("v1/keys").Json()).List("items"));

        var admin = await NewKeyAsync(service, service.Client, "admin");
        var reader = await NewKeyAsync(service, admin, "read");
        (await reader.Get("v1/enterprises")).Expect(200);
    }

    [Theory]
    [InlineData("Host", "rebound.example", 403)]
    [InlineData("Origin", "http://elsewhere.example", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("X-Forwarded-For", "203.0.113.9", 403)]
    [InlineData("x-forwarded-proto", "https", 403)]
    [InlineData("X-Forwarded-Prefix", "/scoring", 403)]
    [InlineData("Forwarded", "for=203.0.113.9", 403)]
    [InlineData("Via", "1.1 gateway", 403)]
    [InlineData("X-Real-IP", "203.0.113.9", 403)]
    [InlineData("Origin", "http://localhost", 200)]
    [InlineData("Host", "[::1]:5000", 200)]
    public async Task The_open_mode_serves_only_this_machine(string header, string value, int status)
    {
        var answer = await services.Stateless.Call(HttpMethod.Get, "v1/models", null, (header, value));
        Assert.Equal(status, answer.Status);
    }

    [Fact]
    public async Task Refusals_are_in_the_callers_language()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var admin = await NewKeyAsync(service, service.Client, "admin");

        (await service.Client.Get("v1/models?lang=uk")).IsProblem(401, "Надішліть чинний ключ API");
        (await admin.Get("v1/imports?lang=uk")).IsProblem(403, "право доступу `read` або `write`");
        (await admin.Get("v1/imports")).IsProblem(403, "needs the `read` or `write` scope");
        var badName = await admin.Post("v1/keys?lang=uk", """{"name":"a\tb","scopes":["read"]}""");
        badName.IsProblem(400, "керівний символ", "name");
    }

    [Fact]
    public async Task Each_client_has_its_own_rate_and_the_open_mode_has_none()
    {
        await using var service = await services.StartAsync(
            Engine.Sqlite,
            ("Limits:RequestsPerSecond", "1"),
            ("Limits:RequestBurst", "3")
        );
        Task<Answer[]> Burst(HttpClient client) =>
            Task.WhenAll(Enumerable.Range(0, 50).Select(_ => client.Get("v1/models/lis")));
        Assert.All(await Burst(service.Client), answer => answer.Expect(200));

        var admin = await NewKeyAsync(service, service.Client, "admin");
        var busy = await NewKeyAsync(service, admin, "read");
        var quiet = await NewKeyAsync(service, admin, "read");
        var refused = (await Burst(busy)).First(answer => answer.Status != 200);
        refused.IsProblem(429);
        Assert.NotNull(refused.Response.Headers.RetryAfter);
        (await quiet.Get("v1/models/lis")).Expect(200);
    }

    private static async Task<HttpClient> NewKeyAsync(Service service, HttpClient maker, string scope)
    {
        // A key needs some scope, and the least is `score`.
        var mayApprove = scope == "approve";
        return (await service.NewKey(maker, "test", mayApprove ? "score" : scope, mayApprove)).Client;
    }
}
