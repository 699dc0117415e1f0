using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>Where the workspace's actions on one stored period live.</summary>
internal static class PeriodPaths
{
    /// <summary>Below a borrower's own route. A handler takes both as `int year, int? months`.</summary>
    public static readonly string[] Routes = ["/evaluations/{year}", "/interims/{year}/{months}"];

    public static string Of(object? code, Period period) =>
        $"/borrowers/{code}/{(period.IsInterim ? "interims" : "evaluations")}/{period}";
}
