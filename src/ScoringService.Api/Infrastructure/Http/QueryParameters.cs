using System.Globalization;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>Reads the parameters that many routes share.</summary>
internal static class QueryParameters
{
    private static readonly string[] TimeFormats =
    [
        "yyyy-MM-dd",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
    ];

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

    public static DateTime? Time(string name, string? text)
    {
        if (string.IsNullOrEmpty(text))
            return null;

        // The plus of an offset arrives as a space unless the caller escaped it.
        var isTime = DateTimeOffset.TryParseExact(
            text.Replace(' ', '+'),
            TimeFormats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        );
        return isTime ? time.UtcDateTime : throw Problem.Invalid(name, new Message("export.badTime", ("text", text)));
    }

    /// <summary>The framework's own binding would read 01/02/2026 as the 2nd of January.</summary>
    public static DateOnly? Date(string name, string? text)
    {
        if (string.IsNullOrEmpty(text))
            return null;
        return IsDate(text, out var date)
            ? date
            : throw Problem.Invalid(name, new Message("query.badDay", ("text", text)));
    }

    public static bool IsDate(string text, out DateOnly date) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out date)
        && date.Year >= Statement.FirstYear;

    public static int? Year(int? year) => Within("year", year, Statement.FirstYear, Statement.LastYear);

    public static Edrpou Edrpou(string text) =>
        Core.Statements.Edrpou.Read(text, out var code) is { } fault ? throw Problem.Invalid("edrpou", fault) : code;
}
