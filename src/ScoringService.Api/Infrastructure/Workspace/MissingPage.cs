namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>
/// What a browser gets at an address that has no page. A fallback route would also take the API's 404s and 405s.
/// </summary>
internal static class MissingPage
{
    private static readonly string[] ProgramPaths = ["/v1", "/health", "/samples", "/swagger"];

    /// <summary>It asks for a session as any page does, so that it has the user's menu.</summary>
    public static Endpoint Endpoint { get; } =
        new(
            http =>
                throw Problem.NotFound(
                    new Message("shell.noPage", ("path", http.Request.Path.Value)),
                    ErrorCode.UnknownRoute
                ),
            new EndpointMetadataCollection(new PageRoute(), new RouteAccess(Approval.AllRights, true)),
            "Missing page"
        );

    /// <summary>Routing gives an endpoint with no route when only the method is wrong.</summary>
    public static bool IsAskedFor(HttpContext http) =>
        http.GetEndpoint() is not RouteEndpoint
        && !Array.Exists(ProgramPaths, path => http.Request.Path.StartsWithSegments(path))
        && http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.OrdinalIgnoreCase);
}
