using System.Globalization;
using Microsoft.Net.Http.Headers;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Api.Http;

/// <summary>Reads the parameters and headers that many routes share.</summary>
internal static class Queries
{
    public static T? Choice<T>(string name, string? text)
        where T : struct, Enum =>
        string.IsNullOrEmpty(text)
            ? null
            : Wording.ParseName<T>(text)
                ?? throw Problem.Invalid(
                    name,
                    $"{Spelling.Quote(text)} is not one of {string.Join(", ", Wording.Names<T>())}."
                );

    public static int? Within(string name, int? value, int least, int most) =>
        value < least || value > most ? throw Problem.Invalid(name, $"{value} is not from {least} to {most}.") : value;

    public static int? Year(int? year) => Within("year", year, Statement.FirstYear, Statement.LastYear);

    public static Edrpou Edrpou(string text) =>
        Core.Statements.Edrpou.TryParse(text, out var code, out var error)
            ? code
            : throw Problem.Invalid("edrpou", error);

    public static void SetETag(this HttpResponse response, int version) => response.Headers.ETag = Tag(version);

    /// <summary>What If-Match and If-None-Match ask of the stored version, which is null when there is none. Null when they ask nothing.</summary>
    public static Func<int?, bool>? Precondition(this HttpRequest request)
    {
        var (mustMatch, mustNotMatch) = (Tags(request, HeaderNames.IfMatch), Tags(request, HeaderNames.IfNoneMatch));
        static bool Matches(List<string> tags, int? version) =>
            version is not null && (tags.Contains("*") || tags.Contains(Tag(version.Value)));
        return mustMatch is null && mustNotMatch is null
            ? null
            : version =>
                (mustMatch is null || Matches(mustMatch, version))
                && (mustNotMatch is null || !Matches(mustNotMatch, version));
    }

    public static ProblemException PreconditionFailed() =>
        new(
            new Problem(
                StatusCodes.Status412PreconditionFailed,
                "What is stored is not what If-Match or If-None-Match expects. Read it again for its current ETag."
            )
        );

    /// <summary>A proxy that compresses answers marks their tags weak, which changes nothing about the version.</summary>
    private static List<string>? Tags(HttpRequest request, string header) =>
        request.Headers[header] is { Count: > 0 } values
            ?
            [
                .. values
                    .ToString()
                    .Split(',', StringSplitOptions.TrimEntries)
                    .Select(tag => tag.StartsWith("W/", StringComparison.Ordinal) ? tag[2..] : tag),
            ]
            : null;

    private static string Tag(int version) => string.Create(CultureInfo.InvariantCulture, $"\"{version}\"");
}
