using System.Diagnostics;
using Microsoft.AspNetCore.WebUtilities;
using ScoringService.Core.Text;

namespace ScoringService.Api.Http;

/// <summary>An error, in the form of RFC 9457.</summary>
internal sealed record Problem
{
    public Problem(int status, string detail, IEnumerable<FieldError>? errors = null)
    {
        (Status, Detail) = (status, detail);
        Errors = errors
            ?.GroupBy(error => error.Path)
            .ToDictionary(
                group => group.Key,
                group => group.Select(error => error.Message.ToString()).Distinct().ToArray()
            );
    }

    /// <summary>Always about:blank: the status says what kind of problem it is.</summary>
    public string Type { get; } = "about:blank";

    /// <summary>The status in words.</summary>
    public string Title => ReasonPhrases.GetReasonPhrase(Status);

    /// <summary>The HTTP status.</summary>
    public int Status { get; }

    /// <summary>The cause.</summary>
    public string Detail { get; }

    /// <summary>The causes by field path, such as `balance.end.1195`. `$` is the body as a whole.</summary>
    public IReadOnlyDictionary<string, string[]>? Errors { get; }

    /// <summary>Finds the request in the logs.</summary>
    public string? TraceId { get; } = Activity.Current?.TraceId.ToString();

    public static ProblemException Invalid(IReadOnlyList<FieldError> errors) =>
        new(
            new Problem(
                StatusCodes.Status400BadRequest,
                (errors[0].Path == "$" ? "" : errors[0].Path + ": ")
                    + errors[0].Message
                    + (errors.Count > 1 ? " See 'errors' for the rest." : ""),
                errors
            )
        );

    public static ProblemException Invalid(string path, string message) => Invalid([new FieldError(path, message)]);

    public static ProblemException NotFound(string detail) => new(new Problem(StatusCodes.Status404NotFound, detail));

    public static ProblemException TooLarge(long limit) =>
        new(OfBody(StatusCodes.Status413PayloadTooLarge, $"The body is larger than the limit of {limit:N0} bytes."));

    public static Problem OfBody(int status, string detail) => new(status, detail, [new FieldError("$", detail)]);

    public Task WriteAsync(HttpContext http)
    {
        http.Response.StatusCode = Status;
        if (Status is StatusCodes.Status503ServiceUnavailable or StatusCodes.Status429TooManyRequests)
            http.Response.Headers.RetryAfter = Status == StatusCodes.Status429TooManyRequests ? "1" : "5";
        return http.Response.WriteAsJsonAsync(this, options: null, "application/problem+json");
    }
}

/// <summary>Ends a request with a problem, from however deep in its handling.</summary>
internal sealed class ProblemException(Problem problem) : Exception(problem.Detail)
{
    public Problem Problem { get; } = problem;
}
