using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>
/// This replica's copy of the registered models and the API keys, which lets scoring go on without the database.
/// Refreshing it is also the check that the database is there.
/// </summary>
internal sealed class SharedState(Database database, bool migrateOnStart, TimeProvider time)
{
    public static readonly TimeSpan RefreshInterval = TimeSpan.FromMilliseconds(500);

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly Lock _gate = new();
    private Task _running = Task.CompletedTask;
    private Task? _queued;
    private bool _hasSchema;
    private Stamp? _stamp;

    public ModelCatalog Catalog { get; private set; } = ModelCatalog.BuiltIn;

    /// <summary>Every key ever made, by hash. Null until the database has first been read.</summary>
    public IReadOnlyDictionary<string, ApiKeyRow>? Keys { get; private set; }

    /// <summary>Why the database cannot be used, or null when it can.</summary>
    public Exception? Outage { get; private set; } =
        new StorageUnavailableException("The database has not been reached yet.");

    /// <summary>Applies migrations if that is allowed, however long they take, and reads the state for the first time.</summary>
    public Task StartAsync() => NextRead();

    /// <summary>Completes once the state is at least as new as this call, or the database has proved unavailable. It never throws.</summary>
    public async Task RefreshAsync()
    {
        try
        {
            await NextRead().WaitAsync(Patience, time);
        }
        catch (TimeoutException)
        {
            Outage ??= new StorageUnavailableException("The database does not answer.");
        }
    }

    /// <summary>After a change, waits until every replica's own refresh has had time to see it.</summary>
    public async Task PublishAsync()
    {
        await RefreshAsync();
        if (database.IsShared)
            await Task.Delay(2 * RefreshInterval, time);
    }

    /// <exception cref="StorageUnavailableException">It still is not, on a fresh try.</exception>
    public async ValueTask RequireDatabaseAsync()
    {
        if (Outage is not null)
            await RefreshAsync();
        ThrowIfUnavailable();
    }

    public void ThrowIfUnavailable()
    {
        if (Outage is { } outage)
        {
            throw new StorageUnavailableException(
                outage is StorageUnavailableException ? outage.Message : "The database is unavailable."
            );
        }
    }

    /// <summary>Callers share one read that starts after they ask, so a flood of them costs two at most.</summary>
    private Task NextRead()
    {
        lock (_gate)
        {
            return _queued ??= _running =
                _running
                    .ContinueWith(
                        _ =>
                        {
                            lock (_gate)
                                _queued = null;
                            return ReadAsync();
                        },
                        TaskScheduler.Default
                    )
                    .Unwrap();
        }
    }

    private async Task ReadAsync()
    {
        try
        {
            await PrepareSchemaAsync();
            await using var db = database.OpenForMonitoring();

            // Rows are only added and keys only revoked, so counts show every change.
            var stamp = await db
                .Database.SqlQuery<Stamp>(
                    $"SELECT (SELECT count(*) FROM models) AS models, count(*) + count(revoked_at) AS keys FROM api_keys"
                )
                .SingleAsync();
            if (stamp.Models != _stamp?.Models)
            {
                var rows = await db
                    .Models.OrderBy(row => row.CreatedAt)
                    .ThenBy(row => row.Id)
                    .ThenBy(row => row.Version)
                    .ToListAsync();
                Catalog = Catalog.WithStored(
                    rows.Where(row => Catalog.Find(row.Id, row.Version) is null)
                        .Select(row => DefinitionJson.Read(row.Definition))
                );
            }

            if (stamp.Keys != _stamp?.Keys)
                Keys = await db.ApiKeys.ToDictionaryAsync(key => key.Hash);
            (_stamp, Outage) = (stamp, null);
        }
        catch (Exception fault)
        {
            Outage = fault;
            database.DropConnections();
        }
    }

    private async Task PrepareSchemaAsync()
    {
        if (_hasSchema)
            return;
        if (migrateOnStart)
        {
            await database.MigrateAsync(CancellationToken.None);
        }
        else
        {
            await using var db = database.OpenForMonitoring();
            if ((await db.Database.GetPendingMigrationsAsync()).Any())
            {
                throw new StorageUnavailableException(
                    "The database needs migrations. Run the service's 'migrate' command."
                );
            }
        }

        _hasSchema = true;
    }

    private sealed record Stamp(long Models, long Keys);
}
