using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages.AllFirms;

/// <summary>Which year to show, and which of its firms to list. The default is the watch list.</summary>
internal readonly record struct AllFirmsQuery(
    int? Year,
    string? Grade,
    string? From,
    string? Reason,
    bool? HighRisk,
    bool? Fallen,
    bool? All,
    int? Page
)
{
    public BorrowerFilter ToFilter()
    {
        if (QueryParameters.Choice<GradeGroup>("grade", Grade) is { } grade)
            return new BorrowerFilter { Grade = grade, From = QueryParameters.Choice<GradeGroup>("from", From) };
        if (All == true || HighRisk == true || Fallen == true)
            return new BorrowerFilter { IsHighRisk = HighRisk == true, HasFallen = Fallen == true };
        return BorrowerFilter.WatchList with { Reason = QueryParameters.Choice<WatchCode>("reason", Reason) };
    }
}
