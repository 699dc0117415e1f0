namespace ScoringService.Api.Tests;

/// <summary>A server named by SCORING_TEST_POSTGRES is not the tests' to stop, or to make roles on.</summary>
internal sealed class OwnPostgresFactAttribute : FactAttribute
{
    public OwnPostgresFactAttribute() =>
        Skip = PostgresServer.Binaries is null
            ? "It needs PostgreSQL's own programs, to run a server or a backup."
            : null;
}
