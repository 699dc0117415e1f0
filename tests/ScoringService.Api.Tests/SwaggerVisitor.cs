using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace ScoringService.Api.Tests;

/// <summary>A newcomer to Swagger UI, who does what an operation says that it needs first, and nothing else.</summary>
internal sealed partial class SwaggerVisitor(IPage page)
{
    private readonly Dictionary<string, string> _answers = [];

    /// <summary>Fails unless the operation succeeds.</summary>
    public async Task ExecuteAsync(ILocator operation, string? example = null)
    {
        var summary = operation.Locator(".opblock-summary-control");
        await summary.ClickAsync();
        var method = await operation.Locator(".opblock-summary-method").InnerTextAsync();
        var path = await operation.Locator(".opblock-summary-path").GetAttributeAsync("data-path");
        var description = operation.Locator(".opblock-description").First;
        if (NeededId().Match(await description.InnerTextAsync()) is { Success: true } need)
            await operation.Locator("tr[data-param-name=id] input").FillAsync(await IdFromAsync(need));
        if (example is not null)
            await operation.Locator(".examples-select select").SelectOptionAsync(example);
        foreach (var link in await description.Locator("a[href*='samples/']").AllAsync())
            await AttachAsync(operation, link);

        await operation.Locator("button.execute").ClickAsync();
        var result = operation.Locator(".live-responses-table tbody");
        var status = await result.Locator(".response-col_status").InnerTextAsync();
        var shown = await result.Locator("pre").First.TextContentAsync();
        Assert.True(status is "200" or "201" or "204", $"{method} {path} gave {status}: {shown}");
        _answers[$"{method} {path}"] = shown!;
        await operation.Locator("button.btn-clear").ClickAsync();
        await summary.ClickAsync();
    }

    [GeneratedRegex(@"Needs first: the id from POST (?<path>[\w/]+)(, with the example (?<example>\w+))?")]
    private static partial Regex NeededId();

    private async Task<string> IdFromAsync(Match need)
    {
        var path = need.Groups["path"].Value;
        if (need.Groups["example"] is { Success: true, Value: var example })
            await ExecuteAsync(page.Locator($".opblock-post:has([data-path='{path}'])"), example);
        return JsonNode.Parse(_answers[$"POST {path}"]).Text("id")!;
    }

    private async Task AttachAsync(ILocator operation, ILocator link)
    {
        var sample = await page.APIRequest.GetAsync(await link.EvaluateAsync<string>("link => link.href"));
        Assert.True(sample.Ok, sample.Url);
        var file = new FilePayload
        {
            Name = await link.InnerTextAsync(),
            MimeType = "text/csv",
            Buffer = await sample.BodyAsync(),
        };
        await operation.Locator("input[type=file]").SetInputFilesAsync(file);
    }
}
