using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class LoanBookBrowserTests(Services services) : BrowserTest(services)
{
    [Fact]
    public async Task A_month_is_uploaded_with_its_rates_and_a_wrong_date_is_deleted()
    {
        var list = $"""
            Кредити станом на 30.11.2024, тис. грн
            Назва;ЄДРПОУ;Договір;Валюта;Борг;Днів прострочення;Вид застави;Вартість застави
            {Markup.Replace("\"", "")};{Firms.Code(1)};К-1;USD;100;45;Обладнання;3000
            ;;;;;;Квартира;700
            """;
        (await Client.Put("v1/books/main?asOf=2024-12-31", "[32129]")).Expect(201);
        await OpenAsync("/books?id=main");
        await Page.SetInputFilesAsync("#file", FileOf("loans.csv", list.Utf8()));
        await PressAsync("Read the file");
        await Expect(Page.Locator("#reading [role=alert]")).ToContainTextAsync("it has no rate");
        await Page.FillAsync("#rates", "USD 41,5");
        await PressAsync("Read again");
        await Expect(Page.Locator("#reading [role=alert]")).ToContainTextAsync("Choose whether foreign loans");
        await Page.SelectOptionAsync("#equivalents", "false");

        await Expect(Page.Locator("#new-past-due b")).ToHaveTextAsync("UAH 4.2m");
        await Expect(Page.Locator("#new-pledges b")).ToHaveTextAsync("UAH 3.7m");
        await Expect(Page.Locator("#first-rows")).ToContainTextAsync("USD, 45 days past due");
        await Expect(Page.Locator("#reading")).ToContainTextAsync("the book has a later date");
        await CheckPageAsync();
        await PressAsync("Store the book");
        await Page.WaitForURLAsync("**asOf=2024-11-30");

        await OpenAsync("/books");
        await Page.ClickAsync("#books a[href*=dates]");
        await CheckPageAsync();
        await Page.ClickAsync("[popovertarget=remove-2024-12-31] >> nth=0");
        await Page.ClickAsync("#remove-2024-12-31 .danger");
        await Expect(Page.Locator("#book-dates tbody tr")).ToHaveCountAsync(1);
        Assert.Equal(4150, (await Client.Get("v1/books/main")).Json.Number("exposure"));
    }

    [Fact]
    public async Task Defaults_are_uploaded_and_cured_and_their_rates_go_into_the_policy()
    {
        await Client.Post("v1/imports", Firms.Many(150).ToNdjson());
        var list =
            "ЄДРПОУ;Дата дефолту\n"
            + string.Join('\n', Enumerable.Range(1, 15).Select(n => $"{Firms.Code(n)};01.06.2023"));
        await OpenAsync("/models/defaults");
        await Page.SetInputFilesAsync("#files", FileOf("defaults.csv", list.Utf8()));
        await PressAsync("Read the file");
        await PressAsync("Store the defaults");
        await Expect(Page.Locator("#stored h2")).ToHaveTextAsync("Defaults stored: 15");

        await FollowAsync("List the firms");
        await Page.FillAsync("#edrpou", $"{Firms.Code(16)}");
        await Page.FillAsync("#date", "2023-07-01");
        await PressAsync("Record");
        await CheckPageAsync();
        await Page.ClickAsync("#outcomes td a");
        await Page.FillAsync("#endedOn", "2024-02-01");
        await PressAsync("Save the dates");
        await Expect(Page.Locator(".notice.done")).ToContainTextAsync("are saved");
        Assert.Equal(
            "2024-02-01",
            (await Client.Get($"v1/defaults?edrpou={Firms.Code(16)}")).Json.Text("items.0.curedOn")
        );

        await OpenAsync("/models/backtest");
        await Page.ClickAsync("#backtest button");
        await Expect(Page.Locator("#failures b")).ToHaveTextAsync("16");
        await CheckPageAsync();
        await Page.ClickAsync("#offer-rates");
        await Expect(Page.Locator("#offered")).ToBeVisibleAsync();
        await Page.ClickAsync("form.policy [data-saves]");
        await Expect(Page.Locator("#version")).ToContainTextAsync("Version 1");

        var report = (await Client.Post("v1/backtests", """{"year":2022,"event":"default"}""")).Json;
        Assert.Equal(1, report.Number("defaultRates.policyVersion"));
        Assert.All(report.List("defaultRates.grades"), one =>
            Assert.Equal(one.Number("suggested"), one.Number("policyProbability"), 9)
        );
    }
}
