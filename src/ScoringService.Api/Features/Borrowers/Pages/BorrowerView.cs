using ScoringService.Api.Features.Portfolios.Pages.LoanBook;
using ScoringService.Api.Features.Reports;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <param name="Firm">The firm.</param>
/// <param name="Report">On the period asked for. Null when that is not stored.</param>
/// <param name="Period">The period asked for, if any.</param>
/// <param name="Saved">The revision that the analyst has just saved, if they came from doing so.</param>
public sealed record BorrowerView(Enterprise Firm, Report? Report, Period? Period, int? Saved)
{
    /// <summary>One of <see cref="BorrowerTab"/>.</summary>
    public string Tab { get; init; } = BorrowerTab.Overview;

    /// <summary>The models that were asked for, which the links to other periods and to the report keep.</summary>
    public string? Models { get; init; }

    /// <summary>Whether the user has come from rescoring the firm.</summary>
    public bool IsRescored { get; init; }

    /// <summary>Null on any tab but the first.</summary>
    public FirmLoansView? Loans { get; init; }
}
