using ScoringService.Api.Features.Portfolios.Pages;

namespace ScoringService.Api.Features.SampleFirms;

internal static class SampleFirmPages
{
    public static void MapSampleFirmPages(this RouteGroupBuilder pages)
    {
        pages.MapPost(PortfolioPaths.Samples, LoadSamples).Stored(Scope.Write);
        pages.MapPost(PortfolioPaths.RemoveSamples, RemoveSamples).Stored(Scope.Write);
    }

    private static async Task<IResult> LoadSamples(SampleLoader samples, Caller caller, HttpContext http)
    {
        var book = await samples.LoadAsync(caller.Name, http.Language());
        return PageResults.GoTo(Screen.Portfolio.Path(), ("book", book));
    }

    private static async Task<IResult> RemoveSamples(SampleRemover samples, Caller caller)
    {
        await samples.RemoveAsync(caller);
        return PageResults.GoTo(Screen.Portfolio.Path());
    }
}
