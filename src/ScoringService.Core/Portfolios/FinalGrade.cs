using System.Text.Json.Serialization;
using ScoringService.Core.Text;

namespace ScoringService.Core.Portfolios;

/// <summary>A borrower's grade on a date, from A to E, or `unrated`, or `default`.</summary>
[JsonConverter(typeof(CamelCaseConverter<FinalGrade>))]
internal enum FinalGrade
{
    // A grade's number is that of the grade itself.
    [JsonStringEnumMemberName("A")]
    A = 1,

    [JsonStringEnumMemberName("B")]
    B = 2,

    [JsonStringEnumMemberName("C")]
    C = 3,

    [JsonStringEnumMemberName("D")]
    D = 4,

    [JsonStringEnumMemberName("E")]
    E = 5,

    Unrated,

    Default,
}

internal static class FinalGrades
{
    /// <summary>As JSON writes it.</summary>
    public static string Key(this FinalGrade grade) =>
        grade switch
        {
            FinalGrade.Unrated => "unrated",
            FinalGrade.Default => "default",
            _ => grade.ToString(),
        };

    /// <summary>Having no grade is neither better nor worse than a grade, and a default is worse than both.</summary>
    public static bool IsWorseThan(this FinalGrade grade, FinalGrade other) =>
        grade > other && grade != FinalGrade.Unrated;
}

/// <summary>The step that decided a final grade.</summary>
internal static class DecidedBy
{
    public const string Model = "model";
    public const string Override = "override";
    public const string PastDue = "pastDue";
    public const string Restructured = "restructured";
    public const string InBankruptcy = "inBankruptcy";
    public const string RecordedDefault = "recordedDefault";
    public const string PastDueDefault = "pastDueDefault";
}
