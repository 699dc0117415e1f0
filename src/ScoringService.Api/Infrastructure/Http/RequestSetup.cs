using System.Text.Json;
using System.Text.Json.Serialization;
using FluentValidation;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using ScoringService.Filings.Export;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Http;

internal static class RequestSetup
{
    public static void AddRequestHandling(this WebApplicationBuilder builder)
    {
        var limits = builder.Configuration.GetSection("Limits").Get<ReadLimits>() ?? new ReadLimits();
        builder.Services.AddSingleton(services => limits with { Turns = services.GetRequiredService<HeavyWork>() });
        builder.Services.AddSingleton<JsonBody>();
        builder.Services.AddValidatorsFromAssemblyContaining<Program>(
            ServiceLifetime.Singleton,
            includeInternalTypes: true
        );

        // Small bodies keep Kestrel's least rate, once they have had as long as an upload may pause.
        var leastRate = new MinDataRate(bytesPerSecond: 240, PauseLimit.Longest(builder.Configuration));
        builder.WebHost.ConfigureKestrel(server => server.Limits.MinRequestBodyDataRate = leastRate);

        // Outside Development, a parameter that does not bind would otherwise be an empty 400.
        builder.Services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);

        // Swashbuckle reads MVC's options, so the two sets must agree.
        builder.Services.ConfigureHttpJsonOptions(json => Configure(json.SerializerOptions));
        builder.Services.Configure<Microsoft.AspNetCore.Mvc.JsonOptions>(json => Configure(json.JsonSerializerOptions));
    }

    /// <summary>Turns a C# path such as Scenarios[0].TermMonths into the JSON's own.</summary>
    public static string CamelCase(string path) =>
        string.Join('.', path.Split('.').Select(JsonNamingPolicy.CamelCase.ConvertName));

    private static void Configure(JsonSerializerOptions json)
    {
        json.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        json.NumberHandling = JsonNumberHandling.Strict;
        json.Encoder = EvaluationJson.Encoder;
        json.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
    }
}
