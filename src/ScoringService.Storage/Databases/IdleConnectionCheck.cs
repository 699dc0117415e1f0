using System.Collections.Concurrent;
using System.Data.Common;
using System.Diagnostics;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Npgsql;

namespace ScoringService.Storage.Databases;

/// <summary>
/// Tries a pooled connection before it is used, since a server or a firewall may have ended it while it lay idle.
/// Nothing of the request has been sent by then, so taking another is always safe.
/// </summary>
internal sealed class IdleConnectionCheck(NpgsqlDataSource pool) : DbConnectionInterceptor
{
    private const int MaxRemembered = 1000;
    private const int MaxAttempts = 5;
    private const int PatienceSeconds = 2;

    // Under load connections are never idle, and the check would only add a round trip to each request.
    private static readonly TimeSpan Trusted = TimeSpan.FromMilliseconds(20);

    private readonly ConcurrentDictionary<int, long> _lastTakenByBackend = new();

    public override async Task ConnectionOpenedAsync(
        DbConnection connection,
        ConnectionEndEventData eventData,
        CancellationToken cancellationToken = default
    )
    {
        if (WasJustInUse(((NpgsqlConnection)connection).ProcessID))
            return;

        // The next one is tried too: while another request is still emptying the pool, it may be as dead.
        for (var attempt = 1; attempt <= MaxAttempts && !await AnswersAsync(connection, cancellationToken); attempt++)
        {
            await connection.CloseAsync();
            pool.Clear();
            await connection.OpenAsync(cancellationToken);
        }
    }

    private static async Task<bool> AnswersAsync(DbConnection connection, CancellationToken cancellation)
    {
        try
        {
            await using var ping = connection.CreateCommand();
            ping.CommandText = "SELECT 1";
            ping.CommandTimeout = PatienceSeconds;
            await ping.ExecuteNonQueryAsync(cancellation);
            return true;
        }
        catch (NpgsqlException)
        {
            return false;
        }
    }

    private bool WasJustInUse(int backend)
    {
        var isKnown = _lastTakenByBackend.TryGetValue(backend, out var taken);
        if (!isKnown && _lastTakenByBackend.Count >= MaxRemembered)
            _lastTakenByBackend.Clear();
        _lastTakenByBackend[backend] = Stopwatch.GetTimestamp();
        return isKnown && Stopwatch.GetElapsedTime(taken) < Trusted;
    }
}
