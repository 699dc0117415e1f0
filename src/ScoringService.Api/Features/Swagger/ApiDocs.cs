using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.OpenApi;
using ScoringService.Api.Features.Loans;
using ScoringService.Api.Features.Scores;
using ScoringService.Filings.Json;
using Swashbuckle.AspNetCore.SwaggerGen;
using Swashbuckle.AspNetCore.SwaggerUI;

namespace ScoringService.Api.Features.Swagger;

/// <summary>The OpenAPI document and Swagger UI, which are on in every environment.</summary>
internal static class ApiDocs
{
    private const string Introduction =
        "Rates a Ukrainian enterprise from A to E by its financial statements, scores it with bankruptcy models, "
        + "explains each verdict, and keeps an audit trail. "
        + "To begin, open POST /v1/scores, pick an example and press Execute. "
        + "On a fresh install, the operations run in the order of this page. "
        + "Amounts are thousands of hryvnias.";

    /// <summary>The first key closes the service, so the page goes on with it. Swashbuckle wants one line.</summary>
    private const string UseFirstKey =
        "function (response) { "
        + "const key = response.status === 201 && response.body && response.body.key; "
        + "if (key && !window.ui.authSelectors.authorized().size) window.ui.preauthorizeApiKey('ApiKey', key); "
        + "return response; }";

    /// <summary>Each is a script in this folder, which defines a function of the same name.</summary>
    private static readonly string[] Plugins = ["uploads", "downloads"];

    /// <summary>The JSON forms of other types, which go by those types' names.</summary>
    private static readonly Type[] Documents =
    [
        typeof(StatementDocument),
        typeof(BalanceDocument),
        typeof(ProblemDocument),
    ];

    public static string[] SecuritySchemes { get; } = ["ApiKey", "Bearer"];

    public static void AddApiDocs(this WebApplicationBuilder builder) =>
        builder.Services.AddEndpointsApiExplorer().AddSwaggerGen(ConfigureDocument);

    public static void UseApiDocs(this WebApplication app) =>
        app.UseWhen(
            http => http.Request.Path.StartsWithSegments("/swagger"),
            swagger =>
                swagger
                    .Use(ServePluginAsync)
                    .UseSwagger(serving => serving.PreSerializeFilters.Add(NameServer))
                    .UseSwaggerUI(ConfigurePage)
        );

    /// <summary>Undoes the wrapping of the XML comment that a description came from.</summary>
    public static string? OnOneLine(string? text) =>
        text is null ? null : string.Join(' ', text.Split('\n', StringSplitOptions.TrimEntries));

    private static Task ServePluginAsync(HttpContext http, RequestDelegate next)
    {
        var plugin = Array.Find(Plugins, name => http.Request.Path == $"/swagger/{name}.js");
        if (plugin is null)
            return next(http);
        http.Response.Headers.CacheControl = "no-cache";
        return Results.Text(Embedded.Text($"swagger/{plugin}.js"), "text/javascript; charset=utf-8").ExecuteAsync(http);
    }

    private static void NameServer(OpenApiDocument document, HttpRequest request) =>
        document.Servers = [new OpenApiServer { Url = request.PathBase.HasValue ? request.PathBase.ToString() : "/" }];

    private static void ConfigureDocument(SwaggerGenOptions docs)
    {
        var info = new OpenApiInfo
        {
            Title = "ScoringService",
            Version = "1",
            Description = Introduction,
            License = new OpenApiLicense { Name = "MIT" },
        };
        docs.SwaggerDoc("v1", info);
        DefineSecurity(docs);

        foreach (var project in (string[])["Core", "Filings", "Modeling", "Storage", "Api"])
            docs.IncludeXmlComments(Path.Combine(AppContext.BaseDirectory, $"ScoringService.{project}.xml"));
        docs.CustomOperationIds(route => route.ActionDescriptor.EndpointMetadata.OfType<MethodInfo>().First().Name);
        docs.CustomSchemaIds(SchemaName);
        docs.SupportNonNullableReferenceTypes();
        docs.UseAllOfToExtendReferenceSchemas();
        docs.OperationFilter<OperationDocs>();
        docs.OperationFilter<HeaderDocs>();
        docs.DocumentFilter<Finishing>();
        docs.DocumentFilter<Tour>();
    }

    private static void DefineSecurity(SwaggerGenOptions docs)
    {
        var key = new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.ApiKey,
            In = ParameterLocation.Header,
            Name = AccessMiddleware.KeyHeader,
            Description = "Not needed on loopback until the first key is made.",
        };
        var token = new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.Http,
            Scheme = "bearer",
            BearerFormat = "JWT",
            Description = "A token from the configured OIDC provider.",
        };
        docs.AddSecurityDefinition(SecuritySchemes[0], key);
        docs.AddSecurityDefinition(SecuritySchemes[1], token);
    }

    private static void ConfigurePage(SwaggerUIOptions ui)
    {
        ui.DocumentTitle = "ScoringService";
        ui.EnableTryItOutByDefault();
        ui.EnableDeepLinking();
        ui.UseResponseInterceptor(UseFirstKey);
        ui.DefaultModelsExpandDepth(0);
        ui.ConfigObject.Plugins = Plugins;
        foreach (var plugin in Plugins)
            ui.InjectJavascript($"{plugin}.js");

        // Highlighting a full evaluation takes the browser seconds.
        ui.ConfigObject.AdditionalItems["syntaxHighlight"] = false;
    }

    /// <summary>
    /// OpenAPI 3.0 allows `nullable` only beside a type. NSwag takes a typed allOf for a new type, and oneOf as meant.
    /// </summary>
    private static void TypeNullableReference(OpenApiSchema field, IDictionary<string, IOpenApiSchema> schemas)
    {
        if (field is not { Type: JsonSchemaType.Null, AllOf: [OpenApiSchemaReference target] })
            return;
        field.Type |= schemas[target.Reference.Id!].Type;
        field.OneOf = field.AllOf;
        field.AllOf = null;
    }

    private static string SchemaName(Type type)
    {
        if (type.IsGenericType)
            return SchemaName(type.GenericTypeArguments[0]) + "Page";
        return Documents.Contains(type) ? type.Name[..^"Document".Length] : type.Name;
    }

    private sealed class Finishing : IDocumentFilter
    {
        public void Apply(OpenApiDocument document, DocumentFilterContext context)
        {
            var schemas = document.Components!.Schemas!;
            schemas.Remove(nameof(ProblemDetails));

            // These handlers take the statement as raw JSON, so that the strict statement reader can check it.
            foreach (var request in (string[])[nameof(WhatIfRequest), nameof(AppraisalRequest)])
            {
                var fields = schemas[request].Properties!;
                fields["statement"] = new OpenApiSchema
                {
                    AllOf = [new OpenApiSchemaReference(SchemaName(typeof(StatementDocument)), document)],
                    Description = fields["statement"].Description,
                };
            }

            foreach (var schema in schemas.Values.OfType<OpenApiSchema>())
            {
                // A later release may add fields to any answer, and a generated client must not choke on them.
                schema.AdditionalPropertiesAllowed = true;
                foreach (var field in schema.Properties?.Values.OfType<OpenApiSchema>() ?? [])
                    TypeNullableReference(field, schemas);
                foreach (var described in schema.Properties?.Values.OfType<OpenApiSchema>().Append(schema) ?? [])
                    described.Description = OnOneLine(described.Description);
            }
        }
    }
}
