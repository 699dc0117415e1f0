using System.Globalization;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using ScoringService.Api.Access;
using Serilog;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace ScoringService.Api.Hosting;

/// <summary>Logs, metrics and traces. None holds a key, an amount, a body or a query string.</summary>
internal static class Observability
{
    public const string MeterName = "ScoringService";

    // Values are written as JSON strings, so that a caller's text cannot forge a line.
    private const string TerminalTemplate = "{Timestamp:HH:mm:ss} {Level:u3} {Message:j} {TraceId}{NewLine}{Exception}";

    public static void AddObservability(this WebApplicationBuilder builder)
    {
        builder.Services.AddSerilog(log => log
            .MinimumLevel.Override("Microsoft.AspNetCore", LogEventLevel.Warning)
            .ReadFrom.Configuration(builder.Configuration)
            .WriteTo.Async(sink => _ = Console.IsOutputRedirected
                ? sink.Console(new CompactJsonFormatter())
                : sink.Console(outputTemplate: TerminalTemplate, formatProvider: CultureInfo.InvariantCulture)), preserveStaticLogger: true);

        if (string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
            return;
        builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("ScoringService").AddEnvironmentVariableDetector())
            .WithMetrics(metrics => metrics.AddAspNetCoreInstrumentation().AddMeter(MeterName, "System.Runtime", "Npgsql"))
            .WithTracing(traces => traces.AddAspNetCoreInstrumentation().AddSource("Npgsql"))
            .UseOtlpExporter();
    }

    public static void UseRequestLogs(this WebApplication app) => app.UseSerilogRequestLogging(log =>
    {
        log.Logger = app.Services.GetRequiredService<Serilog.ILogger>();
        log.GetLevel = (http, _, _) => http.Response.StatusCode >= 500 ? LogEventLevel.Error
            : http.Request.Path.StartsWithSegments("/health") ? LogEventLevel.Debug
            : LogEventLevel.Information;
        log.EnrichDiagnosticContext = (entry, http) => entry.Set("Caller", http.Features.Get<Caller>()?.Name ?? "unknown");
    });
}
