using System.Diagnostics;
using Microsoft.AspNetCore.WebUtilities;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>An error, in the form of RFC 9457.</summary>
internal sealed class ProblemDocument(Problem problem, Language language)
{
    /// <summary>Always about:blank: `code` says what kind of problem it is.</summary>
    public string Type { get; } = "about:blank";

    /// <summary>The status in words.</summary>
    public string Title =>
        Status switch
        {
            StatusCodes.Status400BadRequest => language.Say("httpStatus.badRequest"),
            StatusCodes.Status401Unauthorized => language.Say("httpStatus.unauthorized"),
            StatusCodes.Status403Forbidden => language.Say("httpStatus.forbidden"),
            StatusCodes.Status404NotFound => language.Say("httpStatus.notFound"),
            StatusCodes.Status405MethodNotAllowed => language.Say("httpStatus.methodNotAllowed"),
            StatusCodes.Status408RequestTimeout => language.Say("httpStatus.requestTimeout"),
            StatusCodes.Status409Conflict => language.Say("httpStatus.conflict"),
            StatusCodes.Status412PreconditionFailed => language.Say("httpStatus.preconditionFailed"),
            StatusCodes.Status413PayloadTooLarge => language.Say("httpStatus.payloadTooLarge"),
            StatusCodes.Status422UnprocessableEntity => language.Say("httpStatus.unprocessableContent"),
            StatusCodes.Status429TooManyRequests => language.Say("httpStatus.tooManyRequests"),
            StatusCodes.Status500InternalServerError => language.Say("httpStatus.internalServerError"),
            StatusCodes.Status503ServiceUnavailable => language.Say("httpStatus.serviceUnavailable"),
            _ => ReasonPhrases.GetReasonPhrase(Status),
        };

    /// <summary>The HTTP status.</summary>
    public int Status => problem.Status;

    /// <summary>
    /// The kind of problem, such as `invalidInput` or `unknownFirm`. Match on this, and not on the text. More may be
    /// added, so treat one that you do not know by its status.
    /// </summary>
    public string Code => problem.Code.CamelCase();

    /// <summary>The cause.</summary>
    public string Detail => problem.Detail.In(language);

    /// <summary>The causes by field path, such as `balance.end.1195`. `$` is the body as a whole.</summary>
    public IReadOnlyDictionary<string, string[]>? Errors =>
        problem
            .Errors?.GroupBy(error => error.Path, error => error.Message.In(language))
            .ToDictionary(causes => causes.Key, causes => causes.Distinct().ToArray());

    /// <summary>Finds the request in the logs.</summary>
    public string? TraceId { get; } = Activity.Current?.TraceId.ToString();
}
