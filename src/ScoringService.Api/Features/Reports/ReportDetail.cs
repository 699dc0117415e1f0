namespace ScoringService.Api.Features.Reports;

/// <summary>How much a report holds. The full one adds a card for each model.</summary>
public enum ReportDetail
{
    Standard,
    Full,
}
