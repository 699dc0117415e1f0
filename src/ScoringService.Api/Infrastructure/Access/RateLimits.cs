using System.Threading.RateLimiting;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>A token bucket for each client, on this replica.</summary>
internal sealed class RateLimits : IDisposable
{
    private readonly PartitionedRateLimiter<string>? _buckets;
    private readonly int _perSecond;

    public RateLimits(IConfiguration settings)
    {
        _perSecond = settings.GetValue("Limits:RequestsPerSecond", 500);
        if (_perSecond <= 0)
            return;

        var bucket = new TokenBucketRateLimiterOptions
        {
            TokenLimit = settings.GetValue("Limits:RequestBurst", 2 * _perSecond),
            TokensPerPeriod = _perSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
            AutoReplenishment = false,
        };
        _buckets = PartitionedRateLimiter.Create<string, string>(client =>
            RateLimitPartition.GetTokenBucketLimiter(client, _ => bucket)
        );
    }

    /// <summary>Null while the caller, or else its address, is within the limit.</summary>
    public Problem? Refuse(Caller? caller, HttpContext http)
    {
        using var lease = _buckets?.AttemptAcquire(caller?.Name ?? $"address:{http.Connection.RemoteIpAddress}");
        if (lease?.IsAcquired != false)
            return null;
        return new Problem(
            StatusCodes.Status429TooManyRequests,
            new Message("access.rateLimit", ("limit", _perSecond))
        );
    }

    public void Dispose() => _buckets?.Dispose();
}
