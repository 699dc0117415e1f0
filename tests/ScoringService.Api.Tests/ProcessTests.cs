using System.Collections.Concurrent;
using System.Net;
using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

/// <summary>What only a real process shows: commands, signals, logs and memory limits.</summary>
[Trait("Category", Slow.Process)]
public class ProcessTests(Services services) : IClassFixture<Services>
{
    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task After_a_kill_every_acknowledged_write_is_there_and_a_resent_import_stores_each_filing_once(
        Engine engine
    )
    {
        var settings = await services.NewDatabaseAsync(engine);
        var file = Firms.Many(40_000).ToNdjson();
        ConcurrentBag<int> acknowledged = [];
        await using (var doomed = await ServiceProcess.StartAsync(settings))
        {
            var writing = Task.Run(async () =>
            {
                for (var n = 1; n < 100_000; n++)
                {
                    (await doomed.Client.Store(Firms.Generate(n, 2010))).Expect(201);
                    acknowledged.Add(n);
                }
            });
            await Shell.UntilAsync(() => Task.FromResult(acknowledged.Count >= 20));
            var importing = doomed.Client.Post("v1/imports", file);
            await Shell.UntilAsync(() => doomed.AnswersAsync(Calls.PathOf(Firms.Generate(1))));
            await doomed.KillAsync();
            await Assert.ThrowsAsync<HttpRequestException>(() => importing);
            await Assert.ThrowsAsync<HttpRequestException>(() => writing);
        }

        await using var revived = await ServiceProcess.StartAsync(settings);
        foreach (var n in acknowledged)
            (await revived.Client.Get(Calls.PathOf(Firms.Generate(n, 2010)))).Expect(200);
        var resent = (await revived.Client.Post("v1/imports", file)).Json;
        Assert.Equal(40_000, resent.Number("created") + resent.Number("unchanged"));
        Assert.Equal(0, resent.Number("revised"));
        Assert.True(resent.Number("unchanged") > 0);
        Assert.Equal(
            resent.Number("unchanged"),
            (await revived.Client.Get("v1/imports")).Json.Number("items.1.created")
        );
        Assert.Equal(40_000, (await revived.Client.Get("v1/portfolio?year=2022")).Json.Number("total.firms"));
        await Shell.UntilAsync(async () =>
            (await revived.Client.Get("v1/imports")).Json.Text("items.1.state") == "interrupted"
        );
    }

    [OwnPostgresFact]
    public async Task While_PostgreSQL_is_down_storage_is_503_and_scoring_goes_on_and_then_it_recovers()
    {
        await using var postgres = await PostgresServer.CreateAsync();
        var settings = ServiceProcess.OnPostgres(await postgres.NewDatabaseAsync());
        var key = (await ServiceProcess.RunAsync(settings, "keys", "create")).OrThrow().Output.Trim();
        await using var service = await ServiceProcess.StartAsync(settings);
        service.Client.DefaultRequestHeaders.Add("X-Api-Key", key);
        (await service.Client.Store(Firms.Generate(1))).Expect(201);
        (await service.Client.Post("v1/models", Example("model-linear.json"))).Expect(201);

        await postgres.CrashAsync();
        Answer[] refusals =
        [
            await service.Client.Store(Firms.Generate(2)),
            await service.Client.Get("v1/enterprises"),
            await service.Client.Get("health/ready"),
        ];
        foreach (var answer in refusals)
        {
            answer.IsProblem(503);
            Assert.NotNull(answer.Response.Headers.RetryAfter);
        }

        (await service.Client.Post("v1/scores?models=bank.linear", SampleStatement)).Expect(200);
        await using var late = await ServiceProcess.StartAsync(settings);
        (await late.Client.Get("v1/enterprises")).IsProblem(503);

        await postgres.StartAsync();
        await Shell.UntilAsync(() => service.AnswersAsync("health/ready"));
        (await service.Client.Get(Calls.PathOf(Firms.Generate(1)))).Expect(200);
        await Shell.UntilAsync(() => late.AnswersAsync("health/ready"));
        (await late.Client.Get("v1/enterprises")).IsProblem(401);
    }

