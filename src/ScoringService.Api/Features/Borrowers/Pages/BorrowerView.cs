using ScoringService.Api.Features.Reports;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <param name="Firm">The firm.</param>
/// <param name="Report">On the year asked for. Null when that is not stored.</param>
/// <param name="Year">The year asked for, if any.</param>
/// <param name="Saved">The revision that the analyst has just saved, if they came from doing so.</param>
public sealed record BorrowerView(Enterprise Firm, Report? Report, int? Year, int? Saved);
