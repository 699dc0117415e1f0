using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace ScoringService.Api.Tests;

/// <summary>Reaches a service's tables as an operator would, past the service's own code.</summary>
internal static class Sql
{
    /// <summary>Returns the first column of the first row. The bytes are the statement's @bytes.</summary>
    public static async Task<object?> SqlAsync(this Service service, string sql, byte[]? bytes = null)
    {
        await using var connection = Connect(service.Settings);
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        if (bytes is not null)
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = "@bytes";
            parameter.Value = bytes;
            command.Parameters.Add(parameter);
        }

        return await command.ExecuteScalarAsync();
    }

    private static DbConnection Connect(Dictionary<string, string> settings)
    {
        var postgres = settings["ConnectionStrings__Scoring"];
        if (postgres.Length > 0)
            return new NpgsqlConnection(postgres + ";Pooling=false");
        var file = Path.Combine(settings["Storage__Directory"], "scoring.db");
        return new SqliteConnection($"Data Source={file};Pooling=false");
    }
}
