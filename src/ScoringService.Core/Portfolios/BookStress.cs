using ScoringService.Core.Books;
using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Portfolios;

/// <summary>Puts a book's borrowers through a scenario, and then its loans through the other shocks.</summary>
internal sealed class BookStress(AssessedBook book, StressTerms terms, Policy policy, Rater rater)
{
    private readonly Dictionary<Edrpou, Grade> _fallen = [];
    private readonly List<BorrowerRisk> _spared = [];
    private (BorrowerRisk Borrower, Message Cause)? _largestSpared;

    /// <summary>The borrowers whose statements <see cref="Regrade"/> needs.</summary>
    public IEnumerable<BorrowerRisk> Graded =>
        book.Borrowers.Where(borrower =>
            terms.Scenario is not null && borrower.FinalGrade != FinalGrade.Default && borrower.Model.Grade < Grade.E
        );

    /// <summary>Takes the statement that gave a borrower its grade.</summary>
    public void Regrade(BorrowerRisk borrower, Statement statement)
    {
        try
        {
            // The fall is taken from the recorded grade, so that a change of model does not pass for the scenario's.
            var position = FinancialPosition.Of(statement, rater);
            if (position.After(terms.Scenario!).Grade - position.Grade is not { } fall)
                Spare(borrower, new Message("stress.notRatedAfter"));
            else if (fall > 0)
                _fallen[borrower.Edrpou] = (Grade)Math.Min((int)borrower.Model.Grade!.Value + fall, (int)Grade.E);
        }
        catch (ScenarioException fault)
        {
            Spare(borrower, fault.Cause);
        }
    }

    public StressResult Finish(Language language)
    {
        var losses = new LoanLosses(book.Loans.Select(row => Shocked(row.Loan.Terms)), policy);
        var sum = new RiskSum();
        List<(BorrowerRisk Before, FinalGrade Grade, decimal Exposure, decimal Loss)> results = new(
            book.Borrowers.Count
        );
        foreach (var before in book.Borrowers)
        {
            var final = _fallen.TryGetValue(before.Edrpou, out var grade)
                ? FinalGrading.AfterFall(before.Model, grade, before.Conduct, policy)
                : before.Final;
            var loans = Array.ConvertAll(before.Loans, loan => Shocked(loan.Terms));
            var after = before with { Final = final, Loans = losses.Of(loans, final.DefaultProbability) };
            sum.Add(after);
            results.Add((before, after.FinalGrade, after.Exposure, after.ExpectedLoss));
        }

        var rises =
            from result in results
            let before = result.Before
            let rise = result.Loss - before.ExpectedLoss
            where rise > 0
            orderby rise descending
            select new LossRise(
                before.Edrpou.ToString(),
                before.Name,
                before.FinalGrade,
                result.Grade,
                before.ExpectedLoss,
                result.Loss,
                rise
            );
        return new StressResult(book.RiskIn(language, Warnings()))
        {
            Before = book.Risk.Total,
            After = sum.Total,
            Moves = FinalGradeMove.Among(
                results.Select(result => (result.Before.FinalGrade, result.Grade, result.Exposure))
            ),
            LargestRises = [.. rises.Take(LargeExposure.MaxListed)],
        };
    }

    /// <summary>Only the largest borrower's cause is told, so no other is kept.</summary>
    private void Spare(BorrowerRisk borrower, Message cause)
    {
        static (decimal, string) Rank(BorrowerRisk one) => (one.Exposure, one.Edrpou.ToString());
        _spared.Add(borrower);
        if (_largestSpared is not var (largest, _) || Rank(borrower).CompareTo(Rank(largest)) > 0)
            _largestSpared = (borrower, cause);
    }

    private IEnumerable<Message> Warnings()
    {
        if (terms is { Scenario: null, CollateralFallPercent: null or 0, DevaluationPercent: null or 0 })
            yield return new Message("stress.noShock") { Code = "noShock" };
        if (terms.Scenario is null)
            yield break;

        var unrated = RiskSum.Of(book.Borrowers.Where(borrower => borrower.FinalGrade == FinalGrade.Unrated));
        if (unrated.Borrowers > 0)
        {
            yield return new Message("stress.unrated", ("count", unrated.Borrowers), ("exposure", unrated.Exposure))
            {
                Code = "unratedNotStressed",
            };
        }

        if (_largestSpared is not var (largest, cause))
            yield break;
        yield return new Message(
            "stress.spared",
            ("count", _spared.Count),
            ("exposure", _spared.Sum(firm => firm.Exposure)),
            ("code", largest.Edrpou),
            ("cause", cause)
        )
        {
            Code = "notStressed",
        };
    }

    private BookLoan Shocked(BookLoan loan) =>
        loan with
        {
            Exposure = Money.Round((loan.Exposure ?? 0) * GrowthOf(loan.Currency)),
            Undrawn = loan.Undrawn * GrowthOf(loan.Currency),
            Collateral = [.. loan.Collateral.Select(Shocked)],
        };

    /// <summary>Cash has no price to fall.</summary>
    private BookPledge Shocked(BookPledge pledge)
    {
        var fall = pledge.Kind == CreditLoss.Cash ? 0 : terms.CollateralFallPercent ?? 0;
        return pledge with { Value = pledge.Value * GrowthOf(pledge.Currency) * (1 - fall / 100) };
    }

    private decimal GrowthOf(string currency) =>
        currency == BookLoan.Hryvnia ? 1 : 1 + (terms.DevaluationPercent ?? 0) / 100;
}
