using System.Diagnostics;
using Serilog.Events;

namespace ScoringService.Api.Infrastructure.Hosting;

/// <summary>One log line for each request. Serilog adds the trace id.</summary>
internal sealed class RequestLogMiddleware(RequestDelegate next, Serilog.ILogger root)
{
    private readonly Serilog.ILogger _log = root.ForContext(
        Serilog.Core.Constants.SourceContextPropertyName,
        "Requests"
    );

    public async Task InvokeAsync(HttpContext http)
    {
        var started = Stopwatch.GetTimestamp();
        try
        {
            await next(http);
        }
        finally
        {
            var request = http.Request;
            var status = http.Response.StatusCode;
            _log.Write(
                LevelOf(request, status),
                "{Method} {Path} by {Caller}: {StatusCode} in {Microseconds} µs",
                request.Method,
                request.Path.Value,
                http.Features.Get<Caller>()?.Name,
                status,
                (long)Stopwatch.GetElapsedTime(started).TotalMicroseconds
            );
        }
    }

    private static LogEventLevel LevelOf(HttpRequest request, int status)
    {
        if (status >= 500)
            return LogEventLevel.Error;
        return request.Path.StartsWithSegments("/health") ? LogEventLevel.Debug : LogEventLevel.Information;
    }
}
