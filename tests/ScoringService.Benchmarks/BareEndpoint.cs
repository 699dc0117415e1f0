using System.Text.Json;

namespace ScoringService.Benchmarks;

/// <summary>The baseline for single scoring: it parses the body, returns fixed bytes, and logs nothing.</summary>
internal static class BareEndpoint
{
    public static async Task<int> RunAsync(int answerSize, string[] arguments)
    {
        var builder = WebApplication.CreateSlimBuilder(arguments);
        builder.Logging.ClearProviders();
        var app = builder.Build();
        var answer = new string('x', answerSize).Utf8();
        app.MapGet("/health/live", () => "live");
        app.MapPost("/v1/scores", async (HttpRequest request) =>
        {
            using var body = await JsonDocument.ParseAsync(request.Body);
            return Results.Bytes(answer, "application/json");
        });
        await app.RunAsync();
        return 0;
    }
}
