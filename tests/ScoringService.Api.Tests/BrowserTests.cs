using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests;

[Collection(Services.Collection)]
public sealed class BrowserTests(Services services) : IAsyncLifetime
{
    private const string Markup = "<img src=x onerror=alert(1)></title><b>ТОВ</b> & \"Ко\"";

    private readonly List<string> _surprises = [];
    private ServiceProcess _service = null!;
    private IPlaywright _playwright = null!;
    private IBrowser _browser = null!;
    private IPage _page = null!;

    private IFrameLocator Report => _page.FrameLocator("#report");

    public async Task InitializeAsync()
    {
        _service = await ServiceProcess.StartAsync(await services.NewDatabaseAsync(Engine.Sqlite));
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Shell.Chromium,
                Args = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
            }
        );
        _page = await _browser.NewPageAsync();
        SetDefaultExpectTimeout(30_000);
        _page.Dialog += (_, dialog) => _surprises.Add(dialog.Message);
        _page.PageError += (_, error) => _surprises.Add(error);
        _page.Request += (_, request) =>
        {
            var isWeb = request.Url.StartsWith("http", StringComparison.Ordinal);
            if (isWeb && !request.Url.StartsWith(_service.Url, StringComparison.Ordinal))
                _surprises.Add(request.Url);
        };
        await _page.GotoAsync(_service.Url);
    }

    [Fact]
    public async Task An_example_runs_in_Swagger_UI()
    {
        await _page.ClickAsync("text=Swagger UI");
        var operation = _page.Locator("#operations-Scores-Score");
        await operation.Locator(".opblock-summary-control").ClickAsync();
        await operation.Locator(".examples-select select").SelectOptionAsync("failingFirm");
        await operation.Locator("button.execute").ClickAsync();
        await Expect(operation.Locator(".live-responses-table")).ToContainTextAsync("Grade E: high risk.");
        await Expect(_page.Locator("button.authorize")).ToBeVisibleAsync();
        Assert.Empty(_surprises);
    }

    [Fact]
    public async Task Every_operation_in_Swagger_UI_runs_in_page_order_on_a_fresh_install()
    {
        var documented = await OpenApiTests.OperationsAsync(_service.Client);
        await _page.ClickAsync("text=Swagger UI");
        await Expect(_page.Locator(".opblock")).ToHaveCountAsync(documented.Count);

        var visitor = new SwaggerVisitor(_page);
        foreach (var operation in await _page.Locator(".opblock").AllAsync())
            await visitor.ExecuteAsync(operation);

        Assert.Empty(_surprises);
        (await _service.Client.Get("v1/keys")).Expect(401);
    }

    [Fact]
    public async Task The_upload_page_and_Swagger_UI_work_under_a_path_base()
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        settings["PathBase"] = "/scoring";
        await _service.DisposeAsync();
        _service = await ServiceProcess.StartAsync(settings);
        List<string> requested = [];
        _page.Request += (_, request) => requested.Add(new Uri(request.Url).AbsolutePath);

        await _page.GotoAsync(_service.Url + "/scoring");
        await _page.SetInputFilesAsync("#files", Repository.PathTo("samples/tables/years.xlsx"));
        await Expect(Report.Locator("#risk")).ToContainTextAsync("· low risk");
        await _page.ClickAsync("text=Swagger UI");
        await new SwaggerVisitor(_page).ExecuteAsync(_page.Locator("#operations-Imports-Import"));

        Assert.Contains("/scoring/v1/imports", requested);
        Assert.DoesNotContain(requested, path =>
            path.StartsWith('/') && !path.StartsWith("/scoring", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task An_uploaded_workbook_gives_a_report_in_either_language_and_is_not_stored()
    {
        await _page.SetInputFilesAsync("#files", Repository.PathTo("samples/tables/years.xlsx"));
        await Expect(Report.Locator("#risk")).ToContainTextAsync("· low risk");
        await Expect(Report.Locator("body")).ToContainTextAsync("Since 2024 the score has improved");
        await _page.SelectOptionAsync("#lang", "uk");
        await Expect(Report.Locator("#risk")).ToContainTextAsync("· низький ризик");
        await Expect(_page.Locator("#print")).ToHaveTextAsync("Друкувати");
        Assert.Empty((await _service.Client.Get("v1/enterprises")).Json.List("items"));

        await _page.SetInputFilesAsync("#files", Repository.PathTo("samples/xml/s01-form1.xml"));
        await Expect(_page.Locator("#message")).ToContainTextAsync("бракує форми № 2");
        Assert.Empty(_surprises);
    }

    [Fact]
    public async Task Markup_in_a_name_stays_text_and_a_key_is_asked_for_when_needed()
    {
        var firm = Firms.Generate(3) with { Name = Markup };
        await _page.SetInputFilesAsync(
            "#files",
            new FilePayload
            {
                Name = "firm.json",
                MimeType = "application/json",
                Buffer = firm.ToJson().Utf8(),
            }
        );
        await Expect(Report.Locator("h1")).ToHaveTextAsync(Markup);

        await _service.Client.Store(firm);
        var key = (await _service.Client.Post("v1/keys", """{"name":"analyst","scopes":["read","admin"]}""")).Json.Text(
            "key"
        )!;
        await _page.FillAsync("#query", "тов");
        await _page.PressAsync("#query", "Enter");
        await _page.FillAsync("#key", key);
        await _page.PressAsync("#key", "Enter");
        await _page.Locator("#found button", new() { HasTextString = Markup }).ClickAsync();
        await Expect(Report.Locator("footer")).ToContainTextAsync("Revision 1");
        await Expect(Report.Locator("h1")).ToHaveTextAsync(Markup);
        Assert.Equal(0, await Report.Locator("img, script").CountAsync() + await _page.Locator("img").CountAsync());
        Assert.Empty(_surprises);
    }

    [Fact]
    public async Task Nothing_is_green_for_a_firm_that_is_not_rated_or_is_capped()
    {
        const string CountGreen = """
            body => [...body.querySelectorAll("*")].map(element => getComputedStyle(element))
              .flatMap(style => [style.backgroundColor, style.fill])
              .map(colour => (colour.match(/\d+/g) ?? []).map(Number))
              .filter(([red, green, blue]) => green > red && green > blue).length
            """;
        (string Headline, string Json, bool IsGreen)[] firms =
        [
            ("low risk", SampleStatement, true),
            ("Not rated", Regex.Replace(SampleStatement, "\"kved\": \"[^\"]+", "\"kved\": \"64.19"), false),
            ("high risk", Example("failing-firm.json"), false),
        ];
        foreach (var (headline, json, isGreen) in firms)
        {
            var file = new FilePayload
            {
                Name = "firm.json",
                MimeType = "application/json",
                Buffer = json.Utf8(),
            };
            await _page.SetInputFilesAsync("#files", file);
            await Expect(Report.Locator("#risk")).ToContainTextAsync(headline);
            await Expect(Report.Locator("footer")).ToBeAttachedAsync();
            Assert.Equal(isGreen, await Report.Locator("body").EvaluateAsync<int>(CountGreen) > 0);
        }
    }

    [Fact]
    public async Task Found_firms_show_their_rating_and_one_in_bankruptcy_has_no_probability()
    {
        var client = _service.Client;
        var grade = (await client.Store(Firms.Generate(1))).Json.Text("rating.grade");
        await client.Store(Firms.Generate(2) with { Income = null });
        await client.Put("v1/enterprises/12345678/evaluations/2025", SampleStatement);
        (await client.Post("v1/outcomes", "edrpou,date\n12345678,2026-03-02")).Expect(200);

        await _page.PressAsync("#query", "Enter");

        var found = _page.Locator("#found button");
        await Expect(found).ToContainTextAsync([$"2022: {grade}, ", "2022: not rated", "2025: in bankruptcy"]);
        await found.Last.ClickAsync();
        await Expect(Report.Locator("#risk")).ToHaveTextAsync("▲ In bankruptcy");
        await Expect(Report.Locator("body")).ToHaveClassAsync("wary");
        await Expect(Report.Locator("body")).Not.ToContainTextAsync("within 36 months");
    }

    public async Task DisposeAsync()
    {
        await _browser.DisposeAsync();
        _playwright.Dispose();
        await _service.DisposeAsync();
    }
}
