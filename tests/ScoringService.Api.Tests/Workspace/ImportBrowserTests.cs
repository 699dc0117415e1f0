using System.Text;
using Microsoft.Playwright;
using ScoringService.Api.Tests.Records;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class ImportBrowserTests(Services services) : BrowserTest(services)
{
    private const string FileName = "<script>alert(3)<img src=x onerror=alert(4)>.csv";

    [Fact]
    public async Task A_wrong_import_is_read_and_undone()
    {
        var stored = Firms.Generate(1, 2022);
        await Client.Import(stored);
        var before = (await Client.Stored(stored)).Content();
        var table = $"""
            edrpou,name,1165,1400,2000
            {stored.Edrpou},,50,50,70
            12345678,"{Markup.Replace("\"", "\"\"", StringComparison.Ordinal)}",100,100,300
            {Firms.Generate(2, 2022).Edrpou},,<script>,100,300
            """;
        await OpenAsync("/imports");
        await Page.SetInputFilesAsync("#files", FileOf(FileName, Encoding.UTF8.GetBytes(table)));
        await Page.GetByText("Options").ClickAsync();
        await Page.FillAsync("#year", "20x2");
        await Page.SelectOptionAsync("#decimal", "point");
        await PressAsync("Import");

        await Expect(Page.Locator("#year[aria-invalid]")).ToBeFocusedAsync();
        await Expect(Page.Locator("#year")).ToHaveValueAsync("20x2");
        await Expect(Page.Locator("#decimal")).ToHaveValueAsync("point");
        await CheckPageAsync();
        await Page.FillAsync("#year", "2022");
        await Page.Keyboard.PressAsync("Enter");

        await Expect(Page.Locator("h1")).ToHaveTextAsync(FileName);
        await Expect(Page.Locator(".tile b")).ToHaveTextAsync(["1", "1", "0", "1", "0"]);
        await Expect(Page.Locator("#errors tbody tr")).ToContainTextAsync(FileName + ", row 4");
        await Expect(Page.Locator("#filings")).ToContainTextAsync(Markup);
        await CheckPageAsync();

        await FollowAsync("Undo this import…");
        await Expect(Main).ToContainTextAsync("1 new filing will be withdrawn");
        await Expect(Main).ToContainTextAsync("1 corrected filing will go back");
        await CheckPageAsync();
        (await Client.Get("v1/enterprises/12345678/evaluations/2022")).Expect(200);
        await PressAsync("Undo the import");

        await Expect(Page.Locator("[role=status] li"))
            .ToHaveTextAsync(["Filings withdrawn: 1.", "Filings put back to what stood before: 1."]);
        await CheckPageAsync();
        (await Client.Get("v1/enterprises/12345678/evaluations/2022")).Expect(404);
        Assert.Equal(before, (await Client.Stored(stored)).Content());

        await FollowAsync("All imports");
        await Expect(Page.Locator("#imports .badge")).ToHaveTextAsync(["undone", "done"]);
        await Expect(Page.Locator("#imports")).ToContainTextAsync("1 new · 1 corrected · 1 with errors");
        await CheckPageAsync();
    }

    [Fact]
    public async Task A_refused_upload_says_why_and_a_dry_run_stores_nothing_with_the_script_or_without()
    {
        await OpenAsync("/imports");
        await Expect(Main).ToContainTextAsync("Nothing has been imported yet");
        await PressAsync("Import");
        await Expect(Page.Locator("#files-note")).ToHaveTextAsync("Choose a file.");

        foreach (var hasScript in new[] { true, false })
        {
            if (!hasScript)
                await Page.RouteAsync("**/app.js*", route => route.AbortAsync());
            await OpenAsync("/imports");
            await Page.CheckAsync("#dryRun");
            await Page.SetInputFilesAsync("#files", FileOf("empty.csv", "edrpou,year,1165\n"u8.ToArray()));
            await PressAsync("Import");
            await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("holds no balance sheet");
            await Expect(Page.Locator("#dryRun")).ToBeCheckedAsync();

            string[] forms = ["s01-form1.xml", "s01-form2.xml"];
            await Page.SetInputFilesAsync(
                "#files",
                forms.Select(name => FileOf(name, Repository.Sample("xml/" + name)))
            );
            await PressAsync("Import");
            await Expect(Page.Locator("h1")).ToHaveTextAsync("s01-form1.xml and 1 more file");
            await Expect(Page.Locator("#created b")).ToHaveTextAsync("1");
            await Expect(Main).ToContainTextAsync("This was a dry run");
            await Expect(Main).Not.ToContainTextAsync("Undo");
        }

        Assert.Empty((await Client.Get("v1/enterprises")).Json.List("items"));
    }
}
