using System.Diagnostics;
using System.Text.RegularExpressions;
using Npgsql;

namespace ScoringService.Api.Tests.Operation;

/// <summary>What a bank's database administrators do to a running service.</summary>
public partial class PostgresOperationTests(Services services) : IClassFixture<Services>
{
    private const string Others =
        "FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()";

    [OwnPostgresFact]
    [Trait("Category", Slow.Process)]
    public async Task During_a_backup_a_replica_starts_and_a_key_is_revoked()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var key = await service.Client.Post("v1/keys", """{"name":"old","scopes":["admin"]}""").Json(201);

        // Nobody reads the dump, so pg_dump stalls on this table with all its locks held.
        await service.SqlAsync("CREATE TABLE ballast AS SELECT generate_series(1, 200000)");
        var database = new NpgsqlConnectionStringBuilder(service.Settings["ConnectionStrings__Scoring"]);
        var login = new Dictionary<string, string> { ["PGPASSWORD"] = database.Password ?? "" };
        string[] arguments =
        [
            "-h",
            database.Host!,
            "-p",
            $"{database.Port}",
            "-U",
            database.Username!,
            database.Database!,
        ];
        using var dump = Process.Start(Shell.Command(PostgresServer.Binaries + "/pg_dump", arguments, login))!;
        try
        {
            await Shell.UntilAsync(async () =>
                await service.SqlAsync($"SELECT 1 {Others} AND query LIKE 'COPY%'") is 1
            );

            (await ServiceProcess.RunAsync(service.Settings, "keys", "revoke", key.Text("id")!)).OrThrow();
            await using var replica = new Service(service.Settings);

            (await replica.Client.Get("health/ready")).Expect(200);
            Assert.False(dump.HasExited);
        }
        finally
        {
            dump.Kill();
        }
    }

    [OwnPostgresFact]
    [Trait("Category", Slow.Cluster)]
    public async Task The_documented_role_runs_the_service_and_cannot_rewrite_history()
    {
        await using var postgres = await PostgresServer.CreateAsync();
        var owner = await postgres.NewDatabaseAsync();
        var restricted = new NpgsqlConnectionStringBuilder(owner) { Username = "scoring_app" }.ConnectionString;
        (await ServiceProcess.RunAsync(ServiceProcess.OnPostgres(owner), "migrate")).OrThrow();
        var page = await File.ReadAllTextAsync(Repository.PathTo("docs/reference/postgresql.md"));
        await PostgresServer.QueryAsync<object>(owner, Grants().Match(page).Groups[1].Value);
        await PostgresServer.QueryAsync<object>(owner, "CREATE TABLE later (id serial, n int)");

        await using var service = new Service(ServiceProcess.OnPostgres(restricted));
        var client = service.Client;
        var firm = Firms.Generate(1);
        (await client.Store(firm)).Expect(201);
        (await client.Post("v1/imports", Firms.Many(10_001).ToNdjson())).Expect(201);
        (await client.Post("v1/models", Example("model-linear.json"))).Expect(201);
        (await client.Post("v1/outcomes", $"edrpou,date\n{firm.Edrpou},2024-03-31")).Expect(200);
        (await client.Call(HttpMethod.Delete, $"v1/outcomes/{firm.Edrpou}")).Expect(204);
        (await client.Post("v1/rescores?year=2021")).Expect(200);
        (await client.Get("v1/portfolio?year=2022")).Expect(200);
        (await client.Get("v1/evaluations?year=2021")).Expect(200);
        (await client.Get("v1/audit")).Expect(200);
        (await client.Call(HttpMethod.Delete, $"v1/enterprises/{firm.Edrpou}")).Expect(204);
        await service.SqlAsync("INSERT INTO later (n) VALUES (1); UPDATE later SET n = 2; DELETE FROM later");
        foreach (var sql in new[] { "DELETE FROM revisions", "UPDATE revisions SET year = 1", "DELETE FROM models" })
        {
            var refusal = await Assert.ThrowsAsync<PostgresException>(() => service.SqlAsync(sql));
            Assert.Equal(PostgresErrorCodes.InsufficientPrivilege, refusal.SqlState);
        }

        await PostgresServer.QueryAsync<object>(owner, "REVOKE SELECT ON imports FROM scoring_app");
        (await client.Get("v1/imports")).IsProblem(503, "denied permission");
        (await client.Post("v1/keys", """{"name":"first","scopes":["admin"]}""")).Expect(201);

        await PostgresServer.QueryAsync<object>(owner, "DELETE FROM \"__EFMigrationsHistory\"");
        await using var upgraded = new Service(service.Settings);
        (await upgraded.Client.Get("health/ready")).IsProblem(503, "as the database's owner");
    }

    [OwnPostgresFact]
    [Trait("Category", Slow.Cluster)]
    public async Task A_standby_is_not_ready_until_it_is_promoted_and_a_list_of_hosts_finds_the_primary()
    {
        await using var postgres = await PostgresServer.CreateAsync();
        var standby = await postgres.NewDatabaseAsync();
        await using var service = new Service(
            ServiceProcess.OnPostgres(standby + ";Target Session Attributes=primary")
        );
        (await service.Client.Store(Firms.Generate(1))).Expect(201);

        var both = new NpgsqlConnectionStringBuilder(await services.Postgres.NewDatabaseAsync());
        await PostgresServer.QueryAsync<object>(standby, $"CREATE DATABASE {both.Database}");

        await postgres.RestartAsStandbyAsync();
        (await service.Client.Get("health/ready")).IsProblem(503, "read-only");
        (await service.Client.Store(Firms.Generate(2))).IsProblem(503, "read-only");
        (await service.Client.Get(Calls.PathOf(Firms.Generate(1)))).Expect(200);
        var command = await ServiceProcess.RunAsync(service.Settings, "keys", "create");
        Assert.Equal(1, command.ExitCode);
        Assert.Contains("read-only", command.Error);

        both.Host = $"127.0.0.1:{new NpgsqlConnectionStringBuilder(standby).Port},{both.Host}:{both.Port}";
        await using var finder = new Service(ServiceProcess.OnPostgres(both + ";Target Session Attributes=primary"));
        (await finder.Client.Store(Firms.Generate(1))).Expect(201);

        await PostgresServer.QueryAsync<object>(standby, "SELECT pg_promote()");
        (await service.Client.Get("health/ready")).Expect(200);
        (await service.Client.Store(Firms.Generate(2))).Expect(201);
    }

    [Theory]
    [InlineData("WIN1251")]
    [InlineData("LATIN1")]
    public async Task A_database_in_another_encoding_is_not_ready_and_is_left_empty(string encoding)
    {
        var database = await services.Postgres.NewDatabaseAsync($"ENCODING '{encoding}' LOCALE 'C' TEMPLATE template0");
        await using var service = new Service(ServiceProcess.OnPostgres(database));

        (await service.Client.Get("health/ready")).IsProblem(503, encoding);
        (await service.Client.Post("v1/imports", SampleStatement)).IsProblem(503, "UTF8");
        (await service.Client.Post("v1/scores", SampleStatement)).Expect(200);
        Assert.Equal(0L, await service.SqlAsync("SELECT count(*) FROM pg_tables WHERE schemaname = 'public'"));
    }

    [Fact]
    public async Task A_database_with_no_encoding_keeps_any_name()
    {
        var database = await services.Postgres.NewDatabaseAsync("ENCODING 'SQL_ASCII' LOCALE 'C' TEMPLATE template0");
        await using var service = new Service(ServiceProcess.OnPostgres(database));

        await service.Client.Post("v1/imports", (Firms.Generate(1) with { Name = "Об’єднання Müller" }).ToJson());

        var found = await service.Client.Get("v1/enterprises?q=об’єднання").Json();
        Assert.Equal("Об’єднання Müller", found.Text("items.0.name"));
    }

    [Theory]
    [InlineData("ENCODING 'UTF8' LOCALE 'C' TEMPLATE template0")]
    [InlineData("")]
    [Trait("Category", Slow.Process)]
    public async Task The_log_says_when_the_index_of_names_leaves_out_Cyrillic(string options)
    {
        var database = await services.Postgres.NewDatabaseAsync(options);
        await using var service = await ServiceProcess.StartAsync(ServiceProcess.OnPostgres(database));
        var isIndexed = await PostgresServer.QueryAsync<bool>(database, "SELECT show_trgm('млин') <> '{}'");

        await service.StopAsync();

        Assert.Equal(options == "", isIndexed);
        Assert.Equal(isIndexed ? 0 : 1, Regex.Count(service.Log, "\n.*leaves out Cyrillic"));
    }

    [Fact]
    public async Task A_database_that_is_absent_is_made()
    {
        var database = new NpgsqlConnectionStringBuilder(await services.Postgres.NewDatabaseAsync());
        var other = await services.Postgres.NewDatabaseAsync();
        await PostgresServer.QueryAsync<object>(other, $"DROP DATABASE {database.Database}");

        await using var service = new Service(ServiceProcess.OnPostgres(database.ConnectionString));

        (await service.Client.Store(Firms.Generate(1))).Expect(201);
    }

    [Theory]
    [InlineData(";Options=-c idle_session_timeout=700", "SELECT 1")]
    [InlineData("", $"SELECT count(pg_terminate_backend(pid)) {Others}")]
    [Trait("Category", Slow.Timeout)]
    public async Task Requests_succeed_after_the_server_has_ended_idle_connections(string options, string ending)
    {
        var database = await services.Postgres.NewDatabaseAsync();
        await using var service = new Service(ServiceProcess.OnPostgres(database + options));
        Func<int, Task<Answer>>[] requests =
        [
            n => service.Client.Store(Firms.Generate(n)),
            _ => service.Client.Get("v1/enterprises"),
            _ => service.Client.Get("health/ready"),
        ];
        foreach (var request in requests)
        {
            await Task.WhenAll(Enumerable.Range(1, 4).Select(request));
            var now = await PostgresServer.QueryAsync<string>(database, "SELECT now()::text");
            await PostgresServer.QueryAsync<object>(database, ending);

            // The monitor's connections stay busy, and background work opens new ones.
            var left =
                $"SELECT count(*) {Others} AND backend_start < '{now}' AND query NOT LIKE '%transaction_read_only%'";
            await Shell.UntilAsync(async () => await PostgresServer.QueryAsync<long>(database, left) == 0);
            await Task.Delay(50);

            var answers = await Task.WhenAll(Enumerable.Range(5, 4).Select(request));
            Assert.All(answers, answer => Assert.InRange(answer.Status, 200, 201));
        }
    }

    [GeneratedRegex("```sql\n(CREATE ROLE.*?)```", RegexOptions.Singleline)]
    private static partial Regex Grants();
}
