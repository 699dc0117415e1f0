using System.Diagnostics;
using Npgsql;

namespace ScoringService.Api.Tests.Operation;

/// <summary>A throwaway PgBouncer on loopback, in transaction mode and otherwise as it comes.</summary>
internal sealed class PgBouncer : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly Process _process;

    private PgBouncer(string database, string settings)
    {
        var server = new NpgsqlConnectionStringBuilder(database);
        var port = Shell.FreePort();
        var password = server.Password is null ? "" : $"password='{server.Password}'";
        var file = _scratch.Write(
            "pgbouncer.ini",
            $"""
            [databases]
            {server.Database} = host={server.Host} port={server.Port} user={server.Username} {password}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            {settings}

            """.Utf8()
        );

        // It refuses to run as root, and reads its settings before it becomes another user.
        string[] user = Environment.IsPrivilegedProcess ? ["--user=postgres"] : [];
        _process = Process.Start(
            Shell.Command(Shell.Find("pgbouncer") ?? "/usr/sbin/pgbouncer", ["--quiet", .. user, file])
        )!;
        ConnectionString = $"Host=127.0.0.1;Port={port};Database={server.Database};Username={server.Username}";
    }

    public string ConnectionString { get; }

    public static async Task<PgBouncer> StartAsync(string database, string settings = "")
    {
        var pooler = new PgBouncer(database, settings);
        await Shell.UntilAsync(pooler.IsUpAsync);
        return pooler;
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
        _scratch.Dispose();
    }

    private async Task<bool> IsUpAsync()
    {
        if (_process.HasExited)
            throw new InvalidOperationException(await _process.StandardError.ReadToEndAsync());
        try
        {
            return await PostgresServer.QueryAsync<bool>(ConnectionString, "SELECT true");
        }
        catch (NpgsqlException)
        {
            return false;
        }
    }
}
