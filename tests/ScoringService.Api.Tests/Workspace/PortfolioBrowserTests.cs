using ClosedXML.Excel;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class PortfolioBrowserTests(Services services) : BrowserTest(services)
{
    [Fact]
    public async Task A_book_is_uploaded_and_followed_to_its_watch_list_and_a_name_stays_text()
    {
        var filings = Firms.Many(30, 2021).Concat(Firms.Many(30)).ToList();
        filings.Add(Firms.Generate(31) with { Name = Markup });
        (await Client.Post("v1/imports", filings.ToNdjson())).Expect(201);
        await Client.Post("v1/outcomes", $"edrpou,date\n{Firms.Code(31)},2023-03-01");
        var loans = string.Concat(Enumerable.Range(1, 32).Select(n => $"{Firms.Code(n)};1 000,00\n"));
        var book = FileOf("кредити.csv", $"Код ЄДРПОУ;Заборгованість\n{loans}{Firms.Code(31)};500\n".Utf8());

        await OpenAsync("/");
        await Expect(Page.Locator("h1")).ToHaveTextAsync("All stored firms");
        await CheckPageAsync();
        await FollowAsync("Upload a book");
        await Page.FillAsync("#id", "Малий бізнес");
        await Page.SetInputFilesAsync("#file", book);
        await PressAsync("Read the file");
        await Expect(Page.Locator("[role=alert]")).ToContainTextAsync("кредити.csv, row 34");
        await Expect(Page.Locator("#id")).ToHaveValueAsync("Малий бізнес");
        await CheckPageAsync();
        await Page.CheckAsync("#sum");
        await Expect(Page.Locator("#new-total b")).ToHaveTextAsync("UAH 32.5m");
        await Page.SelectOptionAsync("#unit", "hryvnias");
        await Expect(Page.Locator("#new-total b")).ToHaveTextAsync("UAH 32.5 thousand");
        await PressAsync("Store the book");
        await Expect(Page.Locator("#total")).ToBeVisibleAsync();

        var portfolio = (await Client.Get("v1/portfolio?book=Малий бізнес&limit=25")).Expect(200).Json;
        var reasons = portfolio.List("watchList.items").Select(firm => firm.Text("reason.text")!);
        await Expect(Page.Locator("#total b")).ToHaveTextAsync("UAH 32.5 thousand");
        await Expect(Page.Locator("#listed td.reason")).ToHaveTextAsync(reasons);
        await Expect(Page.Locator("#listed tbody th").First).ToHaveTextAsync(Markup);
        await CheckPageAsync();

        var move = portfolio.List("gradeMoves")[0];
        await Page.Locator("#moves td a").First.ClickAsync();
        await Expect(Page.Locator("#firms h2")).ToHaveTextAsync($"{move["from"]} → {move["to"]}");
        await Expect(Page.Locator("#listed tbody tr")).ToHaveCountAsync((int)move.Number("firms"));
        await Page.ClickAsync("#grades tfoot a");
        await FollowAsync("Next page");
        await Expect(Page.Locator("#listed tbody tr")).ToHaveCountAsync(7);
        await Page.ClickAsync("#language");
        var download = await Page.RunAndWaitForDownloadAsync(() => PressAsync("Експорт в Excel"));
        using var workbook = new XLWorkbook(new MemoryStream(await File.ReadAllBytesAsync(await download.PathAsync())));
        Assert.Equal(Markup, workbook.Worksheet("Список спостереження").Cell("B2").GetText());
        download = await Page.RunAndWaitForDownloadAsync(() => PressAsync("Таблиця показників"));
        using var figures = new XLWorkbook(new MemoryStream(await File.ReadAllBytesAsync(await download.PathAsync())));
        Assert.Equal("figures-2022.xlsx", download.SuggestedFilename);
        Assert.Equal(Markup, figures.Worksheet("Показники").Cell("B32").GetText());
        await Page.Locator("#grades tr", new() { HasText = "Банкрутство" }).Locator("a").First.ClickAsync();
        await FollowAsync(Markup);
        await Expect(Page.Locator("h1")).ToHaveTextAsync(Markup);

        await OpenAsync("/?lang=en");
        await Page.SelectOptionAsync("#year", "2021");
        await Expect(Page.Locator("#total")).ToBeHiddenAsync();
        download = await Page.RunAndWaitForDownloadAsync(() => PressAsync("Export to Excel"));
        Assert.Equal("portfolio-2021.xlsx", download.SuggestedFilename);
        await PressAsync("Show");
        await Expect(Main).ToContainTextAsync("None of these firms has statements for 2020");
        await FollowAsync("Books");
        await PressAsync("Delete");
        await CheckPageAsync();
        await PressAsync("Delete the book");
        await Expect(Page.Locator("#books")).ToHaveCountAsync(0);
        Assert.Equal(404, (await OpenAsync("/?book=Малий бізнес"))!.Status);
    }
}
