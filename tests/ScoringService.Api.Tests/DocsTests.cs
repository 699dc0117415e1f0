using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static ScoringService.Api.Tests.DocBlocks;

namespace ScoringService.Api.Tests;

/// <summary>Runs the docs' own commands.</summary>
public partial class DocsTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task The_readme_example_gives_the_answer_shown()
    {
        var requests = Blocks("README.md", "sh").Where(block => block.StartsWith("curl", StringComparison.Ordinal));
        var shown = JsonNode.Parse(Blocks("README.md", "json").Single())!;
        AssertAbridges(shown, JsonNode.Parse(await RunAsync(requests)));
    }

    [Fact]
    public async Task The_walk_through_prints_what_it_shows()
    {
        var shown = string.Concat(Blocks("docs/guides/validation.md", "text"));
        Assert.Equal(shown, await RunAsync(Blocks("docs/guides/validation.md", "sh")));
    }

    [Fact]
    public async Task The_reference_pages_requests_succeed()
    {
        string[] pages =
        [
            "docs/guides/integrator.md",
            "docs/reference/report.md",
            "docs/reference/what-if.md",
            "docs/reference/books.md",
            "docs/reference/portfolio.md",
        ];
        var statement = Blocks("docs/reference/statements.md", "json").Single();
        var requests = pages
            .SelectMany(page => Blocks(page, "sh"))
            .Select(block => OutputFile().Replace(block, ""))
            .Append($"curl -s http://localhost:5000/v1/scores -d '{statement}'\n")
            .Select(block => block.Replace("curl -s", "curl -sSf -o /dev/null -w '%{http_code} '"));
        Assert.Equal("200 201 200 200 201 200 200 ", await RunAsync(requests));
    }

    [Fact]
    public async Task The_accuracy_table_is_what_the_service_reports()
    {
        var page = await File.ReadAllTextAsync(Repository.PathTo("docs/reference/accuracy.md"));
        var models = await services.Stateless.Get("v1/models").Json();
        foreach (var model in models.List("items"))
        {
            var coverage = Math.Round(model.Number("measured.coverage") * 100, 1);
            var auc = (double?)model.At("measured.auc");
            Assert.Contains($"| `{model.Text("id")}` | {coverage:F1}% | {auc:F3}", page);
        }
    }

    /// <summary>A number must agree to as many decimals as are shown.</summary>
    private static void AssertAbridges(JsonNode shown, JsonNode? actual)
    {
        if (shown is JsonObject fields)
            Assert.All(fields, field => AssertAbridges(field.Value!, actual?[field.Key]));
        else if (shown is JsonArray entries)
            Assert.All(entries.Index(), entry => AssertAbridges(entry.Item!, actual?[entry.Index]));
        else if (shown.GetValueKind() == JsonValueKind.Number)
            Assert.Equal((decimal)shown, Math.Round((decimal)actual!, ((decimal)shown).Scale));
        else
            Assert.Equal(shown.ToString(), actual?.ToString());
    }

    private async Task<string> RunAsync(IEnumerable<string> blocks)
    {
        await using var service = Service.Listening(await services.EmptyDatabaseAsync(Engine.Postgres));
        var script = string.Concat(blocks).Replace("http://localhost:5000", service.Url);
        var run = await Shell.Command("bash", ["-eo", "pipefail", "-c", script], folder: Repository.Root).RunAsync();
        return run.OrThrow().Output;
    }

    [GeneratedRegex(@" -o \S+")]
    private static partial Regex OutputFile();
}
