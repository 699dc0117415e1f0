using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace ScoringService.Storage.Databases;

/// <summary>Lets dotnet-ef write migrations with no database at hand.</summary>
internal sealed class DesignTimeFactories
    : IDesignTimeDbContextFactory<PostgresDb>,
        IDesignTimeDbContextFactory<SqliteDb>
{
    PostgresDb IDesignTimeDbContextFactory<PostgresDb>.CreateDbContext(string[] args) =>
        new(Database.Options<PostgresDb>().UseNpgsql().Options);

    SqliteDb IDesignTimeDbContextFactory<SqliteDb>.CreateDbContext(string[] args) =>
        new(Database.Options<SqliteDb>().UseSqlite().Options);
}
