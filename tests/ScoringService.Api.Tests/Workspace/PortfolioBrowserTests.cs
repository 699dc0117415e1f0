using ClosedXML.Excel;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class PortfolioBrowserTests(Services services) : BrowserTest(services)
{
    private ILocator Rows => Page.Locator("#listed tbody tr");

    [Fact]
    public async Task A_book_is_uploaded_and_followed_to_a_borrower_and_a_name_stays_text()
    {
        var filings = Firms.Many(30, 2021).Concat(Firms.Many(30)).ToList();
        filings.Add(Firms.Generate(31) with { Name = Markup });
        filings.Add(Firms.Generate(1, 2023));
        (await Client.Post("v1/imports", filings.ToNdjson())).Expect(201);
        await Client.Post("v1/outcomes", $"edrpou,date\n{Firms.Code(31)},2023-03-01");
        var loans = string.Concat(Enumerable.Range(1, 32).Select(n => $"{Firms.Code(n)};1 000,00\n"));
        var book = FileOf("кредити.csv", $"Код ЄДРПОУ;Заборгованість\n{loans}{Firms.Code(31)};500\n".Utf8());

        // The one firm that has filed for 2023 does not choose the year.
        await OpenAsync("/");
        await Expect(Page.Locator("h1")).ToHaveTextAsync("All stored firms");
        await Expect(Page.Locator("#stale")).ToContainTextAsync("Statements for 2022 are stale");
        await CheckPageAsync();
        var move = (await Client.Get("v1/portfolio?year=2022")).Json.List("gradeMoves")[0];
        await Page.Locator("#moves td a").First.ClickAsync();
        await Expect(Page.Locator("#firms h2")).ToHaveTextAsync($"{move["from"]} → {move["to"]}");
        await Expect(Rows).ToHaveCountAsync((int)move.Number("firms"));
        await FollowAsync("Grade D, E or in bankruptcy");
        await Expect(Page.Locator("#listed tbody th").First).ToHaveTextAsync(Markup);
        using var grades = await DownloadAsync("Export to Excel");
        Assert.Equal(["Grades", "Moves between grades", "Watch list"], grades.Worksheets.Select(sheet => sheet.Name));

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
        await Expect(Page.Locator("#total b")).ToHaveTextAsync("UAH 32.5 thousand");

        await FollowAsync("List them");
        await FollowAsync("Next page");
        await Expect(Rows).ToHaveCountAsync(6);
        await Expect(Rows.Filter(new() { HasText = "stale" })).ToHaveCountAsync(5);
        await Page.ClickAsync("#language");
        await FollowAsync("Огляд");
        using (var figures = await DownloadAsync("Таблиця показників"))
            Assert.Contains(figures.Worksheet("Показники").Column(2).CellsUsed(), cell => cell.GetText() == Markup);
        await Page.ClickAsync("#in-default");
        await CheckPageAsync();
        await FollowAsync(Markup);
        await Expect(Page.Locator("h1")).ToHaveTextAsync(Markup);
        await Expect(Page.Locator("#final-why")).ToHaveTextAsync("У процедурі банкрутства з 01.03.2023.");

        await OpenAsync("/?lang=en");
        await FollowAsync("Books");
        await PressAsync("Delete");
        await CheckPageAsync();
        await PressAsync("Delete the book");
        await Expect(Page.Locator("#books")).ToHaveCountAsync(0);
        Assert.Equal(404, (await OpenAsync("/?book=Малий бізнес"))!.Status);
    }

    [Fact]
    public async Task The_months_work_is_done_on_the_samples()
    {
        await OpenAsync("/");
        await PressAsync("Load the sample firms");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Month's report" }).ClickAsync();
        await Expect(Page.Locator("#notices")).ToContainTextAsync("not an allowance under IFRS 9");
        await CheckPageAsync();
        await Page.SetViewportSizeAsync(375, 700);
        await Expect(Page.Locator("#to-cautions")).ToBeVisibleAsync();
        Assert.True(
            (await Page.Locator("#total").BoundingBoxAsync())!.Y
                < (await Page.Locator("#cautions").BoundingBoxAsync())!.Y
        );
        await Page.SetViewportSizeAsync(1366, 768);

        await Page.ClickAsync("#watched");
        await Rows.First.Locator("[name=note]").FillAsync(Markup);
        await Rows.Nth(1).Locator("[name=note]").FillAsync("Still typing");
        await Rows.First.Locator("button").ClickAsync();
        await Expect(Rows.First.Locator(".review")).ToContainTextAsync(Markup);
        await Expect(Rows.Nth(1).Locator("[name=note]")).ToHaveValueAsync("Still typing");
        await CheckPageAsync();
        var reviewed = await Rows.First.GetAttributeAsync("id");
        await Page.Locator(".chips a", new() { HasText = "Not reviewed" }).ClickAsync();
        await Expect(Page.Locator($"#{reviewed}")).ToHaveCountAsync(0);

        await FollowAsync("Change");
        await CheckPageAsync();
        await FollowAsync("Stress test");
        await Page.FillAsync("#collateralFall", "130");
        await PressAsync("Run the stress test");
        await Expect(Page.Locator("#collateralFall-note")).ToHaveTextAsync("Enter a number from 0 to 100.");
        await Page.FillAsync("#collateralFall", "30");
        await PressAsync("Run the stress test");
        await Expect(Page.Locator("#rises tbody tr")).ToHaveCountAsync(20);
        await CheckPageAsync();

        await PressAsync("Close the month");
        await PressAsync("Close it");
        await Expect(Page.Locator("#closed")).ToBeVisibleAsync();
        var loss = await Page.Locator("#loss b").InnerTextAsync();
        (await Client.Put("v1/policy", """{"minLossShare":0.9}""")).Expect(200);
        await FollowAsync("Report for the board");
        await Expect(Page.Locator("#loss b")).ToHaveTextAsync(loss);
        await CheckPageAsync();
        await GoBackAsync();
        await PressAsync("Reopen the month");
        await PressAsync("Reopen it");
        await Expect(Page.Locator("#loss b")).Not.ToHaveTextAsync(loss);

        await Page.SelectOptionAsync("#asOf", new SelectOptionValue { Index = 3 });
        await Expect(Page.Locator("#total")).ToBeHiddenAsync();
        await PressAsync("Show");
        await FollowAsync("Change");
        await Expect(Page.Locator("#change")).ToContainTextAsync("first date");
    }

    private async Task<XLWorkbook> DownloadAsync(string link)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => FollowAsync(link));
        return new XLWorkbook(new MemoryStream(await File.ReadAllBytesAsync(await download.PathAsync())));
    }
}
