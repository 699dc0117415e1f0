using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed partial class LoanBrowserTests(Services services) : BrowserTest(services)
{
    private const string Conclusion = "Підтримати <b>за умови</b> застави.\n\n</textarea>Переглянути за рік.";

    [Fact]
    public async Task An_analyst_goes_from_a_loan_to_a_printed_memo()
    {
        await OpenAsync("/loan");
        await Expect(Main).ToContainTextAsync("No enterprise is stored yet");
        await Client.Store(Applicants.Sound(1) with { Name = Markup });
        await OpenAsync("/loan");
        await CheckPageAsync();
        await FollowAsync(Markup);
        await Expect(Page.Locator("#capacity")).ToHaveTextAsync("UAH 2,179,000");

        await Page.FillAsync("#amount", "1,5 млн грн");
        await Page.FillAsync("#rate", "вісімнадцять");
        await Page.SelectOptionAsync("#use", "fixedAssets");
        await Page.FillAsync("#details", Markup);
        await Page.FillAsync("#conclusion", Conclusion);
        await FollowAsync("Rating and analysis");
        await Page.Locator(".tabs a", new() { HasTextString = "Loan" }).ClickAsync();
        await Expect(Page.Locator("#conclusion")).ToHaveValueAsync(Conclusion);
        await PressAsync("Calculate");
        await Expect(Page.Locator("#rate")).ToBeFocusedAsync();
        await CheckPageAsync();

        await Page.FillAsync("#rate", "18,5%");
        await Page.PressAsync("#rate", "Enter");
        await Expect(Main).ToContainTextAsync("UAH 1,500,000");
        await Expect(Page.Locator("#verdict")).ToContainTextAsync("within the bounds");
        await Expect(Page.Locator("#loan-warnings")).ToContainTextAsync("Under stress");
        await CheckPageAsync();

        await PressAsync("Prepare the memo");
        await Expect(Page.Locator("h1")).ToHaveTextAsync(Markup);
        await Expect(Page.Locator(".memo-conclusion p")).ToHaveTextAsync(Conclusion);
        await Expect(Main).ToContainTextAsync("Revision 1");
        await CheckPageAsync();
        Assert.Equal(2, await PrintedPagesAsync());
        Assert.EndsWith($"/loan/memo?year={Applicants.Year}", Page.Url, StringComparison.Ordinal);

        await Page.ClickAsync("#language");
        await PressAsync("Назад до розрахунку");
        await Expect(Page.Locator("#conclusion")).ToHaveValueAsync(Conclusion);
        await Expect(Page.Locator("#use")).ToHaveValueAsync("fixedAssets");
        await Expect(Page.Locator("#amount")).ToHaveValueAsync("1,5 млн грн");
    }

    [Fact]
    public async Task Rows_are_added_and_removed_and_each_remedy_can_be_applied()
    {
        var verdict = Page.Locator("#verdict");
        await Client.Store(Applicants.Sound(1));
        await OpenAsync($"/borrowers/{Firms.Code(1)}/loan");
        await Page.FillAsync("#amount", "4m");
        await PressAsync("Edit these terms");
        await Expect(Page.Locator("#row2-amount")).ToHaveValueAsync("2 000 000");
        await PressAsync("Add a pledge");
        await Expect(Page.Locator("#row3-asset")).ToBeFocusedAsync();
        await Page.SelectOptionAsync("#row3-asset", "equipment");
        await Page.FillAsync("#row3-amount", "5m");
        await PressAsync("Remove Existing facility 1");
        await ReloadAsync();
        await Expect(Page.Locator("#security")).ToContainTextAsync("UAH 2,500,000");
        await Expect(Page.Locator("#row1-amount")).ToHaveCountAsync(0);
        await CheckPageAsync();

        foreach (var remedy in (string[])["smallerAmount", "longerTerm", "moreEquity"])
        {
            await Page.FillAsync("#amount", remedy == "moreEquity" ? "1m" : "2.5m");
            if (remedy == "moreEquity")
            {
                await Page.GetByText("Bounds and stress").ClickAsync();
                await Page.FillAsync("[name='bounds.maxNetDebtToEbitda']", "1");
            }

            await Page.PressAsync("#amount", "Enter");
            await Expect(verdict).ToContainTextAsync("outside the bounds");
            await Page.WaitForLoadStateAsync();
            await Page.ClickAsync($"button[value={remedy}]");
            await Expect(verdict).ToContainTextAsync("within the bounds");
            await Page.WaitForLoadStateAsync();
        }

        await Expect(Page.Locator("[name='assumptions.newEquity']")).ToHaveValueAsync("300 000");
    }

    [Fact]
    public async Task The_fullest_memo_fits_two_pages_in_both_languages_at_a_readable_size()
    {
        var name = string.Concat(Enumerable.Repeat("ТОВАРИСТВО «ЩЕДРІ ЖНИВА» ", 40))[..Applicants.MaxNameLength];
        for (var year = 2018; year < 2022; year++)
            await Client.Store(Applicants.Sound(1) with { Year = year });
        (await Client.Store(Applicants.Wrecked(1) with { Year = 2022, Name = name })).Expect(201);
        (await Client.Post("v1/outcomes", $"edrpou,date\n{Firms.Code(1)},2023-05-01")).Expect(200);

        foreach (var language in new[] { "en", "uk" })
        {
            await OpenAsync($"/borrowers/{Firms.Code(1)}/loan?lang={language}");
            for (var row = 1; row < 5 && language == "en"; row++)
            {
                await PressAsync("Add a new facility");
                foreach (var (field, text) in new[] { ("amount", "1m"), ("term", "120"), ("rate", "20") })
                    await Page.FillAsync($"#row{row}-{field}", text);
            }

            if (language == "en")
            {
                await Page.Locator("summary", new() { HasTextString = "Assumptions" }).ClickAsync();
                foreach (var field in (string[])["addedEbitda", "upkeep", "newEquity"])
                    await Page.FillAsync($"[name='assumptions.{field}']", "1m");
            }

            await Page.FillAsync("#amount", "999 999 999 999,99");
            await Page.FillAsync("#details", new string('Щ', 200));
            await Page.FillAsync("#conclusion", string.Join('\n', Enumerable.Repeat(new string('Щ', 99), 15)));
            await Page.ClickAsync("button[formaction]");
            await Expect(Page.Locator(".memo")).ToHaveAttributeAsync("style", ReadableSize());

            Assert.Equal(2, await PrintedPagesAsync());
        }

        await CheckPageAsync();
    }

    /// <summary>Those before the appendix, which must add some of its own.</summary>
    private async Task<int> PrintedPagesAsync()
    {
        var appendix = Page.Locator(".memo-appendix");
        var all = await CountPagesAsync();
        await appendix.EvaluateAsync("part => part.hidden = true");
        var before = await CountPagesAsync();
        await appendix.EvaluateAsync("part => part.hidden = false");
        Assert.True(all > before);
        return before;
    }

    private async Task<int> CountPagesAsync()
    {
        var pdf = await Page.PdfAsync(new PagePdfOptions { PreferCSSPageSize = true });
        return A4Page().Count(System.Text.Encoding.Latin1.GetString(pdf));
    }

    [GeneratedRegex(@"/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]")]
    private static partial Regex A4Page();

    [GeneratedRegex(@"font-size: [6-9][.\d]*pt")]
    private static partial Regex ReadableSize();
}
