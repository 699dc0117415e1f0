using System.Reflection;
using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ScoringService.Api.Infrastructure.Protocol;

/// <summary>
/// Refuses what a route would pass over, since a rescore with a misspelt filter would rescore everything. A route
/// takes just what the OpenAPI document says of it. Most reads only warn of a parameter that they do not know.
/// </summary>
internal sealed class UnusedInputMiddleware(RequestDelegate next, IApiDescriptionGroupCollectionProvider api)
{
    private const int MaxEmptyBodyBytes = 16;

    private readonly Lazy<ILookup<MethodInfo, string>> _parameters = new(() => DeclaredParameters(api));

    public Task InvokeAsync(HttpContext http)
    {
        var metadata = http.GetEndpoint()?.Metadata;
        if (metadata?.GetMetadata<RouteAccess>() is not { } access || PageRoute.Serves(http))
            return next(http);

        var isGet = HttpMethods.IsGet(http.Request.Method);
        var isStrict = access.Stores(http.Request.Method) || metadata.GetMetadata<StrictQuery>() is not null;
        if ((isStrict || isGet || access.NeedsDatabase) && http.Request.QueryString.HasValue)
            CheckQuery(http, metadata.GetRequiredMetadata<MethodInfo>(), isStrict);

        var takesBody =
            metadata.GetMetadata<JsonBodyDoc>() is not null || metadata.GetMetadata<FileBodyDoc>() is not null;
        var hasNoBody = http.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false };
        return takesBody || hasNoBody ? next(http) : ContinueIfBodyIsEmptyAsync(http);
    }

    private static ILookup<MethodInfo, string> DeclaredParameters(IApiDescriptionGroupCollectionProvider api)
    {
        var pairs =
            from route in api.ApiDescriptionGroups.Items.SelectMany(routes => routes.Items)
            from parameter in route.ParameterDescriptions
            where parameter.Source == BindingSource.Query
            select (Handler: route.ActionDescriptor.EndpointMetadata.OfType<MethodInfo>().First(), parameter.Name);
        return pairs.ToLookup(pair => pair.Handler, pair => pair.Name);
    }

    private void CheckQuery(HttpContext http, MethodInfo handler, bool isStrict)
    {
        string[] known = [.. _parameters.Value[handler].Union([RequestLanguage.Parameter])];
        var unknown = http.Request.Query.Keys.Except(known, StringComparer.OrdinalIgnoreCase).ToList();
        if (unknown.Count == 0)
            return;
        if (isStrict)
        {
            throw Problem.Invalid(
                unknown.ConvertAll(name => new FieldError(
                    Spelling.Shorten(name),
                    new Message("query.unknown", ("name", name), ("known", known))
                ))
            );
        }

        var ignored = new IgnoredParameters(unknown, known);
        http.Features.Set(ignored);
        http.Response.Headers.Warning = ignored.Header;
    }

    /// <summary>Many clients send {} when they have nothing to say.</summary>
    private async Task ContinueIfBodyIsEmptyAsync(HttpContext http)
    {
        var start = new byte[MaxEmptyBodyBytes + 1];
        var length = await http.Request.Body.ReadAtLeastAsync(
            start,
            start.Length,
            throwOnEndOfStream: false,
            http.RequestAborted
        );
        if (length > MaxEmptyBodyBytes || Encoding.UTF8.GetString(start, 0, length).Trim() is not ("" or "{}"))
            throw Problem.Invalid("$", new Message("http.takesNoBody"));
        await next(http);
    }
}

/// <summary>Marks a read whose answer would be silently wrong if a filter were passed over.</summary>
internal sealed record StrictQuery;
