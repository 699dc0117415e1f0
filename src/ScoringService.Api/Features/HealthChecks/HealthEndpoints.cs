using ScoringService.Storage;

namespace ScoringService.Api.Features.HealthChecks;

/// <summary>The service's state.</summary>
/// <param name="Status">`live` or `ready`.</param>
internal sealed record Health(string Status)
{
    /// <summary>The version that this replica runs, with its commit where the build knew it.</summary>
    public string Release { get; } = ProductRelease.Name;
}

internal static class HealthEndpoints
{
    public static void MapHealth(this WebApplication app)
    {
        var health = app.MapGroup("/health").WithTags("Health");
        health.MapGet("/live", GetLiveness);
        health.MapGet("/ready", GetReadiness).ProducesProblem(StatusCodes.Status503ServiceUnavailable);
    }

    /// <summary>Check that the process is up</summary>
    /// <remarks>It does not touch the database, so an outage there never gets a replica restarted.</remarks>
    internal static Ok<Health> GetLiveness() => TypedResults.Ok(new Health("live"));

    /// <summary>Check that the database answers</summary>
    /// <remarks>
    /// 503 while the database is out of reach, read-only or not in UTF-8, or needs migrations. Stateless scoring
    /// goes on meanwhile.
    /// </remarks>
    internal static async Task<Ok<Health>> GetReadiness(SharedState state)
    {
        await state.RefreshAsync();
        state.ThrowIfUnavailable();
        if (state.IsReadOnly)
            throw new StorageUnavailableException(new Message("storage.readOnly"));
        return TypedResults.Ok(new Health("ready"));
    }
}
