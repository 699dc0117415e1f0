using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.Extensions.DependencyInjection;
using ScoringService.Api.Infrastructure.Access;
using ScoringService.Api.Tests.Records;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Protocol;

public abstract partial class RetryTests(Services services, Engine engine) : IClassFixture<Services>
{
    private static readonly Statement Filed = Firms.Generate(1);
    private static readonly string Year = Calls.PathOf(Filed);
    private static readonly string Firm = $"v1/enterprises/{Filed.Edrpou}";

    /// <summary>The routes that read the database and take a body, but only to answer a question.</summary>
    [GeneratedRegex("backtests|fits|loan|what-if|memo|stress")]
    private static partial Regex Questions();

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Hole();

    [Fact]
    public async Task Every_route_that_stores_answers_a_retry_from_its_record()
    {
        await using var service = await services.StartAsync(engine);
        var routes = service
            .Parts.GetRequiredService<IApiDescriptionGroupCollectionProvider>()
            .ApiDescriptionGroups.Items.SelectMany(group => group.Items)
            .Where(route =>
                route.HttpMethod != "GET" && route.RelativePath!.StartsWith("v1/", StringComparison.Ordinal)
            )
            .Select(route => (route, Access: route.ActionDescriptor.EndpointMetadata.OfType<RouteAccess>().Last()))
            .Where(pair => pair.Access.NeedsDatabase)
            .ToLookup(pair => pair.Access.Stores(pair.route.HttpMethod!), pair => pair.route);

        Assert.All(routes[false], route => Assert.Matches(Questions(), route.RelativePath));
        Assert.True(routes[true].Count() >= 17);
        foreach (var route in routes[true])
        {
            var key = Key($"{route.HttpMethod} {route.RelativePath}");
            Task<Answer> Send(string id) =>
                service.Client.Call(
                    new HttpMethod(route.HttpMethod!),
                    Hole().Replace(route.RelativePath!, id),
                    Body("{}"),
                    key
                );

            AssertReplays(await Send("2022"), await Send("2022"));
            var other = await service.Client.Call(HttpMethod.Post, "v1/rescores?year=2021", null, key);
            Assert.Equal("idempotencyKeyReused", other.Expect(422).Json.Text("code"));
        }
    }

    [Fact]
    public async Task A_retry_on_another_replica_reverts_no_correction()
    {
        await using var service = await services.StartAsync(engine);
        await using var replica = new Service(service.Settings);
        var list = $"edrpou,date\n{Filed.Edrpou},2023-05-01\n";
        (HttpMethod Method, string Path, string Body)[] writes =
        [
            (HttpMethod.Put, Year, Filed.ToJson()),
            (HttpMethod.Put, Firm, """{"name": "First"}"""),
            (HttpMethod.Post, "v1/imports", Filed.Version(1).ToJson()),
            (HttpMethod.Post, "v1/outcomes", list),
            (HttpMethod.Put, "v1/books/b", $"[\"{Filed.Edrpou}\"]"),
            (HttpMethod.Post, "v1/models", Example("model-linear.json")),
            (HttpMethod.Put, "v1/policy", """{"cureDays": 100}"""),
            (HttpMethod.Post, "v1/rescores", ""),
            (HttpMethod.Delete, Year, ""),
            (HttpMethod.Delete, Firm, ""),
        ];
        Task<Answer> Send(Service to, int n) =>
            to.Client.Call(writes[n].Method, writes[n].Path, Body(writes[n].Body), Key($"{n}"));
        List<Answer> firsts = [];
        for (var n = 0; n < writes.Length; n++)
            firsts.Add(await Send(service, n));

        Assert.Equal([201, 200, 201, 200, 201, 201, 200, 200, 204, 204], firsts.Select(first => first.Status));
        (await service.Client.Get("v1/models/bank.linear")).Expect(200);
        await service.Client.Store(Filed.Version(2));
        await service.Client.Put(Firm, """{"name": "Second"}""");
        await service.Client.Call(HttpMethod.Delete, $"v1/outcomes/{Filed.Edrpou}");
        await service.Client.Call(HttpMethod.Delete, "v1/books/b");
        const string Rows =
            "SELECT (SELECT count(*) FROM revisions) + (SELECT count(*) FROM audit) + (SELECT count(*) FROM imports)";
        var stored = await service.SqlAsync(Rows);
        for (var n = 0; n < writes.Length; n++)
            AssertReplays(firsts[n], await Send(replica, n));
        Assert.Equal(stored, await service.SqlAsync(Rows));
    }

    [Fact]
    public async Task Copies_sent_together_store_once_and_a_refusal_stays_a_refusal()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var refused = await client.Withdraw(Filed, Key("early"));

        var copies = await Task.WhenAll(
            Enumerable.Range(0, 20).Select(_ => client.Put(Year, Filed.ToJson(), Key("k")))
        );

