using ScoringService.Core.Analysis;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>What a route needs: one of some scopes, and perhaps the database.</summary>
internal sealed record RouteAccess(IReadOnlyList<Scope> AnyOf, bool NeedsDatabase)
{
    public int Mask { get; } = AnyOf.Sum(scope => (int)scope);

    /// <summary>Whether a call with this method may change what is stored.</summary>
    public bool Stores(string method) =>
        !HttpMethods.IsGet(method) && AnyOf.Any(scope => scope is Scope.Write or Scope.Admin or Approval.Scope);

    public IReadOnlyList<string> QuotedScopes => [.. AnyOf.Select(scope => $"`{Approval.NameOf(scope)}`")];

    /// <summary>For the OpenAPI document, which is in English.</summary>
    public string ScopeNames => string.Join(" or ", QuotedScopes);
}

/// <summary>Marks a job that is too long for one transaction, and can go on from where it was cut short.</summary>
internal sealed record StepwiseRoute;

/// <summary>Marks a route of the workspace, which serves people rather than programs.</summary>
internal sealed record PageRoute
{
    public static bool Serves(HttpContext http) => http.GetEndpoint()?.Metadata.GetMetadata<PageRoute>() is not null;
}

internal static class RouteAccessExtensions
{
    /// <summary>Marks a route that goes on working while the database is down.</summary>
    public static T Stateless<T>(this T route, params Scope[] anyOf)
        where T : IEndpointConventionBuilder => route.WithMetadata(new RouteAccess(anyOf, NeedsDatabase: false));

    public static T Stored<T>(this T route, params Scope[] anyOf)
        where T : IEndpointConventionBuilder => route.WithMetadata(new RouteAccess(anyOf, NeedsDatabase: true));

    public static RouteHandlerBuilder StoresInSteps(this RouteHandlerBuilder route) =>
        route.WithMetadata(new StepwiseRoute());
}
