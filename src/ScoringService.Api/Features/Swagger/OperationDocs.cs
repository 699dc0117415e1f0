using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace ScoringService.Api.Features.Swagger;

/// <summary>Adds bodies, examples, security and errors to each operation, from its route's metadata.</summary>
internal sealed class OperationDocs : IOperationFilter
{
    private static readonly Dictionary<string, string> Failures = new()
    {
        ["400"] = "`invalidInput` or `unreadableFile`. `errors` names each field and cause.",
        ["401"] = "`unauthenticated`: the key or token is missing or invalid. In Swagger UI, press Authorize.",
        ["403"] = "`forbidden`: the caller lacks the scope.",
        ["404"] = "`unknownFirm`, `unknownYear`, `unknownRevision`, or `notFound` for anything else.",
        ["409"] = "What is stored or still running forbids it. `code` says what.",
        ["412"] = "If-Match or If-None-Match does not hold. The ETag header has the current tag.",
        ["413"] = "The input is past a limit.",
        ["422"] = "The Idempotency-Key came with a different request.",
        ["429"] = "The caller is past its rate limit. See Retry-After.",
        ["503"] = "The database is unavailable, or the service is short of memory, disk or turns. See Retry-After.",
    };

    private static OpenApiSchema Binary => new() { Type = JsonSchemaType.String, Format = "binary" };

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        var metadata = context.ApiDescription.ActionDescriptor.EndpointMetadata;
        operation.Summary = ApiDocs.OnOneLine(operation.Summary);
        operation.Description = ApiDocs.OnOneLine(operation.Description);
        DescribeParameters(operation, context);

        DescribeBody(operation, context, metadata);

        List<string> failures = [.. operation.Responses!.Keys.Where(Failures.ContainsKey)];
        if (metadata.OfType<RouteAccess>().LastOrDefault() is { } access)
        {
            operation.Description += $"\n\nScope: {access.ScopeNames}.";
            operation.Security =
            [
                .. ApiDocs.SecuritySchemes.Select(scheme => new OpenApiSecurityRequirement
                {
                    [new OpenApiSecuritySchemeReference(scheme, context.Document)] = [],
                }),
            ];
            failures.AddRange(["400", "401", "403", "429"]);
            if (access.NeedsDatabase || operation.RequestBody is not null)
                failures.Add("503");
            if (access.Stores(context.ApiDescription.HttpMethod!))
                failures.AddRange(["409", "422"]);
        }

        // An empty requirement says that none is needed.
        operation.Security ??= [new OpenApiSecurityRequirement()];
        if (operation.RequestBody is not null)
            failures.Add("413");
        if (metadata.OfType<IfMatchDoc>().Any())
        {
            failures.Add("412");
            operation.Parameters!.Add(
                new OpenApiParameter
                {
                    Name = "If-Match",
                    In = ParameterLocation.Header,
                    Description = "The ETag last read. The write goes ahead only if it still stands.",
                    Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                }
            );
        }

        foreach (var type in metadata.OfType<FileResponseDoc>().SelectMany(doc => doc.ContentTypes))
        {
            operation.Responses.TryAdd("200", new OpenApiResponse { Description = "OK" });
            var success = (OpenApiResponse)operation.Responses["200"];
            success.Content ??= new Dictionary<string, OpenApiMediaType>();
            success.Content[type] = new OpenApiMediaType { Schema = Binary };
        }

        foreach (var line in metadata.OfType<LinesDoc>().SelectMany(doc => doc.Types))
            context.SchemaGenerator.GenerateSchema(line, context.SchemaRepository);

        // Last, so that the other arguments of a generated client keep their places.
        DescribeLanguage(operation, context);
        DescribeFailures(operation, context, failures);
    }

    private static void DescribeParameters(OpenApiOperation operation, OperationFilterContext context)
    {
        foreach (var parameter in operation.Parameters?.OfType<OpenApiParameter>() ?? [])
        {
            var source = context.ApiDescription.ParameterDescriptions.First(candidate =>
                candidate.Name == parameter.Name
            );
            var doc = (source.ParameterDescriptor as IParameterInfoParameterDescriptor)
                ?.ParameterInfo.GetCustomAttributes(typeof(DescribeAttribute), inherit: false)
                .OfType<DescribeAttribute>()
                .FirstOrDefault();
            parameter.Description = doc?.Text;
            if (doc?.Example is { } example)
                parameter.Example = source.Type == typeof(string) ? JsonValue.Create(example) : JsonNode.Parse(example);
        }
    }

    /// <summary>Any route can fail, so all take `lang`, whether or not their handlers do.</summary>
    private static void DescribeLanguage(OpenApiOperation operation, OperationFilterContext context)
    {
        if (!context.ApiDescription.RelativePath!.StartsWith("v1/", StringComparison.Ordinal))
            return;
        operation.Parameters ??= [];
        if (operation.Parameters.Any(parameter => parameter.Name == RequestLanguage.Parameter))
            return;
        operation.Parameters.Add(
            new OpenApiParameter
            {
                Name = RequestLanguage.Parameter,
                In = ParameterLocation.Query,
                Description = RequestLanguage.Help,
                Schema = new OpenApiSchema { Type = JsonSchemaType.String },
            }
        );
    }

    private static void DescribeBody(OpenApiOperation operation, OperationFilterContext context, IList<object> metadata)
    {
        Dictionary<string, OpenApiMediaType> content = [];
        foreach (var body in metadata.OfType<JsonBodyDoc>())
        {
            content["application/json"] = new OpenApiMediaType
            {
                Schema = context.SchemaGenerator.GenerateSchema(body.Type, context.SchemaRepository),
                Examples = body.Examples.ToDictionary(
                    example => example.Name,
                    IOpenApiExample (example) =>
                        new OpenApiExample { Summary = example.Summary, Value = JsonNode.Parse(example.Json) }
                ),
            };
        }

        if (metadata.OfType<FileBodyDoc>().Any())
        {
            var files = new OpenApiSchema
            {
                Type = JsonSchemaType.Array,
                Items = Binary,
                Description = "One file or several. Each is recognised by its content.",
            };
            content["multipart/form-data"] = new OpenApiMediaType
            {
                Schema = new OpenApiSchema
                {
                    Type = JsonSchemaType.Object,
                    Required = new HashSet<string> { "files" },
                    Properties = new Dictionary<string, IOpenApiSchema> { ["files"] = files },
                },
            };
            content["application/octet-stream"] = new OpenApiMediaType { Schema = Binary };
        }

        if (content.Count > 0)
            operation.RequestBody = new OpenApiRequestBody { Required = true, Content = content };
    }

    private static void DescribeFailures(
        OpenApiOperation operation,
        OperationFilterContext context,
        List<string> failures
    )
    {
        var problem = context.SchemaGenerator.GenerateSchema(typeof(ProblemDocument), context.SchemaRepository);
        context.Document.Components ??= new OpenApiComponents();
        var components = context.Document.Components;
        components.Responses ??= new SortedDictionary<string, IOpenApiResponse>(StringComparer.Ordinal);
        foreach (var status in failures.Order(StringComparer.Ordinal))
        {
            components.Responses["Problem" + status] = new OpenApiResponse
            {
                Description = Failures[status],
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    ["application/problem+json"] = new() { Schema = problem },
                },
            };
            operation.Responses![status] = new OpenApiResponseReference("Problem" + status, context.Document);
        }
    }
}