    [Fact]
    public async Task Replicas_that_start_together_migrate_once()
    {
        var settings = await services.EmptyDatabaseAsync(Engine.Postgres);
        var results = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => ServiceProcess.RunAsync(settings, "migrate"))
        );
        Assert.All(results, result => Assert.Equal(0, result.ExitCode));
        Assert.All(results, result => Assert.Equal("", result.Error));
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task With_migration_at_start_turned_off_the_command_applies_it(Engine engine)
    {
        var settings = await services.EmptyDatabaseAsync(engine);
        settings["Storage__MigrateOnStart"] = "false";
        await using var service = new Service(settings);
        (await service.Client.Get("health/ready")).IsProblem(503, "'migrate' command");
        (await service.Client.Get("health/ready?lang=uk")).IsProblem(503, "потребує міграцій");
        (await ServiceProcess.RunAsync(service.Settings, "migrate")).OrThrow();
        (await service.Client.Get("v1/enterprises")).Expect(200);
    }

    [Fact]
    public async Task With_no_key_it_refuses_any_address_but_loopback_and_says_how_to_make_one()
    {
        var settings = await services.EmptyDatabaseAsync(Engine.Sqlite);
        var address = $"http://0.0.0.0:{Shell.FreePort()}";

        var result = await ServiceProcess.RunAsync(settings, "--urls", address);
        var inUkrainian = await ServiceProcess.RunAsync(settings, "--urls", address, "--lang", "uk");

        Assert.Equal(1, result.ExitCode);
        Assert.DoesNotContain("listening", result.Output);
        Assert.Contains("keys create", result.Error);
        Assert.StartsWith("Сервіс не запущено", inUkrainian.Error);
    }

    [Fact]
    public async Task Commands_speak_English_unless_they_are_asked_for_Ukrainian()
    {
        var settings = await services.EmptyDatabaseAsync(Engine.Sqlite);

        var english = await ServiceProcess.RunAsync(settings, "keys", "revoke", "abc");
        var ukrainian = await ServiceProcess.RunAsync(settings, "keys", "revoke", "abc", "--lang", "uk");
        var help = await ServiceProcess.RunAsync(settings, "--help", "--lang=uk");

        Assert.Equal(1, english.ExitCode);
        Assert.Equal("There is no key abc.", english.Error.Trim());
        Assert.Equal("Ключа abc немає.", ukrainian.Error.Trim());
        Assert.StartsWith("Використання:", help.OrThrow().Output);
    }

    [Fact]
    public async Task Logs_are_structured_and_hold_no_key_or_amount_and_a_stop_is_clean()
    {
        var settings = await services.EmptyDatabaseAsync(Engine.Sqlite);
        var key = (await ServiceProcess.RunAsync(settings, "keys", "create", "--name", "job", "--scopes", "write"))
            .OrThrow()
            .Output.Trim();
        await using var service = await ServiceProcess.StartAsync(settings);
        Task<Answer> Store(string json) =>
            service.Client.Put("v1/enterprises/12345678/evaluations/2025", json, ("X-Api-Key", key));
        (await Store(SampleStatement)).Expect(201);
        var refused = await Store(SampleStatement.Replace("7499.5", "\"7499.5x\""));
        await service.Client.Get("v1/models/a%0Ab");
        Assert.Equal(0, await service.StopAsync());

        var entries = service
            .Log.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)!)
            .ToList();
        var request = Assert.Single(entries, entry => entry.Text("@tr") == refused.Json.Text("traceId"));
        Assert.Equal("400", request.Text("StatusCode"));
        Assert.StartsWith("key:job:", request.Text("Caller"));
        Assert.Contains(entries, entry =>
            entry.Text("Location") == $"SQLite file {settings["Storage__Directory"]}/scoring.db"
        );
        Assert.DoesNotContain(key, service.Log);
        Assert.DoesNotContain("7499.5", service.Log);
    }

    [Fact]
    public async Task A_stop_during_an_import_answers_503_and_records_it_as_interrupted()
    {
        var settings = await services.NewDatabaseAsync(Engine.Postgres);
        await using var service = await ServiceProcess.StartAsync(settings);
        var importing = service.Client.Post("v1/imports", Firms.Many(60_000).ToNdjson());
        await Shell.UntilAsync(() => service.AnswersAsync(Calls.PathOf(Firms.Generate(1))));
        Assert.Equal(0, await service.StopAsync());
        (await importing).IsProblem(503, "shutting down");

        await using var next = new Service(settings);
        Assert.Equal("interrupted", (await next.Client.Get("v1/imports")).Json.Text("items.0.state"));
    }

    [Fact]
    public async Task Metrics_and_traces_go_to_the_configured_collector()
    {
        var address = $"http://127.0.0.1:{Shell.FreePort()}/";
        using var collector = new HttpListener { Prefixes = { address } };
        collector.Start();
        HashSet<string> paths = [];

        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        settings["OTEL_EXPORTER_OTLP_ENDPOINT"] = address;
        settings["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        settings["OTEL_METRIC_EXPORT_INTERVAL"] = "200";
        settings["OTEL_BSP_SCHEDULE_DELAY"] = "200";
        await using var service = await ServiceProcess.StartAsync(settings);
        var release = (await service.Client.Get("health/live").Json()).Text("release")!;
        await Shell.UntilAsync(async () =>
        {
            var export = await collector.GetContextAsync().WaitAsync(TimeSpan.FromMinutes(1));
            paths.Add(export.Request.RawUrl!);
            using var body = new StreamReader(export.Request.InputStream);
            Assert.Contains(release, await body.ReadToEndAsync());
            export.Response.Close();
            return paths.Count == 2;
        });
        Assert.Equal(["/v1/metrics", "/v1/traces"], paths.Order());
    }

    [Fact]
    public async Task Hostile_uploads_are_refused_under_a_small_memory_limit()
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        settings["DOTNET_GCHeapHardLimit"] = "0x10000000";
        await using var service = await ServiceProcess.StartAsync(settings);

        // Gzip members joined end to end are one stream, which makes a 4 GB bomb cheap to build.
        static byte[] Bomb(string start, char filler) =>
            [
                .. start.Utf8().Gzip(),
                .. Enumerable.Repeat(new string(filler, 1 << 24).Utf8().Gzip(), 256).SelectMany(member => member),
            ];
        (await service.Client.Post("v1/imports", Bomb("{\"name\":\"", 'a'))).IsProblem(413, "longer than the limit");
        (await service.Client.Post("v1/imports", Bomb("[{\"name\":\"", 'a'))).IsProblem(413, "longer than the limit");
        (await service.Client.Post("v1/imports", Bomb("year,1300\n", '1'))).IsProblem(413, "line is longer");
        (await service.Client.Post("v1/imports", Bomb("<DECLAR>", ' '))).IsProblem(413, "larger than the limit");
        (await service.Client.Post("v1/imports", Bomb("year,1300\n", '\n').Gzip())).IsProblem(413, "times its size");
        const string Entities = "<!DOCTYPE a [<!ENTITY b \"bb\"><!ENTITY c \"&b;&b;\">]><DECLAR>&c;</DECLAR>";
        (await service.Client.Post("v1/imports", Entities)).IsProblem(400, "DTD");
        Assert.InRange(service.PeakMegabytes, 0, 512);
    }
}
