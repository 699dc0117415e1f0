using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Modeling;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>An error, which is put into the request's language when it is written.</summary>
internal sealed record Problem(int Status, Message Detail, IReadOnlyList<FieldError>? Errors = null)
{
    /// <summary>Its status's general code, unless a narrower one is set.</summary>
    public ErrorCode Code { get; init; } = GeneralCode(Status);

    /// <summary>The page on which a person can follow its advice.</summary>
    public (string Path, Message Label)? Remedy { get; init; }

    /// <summary>For a 412: the tag of what is stored.</summary>
    public string? ETag { get; init; }

    public static ProblemException Invalid(IReadOnlyList<FieldError> errors)
    {
        var detail = errors[0].Describe();
        if (errors.Count > 1)
            detail = Message.Join(detail, new Message("http.seeErrors"));
        return new ProblemException(new Problem(StatusCodes.Status400BadRequest, detail, errors));
    }

    public static ProblemException Invalid(string path, Message message) => Invalid([new FieldError(path, message)]);

    public static ProblemException NotFound(Message detail, ErrorCode code = ErrorCode.NotFound) =>
        new(new Problem(StatusCodes.Status404NotFound, detail) { Code = code });

    public static ProblemException Conflict(Message detail, ErrorCode code = ErrorCode.Conflict) =>
        new(new Problem(StatusCodes.Status409Conflict, detail) { Code = code });

    /// <summary>The answer to input that was refused, by any layer.</summary>
    public static Problem Of(MessageException refusal) =>
        refusal switch
        {
            ProblemException known => known.Problem,
            InputException { Refusal: not Refusal.Unreadable } => OfBody(
                StatusCodes.Status413PayloadTooLarge,
                refusal.Cause
            ),
            InputException file => OfBody(StatusCodes.Status400BadRequest, file.Cause) with { Code = file.Code() },
            ModelingException sample => Invalid(sample.Field, sample.Cause).Problem,
            _ => OfBody(StatusCodes.Status400BadRequest, refusal.Cause),
        };

    public static ProblemException TooLarge(long limit) =>
        new(OfBody(StatusCodes.Status413PayloadTooLarge, new Message("http.bodyTooLarge", ("limit", limit))));

    public static Problem OfBody(int status, Message detail) => new(status, detail, [new FieldError("$", detail)]);

    public Task WriteAsync(HttpContext http)
    {
        var language = http.Language();
        var response = http.Response;
        response.StatusCode = Status;
        response.ForbidReuse();
        response.Headers.ETag = ETag;
        response.Headers.ContentLanguage = language.CamelCase();
        if (Code is ErrorCode.RateLimited or ErrorCode.RequestInProgress)
            response.Headers.RetryAfter = "1";
        if (Status == StatusCodes.Status503ServiceUnavailable)
            response.Headers.RetryAfter = "5";
        if (http.Features.Get<ProblemPresenter>() is { } present)
            return present(http, this);
        return response.WriteAsJsonAsync(
            new ProblemDocument(this, language),
            options: null,
            "application/problem+json"
        );
    }

    private static ErrorCode GeneralCode(int status) =>
        status switch
        {
            StatusCodes.Status401Unauthorized => ErrorCode.Unauthenticated,
            StatusCodes.Status403Forbidden => ErrorCode.Forbidden,
            StatusCodes.Status404NotFound => ErrorCode.NotFound,
            StatusCodes.Status405MethodNotAllowed => ErrorCode.MethodNotAllowed,
            StatusCodes.Status408RequestTimeout => ErrorCode.UploadStalled,
            StatusCodes.Status409Conflict => ErrorCode.Conflict,
            StatusCodes.Status412PreconditionFailed => ErrorCode.PreconditionFailed,
            StatusCodes.Status413PayloadTooLarge => ErrorCode.TooLarge,
            StatusCodes.Status422UnprocessableEntity => ErrorCode.IdempotencyKeyReused,
            StatusCodes.Status429TooManyRequests => ErrorCode.RateLimited,
            StatusCodes.Status503ServiceUnavailable => ErrorCode.Unavailable,
            >= StatusCodes.Status500InternalServerError => ErrorCode.InternalError,
            _ => ErrorCode.InvalidInput,
        };
}

/// <summary>A request's feature that shows its problem to a person, in place of the JSON.</summary>
internal delegate Task ProblemPresenter(HttpContext http, Problem problem);

/// <summary>Ends a request with a problem, from however deep in its handling.</summary>
internal sealed class ProblemException(Problem problem) : MessageException(problem.Detail)
{
    public Problem Problem { get; } = problem;
}
