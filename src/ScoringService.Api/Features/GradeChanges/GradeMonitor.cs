using ScoringService.Storage;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.GradeChanges;

/// <summary>Records the grades that move with no write, since a reader of the SQL view cannot ask.</summary>
internal sealed partial class GradeMonitor(
    UnrecordedGrader grader,
    OverrideReviewer overrides,
    SharedState state,
    TimeProvider time,
    ILogger<GradeMonitor> logger
) : BackgroundService
{
    private static readonly TimeSpan PauseAfterFault = TimeSpan.FromMinutes(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(SharedState.RefreshInterval, time);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                if (state is not { Outage: null, IsReadOnly: false })
                    continue;
                await grader.CatchUpAsync(stoppingToken);
                await overrides.CatchUpAsync(stoppingToken);
            }
            catch (Exception fault) when (fault is not OperationCanceledException)
            {
                // A fault here would stop the whole service.
                LogFault(fault.GetBaseException().Message);
                await Task.Delay(PauseAfterFault, time, stoppingToken);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Bringing grades up to date will be tried again: {Cause}")]
    private partial void LogFault(string cause);
}
