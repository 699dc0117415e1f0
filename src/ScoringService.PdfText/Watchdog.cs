namespace ScoringService.PdfText;

/// <summary>
/// Ends the process when a file has used up its time. That is processor time, so a busy machine refuses no more files
/// than an idle one.
/// </summary>
internal sealed class Watchdog : IDisposable
{
    private static readonly TimeSpan PerPage = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly TimeSpan _deadline;
    private readonly Timer _timer;
    private int _pages;

    public Watchdog(int seconds)
    {
        _deadline = Environment.CpuUsage.TotalTime + TimeSpan.FromSeconds(seconds);
        _timer = new Timer(_ => Check(), null, Interval, Interval);
    }

    public void AllowForPage() => Interlocked.Increment(ref _pages);

    public void Dispose() => _timer.Dispose();

    private void Check()
    {
        if (Environment.CpuUsage.TotalTime > _deadline + _pages * PerPage)
            Environment.Exit((int)Reply.TooSlow);
    }
}
