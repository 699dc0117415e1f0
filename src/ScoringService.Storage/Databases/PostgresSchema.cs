using Microsoft.EntityFrameworkCore;
using Npgsql;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Databases;

/// <summary>Makes the database if it is absent, refuses one that cannot hold the data, and migrates it.</summary>
internal sealed class PostgresSchema(Database database, NpgsqlConnectionStringBuilder settings)
{
    private const int MigrationLock = 0x5C0_0001;

    public async Task PrepareAsync(bool mayMigrate)
    {
        var encoding = await EncodingAsync(mayCreate: mayMigrate);

        // SQL_ASCII converts nothing, so it keeps UTF-8 whole.
        if (encoding is not ("UTF8" or "SQL_ASCII"))
            throw new StorageUnavailableException(new Message("storage.notUtf8", ("encoding", encoding)));

        // Migrating locks the history table, which only its owner may do, and not while a backup reads it.
        if (!await database.NeedsMigrationsAsync())
            return;
        if (!mayMigrate)
            throw new StorageUnavailableException(new Message("storage.needsMigrations"));
        try
        {
            await MigrateAsync();
        }
        catch (PostgresException denied) when (denied.SqlState == PostgresErrorCodes.InsufficientPrivilege)
        {
            throw new StorageUnavailableException(new Message("storage.needsOwner"));
        }
    }

    /// <summary>pg_trgm indexes only what the database's locale takes for letters.</summary>
    public async Task<Message?> FindDrawbackAsync()
    {
        await using var db = database.OpenForMonitoring();
        var knowsOnlyLatin = await db
            .Database.SqlQuery<bool>(
                $"""
                SELECT datctype::text IN ('C', 'POSIX') OR encoding = pg_char_to_encoding('SQL_ASCII') AS "Value"
                FROM pg_database WHERE datname = current_database()
                """
            )
            .SingleAsync();
        return knowsOnlyLatin ? new Message("storage.noCyrillicIndex") : null;
    }

    /// <summary>A pooler makes up the process id that a client is given when it connects.</summary>
    public async Task<bool> IsBehindPoolerAsync()
    {
        await using var db = database.OpenForMonitoring();
        await db.Database.OpenConnectionAsync();
        var backend = await db.Database.SqlQuery<int>($"SELECT pg_backend_pid() AS \"Value\"").SingleAsync();
        return backend != ((NpgsqlConnection)db.Database.GetDbConnection()).ProcessID;
    }

    private async Task MigrateAsync()
    {
        // EF's own lock needs the history table, which two new replicas would race to create.
        await using var guard = database.Open();
        guard.Database.SetCommandTimeout(0);
        await guard.Database.BeginTransactionAsync();
        await guard.Database.ExecuteSqlAsync(
            $"SET LOCAL idle_in_transaction_session_timeout = 0; SELECT pg_advisory_xact_lock({MigrationLock}, 0)"
        );

        await using var db = database.Open();
        db.Database.SetCommandTimeout(0);
        if ((await db.Database.GetPendingMigrationsAsync()).Any())
            await db.Database.MigrateAsync();
    }

    private async Task<string> EncodingAsync(bool mayCreate)
    {
        try
        {
            await using var db = database.OpenForMonitoring();
            await db.Database.OpenConnectionAsync();
            return ((NpgsqlConnection)db.Database.GetDbConnection()).PostgresParameters["server_encoding"];
        }
        catch (PostgresException absent) when (absent.SqlState == PostgresErrorCodes.InvalidCatalogName)
        {
            if (!mayCreate)
                throw new StorageUnavailableException(new Message("storage.needsMigrations"));
            await CreateAsync();
            return await EncodingAsync(mayCreate: false);
        }
    }

    private async Task CreateAsync()
    {
        var server = new NpgsqlConnectionStringBuilder(settings.ConnectionString)
        {
            Database = "postgres",
            Pooling = false,
        };
        await using var source = NpgsqlDataSource.Create(server);
        await using var connection = await source.OpenConnectionAsync();

        // A cluster that was made with no locale would hand down SQL_ASCII.
        using var quoting = new NpgsqlCommandBuilder();
        var name = quoting.QuoteIdentifier(settings.Database ?? settings.Username ?? Environment.UserName);
        var template = connection.PostgresParameters["server_encoding"] == "UTF8" ? "DEFAULT" : "template0";
        await using var create = connection.CreateCommand();
        create.CommandText = $"CREATE DATABASE {name} ENCODING 'UTF8' TEMPLATE {template}";
        try
        {
            await create.ExecuteNonQueryAsync();
        }
        catch (PostgresException race)
            when (race.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
        {
            // Another replica created it first.
        }
    }
}
