using System.Globalization;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;

namespace ScoringService.Core.Tests;

public class FinalGradeTests
{
    /// <summary>A period is its year, its months if it is an interim, and its grade; ~ marks a scaled one.</summary>
    [Theory]
    [InlineData("2025=B", "2025-12-30", null)]
    [InlineData("2025=B", "2025-12-31", "B")]
    [InlineData("2024=B", "2026-06-30", "B")]
    [InlineData("2024=B", "2026-07-01", null)]
    [InlineData("2025/6=B", "2026-12-31", "B")]
    [InlineData("2024=B 2025=-", "2026-03-01", null)]
    [InlineData("2025=D 2026/6=A", "2026-06-29", "D")]
    [InlineData("2025=D 2026/6=A", "2026-06-30", "A")]
    [InlineData("2025=D 2026/6=A~", "2026-07-31", "D")]
    [InlineData("2025=B 2026/6=D~", "2026-07-31", "D")]
    [InlineData("2025=B 2026/6=-", "2026-07-31", "B")]
    [InlineData("2025=B 2026/3=D 2026/6=-", "2026-07-31", "D")]
    [InlineData("2025=D 2026/3=A 2026/6=-", "2026-07-31", "D")]
    [InlineData("2025=- 2026/3=A 2026/6=-", "2026-07-31", null)]
    [InlineData("2025=- 2026/6=C~", "2026-07-31", "C")]
    [InlineData("2024=E 2025/9=A~", "2026-07-31", "E")]
    [InlineData("2024=B 2025/9=-", "2026-07-31", null)]
    [InlineData("2021=E 2026/6=B~", "2026-07-31", "B")]
    public void The_latest_period_grades_unless_it_is_too_old_or_a_doubtful_interim(
        string periods,
        string date,
        string? grade
    ) => Assert.Equal(grade, ModelOn(date, periods).Grade?.ToString());

    [Theory]
    [InlineData("2025=A", 30, false, "A model 0.012")]
    [InlineData("2025=A", 31, false, "C pastDue 0.098")]
    [InlineData("2025=D", 60, false, "D model 0.216")]
    [InlineData("2025=A", 61, true, "E pastDue 0.373")]
    [InlineData("2025=A", 90, false, "E pastDue 0.373")]
    [InlineData("2025=A", 31, true, "D restructured 0.216")]
    [InlineData("2025=E", 0, true, "E model 0.373")]
    [InlineData("2025=A", 91, false, "Default pastDueDefault 1")]
    [InlineData("", 91, false, "Default pastDueDefault 1")]
    [InlineData("", 31, false, "Unrated model 0.216")]
    [InlineData("", 61, false, "Unrated model 0.373")]
    [InlineData("2022=A", 0, false, "Unrated model 0.216")]
    [InlineData("2022=E 2025=-", 0, false, "Unrated model 0.373")]
    [InlineData("2022=E 2023/6=A~", 0, false, "Unrated model 0.373")]
    public void Arrears_hold_a_grade_down_and_silence_never_lowers_the_probability(
        string periods,
        int days,
        bool isRestructured,
        string expected
    )
    {
        var conduct = new Conduct { DaysPastDue = days, Restructured = isRestructured };

        var final = FinalGrading.Of(ModelOn("2026-11-30", periods), conduct, Policy.Shipped);

        Assert.Equal(expected, $"{final.Grade} {final.DecidedBy} {final.DefaultProbability}");
    }

    private static ModelGrade ModelOn(string date, string periods) =>
        ModelGrade.On(
            DateOnly.Parse(date, CultureInfo.InvariantCulture),
            [.. periods.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Parse)],
            Policy.Shipped.MaxStatementAgeMonths
        );

    private static GradedPeriod Parse(string text)
    {
        var parts = text.TrimEnd('~').Split('/', '=');
        var months = parts.Length == 3 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 12;
        var grade = parts[^1] == "-" ? default(Grade?) : Enum.Parse<Grade>(parts[^1]);
        return new GradedPeriod(int.Parse(parts[0], CultureInfo.InvariantCulture), months, Revision: 1, grade)
        {
            IsScaled = text.EndsWith('~'),
        };
    }
}
