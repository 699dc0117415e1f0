using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace ScoringService.Api.Tests;

/// <summary>What is too dear to make for each class. Each is made on first use, and lasts until the run ends.</summary>
internal static class SharedResources
{
    private static readonly ConcurrentStack<IAsyncDisposable> ToDispose = new();
    private static readonly Lazy<Scratch> Files = new();
    private static readonly Lazy<Task<PostgresServer>> Server = Once(StartPostgresAsync);
    private static readonly Lazy<Task<string>> MigratedDatabase = Once(MigratePostgresAsync);
    private static readonly Lazy<Task<string>> MigratedFile = Once(MigrateSqliteAsync);
    private static readonly Lazy<Task<Service>> Stateless = Once(StartStatelessAsync);
    private static readonly Lazy<Task<IPlaywright>> Driver = Once(Playwright.CreateAsync);
    private static readonly Lazy<Task<IBrowser>> Browser = Once(LaunchBrowserAsync);

    public static Task<PostgresServer> Postgres => Server.Value;

    /// <summary>The connection string of a migrated database to clone. Nothing may connect to it.</summary>
    public static Task<string> PostgresTemplate => MigratedDatabase.Value;

    /// <summary>The path of a migrated file to copy.</summary>
    public static Task<string> SqliteTemplate => MigratedFile.Value;

    public static Task<Service> StatelessService => Stateless.Value;

    /// <summary>It shares no cookies or cache with another.</summary>
    public static async Task<IBrowserContext> NewBrowserContextAsync() => await (await Browser.Value).NewContextAsync();

    public static async Task ReleaseAsync()
    {
        while (ToDispose.TryPop(out var resource))
            await resource.DisposeAsync();
        if (Driver.IsValueCreated)
            (await Driver.Value).Dispose();
        if (Files.IsValueCreated)
            Files.Value.Dispose();
    }

    private static Lazy<Task<T>> Once<T>(Func<Task<T>> make) => new(() => Task.Run(make));

    private static T Kept<T>(T resource)
        where T : IAsyncDisposable
    {
        ToDispose.Push(resource);
        return resource;
    }

    private static async Task<PostgresServer> StartPostgresAsync() => Kept(await PostgresServer.ConnectOrCreateAsync());

    private static async Task<string> MigratePostgresAsync()
    {
        var database = await (await Postgres).NewDatabaseAsync();
        await using var service = new Service(ServiceProcess.OnPostgres(database));
        (await service.Client.Get("health/ready")).Expect(200);
        return database;
    }

    private static async Task<string> MigrateSqliteAsync()
    {
        await using var service = new Service(ServiceProcess.OnSqlite(Path.Combine(Files.Value.Folder, "migrated")));
        (await service.Client.Get("health/ready")).Expect(200);

        // Unlike a copy of the file, this includes what is still in the write-ahead log.
        var template = Path.Combine(Files.Value.Folder, "template.db");
        await service.SqlAsync($"VACUUM INTO '{template}'");
        return template;
    }

    private static Task<Service> StartStatelessAsync() =>
        Task.FromResult(Kept(new Service(ServiceProcess.OnSqlite(Path.Combine(Files.Value.Folder, "stateless")))));

    private static async Task<IBrowser> LaunchBrowserAsync()
    {
        BrowserTypeLaunchOptions options = new()
        {
            ExecutablePath = Shell.Chromium,
            Args = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
        };
        return Kept(await (await Driver.Value).Chromium.LaunchAsync(options));
    }
}
