using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class ListBrowserTests(Services services) : BrowserTest(services)
{
    private const string Book = "v1/books/main";

    private ILocator Total => Page.Locator("#new-total b");

    [Fact]
    public async Task A_book_is_replaced_only_by_the_reading_that_was_shown_and_confirmed()
    {
        var list = $"ЄДРПОУ;Тіло;Відсотки;{Markup.Replace("\"", "")}\n{Firms.Code(1)};2000;500;так\n";
        (await Client.Put(Book, $"edrpou,exposure\n{Firms.Code(1)},9000")).Expect(201);
        await OpenAsync("/books");
        await Page.FillAsync("#id", "main");
        await Page.SetInputFilesAsync("#file", FileOf("loans.csv", list.Utf8()));
        await PressAsync("Read the file");
        await Expect(Page.Locator("#reading [role=alert]")).ToContainTextAsync("B 'Тіло', which adds up to 2,000");
        await Expect(Page.Locator("#reading")).Not.ToContainTextAsync("columns=");
        await Expect(Page.Locator("[name=confirmed]")).ToHaveCountAsync(0);
        await CheckPageAsync();

        await Page.SelectOptionAsync("#column-C", "exposure");
        await Expect(Total).ToHaveTextAsync("UAH 500 thousand");
        await Page.SelectOptionAsync("#column-B", "exposure");
        await Expect(Total).ToHaveTextAsync("UAH 2.0m");
        await Page.SelectOptionAsync("#column-C", "exposure+");
        await Expect(Total).ToHaveTextAsync("UAH 2.5m");
        await Expect(Page.Locator("#stored-total b")).ToHaveTextAsync("UAH 9.0m");
        await Expect(Page.Locator("#exact-total")).ToContainTextAsync("UAH 2,500,000.00");
        await Expect(Page.Locator("#reading .notice").First).ToContainTextAsync("The file states no unit");
        await CheckPageAsync();
        await Page.SetViewportSizeAsync(375, 700);
        var sum = (await Page.Locator("#list-columns .taken .number").Last.BoundingBoxAsync())!;
        Assert.InRange(sum.X + sum.Width, 0, 375);

        // A colleague replaces the book meanwhile.
        (await Client.Put(Book, $"edrpou,exposure\n{Firms.Code(1)},3000")).Expect(200);
        await PressAsync("Replace the stored date");
        await Expect(Page.Locator("#stored-total b")).ToHaveTextAsync("UAH 3.0m");
        await Expect(Page.Locator("#reading [role=alert]")).ToContainTextAsync("Nothing was stored");
        Assert.Equal(3000, (await Client.Get(Book)).Json.Number("exposure"));

        await PressAsync("Replace the stored date");
        await Expect(Page.Locator("#total b")).ToHaveTextAsync("UAH 2.5m");
    }

    [Fact]
    public async Task A_sheet_is_chosen_and_another_file_starts_afresh()
    {
        await OpenAsync("/books");
        await Page.SetInputFilesAsync("#file", FileOf("months.xlsx", Repository.Case("books/sheet-per-month.xlsx")));
        await PressAsync("Read the file");
        await Expect(Page.Locator("#id[aria-invalid]")).ToBeFocusedAsync();
        await Page.FillAsync("#id", "main");
        await PressAsync("Read the file");
        await Page.SelectOptionAsync("#sheet", "01.11.2026");
        await Expect(Total).ToHaveTextAsync("UAH 3.2m");

        await Page.SetInputFilesAsync("#file", FileOf("other.csv", Repository.Case("books/granted-and-owed.csv")));
        await Expect(Page.Locator("#reading")).ToHaveCountAsync(0);
        await Page.ClickAsync("#show-reading");
        await Expect(Total).ToHaveTextAsync("UAH 6.0m");
        await FollowAsync("Cancel");
        (await Client.Get(Book)).Expect(404);
    }

    [Fact]
    public async Task The_columns_of_outcomes_and_the_order_of_their_dates_are_chosen()
    {
        var list = $"Ключ;Відкрито;Закрито\n{Firms.Code(1)};01/02/2024;01/03/2024\n";
        await OpenAsync("/models/outcomes");
        await Page.SetInputFilesAsync("#files", FileOf("cases.csv", list.Utf8()));
        await PressAsync("Read the file");
        await Page.SelectOptionAsync("#column-A", "edrpou");
        await Expect(Page.Locator("#reading [role=alert]")).ToContainTextAsync("which column has the date");
        await Page.SelectOptionAsync("#column-B", "date");
        await Expect(Page.Locator("#errors")).ToContainTextAsync("the day or the month first");
        await Page.SelectOptionAsync("#dateOrder", "dayFirst");
        await PressAsync("Store the outcomes");

        await Expect(Page.Locator("#stored h2")).ToHaveTextAsync("Outcomes stored: 1");
        Assert.Equal("2024-02-01", (await Client.Get("v1/outcomes")).Json.Text("items.0.date"));
    }
}
