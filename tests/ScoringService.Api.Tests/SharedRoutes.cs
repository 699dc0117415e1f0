using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace ScoringService.Api.Tests;

/// <summary>
/// Lets the first service in this process compile and describe the routes for all, which costs more than most tests
/// do. They have the same routes, and a handler takes its services from its own request.
/// </summary>
internal sealed class SharedRoutes(IServiceProvider services) : IStartupFilter, IApiDescriptionGroupCollectionProvider
{
    private static readonly Lock Gate = new();
    private static EndpointDataSource? _compiled;
    private static ApiDescriptionGroupCollection? _described;

    public ApiDescriptionGroupCollection ApiDescriptionGroups =>
        LazyInitializer.EnsureInitialized(ref _described, () =>
            ActivatorUtilities.CreateInstance<ApiDescriptionGroupCollectionProvider>(services).ApiDescriptionGroups
        );

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app =>
        {
            next(app);
            var sources = app.Properties.Values.OfType<IEndpointRouteBuilder>().First().DataSources;
            lock (Gate)
                _compiled ??= new DefaultEndpointDataSource(sources.SelectMany(source => source.Endpoints));
            sources.Clear();
            sources.Add(_compiled);
        };
}
