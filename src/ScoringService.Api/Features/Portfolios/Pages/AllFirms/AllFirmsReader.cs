using ScoringService.Api.Features.Policies;
using ScoringService.Core.Statements;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages.AllFirms;

/// <summary>Reads the view of all stored firms.</summary>
internal sealed class AllFirmsReader(PortfolioService portfolios, PolicyService policies, TimeProvider time)
{
    public async Task<AllFirmsView> ReadAsync(
        PortfolioFrame frame,
        List<int> years,
        AllFirmsQuery query,
        Language language,
        CancellationToken cancellation
    )
    {
        var portfolio = await portfolios.ViewAsync([], bookId: null, query.Year, withVotes: false, cancellation);

        // A few early filers must not move the whole page to a new year.
        while (query.Year is null && years.Contains(portfolio.Year - 1) && IsThinlyFiled(portfolio))
            portfolio = await portfolios.ViewAsync([], null, portfolio.Year - 1, withVotes: false, cancellation);

        var filter = query.ToFilter();
        var page = ListPage.Of(query.Page, portfolio.Count(filter).Firms);
        return new AllFirmsView
        {
            Frame = frame,
            Portfolio = portfolio,
            Years = years,
            IsStale =
                Period.OfYear(portfolio.Year).End.AddMonths(policies.Current.MaxStatementAgeMonths) < time.Today(),
            Filter = filter,
            Page = page,
            Firms = await portfolios
                .List(portfolio, filter, after: null, page.Rows, language)
                .ToListAsync(cancellation),
        };
    }

    /// <summary>Whether under half as many firms have filed for the year as for the one before.</summary>
    private static bool IsThinlyFiled(PortfolioView portfolio)
    {
        var moves = portfolio.Moves.Where(move => move.To != GradeGroup.InBankruptcy).ToList();
        return 2 * moves.Where(move => move.To != GradeGroup.NoFiling).Sum(move => move.Firms)
            < moves.Where(move => move.From != GradeGroup.NoFiling).Sum(move => move.Firms);
    }
}
