namespace ScoringService.Api.Infrastructure.OpenApi;

/// <summary>Describes a route or query parameter in the OpenAPI document.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class DescribeAttribute(string text, string? example = null) : Attribute
{
    public string Text { get; } = text;

    public string? Example { get; } = example;
}

/// <summary>A named request body that runs as it is.</summary>
internal sealed record Example(string Name, string Summary, string Json)
{
    public static Example[] Statements { get; } =
    [
        FromFile("fullForm", "A full form, by line code", "full-form.json"),
        FromFile("microForm", "A micro form", "micro-form.json"),
        FromFile("namedItems", "Named items", "named-items.json"),
        FromFile("failingFirm", "A failing firm, on the small form", "failing-firm.json"),
    ];

    /// <summary>The files are built into the assembly, so that the service runs from any working directory.</summary>
    public static Example FromFile(string name, string summary, string file)
    {
        var json = typeof(Example).Assembly.GetManifestResourceStream(file) ?? throw new FileNotFoundException(file);
        using var reader = new StreamReader(json);
        return new Example(name, summary, reader.ReadToEnd());
    }
}

internal sealed record JsonBodyDoc(Type Type, IReadOnlyList<Example> Examples);

internal sealed record FileBodyDoc;

internal sealed record FileResponseDoc(IReadOnlyList<string> ContentTypes);

/// <summary>OpenAPI 3.0 cannot type the lines of NDJSON, so their types are listed among the schemas.</summary>
internal sealed record LinesDoc(IReadOnlyList<Type> Types);

internal sealed record HeaderDoc(string Name, string Description);

internal sealed record IfMatchDoc;

internal sealed record NotModifiedDoc;

/// <summary>
/// Documents what handlers read for themselves. The framework's Accepts would also refuse other content types.
/// </summary>
internal static class RouteDocs
{
    public static RouteHandlerBuilder TakesJson<T>(this RouteHandlerBuilder route, params Example[] examples) =>
        route.WithMetadata(new JsonBodyDoc(typeof(T), examples));

    public static RouteHandlerBuilder TakesFiles(this RouteHandlerBuilder route) =>
        route.WithMetadata(new FileBodyDoc());

    public static RouteHandlerBuilder TakesIfMatch(this RouteHandlerBuilder route) =>
        route.WithMetadata(new IfMatchDoc());

    public static RouteHandlerBuilder ProducesFile(this RouteHandlerBuilder route, params string[] contentTypes) =>
        route.WithMetadata(new FileResponseDoc(contentTypes));
}
