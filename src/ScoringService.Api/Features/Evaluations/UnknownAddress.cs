using System.Globalization;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>
/// A handler knows only that its year or revision is not stored. This gives the 404 the code of the first part of the
/// address that is missing: the firm, the year or the revision.
/// </summary>
internal static class UnknownAddress
{
    public static EndpointFilterDelegate Filter(EndpointFilterFactoryContext route, EndpointFilterDelegate next)
    {
        if (!route.MethodInfo.GetParameters().Any(parameter => parameter.ParameterType == typeof(FirmRoute)))
            return next;
        return async call =>
        {
            try
            {
                return await next(call);
            }
            catch (ProblemException fault)
                when (fault.Problem.Code is ErrorCode.UnknownYear or ErrorCode.UnknownRevision)
            {
                var code = await FirstMissingAsync(call.HttpContext) ?? fault.Problem.Code;
                throw new ProblemException(fault.Problem with { Code = code });
            }
        };
    }

    private static async Task<ErrorCode?> FirstMissingAsync(HttpContext http)
    {
        var (services, address) = (http.RequestServices, http.Request.RouteValues);
        var firm = QueryParameters.Edrpou((string)address["edrpou"]!);
        if (await services.GetRequiredService<EnterpriseStore>().FindAsync(firm, http.RequestAborted) is null)
            return ErrorCode.UnknownFirm;
        if (!int.TryParse(address["year"] as string, CultureInfo.InvariantCulture, out var year))
            return null;
        var years = await services.GetRequiredService<EvaluationStore>().CountRevisionsAsync(firm, http.RequestAborted);
        return years.ContainsKey(year) ? null : ErrorCode.UnknownYear;
    }
}
