using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Modeling;
using ScoringService.Storage.Databases;

namespace ScoringService.Api.Http;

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
            if (
                response is
                {
                    HasStarted: false,
                    ContentType: null,
                    StatusCode: StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed
                }
            )
            {
                await new Problem(
                    response.StatusCode,
                    $"There is no route for {http.Request.Method} {Spelling.Shorten(http.Request.Path)}. See /swagger."
                ).WriteAsync(http);
            }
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

    private Problem Describe(Exception fault)
    {
        switch (fault)
        {
            case ProblemException known:
                return known.Problem;
            case InputException input:
                return Problem.OfBody(
                    input.Refusal == Refusal.Unreadable
                        ? StatusCodes.Status400BadRequest
                        : StatusCodes.Status413PayloadTooLarge,
                    input.Message
                );
            case ModelingException:
                return Problem.OfBody(StatusCodes.Status400BadRequest, fault.Message);
            case BadHttpRequestException when BindingFailure().Match(fault.Message) is { Success: true } binding:
                var expected =
                    binding.Groups["type"].Value.Contains("bool", StringComparison.Ordinal) ? "true or false"
                    : binding.Groups["type"].Value.Contains("Guid", StringComparison.Ordinal) ? "an id"
                    : "a number";
                return Problem
                    .Invalid(
                        RequestSetup.CamelCase(binding.Groups["name"].Value),
                        $"{Spelling.Quote(binding.Groups["value"].Value)} is not {expected}."
                    )
                    .Problem;
            case BadHttpRequestException request:
                return Problem.OfBody(request.StatusCode, request.Message);
            case OperationCanceledException when lifetime.ApplicationStopping.IsCancellationRequested:
                return new Problem(
                    StatusCodes.Status503ServiceUnavailable,
                    "The service is shutting down. It is safe to send the request again."
                );
            case StorageUnavailableException:
                return new Problem(StatusCodes.Status503ServiceUnavailable, fault.Message);
            case not null when Database.IsOutage(fault):
                LogOutage(fault.GetBaseException().Message);
                return new Problem(
                    StatusCodes.Status503ServiceUnavailable,
                    "The database is unavailable. It is safe to send the request again."
                );
            default:
                LogBug(fault);
                return new Problem(
                    StatusCodes.Status500InternalServerError,
                    "The service failed. Its log has the details under this trace id."
                );
        }
    }

    [GeneratedRegex(
        """^Failed to bind parameter "(?<type>\S+) (?<name>\w+)" from "(?<value>.*)"\.$""",
        RegexOptions.Singleline
    )]
    private static partial Regex BindingFailure();

    [LoggerMessage(LogLevel.Warning, "A request lost the database: {Cause}")]
    private partial void LogOutage(string cause);

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private partial void LogBug(Exception? fault);
}
