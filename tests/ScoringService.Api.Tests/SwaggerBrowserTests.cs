using ScoringService.Api.Tests.Workspace;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests;

public sealed class SwaggerBrowserTests(Services services) : BrowserTest(services, Engine.Sqlite)
{
    [Fact]
    public async Task An_example_runs_in_Swagger_UI()
    {
        await OpenAsync("/swagger");
        var operation = Page.Locator("#operations-Scores-Score");
        await operation.Locator(".opblock-summary-control").ClickAsync();
        await operation.Locator(".examples-select select").SelectOptionAsync("failingFirm");
        await operation.Locator("button.execute").ClickAsync();
        await Expect(operation.Locator(".live-responses-table")).ToContainTextAsync("Grade E: high risk.");
        await Expect(Page.Locator("button.authorize")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Every_operation_in_Swagger_UI_runs_inPage_order_on_a_fresh_install()
    {
        var documented = await OpenApiTests.OperationsAsync(Client);
        await OpenAsync("/swagger");
        await Expect(Page.Locator(".opblock")).ToHaveCountAsync(documented.Count);

        var visitor = new SwaggerVisitor(Page);
        foreach (var operation in await Page.Locator(".opblock").AllAsync())
            await visitor.ExecuteAsync(operation);

        (await Client.Get("v1/keys")).Expect(401);
    }

    [Fact]
    public async Task The_workspace_and_Swagger_UI_work_under_a_path_base()
    {
        await RestartAsync(new Dictionary<string, string> { ["PathBase"] = "/scoring" });
        await Client.Store(Firms.Generate(1) with { Name = "Mill" });
        List<string> requested = [];
        Page.Request += (_, request) => requested.Add(new Uri(request.Url).AbsolutePath);

        await OpenAsync("/scoring");
        await FollowAsync("Borrowers");
        await PressAsync("Find");
        await Expect(Page.Locator("#found")).ToContainTextAsync("Mill");
        await FollowAsync("Swagger UI");
        await new SwaggerVisitor(Page).ExecuteAsync(Page.Locator("#operations-Imports-Import"));

        Assert.Contains("/scoring/v1/imports", requested);
        Assert.DoesNotContain(requested, path =>
            path.StartsWith('/') && !path.StartsWith("/scoring", StringComparison.Ordinal)
        );
    }
}
