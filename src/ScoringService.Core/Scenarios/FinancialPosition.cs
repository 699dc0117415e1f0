using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Scenarios;

/// <summary>What a lender reads in a statement, as it stands or after some events: the grade and the debt.</summary>
internal sealed class FinancialPosition
{
    private readonly Rater _rater;
    private readonly CarriedDebt _carried;

    private FinancialPosition(Figures figures, Rater rater, CarriedDebt carried, decimal overdraft)
    {
        Figures = figures;
        _rater = rater;
        _carried = carried;
        Overdraft = overdraft;
        Grading = Grading.Of(figures, rater, rater.Model?.Score(figures) ?? default);
    }

    public Figures Figures { get; }

    /// <summary>Events befall an interim statement's trailing year, where it has one, and so last a whole year.</summary>
    public Statement Statement => Figures.Rated;

    public Grading Grading { get; }

    public Grade? Grade => Grading.Grade;

    public DebtFigures Debt => _carried.Debt;

    /// <summary>The short-term borrowing that covered any lack of cash on the way here.</summary>
    public decimal Overdraft { get; }

    public static FinancialPosition Of(Statement statement, Rater rater)
    {
        var figures = new Figures(statement);
        return new FinancialPosition(
            figures,
            rater,
            new CarriedDebt(DebtFigures.Of(figures), LoanCash: 0),
            overdraft: 0
        );
    }

    /// <exception cref="ScenarioException">The statement lacks what an event needs.</exception>
    public FinancialPosition After(BusinessEvent happening) =>
        happening.Steps.Aggregate(this, (now, step) => now.Next(step));

    /// <summary>Null when the event cannot happen to this statement.</summary>
    public FinancialPosition? TryAfter(BusinessEvent happening)
    {
        try
        {
            return After(happening);
        }
        catch (ScenarioException)
        {
            return null;
        }
    }

    private FinancialPosition Next(BusinessEvent step)
    {
        var aftermath = Events.Apply(Statement, step);
        var figures = new Figures(aftermath.Statement);
        var carried = _carried.Through(step, Figures, figures, aftermath.Overdraft);
        return new FinancialPosition(figures, _rater, carried, Overdraft + aftermath.Overdraft);
    }
}
