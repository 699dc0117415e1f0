using ScoringService.Storage;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.GradeChanges;

/// <summary>Grades the years from before ratings unasked, since a reader of the SQL view cannot ask.</summary>
internal sealed partial class UnrecordedGradeMonitor(
    UnrecordedGrader grader,
    SharedState state,
    TimeProvider time,
    ILogger<UnrecordedGradeMonitor> logger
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
                if (state is { Outage: null, IsReadOnly: false })
                    await grader.CatchUpAsync(stoppingToken);
            }
            catch (Exception fault) when (fault is not OperationCanceledException)
            {
                // A fault here would stop the whole service.
                LogFault(fault.GetBaseException().Message);
                await Task.Delay(PauseAfterFault, time, stoppingToken);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Grading the years from before ratings will be tried again: {Cause}")]
    private partial void LogFault(string cause);
}
