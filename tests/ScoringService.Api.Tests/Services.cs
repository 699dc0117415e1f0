using Npgsql;

namespace ScoringService.Api.Tests;

/// <summary>Starts services for one class of tests, each on a database of its own.</summary>
public sealed class Services : IAsyncLifetime, IDisposable
{
    private readonly Scratch _scratch = new();

    /// <summary>For tests that store nothing. Other classes are using the same service meanwhile.</summary>
    public HttpClient Stateless { get; private set; } = null!;

    public PostgresServer Postgres { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        Stateless = (await SharedResources.StatelessService).ClientWith();
        Postgres = await SharedResources.Postgres;
    }

    /// <summary>The settings of a database with no tables, for tests of migration and of the first start.</summary>
    public async Task<Dictionary<string, string>> EmptyDatabaseAsync(Engine engine) =>
        engine == Engine.Postgres
            ? ServiceProcess.OnPostgres(await Postgres.NewDatabaseAsync())
            : ServiceProcess.OnSqlite(NewFolderName());

    /// <summary>The settings of a database that is migrated and holds nothing.</summary>
    public async Task<Dictionary<string, string>> NewDatabaseAsync(Engine engine)
    {
        if (engine == Engine.Postgres)
        {
            var template = new NpgsqlConnectionStringBuilder(await SharedResources.PostgresTemplate).Database;
            return ServiceProcess.OnPostgres(await Postgres.NewDatabaseAsync($"TEMPLATE {template}"));
        }

        var folder = Directory.CreateDirectory(NewFolderName()).FullName;
        File.Copy(await SharedResources.SqliteTemplate, Path.Combine(folder, "scoring.db"));
        return ServiceProcess.OnSqlite(folder);
    }

    public async Task<Service> StartAsync(Engine engine, params (string Name, string Value)[] settings)
    {
        var all = await NewDatabaseAsync(engine);
        foreach (var (name, value) in settings)
            all.Add(name, value);
        return new Service(all);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => _scratch.Dispose();

    private string NewFolderName() => Path.Combine(_scratch.Folder, Guid.NewGuid().ToString("N"));
}
