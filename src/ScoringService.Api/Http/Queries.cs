using System.Globalization;
using Microsoft.Net.Http.Headers;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Api.Http;

/// <summary>Reads the parameters and headers that many routes share.</summary>
internal static class Queries
{
    public static T? Choice<T>(string name, string? text)
        where T : struct, Enum
    {
        if (string.IsNullOrEmpty(text))
            return null;
        return Wording.ParseName<T>(text) ?? throw NotOneOf(name, text, Wording.Names<T>());
    }

    public static ProblemException NotOneOf(string name, string text, IEnumerable<string> choices) =>
        Problem.Invalid(name, new Message("query.notOneOf", ("text", text), ("choices", choices)));

    public static int? Within(string name, int? value, int least, int most)
    {
        if (value is null || (value >= least && value <= most))
            return value;
        var fault = new Message("query.outOfRange", ("value", value), ("least", least), ("most", most));
        throw Problem.Invalid(name, fault);
    }

    public static List<Grade> Grades(string? list)
    {
        if (string.IsNullOrEmpty(list))
            return [];
        var grades = list.Split(',', StringSplitOptions.TrimEntries)
            .Select(name => Wording.ParseName<Grade>(name) ?? throw NotOneOf("grade", name, Enum.GetNames<Grade>()));
        return [.. grades.Distinct()];
    }

    public static int? Year(int? year) => Within("year", year, Statement.FirstYear, Statement.LastYear);

    public static Edrpou Edrpou(string text) =>
        Core.Statements.Edrpou.Read(text, out var code) is { } fault ? throw Problem.Invalid("edrpou", fault) : code;

    public static void SetETag(this HttpResponse response, int version) => response.Headers.ETag = Tag(version);

    /// <summary>
    /// What If-Match and If-None-Match ask of the stored version, which is null when there is none. Null when they
    /// ask nothing.
    /// </summary>
    public static Func<int?, bool>? Precondition(this HttpRequest request)
    {
        var mustMatch = Tags(request, HeaderNames.IfMatch);
        var mustNotMatch = Tags(request, HeaderNames.IfNoneMatch);
        if (mustMatch is null && mustNotMatch is null)
            return null;
        return version =>
            (mustMatch is null || Matches(mustMatch, version))
            && (mustNotMatch is null || !Matches(mustNotMatch, version));
    }

    public static ProblemException PreconditionFailed() =>
        new(new Problem(StatusCodes.Status412PreconditionFailed, new Message("http.preconditionFailed")));

    private static bool Matches(List<string> tags, int? version) =>
        version is not null && (tags.Contains("*") || tags.Contains(Tag(version.Value)));

    private static List<string>? Tags(HttpRequest request, string header)
    {
        var values = request.Headers[header];
        if (values.Count == 0)
            return null;

        // A proxy that compresses answers marks their tags weak, which changes nothing about the version.
        var tags = values.ToString().Split(',', StringSplitOptions.TrimEntries);
        return [.. tags.Select(tag => tag.StartsWith("W/", StringComparison.Ordinal) ? tag[2..] : tag)];
    }

    private static string Tag(int version) => string.Create(CultureInfo.InvariantCulture, $"\"{version}\"");
}
