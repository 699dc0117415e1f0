using System.Text;
using Microsoft.Playwright;
using Npgsql;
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
        await CheckPageAsync();
        Assert.Equal(before, (await Client.Stored(stored)).Content());
        (await Client.Get("v1/enterprises/12345678")).Expect(404);
        await PressAsync("Replace and import");

        await Expect(Page.Locator("h1")).ToHaveTextAsync(FileName);
        await Expect(Page.Locator(".tile:not(#warned) b")).ToHaveTextAsync(["1", "1", "0", "1", "0"]);
        await Expect(Page.Locator("#errors tbody tr")).ToContainTextAsync(FileName + ", row 4");
        await Expect(Page.Locator("#filings")).ToContainTextAsync(Markup);
        await CheckPageAsync();

        await FollowAsync("Undo this import…");
        await Expect(Main).ToContainTextAsync("1 filing will be withdrawn");
        await Expect(Main).ToContainTextAsync("1 filing will go back");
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
        async Task SendAsync(int cash)
        {
            await Page.SetInputFilesAsync("#files", Table(cash));
            await PressAsync("Import");
            await WaitForEndAsync(hasScript);
        }

        await OpenAsync("/imports");
        await SendAsync(50);
        await Expect(Page.Locator("#created b")).ToHaveTextAsync("1");

        await OpenAsync("/imports");
        await Page.GetByText("Options").ClickAsync();
        await Page.FillAsync("#name", "Млин & Ко");
        await SendAsync(70_000);
        await Expect(Preview.Locator("td")).ToContainTextAsync(["Total assets: UAH 50", "Total assets: UAH 70.0m"]);
        await PressAsync("Change the options");
        await Expect(Page.Locator("#name")).ToHaveValueAsync("Млин & Ко");
        await Page.SelectOptionAsync("#unit", "hryvnias");
        await SendAsync(70_000);
        await Expect(Preview).ToContainTextAsync("Amounts in hryvnias were converted");
        Assert.Equal(50, await StoredCashAsync());

        await PressAsync("Replace and import");
        await WaitForEndAsync(hasScript);
        await Expect(Page.Locator("#revised b")).ToHaveTextAsync("1");
        Assert.Equal(70, await StoredCashAsync());
    }

    [Fact]
    public async Task A_dry_run_is_imported_by_its_button_and_the_import_outlives_its_page_or_is_cancelled()
    {
        await using var writes = new NpgsqlConnection(
            Service.Settings["ConnectionStrings__Scoring"] + ";Pooling=false"
        );
        await writes.OpenAsync();
        async Task HoldWritesAsync(bool holds)
        {
            var sql = $"SELECT pg_advisory_{(holds ? "lock" : "unlock")}({0x5C0_0002}, 0)";
            await using var command = new NpgsqlCommand(sql, writes);
            await command.ExecuteNonQueryAsync();
        }

        await OpenAsync("/imports");
        await Page.CheckAsync("#dryRun");
        await Page.SetInputFilesAsync("#files", FileOf("year.ndjson", Firms.Many(60).ToNdjson()));
        await PressAsync("Import");
        await Expect(Page.Locator("#created b")).ToHaveTextAsync("60");
        await HoldWritesAsync(true);
        await PressAsync("Import these files");
        await Expect(Page.Locator("#import-progress progress")).ToHaveAttributeAsync("value", "50");
        await CheckPageAsync();
        var silence = Page.Locator("#import-progress [role=alert]");
        await Expect(silence).ToBeHiddenAsync();
        await Page.RouteAsync("**/progress*", route => route.AbortAsync());
        await Expect(silence).ToBeVisibleAsync();
        await Page.UnrouteAsync("**/progress*");
        await Expect(silence).ToBeHiddenAsync();
        var address = Page.Url;
        Assert.DoesNotContain("Undo", (await Client.Get(new Uri(address).AbsolutePath + "/undo")).Text);
        await Page.GotoAsync("about:blank");
        await HoldWritesAsync(false);
        await Shell.UntilAsync(async () => (await Client.Get("v1/evaluations")).Lines.Count() == 60);
        await Page.GotoAsync(address);
        await Expect(Page.Locator("#filings tbody tr")).ToHaveCountAsync(10);

        await HoldWritesAsync(true);
        await OpenAsync("/imports");
        await Page.SetInputFilesAsync("#files", FileOf("other.ndjson", Firms.Many(60, 2021).ToNdjson()));
        await PressAsync("Import");
        await PressAsync("Cancel the import");
        await Expect(Main).ToContainTextAsync("before it stored anything");
        await HoldWritesAsync(false);
        await FollowAsync("All imports");
        await Expect(Page.Locator("#imports .badge")).ToContainTextAsync(["cancelled", "done"]);
        Assert.Equal(60, (await Client.Get("v1/evaluations")).Lines.Count());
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
            await WaitForEndAsync(hasScript);
            await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("holds no balance sheet");
            await FollowAsync("Send files again…");
            await Expect(Page.Locator("#dryRun")).ToBeCheckedAsync();

            string[] forms = ["s01-form1.xml", "s01-form2.xml"];
            await Page.SetInputFilesAsync(
                "#files",
                forms.Select(name => FileOf(name, Repository.Sample("xml/" + name)))
            );
            await PressAsync("Import");
            await WaitForEndAsync(hasScript);
            await Expect(Page.Locator("h1")).ToHaveTextAsync("s01-form1.xml and 1 more file");
            await Expect(Page.Locator("#created b")).ToHaveTextAsync("1");
            await Expect(Main).ToContainTextAsync("This was a dry run");
            await Expect(Main).Not.ToContainTextAsync("Undo");
        }

        Assert.Empty((await Client.Get("v1/enterprises")).Json.List("items"));
    }

    /// <summary>With no script, the page of a running import is refreshed by hand.</summary>
    private async Task WaitForEndAsync(bool hasScript)
    {
        await Expect(Page.GetByRole(AriaRole.Link, new() { Name = "All imports" })).ToBeVisibleAsync();
        while (!hasScript && await Page.Locator("#import-progress").CountAsync() > 0)
            await ReloadAsync();
        await Expect(Page.Locator("#import-progress")).ToHaveCountAsync(0);
    }
}
