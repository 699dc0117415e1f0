using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Filings.Pastes;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>The control sums that a statement fails, each with both its sides.</summary>
internal static class SumCheck
{
    /// <summary>
    /// Cost less wear. No score depends on these, and many filers leave the cost out, so they are checked only on the
    /// form and only where it is given.
    /// </summary>
    public static readonly ControlSum[] NetValues = [new("1000", "1001 - 1002"), new("1010", "1011 - 1012")];

    public static List<Message> FailuresIn(Statement statement)
    {
        // Scoring never reads the year before's income, and so does not check it.
        var yearBefore = statement with { Form = statement.FormInEffect, Income = statement.PreviousIncome };
        IEnumerable<Finding.FailedSum> failures =
        [
            .. NetValueFailures(StatementPart.Start, statement.Start),
            .. NetValueFailures(StatementPart.End, statement.End),
            .. FoundByScoring(statement),
            .. from failure in FoundByScoring(yearBefore)
            where failure.Part == StatementPart.Income
            select failure with
            {
                Part = StatementPart.PreviousIncome,
            },
        ];
        return [.. failures.OrderBy(failure => failure.Part).Select(Describe)];
    }

    private static IEnumerable<Finding.FailedSum> FoundByScoring(Statement statement) =>
        new Figures(statement).Findings.OfType<Finding.FailedSum>();

    private static IEnumerable<Finding.FailedSum> NetValueFailures(StatementPart part, Section? section)
    {
        var lines = new double[Lines.Slots];
        foreach (var (key, amount) in (section ?? Section.Blank).Entries.ToArray().Where(entry => entry.Key.IsLine))
            lines[Lines.Slot(key.Number)] = (double)(Lines.IsMagnitude(key.Number) ? Math.Abs(amount) : amount);
        foreach (var sum in NetValues.Where(sum => lines[Lines.Slot(sum.Parts.Terms[0].Code)] != 0))
        {
            if (!sum.Holds(lines, out var difference))
                yield return sum.Failure(part, given: 0, lines, difference);
        }
    }

    private static Message Describe(Finding.FailedSum failure) =>
        new(
            "save.failedSum",
            ("column", ColumnTargets.LabelOf(failure.Part.CamelCase())),
            ("total", failure.Total),
            ("stated", failure.TotalAmount),
            ("parts", failure.Parts),
            ("sum", LineSum.Add(failure.TotalAmount, -failure.Difference))
        );
}
