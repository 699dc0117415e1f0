using ScoringService.Api.Models;

namespace ScoringService.Api.Modeling;

internal static class ModelingSetup
{
    public static void AddModeling(this WebApplicationBuilder builder) =>
        builder
            .Services.AddSingleton<OutcomeRecorder>()
            .AddSingleton<BacktestRunner>()
            .AddSingleton<FitRunner>()
            .AddSingleton<ModelRegistrar>();
}
