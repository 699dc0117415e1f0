using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>A service with nothing stored, and a browser session of its own that watches for surprises.</summary>
[Trait("Category", Slow.Browser)]
public abstract class BrowserTest(Services services, Engine engine = Engine.Postgres)
    : IClassFixture<Services>,
        IAsyncLifetime
{
    /// <summary>A name that must stay text wherever it is shown.</summary>
    protected const string Markup = "<script>alert(1)</script><img src=x onerror=alert(2)></title> & \"Ко\"";

    private readonly List<string> _surprises = [];
    private IBrowserContext _context = null!;

    protected Service Service { get; private set; } = null!;

    protected HttpClient Client => Service.Client;

    protected IPage Page { get; private set; } = null!;

    protected ILocator Main => Page.Locator("main");

    public async Task InitializeAsync()
    {
        Service = Service.Listening(await services.NewDatabaseAsync(engine));
        _context = await SharedResources.NewBrowserContextAsync();
        Page = await _context.NewPageAsync();
        Assertions.SetDefaultExpectTimeout(30_000);
        _context.Dialog += (_, dialog) => _surprises.Add(dialog.Message);
        _context.WebError += (_, error) => _surprises.Add(error.Error);
        _context.Request += (_, request) =>
        {
            if (new Uri(request.Url) is { Scheme: "http" or "https", IsLoopback: false })
                _surprises.Add(request.Url);
        };
    }

    public async Task DisposeAsync()
    {
        await _context.DisposeAsync();
        await Service.DisposeAsync();
        Assert.Empty(_surprises);
    }

    protected static FilePayload FileOf(string name, byte[] bytes) =>
        new()
        {
            Name = name,
            MimeType = "application/octet-stream",
            Buffer = bytes,
        };

    protected Task<IResponse?> OpenAsync(string path) => Page.GotoAsync(Service.Url + path);

    protected Task PressAsync(string button) =>
        StepAsync(() => Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync());

    protected Task FollowAsync(string link) =>
        StepAsync(() => Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync());

    protected Task ReloadAsync() => StepAsync(() => Page.ReloadAsync());

    protected Task GoBackAsync() => StepAsync(() => Page.GoBackAsync());

    protected Task GoForwardAsync() => StepAsync(() => Page.GoForwardAsync());

    /// <summary>
    /// Waits for the page and its script, even if it was written over the one that was loaded. It passes a function,
    /// since each poll would evaluate a bare expression again, which the content security policy forbids.
    /// </summary>
    protected Task LoadedAsync() => Page.WaitForFunctionAsync("() => document.readyState === 'complete'");

    /// <summary>Replaces the service with one on a new database and these settings.</summary>
    protected async Task RestartAsync(IReadOnlyDictionary<string, string> extra)
    {
        var settings = await services.NewDatabaseAsync(engine);
        await Service.DisposeAsync();
        Service = Service.Listening(settings.Concat(extra).ToDictionary());
    }

    /// <summary>The page has no serious fault by axe, no injected markup, and fits a phone's width.</summary>
    protected async Task CheckPageAsync()
    {
        await Page.WaitForLoadStateAsync();
        Assert.Equal(0, await Page.Locator("body script, img[onerror]").CountAsync());

        var audit = await Page.RunAxe();
        var faults =
            from violation in audit.Violations
            where violation.Impact is "serious" or "critical"
            select $"{violation.Id}: {violation.Nodes[0].Html}";
        Assert.Equal("", string.Join('\n', faults));

        await Page.SetViewportSizeAsync(375, 700);
        Assert.InRange(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, 375);
        await Page.SetViewportSizeAsync(1366, 768);
    }

    /// <summary>A click returns while its page is still arriving, and Chromium refuses to reload such a page.</summary>
    private async Task StepAsync(Func<Task> step)
    {
        await LoadedAsync();
        await step();
        await LoadedAsync();
    }
}
