namespace ScoringService.Api.Features.Borrowers.Pages;

/// <summary>The paths, below the borrower's own, of the tabs that each show a part of its dossier.</summary>
public static class BorrowerTab
{
    public const string Overview = "";
    public const string Models = "/models";
    public const string Diagnostics = "/diagnostics";
}