        var outcome = (await client.Put(Year, Filed.ToJson(), Key("\"k\""))).Expect(201);
        Assert.All(copies, copy =>
            Assert.True(copy.Text == outcome.Text || copy.Json.Text("code") == "requestInProgress")
        );
        AssertReplays(refused.Expect(404), await client.Withdraw(Filed, Key("early")));
        (await client.Put(Year, Filed.Version(1).ToJson(), Key("k"))).IsProblem(422, "different request");
        (await client.Put(Year, Filed.ToJson(), Key("k"), ("If-Match", "\"1\""))).IsProblem(422);
        (await client.Put(Year, Filed.ToJson(), Key(new string('k', 256)))).IsProblem(400, "255", "Idempotency-Key");
        Assert.Equal(1, (await client.Stored(Filed)).Number("revision"));
    }

    [Fact]
    public async Task An_upload_is_known_by_its_files_whatever_its_boundary_or_packing()
    {
        await using var service = await services.StartAsync(engine);
        Task<Answer> Import(HttpContent body, string key) =>
            service.Client.Call(HttpMethod.Post, "v1/imports", body, Key(key));
        var file = Firms.Many(3).ToNdjson();
        var packed = new ByteArrayContent(file.Gzip()) { Headers = { ContentEncoding = { "gzip" } } };

        var first = await Import(Form([("a.ndjson", file)]), "form");

        Assert.Equal("3/0/0/0/0", first.Counts());
        AssertReplays(first, await Import(Form([("a.ndjson", file)]), "form"));
        (await Import(Form([("a.ndjson", Firms.Many(4).ToNdjson())]), "form")).IsProblem(422);
        AssertReplays((await Import(packed, "raw")).Expect(201), await Import(new ByteArrayContent(file), "raw"));
    }

    [Fact]
    public async Task An_import_that_was_completed_but_never_answered_is_not_run_again()
    {
        await using var service = await services.StartAsync(engine);
        Task<Answer> Import(Service to) =>
            to.Client.Call(HttpMethod.Post, "v1/imports", Body(Filed.ToJson()), Key("k"));
        var first = await Import(service);
        await service.SqlAsync("UPDATE keyed_requests SET answer = NULL");
        await using var later = new Service(service.Settings, new ShiftedClock(DateTimeOffset.UtcNow.AddMinutes(1)));

        var retry = await Import(later);

        Assert.Equal(first.Json.Text("id"), retry.Json.Text("id"));
        Assert.Equal("1/0/0/0/0", retry.Counts());
    }

    [Fact]
    public async Task A_key_is_its_callers_own_for_a_day_and_a_secret_is_not_readable_from_the_table()
    {
        const string Asked = """{"name": "job", "scopes": ["admin"]}""";
        await using var service = await services.StartAsync(engine);
        var admin = ("X-Api-Key", (await service.Client.Post("v1/keys", Asked)).Json.Text("key")!);
        Task<Answer> Make(Service to, (string, string) caller) =>
            to.Client.Call(HttpMethod.Post, "v1/keys", Body(Asked), caller, Key("k"));

        var first = await Make(service, admin);
        var secret = first.Json.Text("key")!;
        var kept = (byte[])(await service.SqlAsync("SELECT answer FROM keyed_requests"))!;

        AssertReplays(first, await Make(service, admin));
        Assert.True(kept.AsSpan().IndexOf(secret.Utf8()) < 0);
        Assert.NotEqual(secret, (await Make(service, ("X-Api-Key", secret))).Json.Text("key"));
        await using var nextDay = new Service(service.Settings, new ShiftedClock(DateTimeOffset.UtcNow.AddHours(24.1)));
        Assert.NotEqual(secret, (await Make(nextDay, admin)).Expect(201).Json.Text("key"));
        await Shell.UntilAsync(async () => await service.SqlAsync("SELECT count(*) FROM keyed_requests") is 1L);
    }

    [Fact]
    public async Task A_412_carries_the_tag_that_a_read_gives()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var old = ("If-Match", "\"99\"");
        (string Path, string Body)[] things =
        [
            (Year, Filed.ToJson()),
            (Firm, "{}"),
            ("v1/books/b", $"[\"{Filed.Edrpou}\"]"),
            ("v1/policy", "{}"),
        ];
        Assert.Null((await client.Put(Year, Filed.ToJson(), old)).Expect(412).Response.Headers.ETag);

        foreach (var (path, body) in things)
        {
            await client.Put(path, body);
            var tag = (await client.Get(path)).Response.Headers.ETag;
            Assert.NotNull(tag);
            Assert.Equal(tag, (await client.Put(path, body, old)).Expect(412).Response.Headers.ETag);
            Assert.Equal(tag, (await client.Put(path, body, old, Key(path))).Expect(412).Response.Headers.ETag);
            if (path != "v1/policy")
            {
                Assert.Equal(
                    tag,
                    (await client.Call(HttpMethod.Delete, path, null, old)).Expect(412).Response.Headers.ETag
                );
            }
        }
    }

    private static (string, string) Key(string key) => ("Idempotency-Key", key);

    private static ByteArrayContent Body(string text) => new(text.Utf8());

    private static void AssertReplays(Answer first, Answer retry)
    {
        static string Whole(Answer answer) =>
            $"{answer.Status} {answer.Response.Headers.Location} {answer.Response.Headers.ETag} "
            + $"{answer.Response.Content.Headers.ContentLocation} {answer.Response.Content.Headers.ContentType} {answer.Text}";
        Assert.Equal(Whole(first), Whole(retry));
        Assert.False(first.Response.Headers.Contains("Idempotent-Replayed"));
        Assert.True(retry.Response.Headers.Contains("Idempotent-Replayed"));
    }

    public sealed class OnPostgres(Services services) : RetryTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : RetryTests(services, Engine.Sqlite);
}
