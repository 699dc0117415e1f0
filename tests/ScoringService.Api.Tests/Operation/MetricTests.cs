using System.Diagnostics.Metrics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;

namespace ScoringService.Api.Tests.Operation;

public partial class MetricTests(Services services) : IClassFixture<Services>
{
    private const string LastImport = "scoring_import_last_completed_seconds";

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task Grades_and_the_last_import_are_measured_under_the_names_that_the_alerts_use(Engine engine)
    {
        await using var service = await services.StartAsync(engine);
        using var metrics = new Metrics(service);
        var client = service.Client;
        await Shell.UntilAsync(() => Task.FromResult(metrics.Read().ContainsKey(LastImport)));
        Assert.Equal(0, metrics.Read()[LastImport]);
        Assert.Equal(1, metrics.Read()["scoring_database_up"]);
        var named = MetricName().Matches(DocBlocks.Blocks(DeploymentTests.Guide, "yaml").Single());
        Assert.Equal(
            metrics.Read().Keys.Select(series => series.Split(' ')[0]).Distinct().Order(),
            named.Select(name => name.Value).Distinct().Order()
        );

        var firm = Firms.Generate(1);
        var file = new[] { firm, Firms.Generate(2) with { Income = null } }.ToNdjson();
        var grade = (await client.Post("v1/scores", firm.ToJson()).Json()).Text("rating.grade");
        await client.Post("v1/scores/batch?format=csv", file);
        await client.Post("v1/imports?dryRun=true", file);
        await client.Post("v1/imports", file);
        await client.Post("v1/imports", file);
        await client.Get(Calls.PathOf(firm));
        await client.Call(HttpMethod.Delete, Calls.PathOf(firm));
        var grades = metrics.Read().Where(series => series.Key.Contains(' ') && series.Value > 0);
        Assert.Equal(
            [$"{grade} score 2", $"{grade} store 1", "none score 1", "none store 1"],
            grades.Select(series => $"{series.Key.Split(' ', 2)[1]} {series.Value}").Order(StringComparer.Ordinal)
        );

        // Neither of these is a completed import, and a replica that ran none knows the time too.
        await service.SqlAsync(
            $"UPDATE imports SET updated_at = '2026-01-01 00:00:00{(engine == Engine.Postgres ? "Z" : "")}'"
        );
        await client.Post("v1/imports?dryRun=true", file);
        (await client.Post("v1/imports", "<DECLAR>")).Expect(400);
        await using var replica = new Service(service.Settings);
        using var replicas = new Metrics(replica);
        await Shell.UntilAsync(() => Task.FromResult(replicas.Read().ContainsKey(LastImport)));
        Assert.Equal(new DateTimeOffset(2026, 1, 1, 0, 0, 0, default).ToUnixTimeSeconds(), replicas.Read()[LastImport]);
    }

    [Fact]
    public async Task A_database_out_of_reach_is_measured_as_down()
    {
        await using var service = new Service(ServiceProcess.OnPostgres($"Host=127.0.0.1;Port={Shell.FreePort()}"));
        using var metrics = new Metrics(service);
        await Shell.UntilAsync(() => Task.FromResult(metrics.Read().ContainsKey("scoring_database_up")));
        Assert.Equal(0, metrics.Read()["scoring_database_up"]);
    }

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task The_log_names_the_release_and_has_one_line_for_each_import()
    {
        await using var service = await ServiceProcess.StartAsync(await services.NewDatabaseAsync(Engine.Sqlite));
        var client = service.Client;
        var release = (await client.Get("health/ready").Json()).Text("release")!;
        Assert.Matches(@"^\d+\.\d+\.\d+", release);
        await client.Post("v1/imports", [.. Firms.Many(2).ToNdjson(), .. "{}"u8]);
        await client.Post("v1/imports", "<DECLAR>");
        await client.Call(
            HttpMethod.Post,
            "v1/imports",
            new ByteArrayContent(Firms.Many(3).ToNdjson()),
            ("Prefer", "respond-async")
        );
        await Shell.UntilAsync(async () => (await client.Get("v1/imports").Json()).Text("items.0.state") != "running");
        var ids = (await client.Get("v1/imports").Json()).List("items").ConvertAll(import => import.Text("id"));
        await service.StopAsync();

        var log = service
            .Log.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line))
            .ToList();
        Assert.Equal(release, log[0].Text("Release"));
        string[] fields = ["Import", "State", "Created", "Unchanged", "Failed", "ErrorCode"];
        Assert.Equal(
            [$"{ids[2]} Completed 2 0 1 ", $"{ids[1]} Failed 0 0 0 unreadableFile", $"{ids[0]} Completed 1 2 0 "],
            log.Where(line => line.At("Import") is not null).Select(line => string.Join(' ', fields.Select(line.Text)))
        );
    }

    [GeneratedRegex(@"scoring_\w+")]
    private static partial Regex MetricName();

    /// <summary>One service's gauges and totals, named as Prometheus names them and followed by their tags.</summary>
    private sealed class Metrics : IDisposable
    {
        private readonly MeterListener _listener = new();
        private Dictionary<string, long> _values = [];

        public Metrics(Service service)
        {
            var meter = service.Parts.GetRequiredService<IMeterFactory>().Create("ScoringService");
            _listener.InstrumentPublished = (instrument, listener) =>
            {
                if (instrument.Meter == meter && instrument.IsObservable)
                    listener.EnableMeasurementEvents(instrument);
            };
            _listener.SetMeasurementEventCallback<long>(
                (instrument, value, tags, _) =>
                {
                    var name =
                        instrument.Name.Replace('.', '_')
                        + (instrument.Unit == "s" ? "_seconds" : "")
                        + (instrument is ObservableCounter<long> ? "_total" : "");
                    _values[string.Join(' ', [name, .. tags.ToArray().Select(tag => tag.Value)])] = value;
                }
            );
            _listener.Start();
        }

        public Dictionary<string, long> Read()
        {
            _values = [];
            _listener.RecordObservableInstruments();
            return _values;
        }

        public void Dispose() => _listener.Dispose();
    }
}
