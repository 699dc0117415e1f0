using Microsoft.OpenApi;
using ScoringService.Api.Features.Imports;
using ScoringService.Api.Features.Keys;
using ScoringService.Api.Infrastructure.Retries;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace ScoringService.Api.Features.Swagger;

/// <summary>
/// Adds headers and If-None-Match. It runs last, so that a generated client's older arguments keep their places.
/// </summary>
internal sealed class HeaderDocs : IOperationFilter
{
    private const string TagHelp = "Send it in If-Match to guard a write, or in If-None-Match to spare a read.";

    private const string RetryHelp =
        "A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.";
    private const string ReplayHelp = "`true` when this is the answer to an earlier try with the same Idempotency-Key.";

    private static OpenApiSchema Text => new() { Type = JsonSchemaType.String };

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        var metadata = context.ApiDescription.ActionDescriptor.EndpointMetadata;
        var isTaggedRead = metadata.OfType<NotModifiedDoc>().Any();
        var isTaggedPut = metadata.OfType<IfMatchDoc>().Any() && context.ApiDescription.HttpMethod == "PUT";
        if (isTaggedRead)
        {
            TakeIfNoneMatch(operation, "The ETag last read. The answer is 304 while it still stands.");
            operation.Responses!["304"] = new OpenApiResponse { Description = "What was last read still stands." };
        }

        if (isTaggedPut)
            TakeIfNoneMatch(operation, "`*` writes only if nothing is stored.");
        if (isTaggedRead || isTaggedPut)
            AddHeader(operation, ["200", "201", "304"], "ETag", TagHelp);

        foreach (var header in metadata.OfType<HeaderDoc>())
            AddHeader(operation, ["200", "201", "204"], header.Name, header.Description);

        // A key is shown once, and has no address.
        if (context.MethodInfo.Name != nameof(KeyEndpoints.CreateKey))
            AddHeader(operation, ["201", "202"], "Location", "The path of what was made.");
        if (context.MethodInfo.Name == nameof(ImportEndpoints.Import))
            TakeHeader(operation, "Prefer", "`respond-async` answers 202 once the upload has arrived.");
        if (metadata.OfType<RouteAccess>().LastOrDefault()?.Stores(context.ApiDescription.HttpMethod!) == true)
        {
            TakeHeader(operation, IdempotencyKey.Header, RetryHelp);
            AddHeader(operation, ["200", "201", "202", "204"], IdempotencyMiddleware.ReplayHeader, ReplayHelp);
        }
    }

    private static void TakeIfNoneMatch(OpenApiOperation operation, string description) =>
        TakeHeader(operation, "If-None-Match", description);

    private static void TakeHeader(OpenApiOperation operation, string name, string description) =>
        operation.Parameters!.Add(
            new OpenApiParameter
            {
                Name = name,
                In = ParameterLocation.Header,
                Description = description,
                Schema = Text,
            }
        );

    private static void AddHeader(OpenApiOperation operation, string[] statuses, string name, string description)
    {
        foreach (var response in statuses.Select(operation.Responses!.GetValueOrDefault).OfType<OpenApiResponse>())
        {
            response.Headers ??= new Dictionary<string, IOpenApiHeader>();
            response.Headers[name] = new OpenApiHeader { Description = description, Schema = Text };
        }
    }
}
