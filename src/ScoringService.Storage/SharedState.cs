using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>
/// This replica's copy of the registered models, the policy, the API keys and people's names, which lets scoring go on
/// without the database. Refreshing it is also the check that the database is there.
/// </summary>
public sealed class SharedState(Database database, StorageOptions options, KeyUses uses, TimeProvider time)
{
    public static readonly TimeSpan RefreshInterval = TimeSpan.FromMilliseconds(500);

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly Lock _gate = new();
    private Task _running = Task.CompletedTask;
    private Task? _queued;
    private bool _hasSchema;
    private Stamp? _stamp;
    private Dictionary<string, ApiKey>? _keysByHash;

    /// <summary>Where the data is, with no password.</summary>
    public Message Location => database.Location;

    public ModelCatalog Catalog { get; private set; } =
        string.IsNullOrWhiteSpace(options.RatingModel)
            ? ModelCatalog.BuiltIn
            : ModelCatalog.BuiltIn.RatedBy(options.RatingModel.Trim());

    /// <summary>The latest version. Null while the shipped policy holds.</summary>
    public StoredPolicy? Policy { get; private set; }

    public People People { get; private set; } = new([]);

    /// <summary>Whether a key was ever made, revoked ones included. Null until the database has been read.</summary>
    public bool? HasKeys => _keysByHash is { } keys ? keys.Count > 0 : null;

    /// <summary>Why the database cannot be used, or null when it can.</summary>
    public Exception? Outage { get; private set; } = new StorageUnavailableException(new Message("storage.notReached"));

    /// <summary>True while the database answers but takes no writes, as a standby does.</summary>
    public bool IsReadOnly { get; private set; }

    /// <summary>What an operator should know of the database, once it has been reached.</summary>
    public Message? Drawback { get; private set; }

    /// <summary>
    /// Applies migrations if that is allowed, however long they take, and reads the state for the first time.
    /// </summary>
    public Task StartAsync() => NextRead();

    /// <summary>
    /// Completes once the state is at least as new as this call, or the database has proved unavailable. It never
    /// throws.
    /// </summary>
    public async Task RefreshAsync()
    {
        try
        {
            await NextRead().WaitAsync(Patience, time);
        }
        catch (TimeoutException)
        {
            Outage ??= new StorageUnavailableException(new Message("storage.noAnswer"));
        }
    }

    /// <summary>
    /// Once the session's change is committed, waits until every replica's own refresh has had time to see it. Under
    /// an Idempotency-Key that is after the handler, so an answer must not be built from this state.
    /// </summary>
    public Task PublishAsync(DatabaseSession session) =>
        session.AfterCommitAsync(async () =>
        {
            await RefreshAsync();
            if (database.IsShared)
                await Task.Delay(2 * RefreshInterval, time);
        });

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
            throw new StorageUnavailableException(Outages.CauseOf(outage) ?? new Message("storage.unavailable"));
    }

    /// <summary>The key with this secret. Null when there is none, or it is revoked or expired.</summary>
    /// <exception cref="StorageUnavailableException">The keys have never been read.</exception>
    public async ValueTask<ApiKey?> FindActiveKeyAsync(string secret)
    {
        // A key made a moment ago on the command line may not have been read yet.
        var hash = ApiKeyRow.HashOf(secret);
        if (_keysByHash?.ContainsKey(hash) != true && Outage is null)
            await RefreshAsync();
        if (_keysByHash is null)
            ThrowIfUnavailable();
        return Use(_keysByHash?.GetValueOrDefault(hash));
    }

    /// <summary>When the key with this secret expired, if that is all that is wrong with it.</summary>
    public DateTime? ExpiryOf(string secret) =>
        _keysByHash?.GetValueOrDefault(ApiKeyRow.HashOf(secret)) is { RevokedAt: null } key
        && !key.IsActiveAt(time.Timestamp())
            ? key.ExpiresAt
            : null;

    /// <summary>As <see cref="FindActiveKeyAsync"/>, for someone who has signed in with the key.</summary>
    public async ValueTask<ApiKey?> FindActiveKeyByIdAsync(string id)
    {
        ApiKey? Known() => _keysByHash?.Values.FirstOrDefault(key => key.Id == id);
        if (Known() is null)
        {
            await RefreshAsync();
            ThrowIfUnavailable();
        }

        return Use(Known());
    }

    private ApiKey? Use(ApiKey? key)
    {
        var now = time.Timestamp();
        if (key is null || !key.IsActiveAt(now))
            return null;
        uses.Note(key.Id, now);
        return key;
    }

    /// <summary>Callers share one read that starts after they ask, so a flood of them costs two at most.</summary>
    private Task NextRead()
    {
        lock (_gate)
        {
            if (_queued is null)
            {
                _queued = _running.ContinueWith(_ => StartQueuedRead(), TaskScheduler.Default).Unwrap();
                _running = _queued;
            }

            return _queued;
        }
    }

    private Task StartQueuedRead()
    {
        lock (_gate)
            _queued = null;
        return ReadAsync();
    }

    private async Task ReadAsync()
    {
        try
        {
            await PrepareSchemaAsync();
            await using var db = database.OpenForMonitoring();
            var stamp = await ReadStampAsync(db);
            if (stamp.Models != _stamp?.Models)
                await ReadModelsAsync(db);
            if (stamp.Keys != _stamp?.Keys)
                _keysByHash = await db.ApiKeys.ToDictionaryAsync(row => row.Hash, row => row.ToKey());
            if (stamp.Policy != (Policy?.Version ?? 0))
                Policy = (await db.Policies.SingleOrDefaultAsync(row => row.Version == stamp.Policy))?.ToPolicy();
            if (stamp.People != _stamp?.People)
                People = new People(await db.People.ToListAsync());
            _stamp = stamp;
            IsReadOnly = await database.IsReadOnlyAsync(db);
            Outage = null;

            // The server's name may come to mean the new primary, which only a new connection finds.
            if (IsReadOnly)
                database.DropConnections();
        }
        catch (Exception fault)
        {
            Outage = fault;
            database.DropConnections();
        }
    }

    /// <summary>Rows are only added, keys only revoked and versions only raised, so sums show every change.</summary>
    private static Task<Stamp> ReadStampAsync(ScoringDb db) =>
        db
            .Database.SqlQuery<Stamp>(
                $"""
                SELECT (SELECT count(*) FROM models) AS models, count(*) + count(revoked_at) AS keys,
                    (SELECT coalesce(sum(version), 0) FROM people) AS people,
                    (SELECT count(*) FROM policies) AS policy
                FROM api_keys
                """
            )
            .SingleAsync();

    private async Task ReadModelsAsync(ScoringDb db)
    {
        var rows = await db
            .Models.OrderBy(row => row.CreatedAt)
            .ThenBy(row => row.Id)
            .ThenBy(row => row.Version)
            .ToListAsync();
        var unseen = rows.Where(row => Catalog.Find(row.Id, row.Version) is null);
        Catalog = Catalog.WithStored(unseen.Select(row => DefinitionJson.Read(row.Definition)));
    }

    private async Task PrepareSchemaAsync()
    {
        if (_hasSchema)
            return;
        await database.PrepareAsync(options.MigrateOnStart);
        Drawback = await database.FindDrawbackAsync();
        _hasSchema = true;
    }

    private sealed record Stamp(long Models, long Keys, long People, long Policy);
}
