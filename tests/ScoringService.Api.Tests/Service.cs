using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.DependencyInjection;

namespace ScoringService.Api.Tests;

/// <summary>The service in this process. A second one with the same settings is a replica.</summary>
public sealed class Service : IAsyncDisposable
{
    private readonly Factory _host;

    public Service(Dictionary<string, string> settings, TimeProvider? clock = null)
        : this(new Factory(settings, clock)) { }

    private Service(Factory host)
    {
        _host = host;
        Client = ClientWith();
    }

    public Dictionary<string, string> Settings => _host.Settings;

    public HttpClient Client { get; }

    public IServiceProvider Parts => _host.Services;

    /// <summary>Only a service from <see cref="Listening"/> has one.</summary>
    public string Url =>
        Parts.GetRequiredService<IServer>().Features.GetRequiredFeature<IServerAddressesFeature>().Addresses.Single();

    /// <summary>Served by Kestrel on loopback, for a browser or another program.</summary>
    public static Service Listening(Dictionary<string, string> settings)
    {
        var host = new Factory(new(settings) { ["urls"] = "http://127.0.0.1:0" }, clock: null);
        host.UseKestrel();
        host.StartServer();
        return new Service(host);
    }

    public HttpClient ClientWith(params (string Name, string Value)[] headers)
    {
        // The factory keeps its clients in a plain list, and classes share the stateless service.
        lock (_host)
        {
            var client = _host.CreateDefaultClient();
            client.Timeout = TimeSpan.FromMinutes(10);
            foreach (var (name, value) in headers)
                client.DefaultRequestHeaders.Add(name, value);
            return client;
        }
    }

    public ValueTask DisposeAsync() => _host.DisposeAsync();

    private sealed class Factory(Dictionary<string, string> settings, TimeProvider? clock)
        : WebApplicationFactory<Program>
    {
        public Dictionary<string, string> Settings => settings;

        protected override void ConfigureWebHost(IWebHostBuilder builder)
        {
            builder.UseEnvironment("Production").UseSetting("Serilog:MinimumLevel:Default", "Error");

            // Each host would otherwise watch the whole of the project's folder.
            builder.UseSetting("hostBuilder:reloadConfigOnChange", "false");
            foreach (var (name, value) in settings)
                builder.UseSetting(name.Replace("__", ":", StringComparison.Ordinal), value);
            builder.ConfigureServices(parts =>
            {
                parts.AddSingleton<IStartupFilter, SharedRoutes>();
                parts.AddSingleton<IApiDescriptionGroupCollectionProvider, SharedRoutes>();
                if (clock is not null)
                    parts.AddSingleton(clock);
            });
        }
    }
}
