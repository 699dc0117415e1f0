using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.DependencyInjection;

namespace ScoringService.Api.Tests;

public enum Engine
{
    Postgres,
    Sqlite,
}

/// <summary>
/// Starts services on empty databases. All tests share one, so they run one at a time on one PostgreSQL server.
/// </summary>
public sealed class Services : IAsyncLifetime, IDisposable
{
    public const string Collection = "Services";

    private readonly Scratch _scratch = new();
    private PostgresServer _postgres = null!;
    private Service _shared = null!;

    /// <summary>For tests that store nothing.</summary>
    public HttpClient Stateless => _shared.Client;

    public PostgresServer Postgres => _postgres;

    public async Task InitializeAsync()
    {
        _postgres = await PostgresServer.ConnectOrCreateAsync();
        _shared = await StartAsync(Engine.Sqlite);
    }

    public async Task<Dictionary<string, string>> NewDatabaseAsync(Engine engine) =>
        engine == Engine.Postgres
            ? ServiceProcess.OnPostgres(await _postgres.NewDatabaseAsync())
            : ServiceProcess.OnSqlite(Path.Combine(_scratch.Folder, Guid.NewGuid().ToString("N")));

    public async Task<Service> StartAsync(Engine engine, params (string Name, string Value)[] settings)
    {
        var all = await NewDatabaseAsync(engine);
        foreach (var (name, value) in settings)
            all.Add(name, value);
        return new Service(all);
    }

    public async Task DisposeAsync()
    {
        await _shared.DisposeAsync();
        await _postgres.DisposeAsync();
    }

    public void Dispose() => _scratch.Dispose();
}

/// <summary>The service in this process. A second one with the same settings is a replica.</summary>
public sealed class Service : IAsyncDisposable
{
    private readonly WebApplicationFactory<Program> _root = new();
    private readonly WebApplicationFactory<Program> _host;

    public Service(Dictionary<string, string> settings, TimeProvider? clock = null)
    {
        Settings = settings;
        _host = _root.WithWebHostBuilder(host =>
        {
            host.UseEnvironment("Production").UseSetting("Serilog:MinimumLevel:Default", "Error");
            foreach (var (name, value) in settings)
                host.UseSetting(name.Replace("__", ":", StringComparison.Ordinal), value);
            if (clock is not null)
                host.ConfigureServices(parts => parts.AddSingleton(clock));
        });
        Client = ClientWith();
    }

    public Dictionary<string, string> Settings { get; }

    public HttpClient Client { get; }

    public IServiceProvider Parts => _host.Services;

    public HttpClient ClientWith(params (string Name, string Value)[] headers)
    {
        var client = _host.CreateDefaultClient();
        client.Timeout = TimeSpan.FromMinutes(10);
        foreach (var (name, value) in headers)
            client.DefaultRequestHeaders.Add(name, value);
        return client;
    }

    public ValueTask DisposeAsync() => _root.DisposeAsync();
}

[CollectionDefinition(Services.Collection)]
public sealed class ServicesDefinition : ICollectionFixture<Services>;
