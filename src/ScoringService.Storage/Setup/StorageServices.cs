using Microsoft.Extensions.DependencyInjection;
using ScoringService.Core.Text;
using ScoringService.Storage.Appraisals;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Decisions;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Imports;
using ScoringService.Storage.Overrides;
using ScoringService.Storage.Portfolios;
using ScoringService.Storage.Queries;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Setup;

public static class StorageServices
{
    /// <summary>
    /// Adds every store. Those of one scope share its <see cref="DatabaseSession"/>. Nothing connects until
    /// <see cref="SharedState.StartAsync"/> is called.
    /// </summary>
    public static IServiceCollection AddStores(this IServiceCollection services, Func<StorageOptions> options) =>
        services
            .AddSingleton(TimeProvider.System)
            .AddSingleton(_ => options())
            .AddSingleton(provider => Open(options(), provider.GetRequiredService<TimeProvider>()))
            .AddSingleton<SharedState>()
            .AddSingleton<KeyUses>()
            .AddSingleton<ModelSets>()
            .AddSingleton<GradeMeter>()
            .AddSingleton<ProtectionKeyStore>()
            .AddSingleton<SignInStore>()
            .AddSingleton<PortfolioCache>()
            .AddSingleton<StoredIndustries>()
            .AddSingleton<UnrecordedGrader>()
            .AddSingleton<OverrideReviewer>()
            .AddScoped<DatabaseSession>()
            .AddScoped<AnalysisQuery>()
            .AddScoped<AppraisalStore>()
            .AddScoped<AuditLog>()
            .AddScoped<BookStore>()
            .AddScoped<BookWriter>()
            .AddScoped<BorrowerReader>()
            .AddScoped<CohortQuery>()
            .AddScoped<CovenantStore>()
            .AddScoped<DefaultStore>()
            .AddScoped<EnterpriseStore>()
            .AddScoped<EvaluationStore>()
            .AddScoped<EvaluationWriter>()
            .AddScoped<ExportQuery>()
            .AddScoped<GradeFeed>()
            .AddScoped<IdentityReader>()
            .AddScoped<GroupQuery>()
            .AddScoped<ImportStore>()
            .AddScoped<ImportUndoer>()
            .AddScoped<KeyedRequest>()
            .AddScoped<KeyStore>()
            .AddScoped<ModelRegistry>()
            .AddScoped<OutcomeStore>()
            .AddScoped<OverrideStore>()
            .AddScoped<OverrideWriter>()
            .AddScoped<PeerQuery>()
            .AddScoped<PolicyStore>()
            .AddScoped<PortfolioViews>()
            .AddScoped<Rescorer>()
            .AddScoped<RevisionArchive>()
            .AddScoped<RevisionReader>()
            .AddScoped<BookClosings>()
            .AddScoped<BookFactsReader>()
            .AddScoped<WatchReviews>();

    /// <summary>What is wrong with the options themselves, which no waiting would cure.</summary>
    public static Message? FaultIn(StorageOptions options)
    {
        try
        {
            Open(options, TimeProvider.System).Dispose();
            return null;
        }
        catch (StorageUnavailableException malformed)
        {
            return malformed.Cause;
        }
    }

    private static Database Open(StorageOptions options, TimeProvider time)
    {
        if (!string.IsNullOrEmpty(options.ConnectionString))
            return PostgresDatabase.At(options.ConnectionString, options.MaxWriteWait, time);
        if (!string.IsNullOrEmpty(options.Directory))
            return new SqliteDatabase(options.Directory, time);

        var applicationData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return new SqliteDatabase(Path.Combine(applicationData, "ScoringService"), time);
    }
}
