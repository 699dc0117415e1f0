using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Layouts;

/// <summary>Unpaid and withdrawn capital, which are positive although the printed form puts them in brackets.</summary>
internal static class SubtractedCapital
{
    public static bool Includes(SectionKey key) => key.Number is 1425 or 1430;

    /// <summary>Excel turns a typed (150) into -150. That is undone where the equity total shows it to be so.</summary>
    public static Statement Mend(Statement statement) =>
        statement with
        {
            Start = statement.Start is null ? null : Mend(statement.Start),
            End = Mend(statement.End),
        };

    private static Section Mend(Section balance)
    {
        if (AddsUp(balance))
            return balance;
        var positive = new Section([.. balance.Entries.ToArray().Select(AsPositive)]);
        return AddsUp(positive) ? positive : balance;
    }

    private static Entry AsPositive(Entry entry) =>
        Includes(entry.Key) ? entry with { Amount = Math.Abs(entry.Amount) } : entry;

    private static bool AddsUp(Section balance)
    {
        var figures = new Figures(new Statement { Year = Statement.FirstYear, End = balance });
        return !figures.Findings.Any(finding => finding is Finding.FailedSum { Total: "1495" });
    }
}
