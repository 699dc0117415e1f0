using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class QuarterBrowserTests(Services services) : BrowserTest(services)
{
    private ILocator Heading => Page.Locator(".heading");

    [Fact]
    public async Task A_dropped_quarter_is_assessed_on_the_stored_year_and_carried_to_the_memo()
    {
        await Client.Store(Farm.Year);
        await OpenAsync("/assessments/new");
        await Page.Locator("input[type=file]").SetInputFilesAsync(FileOf("half.json", Farm.HalfYear.ToJson().Utf8()));
        await PressAsync("Put on the form");
        await Expect(Page.Locator("[name=months]")).ToHaveValueAsync("6");

        await PressAsync("Assess");
        await Expect(Page.Locator("#result")).ToContainTextAsync("those of the last twelve months");
        await PressAsync("Save");
        await Expect(Main).ToContainTextAsync("The statements for the first 6 months of 2025 are stored");

        await OpenAsync("/borrowers");
        await Expect(Page.Locator("#found")).ToContainTextAsync("2025 (6 mo.)");
        await FollowAsync(Farm.Year.Name!);
        await Expect(Heading)
            .ToContainTextAsync(new Regex(@"first 6 months of 2025 · Period ended .+, \d+ months ago"));
        await Expect(Page.Locator(".fs-bars").First)
            .ToHaveAttributeAsync("aria-label", new Regex("2024: 100.+; 06.2025: 101"));
        await CheckPageAsync();

        await Page.Locator(".tabs").GetByText("Loan").ClickAsync();
        await Page.Locator("[name=amount]").FillAsync("5m");
        await PressAsync("Calculate");
        await PressAsync("Prepare the memo");
        await Expect(Page.Locator(".memo header").First).ToContainTextAsync("2025 (6 mo.) · Period ended");
        await Expect(Page.Locator(".memo")).ToContainTextAsync("12 mo. to");
    }

    [Fact]
    public async Task A_pasted_quarter_brings_its_months_and_last_years_column()
    {
        const string Block = """
            Код рядка|За 9 місяців 2025 року|За 9 місяців 2024 року
            2000|50 000|45 000
            2050|48 000|44 000
            """;
        await OpenAsync("/assessments/new");
        await Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await Page.Locator("[name='income.2000']").ClickAsync();
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", Block.Replace('|', '\t'));
        await Page.Keyboard.PressAsync("Control+v");

        await PressAsync("Paste");

        await Expect(Page.Locator("[name=months]")).ToHaveValueAsync("9");
        await Expect(Page.Locator("[name='previousIncome.2000']")).ToHaveValueAsync("45 000");
    }

    [Fact]
    public async Task A_quarter_is_corrected_withdrawn_and_restored()
    {
        await Client.Store(Farm.Year);
        await Client.Store(Farm.HalfYear);
        await OpenAsync(Farm.Page);

        await FollowAsync("Correct the figures");
        await Expect(Page.Locator("[name=months]")).Not.ToBeEditableAsync();
        await Page.Locator("[name=kved]").FillAsync("01.13");
        await PressAsync("Save");
        await Expect(Page).ToHaveURLAsync($"{Service.Url}{Farm.Page}?year=2025&months=6&saved=2");

        await PressAsync("Withdraw…");
        await PressAsync("Withdraw the first 6 months of 2025");
        await Expect(Main).ToContainTextAsync("The period was withdrawn.");
        Assert.Equal(12, (await Client.Get($"v1/enterprises/{Farm.Year.Edrpou}/current").Json()).Number("months"));

        await PressAsync("Restore the first 6 months of 2025");
        await Expect(Main).ToContainTextAsync("as revision 4");
        await FollowAsync("2024");
        await Expect(Main).ToContainTextAsync("The latest statements are for the first 6 months of 2025.");
    }
}
