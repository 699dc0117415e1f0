using ScoringService.Core.Books;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Core.Portfolios;

/// <summary>A book on a date, open or closed: its totals and every borrower. Requests share it, so it never changes.</summary>
internal sealed class AssessedBook(
    BookRisk risk,
    IReadOnlyList<BorrowerRisk> borrowers,
    IReadOnlyList<Message> notices,
    IReadOnlyList<Message> warnings
)
{
    private readonly Lazy<WatchEntry[]> _watched = new(() => WatchEntry.Among(borrowers));
    private readonly Lazy<List<OverriddenBorrower>> _overridden = new(() => OverriddenBorrower.Among(borrowers));

    /// <summary>Without its overrides, notices and warnings, which <see cref="RiskIn"/> adds.</summary>
    public BookRisk Risk => risk;

    /// <summary>In the order of their codes.</summary>
    public IReadOnlyList<BorrowerRisk> Borrowers => borrowers;

    public IEnumerable<(BorrowerRisk Borrower, LoanRisk Loan)> Loans =>
        borrowers.SelectMany(borrower => borrower.Loans, (borrower, loan) => (borrower, loan));

    /// <summary>The worst first, and among equals the largest exposure.</summary>
    public IReadOnlyList<WatchEntry> Watched => _watched.Value;

    public IReadOnlyList<OverriddenBorrower> Overridden => _overridden.Value;

    /// <summary>What every page and export must say.</summary>
    public IReadOnlyList<Message> Notices => notices;

    public IReadOnlyList<Message> Warnings => warnings;

    /// <summary>By the borrower's code. A closed date has those of its closing, and an open one only when reported.</summary>
    public IReadOnlyDictionary<string, ReportedReview> Reviews { get; init; } =
        new Dictionary<string, ReportedReview>();

    public static AssessedBook Of(
        BookHeading heading,
        IReadOnlyList<BookLoan> loans,
        BookFacts facts,
        EarlierBook? earlier,
        IEnumerable<Message> uploadWarnings
    )
    {
        BorrowerRisk Compared(BorrowerRisk borrower) =>
            earlier is not null && earlier.Borrowers.TryGetValue(borrower.Edrpou, out var before)
                ? borrower with
                {
                    FinalGradeBefore = before.Grade,
                }
                : borrower;

        List<BorrowerRisk> borrowers = [.. facts.Assess(loans).Select(Compared)];
        var risk = BookRisk.Of(heading, borrowers, facts.Policy.Tier1Capital) with
        {
            Change = earlier is null ? null : RiskChange.Between(earlier, borrowers),
        };
        List<Message> warnings = [.. BookWarnings.Of(risk, borrowers, facts.Policy, earlier?.PolicyVersion)];
        if (earlier is not null)
            warnings.InsertRange(0, BookDetails.Of(loans).LostSince(earlier.Details, earlier.AsOf));

        // The policy may have gained the kinds since the upload.
        warnings.AddRange(uploadWarnings.Where(upload => upload.Code != BookWarnings.UnknownCollateral));
        return new AssessedBook(risk, borrowers, BookWarnings.NoticesOf(facts.Policy), warnings);
    }

    public AssessedBook Closed(DateTime at, string by) =>
        new(risk with { ClosedAt = at, ClosedBy = by }, borrowers, notices, warnings) { Reviews = Reviews };

    public AssessedBook Reviewed(IReadOnlyDictionary<string, ReportedReview> reviews) =>
        new(risk, borrowers, notices, warnings) { Reviews = reviews };

    public BookRisk RiskIn(Language language, params IEnumerable<Message> furtherWarnings)
    {
        Warning Worded(Message message) => new() { Code = message.Code!, Text = message.In(language) };
        List<Warning> all = [.. furtherWarnings.Concat(warnings).Select(Worded)];
        return risk with
        {
            Overrides = Overridden,
            Notices = [.. notices.Select(Worded)],
            Warnings = all.Count > 0 ? all : null,
        };
    }
}
