namespace ScoringService.Api.Features.Portfolios.Pages;

public static class PortfolioPaths
{
    public const string Overview = "/";
    public const string WatchList = "/portfolio/watch-list";
    public const string Borrowers = "/portfolio/borrowers";
    public const string Loans = "/portfolio/loans";
    public const string Change = "/portfolio/change";
    public const string Stress = "/portfolio/stress";
    public const string Report = "/portfolio/report";
    public const string Close = "/portfolio/close";
    public const string Reopen = "/portfolio/reopen";
    public const string Export = "/portfolio/export";
    public const string Table = "/portfolio/table";
    public const string Samples = "/portfolio/samples";
    public const string RemoveSamples = "/portfolio/samples/remove";
    public const string Rescore = "/portfolio/rescore";
}
