using Microsoft.AspNetCore.Mvc.ApiExplorer;

namespace ScoringService.Api.Tests;

/// <summary>
/// Lets the first service in this process describe the routes for all, since they have the same ones. To describe
/// them the framework compiles every handler again, which costs more than most tests do.
/// </summary>
internal sealed class SharedRouteDescriptions(ApiDescriptionGroupCollectionProvider own)
    : IApiDescriptionGroupCollectionProvider
{
    private static ApiDescriptionGroupCollection? _described;

    public ApiDescriptionGroupCollection ApiDescriptionGroups =>
        LazyInitializer.EnsureInitialized(ref _described, () => own.ApiDescriptionGroups);
}
