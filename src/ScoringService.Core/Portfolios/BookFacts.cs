using ScoringService.Core.Books;
using ScoringService.Core.Policies;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Portfolios;

/// <summary>All that is in force on a date and bears on a final grade, apart from the book's own loans.</summary>
internal sealed record BookFacts(DateOnly AsOf, Policy Policy, FirmRecords Firms)
{
    public required IReadOnlyDictionary<Edrpou, GradeOverride> Overrides { get; init; }

    public required IReadOnlyDictionary<Edrpou, DateOnly> Bankruptcies { get; init; }

    public required IReadOnlyDictionary<Edrpou, DateOnly> Defaults { get; init; }

    /// <summary>Each firm's <see cref="Conduct.LongPastDueOn"/>.</summary>
    public required IReadOnlyDictionary<Edrpou, DateOnly> LongPastDue { get; init; }

    /// <summary>The loans of other books that are past due or restructured.</summary>
    public required ILookup<Edrpou, BookLoan> TroubledLoans { get; init; }

    /// <summary>The breaches of covenants that stand, where they were looked for.</summary>
    public IReadOnlyDictionary<Edrpou, CovenantResult[]>? Breaches { get; init; }

    /// <summary>The borrowers of these loans, in the order in which they first appear.</summary>
    public IEnumerable<BorrowerRisk> Assess(IReadOnlyList<BookLoan> loans)
    {
        var losses = new LoanLosses(loans, Policy);
        return loans.GroupBy(loan => loan.Edrpou, (code, own) => Assess(code, [.. own], losses));
    }

    /// <summary>A firm with its loans, which may be none.</summary>
    public BorrowerRisk Assess(Edrpou code, BookLoan[] loans, LoanLosses losses)
    {
        var firm = Firms.Of(code);
        var model = ModelGrade.On(AsOf, firm.Periods, Policy.MaxStatementAgeMonths);
        var conduct = ConductOf(code, loans);
        var final = FinalGrading.Of(model, conduct, Policy);
        return new BorrowerRisk
        {
            Edrpou = code,
            Name = firm.Name ?? Array.Find(loans, loan => loan.Name is not null)?.Name,
            Kved = firm.Kved?.ToString(),
            Section = firm.Kved?.Section is { } letter ? string.Intern(letter) : null,
            Group = Array.Find(loans, loan => loan.Group is not null)?.Group,
            Model = model,
            Conduct = conduct,
            Final = final,
            Loans = losses.Of(loans, final.DefaultProbability),
            Breaches = Breaches?.GetValueOrDefault(code),
        };
    }

    /// <summary>What a covenant on the grade is tested by: the final grade for the latest period, and else its own.</summary>
    public FinalGrade GradeOf(Edrpou code, GradedPeriod period, BookLoan[] loans)
    {
        var isLatest = period == Firms.Of(code).Periods.FindLast(stored => stored.Period.End <= AsOf);
        var final = isLatest ? Assess(code, loans, new LoanLosses(loans, Policy)).FinalGrade : FinalGrade.Unrated;
        return final == FinalGrade.Unrated ? (FinalGrade?)period.Grade ?? final : final;
    }

    private static DateOnly? DateIn(IReadOnlyDictionary<Edrpou, DateOnly> dates, Edrpou code) =>
        dates.TryGetValue(code, out var date) ? date : null;

    private Conduct ConductOf(Edrpou code, BookLoan[] own)
    {
        var (days, isRestructured) = (0, false);
        foreach (var loan in TroubledLoans.Contains(code) ? [.. own, .. TroubledLoans[code]] : own)
            (days, isRestructured) = (Math.Max(days, loan.DaysPastDue), isRestructured || loan.Restructured);
        var conduct = new Conduct
        {
            Override = Overrides.GetValueOrDefault(code),
            DaysPastDue = days,
            Restructured = isRestructured,
            BankruptOn = DateIn(Bankruptcies, code),
            DefaultedOn = DateIn(Defaults, code),
            LongPastDueOn = DateIn(LongPastDue, code),
        };

        // Most borrowers are, and a book of them stays in memory.
        return conduct == Conduct.Clean ? Conduct.Clean : conduct;
    }
}
