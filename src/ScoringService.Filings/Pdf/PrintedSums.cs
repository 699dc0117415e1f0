using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Pdf;

/// <summary>The control sums of a statement that was read from a PDF, in all four of its columns.</summary>
internal static class PrintedSums
{
    /// <summary>A sentence for each sum that does not hold.</summary>
    public static List<Message> Failures(Statement statement)
    {
        static IEnumerable<Finding.FailedSum> In(Statement one) =>
            new Figures(one).Findings.OfType<Finding.FailedSum>();
        var before = new Statement
        {
            Year = statement.Year,
            Form = statement.Form,
            End = Section.Blank,
            Income = statement.PreviousIncome,
        };
        return
        [
            .. In(statement)
                .Concat(In(before).Select(sum => sum with { Part = StatementPart.PreviousIncome }))
                .DistinctBy(sum => (sum.Part, sum.Parts))
                .Select(Describe),
        ];
    }

    /// <summary>A total that is absent is worked out from its parts, and then checks nothing.</summary>
    public static bool HasEveryTotal(Statement statement)
    {
        bool IsWhole(Section? section, bool isBalance) =>
            section is null
            || Array.TrueForAll(ControlSum.For(statement.FormInEffect, isBalance), sum => HasTotal(section, sum));
        return IsWhole(statement.Start, isBalance: true)
            && IsWhole(statement.End, isBalance: true)
            && IsWhole(statement.Income, isBalance: false)
            && IsWhole(statement.PreviousIncome, isBalance: false);
    }

    /// <summary>A total of nothing is printed as a dash.</summary>
    private static bool HasTotal(Section section, ControlSum sum)
    {
        decimal Amount(int code) =>
            section[SectionKey.Of(code)] is not { } amount ? 0
            : Lines.IsMagnitude(code) ? Math.Abs(amount)
            : amount;
        return Array.Exists(sum.Total.Terms, term => section[SectionKey.Of(term.Code)] is not null)
            || sum.Parts.Terms.Sum(term => term.Sign * Amount(term.Code)) == 0;
    }

    private static Message Describe(Finding.FailedSum sum) =>
        new(
            "pdf.failedSum",
            ("place", Message.For(sum.Part)),
            ("total", Wording.WithMinus(sum.Total)),
            ("parts", Wording.WithMinus(sum.Parts)),
            ("difference", Math.Round(sum.Difference, 1))
        );
}
