using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Npgsql;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Databases;

internal sealed class PostgresDatabase : Database
{
    // Writes and exports keep a pooler's connection while they wait. With these, two replicas leave six of
    // PgBouncer's usual 20 for reads and the readiness check.
    private const int WritesBehindPooler = 4;
    private const int LongReadsBehindPooler = 3;

    private const int BytesToSendAtOnce = 30_000;

    private readonly bool _hasDefaultPoolSize;
    private readonly PostgresWriteLocks _locks;
    private readonly PostgresSchema _schema;
    private readonly Pool _requests;
    private readonly Pool _monitoring;
    private Message? _poolerNotice;

    private PostgresDatabase(NpgsqlConnectionStringBuilder settings, TimeSpan maxWriteWait, TimeProvider time)
        : base(time)
    {
        _hasDefaultPoolSize = settings.MaxPoolSize == PostgresSettings.DefaultPoolSize;
        LongReadTurns = new SemaphoreSlim(Math.Max(1, settings.MaxPoolSize / 3));
        Location = new Message(
            "storage.postgres",
            ("name", settings.Database),
            ("host", settings.Host),
            ("port", settings.Port)
        );
        _locks = new PostgresWriteLocks(settings, maxWriteWait);
        _schema = new PostgresSchema(this, settings);
        _requests = new Pool(NpgsqlDataSource.Create(settings.ConnectionString));
        var monitoring = new NpgsqlConnectionStringBuilder(settings.ConnectionString)
        {
            MinPoolSize = 0,
            MaxPoolSize = 2,
            CommandTimeout = 4,
        };
        _monitoring = new Pool(NpgsqlDataSource.Create(monitoring));
    }

    public override Message Location { get; }

    internal override bool IsShared => true;

    internal override SemaphoreSlim LongReadTurns { get; }

    /// <exception cref="StorageUnavailableException">The connection string is malformed.</exception>
    public static PostgresDatabase At(string connectionString, TimeSpan maxWriteWait, TimeProvider time)
    {
        try
        {
            return new PostgresDatabase(PostgresSettings.Read(connectionString), maxWriteWait, time);
        }
        catch (SystemException)
        {
            // The parsers quote what they cannot read, which may be the password.
            throw new StorageUnavailableException(new Message("storage.badConnectionString"));
        }
    }

    internal override ScoringDb Open() => _requests.Open();

    internal override ScoringDb OpenForMonitoring() => _monitoring.Open();

    internal override async Task PrepareAsync(bool mayMigrate)
    {
        await _schema.PrepareAsync(mayMigrate);
        if (!_hasDefaultPoolSize || !await _schema.IsBehindPoolerAsync())
            return;
        _locks.LimitTo(WritesBehindPooler);
        LongReadTurns.LowerTo(LongReadsBehindPooler);
        _poolerNotice = new Message(
            "storage.behindPooler",
            ("writes", WritesBehindPooler),
            ("exports", LongReadsBehindPooler)
        );
    }

    internal override async Task<Message?> FindDrawbackAsync() =>
        await _schema.FindDrawbackAsync() is { } drawback ? Message.Join(drawback, _poolerNotice) : _poolerNotice;

    internal override Task<bool> IsReadOnlyAsync(ScoringDb db) =>
        db.Database.SqlQuery<bool>($"SELECT current_setting('transaction_read_only')::bool AS \"Value\"").SingleAsync();

    internal override async Task BeginSnapshotAsync(ScoringDb db, bool isLong, CancellationToken cancellation)
    {
        await db.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);

