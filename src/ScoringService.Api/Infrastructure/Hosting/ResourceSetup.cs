using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Hosting;

/// <summary>The memory and the temporary folder that requests share.</summary>
internal static partial class ResourceSetup
{
    // The largest workbook that the default limits allow, or a fit on a hundred thousand firms, with room to spare.
    private const long BytesForOneJob = 512 << 20;

    public static void AddHeavyWork(this WebApplicationBuilder builder)
    {
        var limits = builder.Configuration.GetSection("Limits");
        var fitInMemory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / BytesForOneJob;
        var atOnce = limits.GetValue("HeavyJobs", (int)Math.Min(fitInMemory, Environment.ProcessorCount));
        builder.Services.AddSingleton(services => new HeavyWork(
            Math.Max(1, atOnce),
            Math.Max(0, limits.GetValue("HeavyQueue", 16)),
            TimeSpan.FromSeconds(Math.Max(0, limits.GetValue("HeavyWaitSeconds", 60))),
            services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping
        ));
    }

    /// <summary>The service starts all the same, since only uploads and workbooks need the folder.</summary>
    public static void CheckTemporaryFolder(this WebApplication app)
    {
        if (TemporaryFile.Check() is { } cause)
            LogNoFolder(app.Logger, Path.GetTempPath(), cause.In(Language.En));
    }

    [LoggerMessage(LogLevel.Error, "Uploads will answer 503 until {Folder} can be written to: {Cause}")]
    private static partial void LogNoFolder(ILogger logger, string folder, string cause);
}
