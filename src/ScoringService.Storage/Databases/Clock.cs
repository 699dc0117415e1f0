namespace ScoringService.Storage.Databases;

internal static class Clock
{
    /// <summary>Cut to PostgreSQL's microseconds, so that a time reads back as it was first shown.</summary>
    public static DateTime Timestamp(this TimeProvider time)
    {
        var now = time.GetUtcNow().UtcDateTime;
        return now.AddTicks(-(now.Ticks % TimeSpan.TicksPerMicrosecond));
    }
}
