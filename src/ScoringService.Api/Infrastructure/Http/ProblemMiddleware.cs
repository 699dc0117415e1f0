using System.Text.RegularExpressions;
using Microsoft.AspNetCore.WebUtilities;
using ScoringService.Filings.Input;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>Turns every failure into problem+json, unknown routes included.</summary>
internal sealed partial class ProblemMiddleware(
    RequestDelegate next,
    IHostApplicationLifetime lifetime,
    ILogger<ProblemMiddleware> logger
)
{
    public async Task InvokeAsync(HttpContext http)
    {
        var response = http.Response;
        response.Headers.XContentTypeOptions = "nosniff";
        try
        {
            await next(http);
            if (response is { HasStarted: false, ContentType: null, StatusCode: >= StatusCodes.Status400BadRequest })
                await OfBareStatus(http.Request, response.StatusCode).WriteAsync(http);
        }
        catch (Exception fault)
            when (http.RequestAborted.IsCancellationRequested && fault is OperationCanceledException or IOException)
        {
            if (!response.HasStarted)
                response.StatusCode = StatusCodes.Status499ClientClosedRequest;
        }
        catch (Exception fault) when (!response.HasStarted)
        {
            response.Clear();
            response.Headers.XContentTypeOptions = "nosniff";
            await Describe(fault).WriteAsync(http);
        }
    }

    /// <summary>The framework refuses some requests with a status and no body.</summary>
    private static Problem OfBareStatus(HttpRequest request, int status)
    {
        var noRoute = new Message("http.noRoute", ("method", request.Method), ("path", Spelling.Shorten(request.Path)));
        return status switch
        {
            StatusCodes.Status404NotFound => new Problem(status, noRoute) { Code = ErrorCode.UnknownRoute },
            StatusCodes.Status405MethodNotAllowed => new Problem(status, noRoute),
            >= StatusCodes.Status500InternalServerError => new Problem(status, new Message("http.failed")),
            _ => new Problem(status, new Message("http.unreadable", ("cause", ReasonPhrases.GetReasonPhrase(status)))),
        };
    }

    private Problem Describe(Exception fault)
    {
        switch (fault)
        {
            case not null when Shortage.Behind(fault) is { } shortage:
                LogShortage(fault.GetBaseException().Message);
                return new Problem(StatusCodes.Status503ServiceUnavailable, shortage);
            case StorageUnavailableException outage:
                return new Problem(StatusCodes.Status503ServiceUnavailable, outage.Cause);
            case MessageException refusal:
                return Problem.Of(refusal);
            case BadHttpRequestException request:
                return OfBadRequest(request);
            case OperationCanceledException when lifetime.ApplicationStopping.IsCancellationRequested:
                return new Problem(StatusCodes.Status503ServiceUnavailable, new Message("http.shuttingDown"));
            case not null when Outages.IsOutage(fault):
                LogOutage(fault.GetBaseException().Message);
                var cause = Outages.CauseOf(fault) ?? new Message("http.databaseLost");
                return new Problem(StatusCodes.Status503ServiceUnavailable, cause);
            default:
                LogBug(fault);
                return new Problem(StatusCodes.Status500InternalServerError, new Message("http.failed"));
        }
    }

    /// <summary>The framework tells which parameter did not bind only in its exception's text.</summary>
    private static Problem OfBadRequest(BadHttpRequestException fault)
    {
        var binding = BindingFailure().Match(fault.Message);
        if (!binding.Success)
        {
            var isTooLarge = fault.StatusCode == StatusCodes.Status413PayloadTooLarge;
            var detail = new Message(isTooLarge ? "http.refusedSize" : "http.unreadable", ("cause", fault.Message));
            return Problem.OfBody(fault.StatusCode, detail);
        }

        var name = RequestSetup.CamelCase(binding.Groups["name"].Value);
        return Problem.Invalid(name, NotOfType(binding.Groups["type"].Value, binding.Groups["value"].Value)).Problem;
    }

    private static Message NotOfType(string type, string text)
    {
        if (type.Contains("bool", StringComparison.Ordinal))
            return new Message("query.notBoolean", ("text", text));
        if (type.Contains("Guid", StringComparison.Ordinal))
            return new Message("query.notId", ("text", text));
        return new Message("query.notNumber", ("text", text));
    }

    [GeneratedRegex(
        """^Failed to bind parameter "(?<type>\S+) (?<name>\w+)" from "(?<value>.*)"\.$""",
        RegexOptions.Singleline
    )]
    private static partial Regex BindingFailure();

    [LoggerMessage(LogLevel.Warning, "A request lost the database: {Cause}")]
    private partial void LogOutage(string cause);

    [LoggerMessage(LogLevel.Warning, "A request was turned away: {Cause}")]
    private partial void LogShortage(string cause);

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private partial void LogBug(Exception? fault);
}
