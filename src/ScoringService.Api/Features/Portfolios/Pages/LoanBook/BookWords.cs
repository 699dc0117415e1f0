using ScoringService.Core.Books;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Ratings;

namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

/// <summary>What the screen, the report and the workbook call the parts of a book.</summary>
internal static class BookWords
{
    /// <summary>Each breakdown, under its name in an address.</summary>
    public static OrderedDictionary<string, NamedBreakdown> Breakdowns { get; } =
        new()
        {
            ["grade"] = new(Breakdown.ByGrade, risk => risk.ByGrade, new("board.finalGrade"), Grade),
            ["pastDue"] = new(Breakdown.ByPastDue, risk => risk.ByPastDue, new("board.daysPastDue"), PastDue)
            {
                IsOfLoans = true,
            },
            ["currency"] = new(Breakdown.ByCurrency, risk => risk.ByCurrency, new("board.currency"), Message.Verbatim)
            {
                IsOfLoans = true,
            },
            ["industry"] = new(Breakdown.ByIndustry, risk => risk.ByIndustry, new("board.industry"), Industry),
            ["class"] = new(Breakdown.ByClass, risk => risk.ByClass, new("board.class"), Class) { IsOfLoans = true },
        };

    public static Message Grade(string key) =>
        key switch
        {
            "unrated" => new Message("board.unrated"),
            "default" => new Message("board.default"),
            _ => Message.Verbatim(key),
        };

    public static string Status(ReportedReview? review, Language language) =>
        review is null
            ? language.Say("board.unreviewed")
            : language.Say(
                "board.reviewed",
                ("moment", language.Moment(review.ReviewedAt)),
                ("author", Authors.Describe(review.ReviewedBy))
            );

    public static Message Of(WatchCause cause) =>
        cause switch
        {
            WatchCause.InBankruptcy => new Message("watchCode.inBankruptcy"),
            WatchCause.InDefault => new Message("board.inDefault"),
            WatchCause.PastDue => new Message("board.pastDue"),
            WatchCause.CovenantBreached => new Message("covenant.watched"),
            WatchCause.GradeE => new Message("board.modelE"),
            WatchCause.GradeD => new Message("board.modelD"),
            WatchCause.Downgraded => new Message("board.overridden"),
            WatchCause.Restructured => new Message("board.restructured"),
            WatchCause.Fell => new Message("board.modelFell"),
            WatchCause.NoLongerRated => new Message("watchCode.noLongerRated"),
            WatchCause.NoRecentFiling => new Message("watchCode.noRecentFiling"),
            _ => throw new ArgumentOutOfRangeException(nameof(cause)),
        };

    /// <summary>A loan's number, and whatever sets it apart from a plain one in hryvnias.</summary>
    public static Message Of(BookLoan loan)
    {
        var pledged = loan.Collateral.Select(pledge => pledge.Kind).Distinct().Select(PolicyWords.CollateralKind);
        Message?[] facts =
        [
            loan.Loan is null ? null : Message.Verbatim(loan.Loan),
            loan.Currency == BookLoan.Hryvnia ? null : Message.Verbatim(loan.Currency),
            loan.DaysPastDue > 0 ? new Message("board.lateBy", ("count", loan.DaysPastDue)) : null,
            loan.Restructured ? new Message("board.isRestructured") : null,
            loan.Undrawn > 0 ? new Message("board.hasUndrawn", ("amount", loan.Undrawn)) : null,
            pledged.Any() ? new Message("board.securedBy", ("kinds", pledged.ToList())) : new Message("board.noPledge"),
        ];
        return new Message("board.facts", ("facts", facts.OfType<Message>().ToList()));
    }

    public static Message Approval(OverriddenBorrower one)
    {
        var approved = new Message(
            "decision.approved",
            ("name", Authors.Describe(one.ApprovedBy)),
            ("date", one.ApprovedOn)
        );
        return one.SelfDecided ? Message.Join(approved, new Message("decision.selfDecided")) : approved;
    }

    public static Message Reasons(WatchEntry entry) =>
        Message.Join(entry.Causes.Select(cause => RiskWords.Explain(entry.Borrower, cause)));

    /// <summary>The five parts of a change, each with its key in an address.</summary>
    public static (string Key, Message Name, ChangePart Part)[] PartsOf(RiskChange change) =>
        [
            ("new", new Message("board.new"), change.New),
            ("left", new Message("board.left"), change.Left),
            ("upgraded", new Message("board.upgraded"), change.Upgraded),
            ("downgraded", new Message("board.downgraded"), change.Downgraded),
            ("other", new Message("board.other"), change.Other),
        ];

    public static Message Dates(BookHeading book) =>
        book.AsOf == book.SnapshotDate
            ? new Message("board.asOf", ("date", book.AsOf), ("version", book.PolicyVersion))
            : new Message(
                "board.asOfLater",
                ("loans", book.SnapshotDate),
                ("date", book.AsOf),
                ("version", book.PolicyVersion)
            );

    public static string Status(BookHeading book, Language language) =>
        book is { ClosedAt: { } at, ClosedBy: { } by }
            ? language.Say("board.closed", ("moment", language.Moment(at)), ("author", Authors.Describe(by)))
            : language.Say("board.notClosed");

    private static Message PastDue(string key) =>
        key switch
        {
            "0" => new Message("board.onTime"),
            "over90" => new Message("board.over90"),
            _ => Message.Verbatim(key.Replace('-', '–')),
        };

    private static Message Industry(string key) =>
        key == Breakdown.None ? new Message("board.notGiven") : KvedSections.NameOf(key);

    private static Message Class(string key) =>
        key == Breakdown.None ? new Message("board.notGiven") : Message.Verbatim(key);
}

internal sealed record NamedBreakdown(
    Breakdown Breakdown,
    Func<BookRisk, IReadOnlyList<RiskRow>> RowsIn,
    Message Name,
    Func<string, Message> NameOfRow
)
{
    /// <summary>True where a borrower's loans may fall in different rows, which then count and list loans.</summary>
    public bool IsOfLoans { get; init; }
}
