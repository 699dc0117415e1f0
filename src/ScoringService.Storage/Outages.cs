using Microsoft.Data.Sqlite;
using Npgsql;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;

namespace ScoringService.Storage;

public static class Outages
{
    /// <summary>Whether a fault means that the database is out of reach or of service, as opposed to a bug.</summary>
    public static bool IsOutage(Exception? fault) =>
        fault switch
        {
            null => false,
            StorageUnavailableException => true,

            // Connection, login, missing database, read-only standby, out of resources, shutting down, I/O.
            PostgresException server => server.SqlState[..2] is "08" or "28" or "3D" or "25" or "53" or "57" or "58"
                || server.SqlState == PostgresErrorCodes.InsufficientPrivilege
                || server.IsTransient,
            NpgsqlException => true,

            // Busy, locked, read-only, I/O, full, cannot open.
            SqliteException file => file.SqliteErrorCode is 5 or 6 or 8 or 10 or 13 or 14,
            _ => IsOutage(fault.InnerException),
        };

    /// <summary>What an operator has to put right, when the fault tells. It names no host, role or table.</summary>
    public static Message? CauseOf(Exception? fault) =>
        fault switch
        {
            null => null,
            StorageUnavailableException known => known.Cause,
            PostgresException { SqlState: PostgresErrorCodes.ReadOnlySqlTransaction } => new Message(
                "storage.readOnly"
            ),
            PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege } => new Message("storage.denied"),
            _ => CauseOf(fault.InnerException),
        };
}
