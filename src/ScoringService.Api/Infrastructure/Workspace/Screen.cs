namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>An entry of the menu.</summary>
public enum Screen
{
    Portfolio,
    Assessment,
    Borrowers,
    Loan,
    Approvals,
    Imports,
    Models,
    Policy,
    Keys,
}

public static class Screens
{
    public static string Path(this Screen screen) =>
        screen switch
        {
            Screen.Portfolio => "/",
            Screen.Assessment => "/assessments/new",
            Screen.Borrowers => "/borrowers",
            Screen.Loan => "/loan",
            Screen.Approvals => "/approvals",
            Screen.Imports => "/imports",
            Screen.Policy => "/policy",
            Screen.Keys => "/keys",
            _ => "/models",
        };

    /// <summary>The screens that open for someone with these scopes.</summary>
    public static IEnumerable<Screen> OpenTo(IReadOnlyList<Scope> scopes) =>
        Enum.GetValues<Screen>().Where(screen => screen.Scopes().Intersect(scopes).Any());

    /// <summary>Any one of them opens the screen.</summary>
    public static Scope[] Scopes(this Screen screen) =>
        screen switch
        {
            Screen.Assessment => [Scope.Score, Scope.Write],
            Screen.Approvals => [Scope.Read, Approval.Scope],
            Screen.Imports => [Scope.Read, Scope.Write],
            Screen.Policy => [Scope.Read, Scope.Score, Scope.Admin],
            Screen.Keys => [Scope.Admin],
            _ => [Scope.Read],
        };
}
