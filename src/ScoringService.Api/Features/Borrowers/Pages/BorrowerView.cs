using ScoringService.Api.Features.Reports;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <param name="Firm">The firm.</param>
/// <param name="Report">On the year asked for. Null when that is not stored.</param>
/// <param name="Year">The year asked for, if any.</param>
/// <param name="Saved">The revision that the analyst has just saved, if they came from doing so.</param>
public sealed record BorrowerView(Enterprise Firm, Report? Report, int? Year, int? Saved)
{
    /// <summary>One of <see cref="BorrowerTab"/>.</summary>
    public string Tab { get; init; } = BorrowerTab.Overview;

    /// <summary>The models that were asked for, which the links to other years and to the report keep.</summary>
    public string? Models { get; init; }

    /// <summary>Whether the user has come from rescoring the firm.</summary>
    public bool IsRescored { get; init; }
}
