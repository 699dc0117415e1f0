using ScoringService.Core.Analysis;
using ScoringService.Core.Lending;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>One of a firm's stored periods.</summary>
/// <param name="Year">Its year.</param>
/// <param name="Months">12 for a year, and 3, 6 or 9 for an interim.</param>
/// <param name="EndsOn">The date of its closing balance.</param>
/// <param name="Revision">The number of the revision that stands.</param>
/// <param name="Href">The path of that revision.</param>
/// <param name="Consolidated">True for the statement of the firm's group.</param>
/// <param name="Basis">For an interim, how its twelve months were found: `trailing` or `scaled`.</param>
/// <param name="Rating">As it was recorded, with no prose.</param>
/// <param name="Figures">What was rated, with flows for twelve months.</param>
/// <param name="AsFiled">For an interim, the same with the flows of its own months alone.</param>
internal sealed record PeriodSummary(
    int Year,
    int Months,
    DateOnly EndsOn,
    int Revision,
    string Href,
    bool Consolidated,
    string? Basis,
    Rating Rating,
    PeriodFigures Figures,
    PeriodFigures? AsFiled
)
{
    public static PeriodSummary From(Revision revision, HttpRequest request)
    {
        var (period, figures) = (revision.Period, ((IScored)revision).Scores.Figures);
        return new PeriodSummary(
            period.Year,
            period.Months,
            period.End,
            revision.Number,
            StoredEvaluation.HrefOf(request, revision.Statement.Edrpou!.Value, period, revision.Number),
            revision.Statement.Consolidated,
            figures.FlowBasis,
            revision.BriefRating(),
            PeriodFigures.Of(figures),
            period.IsInterim ? PeriodFigures.Of(figures.AsFiled) : null
        );
    }
}

/// <summary>A period's main figures, in thousands of hryvnias. One that is unknown is absent.</summary>
/// <param name="Revenue">Net revenue.</param>
/// <param name="Ebitda">Operating earnings before interest, tax and depreciation.</param>
/// <param name="NetProfit">Net profit, or a loss as a negative amount.</param>
/// <param name="Assets">Total assets at its end.</param>
/// <param name="Equity">Equity at its end.</param>
/// <param name="Debt">Borrowings at its end.</param>
/// <param name="Cash">Cash and current investments at its end.</param>
internal sealed record PeriodFigures(
    double? Revenue,
    double? Ebitda,
    double? NetProfit,
    double? Assets,
    double? Equity,
    double? Debt,
    double? Cash
)
{
    public static PeriodFigures Of(Figures figures) =>
        new(
            Balances.Amount(figures[Item.Revenue]),
            Balances.Amount(DebtFigures.Of(figures).Ebitda),
            Balances.Amount(figures[Item.NetProfit]),
            Balances.Amount(figures[Item.TotalAssets]),
            Balances.Amount(figures[Item.Equity]),
            Balances.Amount(Borrowings.Of(figures).Total),
            Balances.Amount(figures[Item.Cash])
        );
}
