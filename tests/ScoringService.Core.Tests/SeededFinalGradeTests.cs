using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;

namespace ScoringService.Core.Tests;

/// <summary>Holds the final grade to a plain model of its four steps, in which A is 1, E is 5 and 0 is no grade.</summary>
public class SeededFinalGradeTests
{
    private static readonly Policy Policy = Policy.Shipped;

    [Fact]
    public void The_four_steps_decide_in_their_order_and_a_downgrade_never_lifts()
    {
        var random = new Random(27);
        HashSet<string> steps = [];
        for (var round = 0; round < 20_000; round++)
        {
            var (filed, isOld) = (random.Next(6), random.Next(4) == 0);
            var (set, against) = (random.Next(6), random.Next(6));
            var days = random.Next(2) * random.Next(110);
            var (isRestructured, isBankrupt, hasDefaulted) = (
                random.Next(8) == 0,
                random.Next(20) == 0,
                random.Next(20) == 0
            );
            var isDowngrade = set >= against || against == 0;

            var first = isOld ? 0 : filed;
            var (grade, step) = (first, "model");
            if (set > 0 && isDowngrade)
                grade = Math.Max(set, filed);
            else if (set > 0 && first > 0 && first <= against)
                grade = Math.Min(set, first);
            if (grade != first)
                step = "override";
            var cap =
                days > 60 ? 5
                : isRestructured ? 4
                : days > 30 ? 3
                : 0;
            if (grade > 0 && cap > grade)
                (grade, step) = (cap, cap == 4 ? "restructured" : "pastDue");
            var name = grade == 0 ? "unrated" : $"{"ABCDE"[grade - 1]}";
            if (isBankrupt || hasDefaulted || days > 90)
            {
                (name, step) = (
                    "default",
                    isBankrupt ? "inBankruptcy"
                    : hasDefaulted ? "recordedDefault"
                    : "pastDueDefault"
                );
            }

            var today = new DateOnly(2026, 11, 30);
            var model = ModelGrade.On(
                today,
                [new GradedPeriod(isOld ? 2023 : 2025, 12, 1, GradeOf(filed))],
                Policy.MaxStatementAgeMonths
            );
            var conduct = new Conduct
            {
                Override = set == 0 ? null : new GradeOverride((Grade)set, GradeOf(against)),
                DaysPastDue = days,
                Restructured = isRestructured,
                BankruptOn = isBankrupt ? today : null,
                DefaultedOn = hasDefaulted ? today : null,
            };
            var final = FinalGrading.Of(model, conduct, Policy);
            var without = FinalGrading.Of(model, conduct with { Override = null }, Policy);

            Assert.Equal((round, name, step), (round, final.Grade.Key(), final.DecidedBy));
            Assert.False(
                (isDowngrade ? without.Grade : final.Grade).IsWorseThan(isDowngrade ? final.Grade : without.Grade)
                    && without.Grade != FinalGrade.Unrated
            );
            Assert.True(
                isDowngrade
                    ? final.DefaultProbability >= without.DefaultProbability
                    : final.DefaultProbability <= without.DefaultProbability
            );
            steps.Add(step);
        }

        Assert.Equal(7, steps.Count);
    }

    [Theory]
    [InlineData(Grade.A, Grade.D, Grade.B, Grade.B, "A")]
    [InlineData(Grade.A, Grade.D, Grade.B, Grade.C, "C")]
    [InlineData(Grade.D, Grade.A, Grade.A, Grade.C, "D")]
    [InlineData(Grade.D, Grade.A, Grade.A, Grade.E, "E")]
    public void Under_stress_any_fall_ends_an_upgrade_and_a_downgrade_holds(
        Grade set,
        Grade against,
        Grade model,
        Grade fallen,
        string expected
    )
    {
        var conduct = new Conduct { Override = new GradeOverride(set, against) };

        Assert.Equal(
            expected,
            FinalGrading.AfterFall(new ModelGrade { Grade = model }, fallen, conduct, Policy).Grade.Key()
        );
    }

    private static Grade? GradeOf(int number) => number == 0 ? null : (Grade)number;
}
