using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;
using NpgsqlTypes;
using ScoringService.Core.Text;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Databases;

internal sealed class PostgresDatabase : Database
{
    // Advisory locks are (kind, key) pairs.
    private const int MigrationLock = 0x5C0_0001;
    private const int AllFirmsLock = 0x5C0_0002;
    private const int OneFirmLock = 0x5C0_0003;

    private readonly string _unpooled;
    private readonly NpgsqlDataSource _requests;
    private readonly NpgsqlDataSource _monitoring;
    private readonly DbContextOptions<PostgresDb> _options;

    public PostgresDatabase(string connectionString)
    {
        var given = new DbConnectionStringBuilder { ConnectionString = connectionString };
        var settings = new NpgsqlConnectionStringBuilder(connectionString);
        void Default(string key, object value)
        {
            if (!given.ContainsKey(key) && !given.ContainsKey(key.Replace(" ", "", StringComparison.Ordinal)))
                settings[key] = value;
        }

        // An outage must become a 503 within five seconds, and a few replicas must fit PostgreSQL's default
        // of 100 connections.
        Default("Timeout", 4);
        Default("Maximum Pool Size", 30);
        Default("Command Timeout", 60);
        Default("Write Buffer Size", 64 * 1024);
        Default("GSS Encryption Mode", "Disable");
        Location = new Message(
            "storage.postgres",
            ("name", settings.Database),
            ("host", settings.Host),
            ("port", settings.Port)
        );
        _unpooled = new NpgsqlConnectionStringBuilder(settings.ConnectionString) { Pooling = false }.ConnectionString;
        _requests = NpgsqlDataSource.Create(settings);

        settings.MinPoolSize = 0;
        settings.MaxPoolSize = 2;
        settings.CommandTimeout = 4;
        _monitoring = NpgsqlDataSource.Create(settings);
        _options = Options<PostgresDb>().UseNpgsql().Options;
    }

    public override Message Location { get; }

    public override bool IsShared => true;

    public override ScoringDb Open() => Open(_requests);

    public override ScoringDb OpenForMonitoring() => Open(_monitoring);

    public override async Task MigrateAsync(CancellationToken cancellation)
    {
        await CreateIfAbsentAsync(cancellation);

        // EF's own lock needs the history table, which two new replicas would race to create.
        await using var guard = Open();
        guard.Database.SetCommandTimeout(0);
        await guard.Database.BeginTransactionAsync(cancellation);
        await guard.Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock({MigrationLock}, 0)", cancellation);

        await using var db = Open();
        db.Database.SetCommandTimeout(0);
        await db.Database.MigrateAsync(cancellation);
    }

    public override void DropConnections() => _requests.Clear();

    public override async Task RefreshStatisticsAsync(CancellationToken cancellation)
    {
        // A small sample of the columns that queries filter on is enough until autovacuum does the whole job.
        await using var transaction = await BeginAsync(WriteLock.None, cancellation);
        await transaction.Db.Database.ExecuteSqlRawAsync(
            """
            SET LOCAL default_statistics_target = 20;
            ANALYZE (SKIP_LOCKED)
                enterprises (edrpou, kved, search_name, archived_at),
                evaluations (edrpou, year, revision, division, risk, grade),
                revisions (edrpou, year, revision)
            """,
            cancellation
        );
        await transaction.CommitAsync(cancellation);
    }

    public override void Dispose()
    {
        _requests.Dispose();
        _monitoring.Dispose();
    }

    protected override Task LockAsync(ScoringDb db, WriteLock scope, CancellationToken cancellation) =>
        scope switch
        {
            // The timeouts free the locks of a replica that hangs or is cut off while it holds them. For a chunk's
            // thousands of keys the planner would rather scan a whole table, which makes a long import quadratic.
            { Everything: true } => db.Database.ExecuteSqlAsync(
                $"""
                SET LOCAL idle_in_transaction_session_timeout = '30s';
                SET LOCAL enable_seqscan = off;
                SET LOCAL jit = off;
                SELECT pg_advisory_xact_lock({AllFirmsLock}, 0)
                """,
                cancellation
            ),
            { Edrpou: { } edrpou } => db.Database.ExecuteSqlAsync(
                $"""
                SET LOCAL idle_in_transaction_session_timeout = '30s';
                SELECT pg_advisory_xact_lock_shared({AllFirmsLock}, 0);
                SELECT pg_advisory_xact_lock({OneFirmLock}, {edrpou}::int)
                """,
                cancellation
            ),
            _ => Task.CompletedTask,
        };

    protected override async Task InsertAsync<T>(
        DbTransaction transaction,
        IReadOnlyList<T> rows,
        CancellationToken cancellation
    )
    {
        await using var copy = await ((NpgsqlConnection)transaction.Connection!).BeginBinaryImportAsync(
            $"COPY {T.Table} ({T.Columns}) FROM STDIN (FORMAT BINARY)",
            cancellation
        );
        var writer = new CopyWriter(copy);
        foreach (var row in rows)
        {
            await copy.StartRowAsync(cancellation);
            row.WriteTo(writer);
        }

        await copy.CompleteAsync(cancellation);
    }

    private PostgresDb Open(NpgsqlDataSource source)
    {
        var db = new PostgresDb(_options);
        db.Database.SetDbConnection(source.CreateConnection(), contextOwnsConnection: true);
        return db;
    }

    private async Task CreateIfAbsentAsync(CancellationToken cancellation)
    {
        await using var db = new PostgresDb(Options<PostgresDb>().UseNpgsql(_unpooled).Options);
        var creator = db.GetService<IRelationalDatabaseCreator>();
        try
        {
            if (!await creator.ExistsAsync(cancellation))
                await creator.CreateAsync(cancellation);
        }
        catch (PostgresException race)
            when (race.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
        {
            // Another replica created it first.
        }
    }

    private sealed class CopyWriter(NpgsqlBinaryImporter copy) : IRowWriter
    {
        public IRowWriter Add(string? value) => Write(value is not null, value, NpgsqlDbType.Text);

        public IRowWriter Add(byte[] value) => Write(true, value, NpgsqlDbType.Bytea);

        public IRowWriter Add(short? value) => Write(value.HasValue, value.GetValueOrDefault(), NpgsqlDbType.Smallint);

        public IRowWriter Add(int? value) => Write(value.HasValue, value.GetValueOrDefault(), NpgsqlDbType.Integer);

        public IRowWriter Add(long? value) => Write(value.HasValue, value.GetValueOrDefault(), NpgsqlDbType.Bigint);

        public IRowWriter Add(double? value) => Write(value.HasValue, value.GetValueOrDefault(), NpgsqlDbType.Double);

        public IRowWriter Add(DateTime? value) =>
            Write(value.HasValue, value.GetValueOrDefault(), NpgsqlDbType.TimestampTz);

        public IRowWriter Add(Guid? value) => Write(value.HasValue, value.GetValueOrDefault(), NpgsqlDbType.Uuid);

        private CopyWriter Write<T>(bool hasValue, T value, NpgsqlDbType type)
        {
            if (hasValue)
                copy.Write(value, type);
            else
                copy.WriteNull();
            return this;
        }
    }
}
