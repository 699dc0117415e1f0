namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

/// <summary>A firm's final grade today, and its loans in each book's latest list.</summary>
public sealed class FirmLoansView
{
    internal FirmLoansView(FirmRisk risk) => Risk = risk;

    internal FirmRisk Risk { get; }
}
