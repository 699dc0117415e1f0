using ScoringService.Storage;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Hosting;

internal static partial class StorageSetup
{
    public static void AddStorage(this WebApplicationBuilder builder) =>
        builder
            .Services.AddSingleton(TimeProvider.System)
            .AddSingleton(_ => OpenDatabase(builder.Configuration))
            .AddSingleton(services =>
                ActivatorUtilities.CreateInstance<SharedState>(services, MigratesOnStart(builder.Configuration))
            )
            .AddSingleton<ModelSets>()
            .AddSingleton<ModelRegistry>()
            .AddSingleton<KeyStore>()
            .AddSingleton<EnterpriseStore>()
            .AddSingleton<EvaluationReader>()
            .AddSingleton<EvaluationWriter>()
            .AddSingleton<Rescorer>()
            .AddSingleton<ImportStore>()
            .AddSingleton<OutcomeStore>()
            .AddSingleton<PeerQuery>()
            .AddSingleton<PortfolioQuery>()
            .AddHostedService<StorageMonitor>();

    public static Database OpenDatabase(IConfiguration settings)
    {
        if (settings.GetConnectionString("Scoring") is { Length: > 0 } connectionString)
            return new PostgresDatabase(connectionString);
        var applicationData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return new SqliteDatabase(
            settings["Storage:Directory"] is { Length: > 0 } directory
                ? directory
                : Path.Combine(applicationData, "ScoringService")
        );
    }

    public static bool MigratesOnStart(IConfiguration settings) => settings.GetValue("Storage:MigrateOnStart", true);

    /// <summary>The service starts even when this fails, and keeps trying.</summary>
    public static Task OpenStorageAsync(this WebApplication app)
    {
        var location = app.Services.GetRequiredService<Database>().Location;
        LogLocation(app.Logger, location);
        return app.Services.GetRequiredService<SharedState>().StartAsync();
    }

    [LoggerMessage(LogLevel.Information, "Storing data in {Location}")]
    private static partial void LogLocation(ILogger logger, string location);
}
