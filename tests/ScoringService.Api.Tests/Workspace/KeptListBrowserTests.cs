using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>Books and Outcomes keep what was typed and chosen.</summary>
public sealed class KeptListBrowserTests(Services services) : BrowserTest(services)
{
    [Fact]
    public async Task A_books_name_is_kept_until_it_is_stored_and_its_file_outlasts_a_change_of_language()
    {
        var file = FileOf("loans.csv", $"edrpou,exposure\n{Firms.Code(1)},9000".Utf8());
        await OpenAsync("/books");
        await Page.FillAsync("#id", "main");
        await Page.ClickAsync("#language");
        await Expect(Page.Locator("#resumed")).ToContainTextAsync("Їх ще не збережено");
        await Expect(Page.Locator("#id")).ToHaveValueAsync("main");
        await Page.SetInputFilesAsync("#file", file);
        await Page.ClickAsync("#show-reading");
        await Expect(Page.Locator("#reading")).ToBeVisibleAsync();
        await Page.FillAsync("#id", "other");

        await Page.ClickAsync(".brand");
        await GoBackAsync();
        await ReloadAsync();
        await Expect(Page.Locator("#id")).ToHaveValueAsync("other");
        await Expect(Page.Locator("#file-forgotten")).ToBeVisibleAsync();
        await Page.SetInputFilesAsync("#file", file);
        await Page.ClickAsync("#show-reading");
        await Page.SelectOptionAsync("#unit", "hryvnias");
        await Expect(Page.Locator("#unit [selected]")).ToHaveAttributeAsync("value", "hryvnias");

        await Page.ClickAsync("#language");
        await Expect(Page.Locator("#new-total b")).ToHaveTextAsync("UAH 9 thousand");
        await Expect(Page.Locator("#language")).ToHaveTextAsync("Українська");
        await CheckPageAsync();
        await PressAsync("Store the book");
        await Expect(Page).ToHaveURLAsync(Service.Url + "/?book=other");
        Assert.Equal(9, (await Client.Get("v1/books/other")).Json.Number("exposure"));
        await OpenAsync("/books");
        await Expect(Page.Locator("#id")).ToHaveValueAsync("");
    }

    [Fact]
    public async Task Outcomes_and_a_changed_date_outlast_a_change_of_language()
    {
        await OpenAsync("/models/outcomes");
        await Page.SetInputFilesAsync("#files", FileOf("o.csv", $"edrpou,date\n{Firms.Code(1)},2023-05-01".Utf8()));
        await PressAsync("Read the file");
        await Expect(Page.Locator("#reading")).ToBeVisibleAsync();
        await Page.ClickAsync("#language");
        await Expect(Page.Locator("html")).ToHaveAttributeAsync("lang", "uk");
        await Page.ClickAsync("[name=confirmed]");
        await Expect(Page.Locator("#reading")).ToHaveCountAsync(0);

        var path = $"/models/outcomes/stored/{Firms.Code(1)}";
        await OpenAsync(path);
        await Page.FillAsync("#date", "2023-06-02");
        await Page.ClickAsync("#language");
        await Expect(Page.Locator("#resumed")).ToContainTextAsync("It is not saved");
        await Expect(Page.Locator("#date")).ToHaveValueAsync("2023-06-02");
        Assert.Equal("2023-05-01", (await Client.Get("v1/outcomes")).Json.Text("items.0.date"));

        await Page.ClickAsync("[data-saves]");
        await Page.WaitForURLAsync("**/*done=corrected");
        Assert.Equal("2023-06-02", (await Client.Get("v1/outcomes")).Json.Text("items.0.date"));
        Assert.Equal(0, await Page.EvaluateAsync<int>("sessionStorage.length"));
    }
}
