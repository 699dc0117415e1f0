using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ScoringService.Api.Tests;

/// <summary>Runs the docs' own commands.</summary>
[Collection(Services.Collection)]
public partial class DocsTests(Services services)
{
    [Fact]
    public async Task The_readme_example_gives_the_answer_shown()
    {
        var answer = await RunAsync(
            Blocks("README.md", "sh").Where(block => block.StartsWith("curl", StringComparison.Ordinal))
        );
        AssertAbridges(JsonNode.Parse(Blocks("README.md", "json").Single())!, JsonNode.Parse(answer));
    }

    [Fact]
    public async Task The_walk_through_prints_what_it_shows() =>
        Assert.Equal(
            string.Concat(Blocks("docs/walkthrough.md", "text")),
            await RunAsync(Blocks("docs/walkthrough.md", "sh"))
        );

    [Fact]
    public async Task The_reference_pages_requests_succeed()
    {
        var requests = "api files analysis"
            .Split(' ')
            .SelectMany(page => Blocks($"docs/{page}.md", "sh"))
            .Select(block => OutputFile().Replace(block, ""));
        var statement =
            $"curl -s http://localhost:5000/v1/scores -d '{Blocks("docs/statements.md", "json").Single()}'\n";
        var statuses = await RunAsync(
            requests
                .Append(statement)
                .Select(block => block.Replace("curl -s", "curl -sSf -o /dev/null -w '%{http_code} '"))
        );
        Assert.Equal("201 200 200 201 200 200 200 200 ", statuses);
    }

    [Fact]
    public async Task The_accuracy_table_is_what_the_service_reports()
    {
        var page = await File.ReadAllTextAsync(Repository.PathTo("docs/accuracy.md"));
        Assert.All((await services.Stateless.Get("v1/models")).Json.List("items"), model =>
            Assert.Contains(
                $"| `{model.Text("id")}` | {Math.Round(model.Number("measured.coverage") * 100, 1):F1}% | {(double?)model.At("measured.auc"):F3}",
                page
            )
        );
    }

    private static IEnumerable<string> Blocks(string page, string language) =>
        Fence()
            .Matches(File.ReadAllText(Repository.PathTo(page)))
            .Where(block => block.Groups[1].Value == language)
            .Select(block => block.Groups[2].Value);

    private static void AssertAbridges(JsonNode shown, JsonNode? actual)
    {
        if (shown is JsonObject fields)
            Assert.All(fields, field => AssertAbridges(field.Value!, actual?[field.Key]));
        else if (shown is JsonArray entries)
            Assert.All(entries.Index(), entry => AssertAbridges(entry.Item!, actual?[entry.Index]));
        else
            Assert.Equal(shown.ToString(), actual?.ToString());
    }

    private async Task<string> RunAsync(IEnumerable<string> blocks)
    {
        await using var service = await ServiceProcess.StartAsync(await services.NewDatabaseAsync(Engine.Postgres));
        var script = string.Concat(blocks).Replace("http://localhost:5000", service.Url);
        return (await Shell.Command("bash", ["-eo", "pipefail", "-c", script], folder: Repository.Root).RunAsync())
            .OrThrow()
            .Output;
    }

    [GeneratedRegex(@"```(\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@" -o \S+")]
    private static partial Regex OutputFile();
}
