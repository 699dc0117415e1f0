namespace ScoringService.Api.Tests;

public enum Engine
{
    Postgres,
    Sqlite,
}
