using System.Globalization;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using ScoringService.Storage.Evaluations;
using Serilog;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Compact;
using Serilog.Formatting.Display;

namespace ScoringService.Api.Infrastructure.Hosting;

/// <summary>Logs, metrics and traces. None holds a key, an amount, a body or a query string.</summary>
internal static class Observability
{
    // Values are written as JSON strings, so that a caller's text cannot forge a line.
    private const string TerminalTemplate = "{Timestamp:HH:mm:ss} {Level:u3} {Message:j} {TraceId}{NewLine}{Exception}";

    public static void AddObservability(this WebApplicationBuilder builder)
    {
        builder.Services.AddSerilog(
            log =>
                log.MinimumLevel.Override("Microsoft.AspNetCore", LogEventLevel.Warning)
                    .ReadFrom.Configuration(builder.Configuration)
                    .WriteTo.Sink(new BufferedConsoleSink(Formatter())),
            preserveStaticLogger: true
        );

        if (string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
            return;
        builder
            .Services.AddOpenTelemetry()
            .ConfigureResource(resource =>
                resource
                    .AddService("ScoringService", serviceVersion: ProductRelease.Name)
                    .AddEnvironmentVariableDetector()
            )
            .WithMetrics(metrics =>
                metrics.AddAspNetCoreInstrumentation().AddMeter(GradeMeter.MeterName, "System.Runtime", "Npgsql")
            )
            .WithTracing(traces => traces.AddAspNetCoreInstrumentation().AddSource("Npgsql"))
            .UseOtlpExporter();
    }

    private static ITextFormatter Formatter() =>
        Console.IsOutputRedirected
            ? new CompactJsonFormatter()
            : new MessageTemplateTextFormatter(TerminalTemplate, CultureInfo.InvariantCulture);
}
