namespace ScoringService.Api.Features.Portfolios.Pages;

public static class PortfolioPaths
{
    public const string Export = "/portfolio/export";
    public const string Table = "/portfolio/table";
    public const string Samples = "/portfolio/samples";
    public const string RemoveSamples = "/portfolio/samples/remove";
    public const string Rescore = "/portfolio/rescore";
}
