using System.Threading.RateLimiting;

namespace ScoringService.Api.Access;

/// <summary>A token bucket for each client, on this replica.</summary>
internal sealed class RateLimits : IDisposable
{
    private readonly PartitionedRateLimiter<string>? _buckets;

    public RateLimits(IConfiguration settings)
    {
        PerSecond = settings.GetValue("Limits:RequestsPerSecond", 500);
        if (PerSecond <= 0)
            return;

        var bucket = new TokenBucketRateLimiterOptions
        {
            TokenLimit = settings.GetValue("Limits:RequestBurst", 2 * PerSecond),
            TokensPerPeriod = PerSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
            AutoReplenishment = false,
        };
        _buckets = PartitionedRateLimiter.Create<string, string>(client =>
            RateLimitPartition.GetTokenBucketLimiter(client, _ => bucket)
        );
    }

    public int PerSecond { get; }

    public bool Admits(string client)
    {
        using var lease = _buckets?.AttemptAcquire(client);
        return lease?.IsAcquired ?? true;
    }

    public void Dispose() => _buckets?.Dispose();
}
