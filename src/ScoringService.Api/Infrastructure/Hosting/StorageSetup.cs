using ScoringService.Storage;
using ScoringService.Storage.Setup;

namespace ScoringService.Api.Infrastructure.Hosting;

internal static partial class StorageSetup
{
    public static void AddStorage(this WebApplicationBuilder builder) =>
        builder
            .Services.AddStores(() => OptionsFrom(builder.Configuration))
            .AddHostedService<StorageMonitor>()
            .AddHostedService<StorageUpkeep>()
            .AddHostedService<StorageGauges>();

    /// <summary>An answer has been read by the time that it is sent, so a slow caller holds no connection.</summary>
    public static void UseDatabaseSession(this WebApplication app) =>
        app.UseWhen(
            http => http.GetEndpoint()?.Metadata.GetMetadata<RouteAccess>() is { NeedsDatabase: true },
            stored => stored.UseMiddleware<SessionMiddleware>()
        );

    public static StorageOptions OptionsFrom(IConfiguration settings, bool mustMigrate = false) =>
        new()
        {
            ConnectionString = settings.GetConnectionString("Scoring"),
            Directory = settings["Storage:Directory"],
            MigrateOnStart = mustMigrate || settings.GetValue("Storage:MigrateOnStart", true),
            MaxWriteWait = TimeSpan.FromSeconds(
                settings.GetValue("Limits:WriteWaitSeconds", StorageOptions.UsualWriteWaitSeconds)
            ),
            ChunkSize = Math.Clamp(settings.GetValue("Storage:ChunkSize", StorageOptions.DefaultChunkSize), 1, 10_000),
            RatingModel = settings["Rating:Model"],
        };

    public static Message? FaultIn(IConfiguration settings) => StorageServices.FaultIn(OptionsFrom(settings));

    /// <summary>The service starts even when this fails, and keeps trying.</summary>
    public static Task OpenStorageAsync(this WebApplication app)
    {
        var state = app.Services.GetRequiredService<SharedState>();
        var location = state.Location.In(Language.En);
        LogStart(app.Logger, ProductRelease.Name, location);
        return state.StartAsync();
    }

    [LoggerMessage(LogLevel.Information, "Release {Release} is starting, and stores data in {Location}")]
    private static partial void LogStart(ILogger logger, string release, string location);

    private sealed class SessionMiddleware(RequestDelegate next)
    {
        public Task InvokeAsync(HttpContext http, DatabaseSession session)
        {
            http.Response.OnStarting(() => session.IsLongRead ? Task.CompletedTask : session.EndReadAsync().AsTask());
            return next(http);
        }
    }
}
