using System.Collections.Concurrent;
using Npgsql;

namespace ScoringService.Testing;

/// <summary>A throwaway PostgreSQL cluster on loopback, or the server that SCORING_TEST_POSTGRES names.</summary>
public sealed class PostgresServer : IAsyncDisposable
{
    private readonly string _connectionString;
    private readonly string? _folder;
    private readonly ConcurrentBag<string> _databases = [];

    private PostgresServer(string connectionString, string? folder)
    {
        _connectionString = connectionString;
        _folder = folder;
    }

    /// <summary>Where initdb is, or null. Debian keeps it off the PATH.</summary>
    public static string? Binaries { get; } =
        Directory.Exists("/usr/lib/postgresql")
            ? Directory
                .GetDirectories("/usr/lib/postgresql")
                .Select(version => version + "/bin")
                .Where(bin => File.Exists(bin + "/initdb"))
                .Max(StringComparer.Ordinal)
            : Path.GetDirectoryName(Shell.Find("initdb"));

    /// <summary>A server for many tests at once. Nobody stops it, so it need not make anything durable.</summary>
    public static Task<PostgresServer> ConnectOrCreateAsync() =>
        Environment.GetEnvironmentVariable("SCORING_TEST_POSTGRES") is { Length: > 0 } given
            ? Task.FromResult(new PostgresServer(given, null))
            : CreateAsync("fsync = off", "full_page_writes = off", "autovacuum = off", "max_connections = 300");

    /// <summary>A cluster of its own, that the caller may stop and start. Each setting is name=value.</summary>
    public static async Task<PostgresServer> CreateAsync(params IEnumerable<string> settings)
    {
        var port = Shell.FreePort();
        var folder = Path.Combine(Path.GetTempPath(), "scoring-pg-" + Guid.NewGuid().ToString("N")[..8]);
        var server = new PostgresServer($"Host=127.0.0.1;Port={port};Username=scoring;Database=postgres", folder);
        await RunAsync(
            "initdb",
            "-D",
            folder,
            "-U",
            "scoring",
            "-A",
            "trust",
            "-E",
            "UTF8",
            OperatingSystem.IsMacOS() ? "--locale=en_US.UTF-8" : "--locale=C.UTF-8",
            "--no-sync"
        );
        await File.AppendAllLinesAsync(
            folder + "/postgresql.conf",
            [$"port = {port}", "listen_addresses = '127.0.0.1'", "unix_socket_directories = ''", .. settings]
        );
        await server.StartAsync();
        return server;
    }

    public static async Task<T> QueryAsync<T>(string connectionString, string sql)
    {
        await using var connection = new NpgsqlConnection(
            connectionString + ";Pooling=false;Command Timeout=600;GSS Encryption Mode=Disable"
        );
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        return (T)(await command.ExecuteScalarAsync())!;
    }

    /// <summary>The connection string of a new database, which is empty unless the options name a template.</summary>
    public async Task<string> NewDatabaseAsync(string options = "")
    {
        var name = "scoring_test_" + Guid.NewGuid().ToString("N")[..12];
        await QueryAsync<object>(_connectionString, $"CREATE DATABASE {name} {options}");
        _databases.Add(name);
        return new NpgsqlConnectionStringBuilder(_connectionString) { Database = name }.ConnectionString;
    }

    public Task StartAsync() => RunAsync("pg_ctl", "-D", _folder!, "-l", _folder + "/server.log", "-w", "start");

    /// <summary>It then takes no writes until pg_promote() is called.</summary>
    public async Task RestartAsStandbyAsync()
    {
        await RunAsync("pg_ctl", "-D", _folder!, "-m", "fast", "-w", "stop");
        await File.WriteAllTextAsync(_folder + "/standby.signal", "");
        await StartAsync();
    }

    public async Task RequirePasswordsAsync()
    {
        await File.WriteAllTextAsync(_folder + "/pg_hba.conf", "host all all 127.0.0.1/32 scram-sha-256\n");
        await RunAsync("pg_ctl", "-D", _folder!, "-l", _folder + "/server.log", "-m", "fast", "-w", "restart");
    }

    /// <summary>Stops as in a crash, so that the next start has to recover.</summary>
    public Task CrashAsync() => RunAsync("pg_ctl", "-D", _folder!, "-m", "immediate", "-w", "stop");

    public async ValueTask DisposeAsync()
    {
        if (_folder is null)
        {
            foreach (var name in _databases)
                await QueryAsync<object>(_connectionString, $"DROP DATABASE {name} WITH (FORCE)");
            return;
        }

        if (File.Exists(_folder + "/postmaster.pid"))
            await CrashAsync();
        Directory.Delete(_folder, recursive: true);
    }

    private static async Task RunAsync(string program, params string[] arguments)
    {
        var path = Path.Combine(
            Binaries
                ?? throw new InvalidOperationException(
                    "PostgreSQL is not installed. Run ./test.sh, or set SCORING_TEST_POSTGRES."
                ),
            program
        );

        // PostgreSQL refuses to run as root.
        var command = Environment.IsPrivilegedProcess
            ? Shell.Command("setpriv", ["--reuid=postgres", "--regid=postgres", "--clear-groups", path, .. arguments])
            : Shell.Command(path, arguments);
        (await command.RunAsync()).OrThrow();
    }
}
