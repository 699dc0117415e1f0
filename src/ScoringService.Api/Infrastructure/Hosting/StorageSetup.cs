using System.Diagnostics.Metrics;
using ScoringService.Core.Text;
using ScoringService.Storage.Setup;

namespace ScoringService.Api.Infrastructure.Hosting;

internal static partial class StorageSetup
{
    public static void AddStorage(this WebApplicationBuilder builder) =>
        builder
            .Services.AddSingleton(TimeProvider.System)
            .AddSingleton(services => Open(builder.Configuration, services))
            .AddStore(stores => stores.State)
            .AddStore(stores => stores.Models)
            .AddStore(stores => stores.Keys)
            .AddStore(stores => stores.ProtectionKeys)
            .AddStore(stores => stores.Enterprises)
            .AddStore(stores => stores.Evaluations)
            .AddStore(stores => stores.Imports)
            .AddStore(stores => stores.Importer)
            .AddStore(stores => stores.Undoer)
            .AddStore(stores => stores.Outcomes)
            .AddStore(stores => stores.Audit)
            .AddStore(stores => stores.Export)
            .AddStore(stores => stores.Peers)
            .AddStore(stores => stores.Analyses)
            .AddStore(stores => stores.Books)
            .AddStore(stores => stores.Portfolio)
            .AddStore(stores => stores.PortfolioViews)
            .AddStore(stores => stores.Borrowers)
            .AddHostedService<StorageMonitor>();

    public static StorageOptions OptionsFrom(IConfiguration settings, bool mustMigrate = false) =>
        new()
        {
            ConnectionString = settings.GetConnectionString("Scoring"),
            Directory = settings["Storage:Directory"],
            MigrateOnStart = mustMigrate || settings.GetValue("Storage:MigrateOnStart", true),
            RatingModel = settings["Rating:Model"],
        };

    /// <summary>What is wrong with the settings themselves, which no waiting would cure.</summary>
    public static Message? FaultIn(IConfiguration settings)
    {
        try
        {
            new Stores(OptionsFrom(settings), TimeProvider.System).Dispose();
            return null;
        }
        catch (MessageException malformed)
        {
            return malformed.Cause;
        }
    }

    /// <summary>The service starts even when this fails, and keeps trying.</summary>
    public static Task OpenStorageAsync(this WebApplication app)
    {
        var stores = app.Services.GetRequiredService<Stores>();
        var location = stores.Location.In(Language.En);
        LogLocation(app.Logger, location);
        return stores.State.StartAsync();
    }

    private static Stores Open(IConfiguration settings, IServiceProvider services)
    {
        var meter = services.GetRequiredService<IMeterFactory>().Create(Observability.MeterName);
        return new Stores(OptionsFrom(settings), services.GetRequiredService<TimeProvider>(), meter);
    }

    private static IServiceCollection AddStore<T>(this IServiceCollection services, Func<Stores, T> pick)
        where T : class => services.AddSingleton(provider => pick(provider.GetRequiredService<Stores>()));

    [LoggerMessage(LogLevel.Information, "Storing data in {Location}")]
    private static partial void LogLocation(ILogger logger, string location);
}
