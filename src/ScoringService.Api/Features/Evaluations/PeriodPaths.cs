using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>The addresses of a stored period, in the workspace and in the API.</summary>
internal static class PeriodPaths
{
    /// <summary>Below a borrower's own route. A handler takes both as `int year, int? months`.</summary>
    public static readonly string[] Routes = ["/evaluations/{year}", "/interims/{year}/{months}"];

    public static string Of(object? code, Period period) => $"/borrowers/{code}{Below(period)}";

    public static string InApi(Edrpou code, Period period) => $"/v1/enterprises/{code}{Below(period)}";

    private static string Below(Period period) => $"/{(period.IsInterim ? "interims" : "evaluations")}/{period}";
}