        // A server's own limit may be too short for a slow reader, and with none a hung replica would hold back vacuum.
        const string IdleLimit = "SET LOCAL idle_in_transaction_session_timeout = '6min'";
        if (isLong)
            await db.Database.ExecuteSqlRawAsync(IdleLimit, cancellation);
    }

    internal override async Task<TimeSpan> AgeOfOldestWriteAsync(CancellationToken cancellation)
    {
        // The server hides when another role's transaction began, so that one is taken to be as old as any can be.
        await using var db = Open();
        return await db
            .Database.SqlQuery<TimeSpan>(
                $"""
                SELECT coalesce(max(coalesce(clock_timestamp() - writer.xact_start, '10 minutes')), '0') AS "Value"
                FROM pg_locks AS held LEFT JOIN pg_stat_activity AS writer USING (pid)
                WHERE held.locktype = 'advisory' AND held.granted
                  AND held.classid::bigint = {PostgresWriteLocks.AllFirms}
                  AND held.database = (SELECT oid FROM pg_database WHERE datname = current_database())
                  AND (writer.xact_start IS NOT NULL OR writer.usename <> session_user)
                """
            )
            .SingleAsync(cancellation);
    }

    internal override async Task ExecuteInTurnAsync(string sql, CancellationToken cancellation)
    {
        // It goes in one message, so a replica that hangs cannot keep the turn.
        var turn = $"SELECT pg_advisory_xact_lock({PostgresWriteLocks.Turn}, 0)";
        var batch = $"BEGIN ISOLATION LEVEL READ COMMITTED; {turn}; {sql}; COMMIT";
        await using var db = Open();
        await db.Database.ExecuteSqlRawAsync(batch, cancellation);
    }

    internal override void DropConnections()
    {
        _requests.Source.Clear();
        _monitoring.Source.Clear();
    }

    internal override async Task RefreshStatisticsAsync(CancellationToken cancellation)
    {
        // A small sample of the columns that queries filter on is enough until autovacuum does the whole job.
        await using var transaction = await BeginWriteAsync(WriteLock.None, cancellation);
        await transaction.Db.Database.ExecuteSqlRawAsync(
            """
            SET LOCAL default_statistics_target = 20;
            ANALYZE (SKIP_LOCKED)
                enterprises (edrpou, kved, search_name, archived_at),
                evaluations (edrpou, year, months, revision, division, risk, grade),
                revisions (edrpou, year, months, revision)
            """,
            cancellation
        );
        await transaction.CommitAsync(cancellation);
    }

    public override void Dispose()
    {
        _requests.Source.Dispose();
        _monitoring.Source.Dispose();
        _locks.Dispose();
        LongReadTurns.Dispose();
    }

    private protected override Task<SemaphoreSlim?> WaitForTurnAsync(WriteLock scope, CancellationToken cancellation) =>
        _locks.WaitForTurnAsync(scope, cancellation);

    private protected override Task LockAsync(
        ScoringDb db,
        WriteLock scope,
        TimeSpan waited,
        CancellationToken cancellation
    ) => _locks.TakeAsync(db, scope, waited, cancellation);

    internal override async Task InsertAsync<T>(
        DbTransaction transaction,
        IReadOnlyList<T> rows,
        CancellationToken cancellation
    )
    {
        await using var copy = await ((NpgsqlConnection)transaction.Connection!).BeginRawBinaryCopyAsync(
            $"COPY {T.Table} ({T.Columns}) FROM STDIN (FORMAT BINARY)",
            cancellation
        );
        var buffer = new BinaryCopyBuffer();
        var columns = (short)(T.Columns.AsSpan().Count(',') + 1);
        foreach (var row in rows)
        {
            buffer.StartRow(columns);
            row.WriteTo(buffer);
            if (buffer.Written.Length < BytesToSendAtOnce)
                continue;
            await copy.WriteAsync(buffer.Written, cancellation);
            buffer.Clear();
        }

        buffer.End();
        await copy.WriteAsync(buffer.Written, cancellation);
    }

    private sealed class Pool(NpgsqlDataSource source)
    {
        private readonly DbContextOptions<PostgresDb> _options = Options<PostgresDb>()
            .UseNpgsql()
            .AddInterceptors(new IdleConnectionCheck(source))
            .Options;

        public NpgsqlDataSource Source => source;

        public PostgresDb Open()
        {
            var db = new PostgresDb(_options);
            db.Database.SetDbConnection(source.CreateConnection(), contextOwnsConnection: true);
            return db;
        }
    }
}
