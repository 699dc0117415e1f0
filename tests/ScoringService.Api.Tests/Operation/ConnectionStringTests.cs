using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using ScoringService.Api.Infrastructure.Hosting;
using ScoringService.Core.Text;
using ScoringService.Storage;
using ScoringService.Storage.Setup;

namespace ScoringService.Api.Tests.Operation;

public class ConnectionStringTests(Services services) : IClassFixture<Services>
{
    [OwnPostgresFact]
    [Trait("Category", Slow.Cluster)]
    public async Task A_uri_logs_in_with_an_escaped_password_and_its_parameters()
    {
        await using var postgres = await PostgresServer.CreateAsync();
        var owner = await postgres.NewDatabaseAsync();
        var database = new NpgsqlConnectionStringBuilder(owner);
        const string Password = "p@ss/w:o;r=d?+ї";
        await PostgresServer.QueryAsync<object>(owner, $"ALTER ROLE scoring PASSWORD '{Password}'");
        await postgres.RequirePasswordsAsync();
        Service With(string password) =>
            new(
                ServiceProcess.OnPostgres(
                    $"postgresql://scoring:{Uri.EscapeDataString(password)}@127.0.0.1:{database.Port}"
                        + $"/{database.Database}?sslmode=disable&connect_timeout=9"
                        + "&application_name=bank%20one&target_session_attrs=read-write"
                )
            );

        await using var service = With(Password);
        await using var stranger = With("wrong");

        (await service.Client.Store(Firms.Generate(1))).Expect(201);
        (await stranger.Client.Get("health/ready")).IsProblem(503);
        database.Password = Password;
        const string Named = "SELECT count(*) > 0 FROM pg_stat_activity WHERE application_name = 'bank one'";
        Assert.True(await PostgresServer.QueryAsync<bool>(database.ConnectionString, Named));
    }

    [Theory]
    [InlineData("keepalives=1&keepalives_idle=40&keepalives_interval=10&keepalives_count=5", 40)]
    [InlineData("keepalives_interval=10&tcp_user_timeout=9000", 7200)]
    [InlineData("keepalives=0&keepalives_idle=40", 0)]
    public async Task A_uri_takes_the_keepalive_options_of_libpq(string options, int idleSeconds)
    {
        var database = (await services.NewDatabaseAsync(Engine.Postgres))["ConnectionStrings__Scoring"];
        var at = new NpgsqlConnectionStringBuilder(database);
        var login = $"{at.Username}:{Uri.EscapeDataString(at.Password ?? "")}";
        var uri = $"postgresql://{login}@{at.Host}:{at.Port}/{at.Database}?application_name=kept&{options}";
        await using var service = new Service(ServiceProcess.OnPostgres(uri));

        (await service.Client.Store(Firms.Generate(1))).Expect(201);

        // Linux shows each socket's timer, where 02 is a keepalive's, in hundredths of a second.
        if (!OperatingSystem.IsLinux() || at.Host != "127.0.0.1")
            return;
        var port = await PostgresServer.QueryAsync<int>(
            database,
            "SELECT client_port FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'kept'"
        );
        string[] timer = [];
        await Shell.UntilAsync(async () =>
        {
            var sockets = await File.ReadAllLinesAsync("/proc/net/tcp");
            var own = sockets.First(line => line.Contains($":{port:X4} 0100007F:{at.Port:X4}"));
            timer = own.Split(' ', StringSplitOptions.RemoveEmptyEntries)[5].Split(':');
            return timer[0] is "00" or "02";
        });
        Assert.InRange(Convert.ToInt32(timer[1], 16) / 100, idleSeconds / 4, idleSeconds);
    }

    [Theory]
    [InlineData("postgres://u:hunter2@localhost/books", "books on localhost:5432")]
    [InlineData("POSTGRESQL://u:hun@ter2@localhost:6432/books?sslmode=verify-full", "books on localhost:6432")]
    [InlineData("postgresql://u@[::1]:6432/my%20books", "my books on ::1:6432")]
    [InlineData("postgresql:///books?host=/run/postgresql", "books on /run/postgresql:5432")]
    public void A_uri_is_read_as_psql_reads_it(string uri, string location)
    {
        using var stores = new ServiceCollection()
            .AddStores(() => new() { ConnectionString = uri })
            .BuildServiceProvider();
        Assert.Equal(
            "PostgreSQL database " + location,
            stores.GetRequiredService<SharedState>().Location.In(Language.En)
        );
    }

    [Theory]
    [InlineData("postgresql://u:hunter2/x@localhost/books")]
    [InlineData("postgresql://u:hunter2?x@localhost/books")]
    [InlineData("postgresql://u:hunter2/books")]
    [InlineData("postgresql://u:hunter2@localhost:port/books")]
    [InlineData("postgresql://u:hunter2@localhost:99999999999/books")]
    [InlineData("postgresql://u:hunter2@localhost/books?nonsense=1")]
    [InlineData("postgresql://u:hunter2@localhost/books?keepalives_idle=soon")]
    [InlineData("jdbc:postgresql://localhost/books?password=hunter2")]
    [InlineData("host=localhost dbname=books password=hunter2")]
    [InlineData("Host=localhost;Database=books Password=hunter2")]
    [InlineData("Host=localhost;Username=u,Password=hunter2")]
    [InlineData("Host=u:hunter2@localhost")]
    [InlineData("Host=localhost;Password=a;hunter2=b")]
    [InlineData("Host=localhost;Port=hunter2")]
    [InlineData("Host=localhost;Password='hunter2")]
    [InlineData("Password=hunter2")]
    [InlineData("hunter2")]
    public void A_malformed_one_is_refused_and_not_quoted(string text)
    {
        var settings = new ConfigurationBuilder().AddInMemoryCollection([new("ConnectionStrings:Scoring", text)]);

        var refusal = StorageSetup.FaultIn(settings.Build())?.In(Language.En);

        Assert.Contains("ConnectionStrings__Scoring is malformed", refusal);
        Assert.DoesNotContain("hunter2", refusal);
    }

    [Theory]
    [InlineData("migrate")]
    [InlineData("--urls=http://127.0.0.1:0")]
    [Trait("Category", Slow.Process)]
    public async Task The_start_and_the_commands_end_with_that_refusal(string argument)
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        settings["ConnectionStrings__Scoring"] = "postgresql://u:hunter2/x@localhost/books?sslmode=require";

        var result = await ServiceProcess.RunAsync(settings, argument);

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("malformed", result.Error);
        Assert.DoesNotContain("hunter2", result.Output + result.Error);
    }
}
