using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Databases;

/// <summary>An embedded file. A transaction takes its one write lock at once, so no finer lock is needed.</summary>
internal sealed class SqliteDatabase : Database
{
    private readonly SqliteFile _file;
    private readonly string _connectionString;
    private readonly DbContextOptions<SqliteDb> _options;

    // Writers queue here, because SQLite's own waiting blocks a thread and is not fair.
    private readonly SemaphoreSlim _turn = new(1);
    private long _turnTakenAt;

    public SqliteDatabase(string directory, TimeProvider time)
        : base(time)
    {
        _file = new SqliteFile(directory);
        var path = _file.FullName;
        Location = new Message("storage.sqlite", ("path", path));
        _connectionString = new SqliteConnectionStringBuilder { DataSource = path }.ConnectionString;
        _options = Options<SqliteDb>()
            .UseSqlite(_connectionString, sqlite =>
                sqlite.UseParameterizedCollectionMode(ParameterTranslationMode.Parameter)
            )
            .Options;
    }

    public override Message Location { get; }

    internal override bool IsShared => false;

    internal override SemaphoreSlim LongReadTurns { get; } = new(10);

    internal override ScoringDb Open() => new SqliteDb(_options);

    internal override async Task PrepareAsync(bool mayMigrate)
    {
        _file.MakePrivate();
        await using var db = Open();
        if (await NeedsMigrationsAsync())
        {
            if (!mayMigrate)
                throw new StorageUnavailableException(new Message("storage.needsMigrations"));

            // EF's lock is a row, which outlives a killed process. Under the file's lock, any such row is a dead one's.
            using var turn = await _file.LockAsync();
            await db.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock");
            await db.Database.MigrateAsync();
        }

        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");
    }

    internal override async Task BeginSnapshotAsync(ScoringDb db, bool isLong, CancellationToken cancellation)
    {
        // EF's own transactions take the write lock at once. Closing the connection ends this one.
        await db.Database.OpenConnectionAsync(cancellation);
        var snapshot = ((SqliteConnection)db.Database.GetDbConnection()).BeginTransaction(deferred: true);
        await db.Database.UseTransactionAsync(snapshot, cancellation);
    }

    internal override Task<TimeSpan> AgeOfOldestWriteAsync(CancellationToken cancellation) =>
        Task.FromResult(_turn.CurrentCount == 0 ? Time.GetElapsedTime(Volatile.Read(ref _turnTakenAt)) : TimeSpan.Zero);

    internal override void DropConnections()
    {
        using var connection = new SqliteConnection(_connectionString);
        SqliteConnection.ClearPool(connection);
    }

    internal override async Task RefreshStatisticsAsync(CancellationToken cancellation)
    {
        await using var transaction = await BeginWriteAsync(WriteLock.None, cancellation);
        await transaction.Db.Database.ExecuteSqlRawAsync("PRAGMA analysis_limit = 1000; ANALYZE", cancellation);
        await transaction.CommitAsync(cancellation);
    }

    public override void Dispose()
    {
        DropConnections();
        _turn.Dispose();
        LongReadTurns.Dispose();
    }

    private protected override async Task<SemaphoreSlim?> WaitForTurnAsync(
        WriteLock scope,
        CancellationToken cancellation
    )
    {
        await _turn.WaitAsync(cancellation);
        Volatile.Write(ref _turnTakenAt, Time.GetTimestamp());
        return _turn;
    }

    internal override async Task InsertAsync<T>(
        DbTransaction transaction,
        IReadOnlyList<T> rows,
        CancellationToken cancellation
    )
    {
        await using var command = ((SqliteConnection)transaction.Connection!).CreateCommand();
        var names = T.Columns.Split(',').Select((_, index) => $"$p{index}").ToList();
        command.CommandText = $"INSERT INTO {T.Table} ({T.Columns}) VALUES ({string.Join(", ", names)})";
        command.Parameters.AddRange(names.Select(name => new SqliteParameter(name, null)));
        foreach (var row in rows)
        {
            row.WriteTo(new ParameterWriter(command.Parameters));
            await command.ExecuteNonQueryAsync(cancellation);
        }
    }

    private sealed class ParameterWriter(SqliteParameterCollection parameters) : IRowWriter
    {
        private int _next;

        public IRowWriter Add(string? value) => Set(value);

        public IRowWriter Add(byte[]? value) => Set(value);

        public IRowWriter Add(bool value) => Set(value);

        public IRowWriter Add(short? value) => Set(value);

        public IRowWriter Add(int? value) => Set(value);

        public IRowWriter Add(long? value) => Set(value);

        public IRowWriter Add(double? value) => Set(value);

        public IRowWriter Add(DateTime? value) => Set(value);

        public IRowWriter Add(DateOnly? value) => Set(value);

        public IRowWriter Add(Guid? value) => Set(value);

        private ParameterWriter Set(object? value)
        {
            parameters[_next++].Value = value ?? DBNull.Value;
            return this;
        }
    }
}
