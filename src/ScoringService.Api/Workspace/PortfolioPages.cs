using ScoringService.Api.Access;
using ScoringService.Web.Workspace.Shell;

namespace ScoringService.Api.Workspace;

internal static class PortfolioPages
{
    public static void MapPortfolioPages(this RouteGroupBuilder pages) =>
        pages.MapGet("/", () => Pages.GoTo(Screen.Borrowers.Path())).Stored(Screen.Portfolio.Scopes());
}
