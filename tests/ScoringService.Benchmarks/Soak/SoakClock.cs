using System.Diagnostics;
using System.Globalization;

namespace ScoringService.Benchmarks.Soak;

/// <summary>How long the soak runs, and the pace of its jobs.</summary>
internal sealed class SoakClock(Tally tally)
{
    private static readonly TimeSpan UsualLength = TimeSpan.FromMinutes(30);

    private readonly Stopwatch _watch = new();

    public TimeSpan Length { get; } =
        Environment.GetEnvironmentVariable("SCORING_SOAK_MINUTES") is { Length: > 0 } minutes
            ? TimeSpan.FromMinutes(double.Parse(minutes, CultureInfo.InvariantCulture))
            : UsualLength;

    /// <summary>In UTC, so never after the service's own date.</summary>
    public DateOnly Today { get; } = DateOnly.FromDateTime(DateTime.UtcNow);

    public TimeSpan Elapsed => _watch.Elapsed;

    public bool IsRunning => Elapsed < Length;

    public void Start() => _watch.Start();

    /// <summary>Shorter in a short run, so that rare jobs still come round often enough.</summary>
    public TimeSpan Scaled(int seconds) => TimeSpan.FromSeconds(seconds) * Math.Min(1, Length / UsualLength);

    /// <summary>A round that throws is an error of the run, which goes on so that the other checks are still made.</summary>
    public async Task RepeatAsync(TimeSpan pause, Func<int, Task> round)
    {
        for (var n = 0; IsRunning; n++)
        {
            try
            {
                await round(n);
            }
            catch (Exception fault)
            {
                tally.CountError(fault.ToString());
            }

            await Task.Delay(pause);
        }
    }
}
