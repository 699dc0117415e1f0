using ScoringService.Core.Books;
using ScoringService.Core.Policies;

namespace ScoringService.Core.Portfolios;

/// <summary>Works out the losses of a book's loans, among which a pledge with an id is shared.</summary>
internal sealed class LoanLosses
{
    private readonly Policy _policy;

    /// <summary>For each such pledge, the exposure at default of all its loans.</summary>
    private readonly Dictionary<string, decimal> _secured = new(StringComparer.Ordinal);

    public LoanLosses(IEnumerable<BookLoan> book, Policy policy)
    {
        _policy = policy;
        foreach (var loan in book)
        {
            for (var i = 0; i < loan.Collateral.Count; i++)
            {
                if (loan.Collateral[i].Id is { } id)
                    _secured[id] = _secured.GetValueOrDefault(id) + AtDefault(loan);
            }
        }
    }

    public LoanRisk[] Of(BookLoan[] loans, decimal defaultProbability) => Array.ConvertAll(loans, loan =>
        {
            var pledges = loan.Collateral.Select(pledge => new Pledge(pledge.Kind, PartOf(pledge, loan)));
            return new LoanRisk(
                loan,
                CreditLoss.Of(loan.Exposure ?? 0, loan.Undrawn, pledges, defaultProbability, _policy)
            );
        });

    private decimal AtDefault(BookLoan loan) => CreditLoss.AtDefault(loan.Exposure ?? 0, loan.Undrawn, _policy);

    private decimal PartOf(BookPledge pledge, BookLoan loan)
    {
        if (pledge.Id is null)
            return pledge.Value;

        // Dividing first keeps the product of two large amounts from overflowing.
        var secured = _secured[pledge.Id];
        return secured == 0 ? 0 : pledge.Value * (AtDefault(loan) / secured);
    }
}
