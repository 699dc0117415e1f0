using System.Globalization;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

/// <summary>Statements written as "1300=100 equity=40".</summary>
internal static class Given
{
    public const string Balance =
        "1010=600 1095=600 1100=150 1125=200 1165=50 1195=400 1300=1000 1400=100 1420=400 1495=500 1510=200 1595=200 1600=100 1615=200 1695=300";
    public const string FullIncome =
        "2000=2000 2050=1500 2090=500 2130=200 2150=100 2190=200 2250=50 2290=150 2300=-27 2350=123 2515=40 2550=40";
    public const string SmallIncome =
        "2000=2000 2120=30 2050=1500 2180=300 2270=80 2280=2030 2285=1880 2290=150 2300=27 2350=123";

    public static List<(string Key, decimal Amount)> Pairs(string text) =>
        [
            .. text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(pair => pair.Split('='))
                .Select(pair => (pair[0], decimal.Parse(pair[1], CultureInfo.InvariantCulture))),
        ];

    public static Statement Statement(string end = Balance, string? income = FullIncome, string? start = null) =>
        new()
        {
            Year = 2022,
            Start = start is null ? null : Section.Of(Pairs(start)),
            End = Section.Of(Pairs(end)),
            Income = income is null ? null : Section.Of(Pairs(income)),
        };

    public static Statement Times(this Statement statement, decimal factor)
    {
        Section? Scaled(Section? section) =>
            section is null
                ? null
                : new Section([
                    .. section.Entries.ToArray().Select(entry => entry with { Amount = entry.Amount * factor }),
                ]);
        return statement with
        {
            Start = Scaled(statement.Start),
            End = Scaled(statement.End)!,
            Income = Scaled(statement.Income),
        };
    }

    public static Evaluation Evaluate(this Statement statement, Language language = Language.En) =>
        new Scorer(models: "all") { Language = language }.Evaluate(statement);

    /// <summary>Generated firms come in any size on any form, so some are implausible without being wrong.</summary>
    public static IEnumerable<Finding> FailedChecks(this Figures figures) =>
        figures.Findings.Where(finding => finding is not Finding.Implausible);

    public static ModelResult Of(this Evaluation evaluation, string model) =>
        evaluation.Results.Single(result => result.Model == model);

    public static string With(this string text, string old, string replacement) =>
        text.Contains(old, StringComparison.Ordinal)
            ? text.Replace(old, replacement, StringComparison.Ordinal)
            : throw new ArgumentException($"No {old} in {text}.");
}
