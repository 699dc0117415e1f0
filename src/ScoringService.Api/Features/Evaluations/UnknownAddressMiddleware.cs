using System.Globalization;
using ScoringService.Core.Statements;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>
/// A handler knows only that its period or revision is not stored. This gives the 404 the code of the first part of the
/// address that is missing: the firm, the period or the revision.
/// </summary>
internal sealed class UnknownAddressMiddleware(RequestDelegate next)
{
    public static bool Serves(HttpContext http) =>
        http.Request.RouteValues.ContainsKey("edrpou") && !PageRoute.Serves(http);

    public async Task InvokeAsync(HttpContext http, EnterpriseStore enterprises, EvaluationStore evaluations)
    {
        try
        {
            await next(http);
        }
        catch (ProblemException fault) when (fault.Problem.Code is ErrorCode.UnknownYear or ErrorCode.UnknownRevision)
        {
            var (address, cancellation) = (http.Request.RouteValues, http.RequestAborted);
            var firm = QueryParameters.Edrpou((string)address["edrpou"]!);
            if (await enterprises.FindAsync(firm, cancellation) is null)
                throw new ProblemException(fault.Problem with { Code = ErrorCode.UnknownFirm });
            var periods = await evaluations.CountRevisionsAsync(firm, cancellation);
            var hasYear = int.TryParse(address["year"] as string, CultureInfo.InvariantCulture, out var year);
            var hasMonths = int.TryParse(address["months"] as string, CultureInfo.InvariantCulture, out var months);
            if (hasYear && !periods.ContainsKey(new Period(year, hasMonths ? months : 12)))
                throw new ProblemException(fault.Problem with { Code = ErrorCode.UnknownYear });
            throw;
        }
    }
}
