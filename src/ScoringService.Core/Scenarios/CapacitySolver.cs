using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>Finds a capacity by trying loans, each exactly as a scenario would post it.</summary>
internal sealed class CapacitySolver(FinancialPosition now, LoanTerms terms, CapacityBounds bounds)
{
    private static readonly int[] OtherIncomeLines = [2120, 2160, 2200, 2220, 2240];

    private readonly CapacityText _text = new(now, terms, bounds);

    public Capacity Solve(Language? prose)
    {
        var (amount, limit, verdict) = Find();
        List<Message> doubts = amount > 0 ? [.. Doubts((double)amount)] : [];
        return new Capacity
        {
            Amount = amount,
            LimitedBy = limit,
            Rough = doubts.Count > 0,
            Text = prose is { } language ? Message.Join([verdict(language), .. doubts]).In(language) : null,
        };
    }

    private (decimal? Amount, CapacityLimit Limit, Func<Language, Message> Verdict) Find()
    {
        if (now.Grade is null)
            return (null, CapacityLimit.NotRated, _ => new Message("capacity.notRated"));
        if (bounds.BrokenBy(now).ToList() is [var gravest, ..] broken)
            return (0, gravest, language => _text.AlreadyBroken(broken, language));
        if (now.Figures[Item.Revenue] <= 0)
            return (0, CapacityLimit.NoRevenue, _ => new Message("capacity.noRevenue"));
        if (double.IsNaN(now.Debt.Ebitda + now.Debt.NetDebt + now.Debt.Payments))
            return (null, CapacityLimit.UnknownFigures, _ => _text.Unknown());

        // No statement holds twice its largest amount, so some loan always fails.
        var threshold = Threshold.Find(Threshold.MinAmount, 2 * Section.MaxAmount, loan => LimitAt(loan) is not null);
        var (largest, tooMuch) = threshold!.Value;
        var limit = LimitAt(tooMuch)!.Value;
        return (largest, limit, _ => _text.Found(largest, limit));
    }

    private CapacityLimit? LimitAt(decimal amount)
    {
        if (now.TryAfter(terms.Loan(amount)) is not { } after)
            return CapacityLimit.AmountLimit;
        return after.Grade is null
            ? CapacityLimit.Grade
            : bounds.BrokenBy(after).Cast<CapacityLimit?>().FirstOrDefault();
    }

    private IEnumerable<Message> Doubts(double amount)
    {
        if (now.Figures.IsImplausible)
            yield return new Message("capacity.implausible");
        else if (now.Grading.IsRough)
            yield return new Message("capacity.roughRating");
        if (now.Statement.Months < 12)
            yield return new Message("capacity.partYear");
        if (amount > now.Figures[Item.TotalAssets])
            yield return new Message("capacity.pastAssets", ("assets", now.Figures[Item.TotalAssets]));

        // The bounds count only what lenders are owed, and other creditors may want the same earnings first.
        var gap = -now.Figures[Item.WorkingCapital];
        if (gap > now.Debt.Ebitda)
            yield return new Message("capacity.illiquid", ("amount", gap), ("ebitda", now.Debt.Ebitda));

        // A debt written off or an asset sold makes one good year. Beside large sales, such lines are routine.
        var other = OtherIncomeLines.Sum(line => now.Figures.Read(line, Basis.End));
        if (other > now.Debt.Ebitda / 2 && other > now.Figures[Item.Revenue] / 4)
            yield return new Message("capacity.otherIncome", ("amount", other), ("ebitda", now.Debt.Ebitda));
    }
}
