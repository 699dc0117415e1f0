namespace ScoringService.Api.Features.Swagger;

/// <summary>Files of made-up firms for Swagger UI's upload routes. They are built into the assembly.</summary>
internal static class Samples
{
    public const string Folder = "/samples";

    /// <summary>The first firm in outcomes.csv.</summary>
    public const string FailedFirm = "99000075";

    /// <summary>The first firm of the sample loan list.</summary>
    public const string Borrower = "99000005";

    public static void MapSamples(this WebApplication app) =>
        app.MapGet(Folder + "/{name}", GetSample).ExcludeFromDescription();

    private static IResult GetSample(string name) =>
        typeof(Samples).Assembly.GetManifestResourceStream($"samples/{name}") is { } file
            ? Results.File(file, "text/csv; charset=utf-8", name)
            : Results.NotFound();
}
