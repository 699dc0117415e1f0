using System.Text;
using Microsoft.Playwright;
using ScoringService.Api.Tests.Records;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class ImportBrowserTests(Services services) : BrowserTest(services)
{
    private const string FileName = "<script>alert(3)<img src=x onerror=alert(4)>.csv";

    private ILocator Preview => Page.Locator(".replacements");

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

        await Expect(Preview).ToContainTextAsync("this would replace 1 stored statement");
        await Expect(Preview).ToContainTextAsync("1 new, 1 corrected, 1 with errors");
        await Expect(Preview).ToBeFocusedAsync();
        await CheckPageAsync();
        Assert.Equal(before, (await Client.Stored(stored)).Content());
        (await Client.Get("v1/enterprises/12345678")).Expect(404);
        await PressAsync("Replace and import");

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
        await Expect(Page.Locator("#imports .badge")).ToHaveTextAsync(["undone", "dry run", "done"]);
        await Expect(Page.Locator("#imports")).ToContainTextAsync("1 new · 1 corrected · 1 with errors");
        await CheckPageAsync();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Only_a_reading_that_was_shown_replaces_a_stored_statement(bool hasScript)
    {
        if (!hasScript)
            await Page.RouteAsync("**/app.js*", route => route.AbortAsync());
        FilePayload Table(int cash) =>
            FileOf("firm.csv", $"edrpou,year,1165,1400,2000\n12345678,2022,{cash},{cash},9".Utf8());
        async Task<double?> StoredCashAsync() =>
            (await Client.Get("v1/enterprises/12345678/evaluations/2022")).Json.Number("statement.balance.end.1165");
        async Task SendAsync(string button)
        {
            // With no script the page is drawn anew, and a browser does not keep its files.
            if (!hasScript)
                await Page.SetInputFilesAsync("#files", Table(70_000));
            await PressAsync(button);
        }

        await OpenAsync("/imports");
        await Page.SetInputFilesAsync("#files", Table(50));
        await PressAsync("Import");
        await Expect(Page.Locator("#created b")).ToHaveTextAsync("1");

        await OpenAsync("/imports");
        await Page.SetInputFilesAsync("#files", Table(70_000));
        await PressAsync("Import");
        await Expect(Preview.Locator("td")).ToContainTextAsync(["Total assets: UAH 50", "Total assets: UAH 70.0m"]);
        await Page.SelectOptionAsync("#unit", "hryvnias");
        await Expect(Preview).ToHaveCountAsync(hasScript ? 0 : 1);
        await SendAsync(hasScript ? "Import" : "Replace and import");
        await Expect(Preview).ToContainTextAsync("Amounts in hryvnias were converted");
        Assert.Equal(50, await StoredCashAsync());

        await SendAsync("Replace and import");
        await Expect(Page.Locator("#revised b")).ToHaveTextAsync("1");
        Assert.Equal(70, await StoredCashAsync());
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
