using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public class PolicyBrowserTests(Services services) : BrowserTest(services)
{
    private const string Save = "Save the policy";

    [Fact]
    public async Task Percentages_are_stored_as_shares_and_a_colleagues_change_is_kept()
    {
        await OpenAsync("/policy");
        await Expect(Main).ToContainTextAsync("are not default rates");
        await Page.GetByLabel("Default probability, A, %").FillAsync("0,5");
        await Page.GetByLabel("Land, %").FillAsync("135");
        await Page.GetByLabel("D at best after").FillAsync("45");
        await Page.GetByLabel("Name of a new kind").FillAsync("Зерно на елеваторі");
        await Page.GetByLabel("Its share").FillAsync("30");
        await ReloadAsync();

        await PressAsync(Save);
        await Expect(Main).ToContainTextAsync("Enter a number from 0 to 100.");
        await Page.GetByLabel("Land, %").FillAsync("25");
        await Client.Put("v1/policy", """{"cureDays":90}""").Json();
        await PressAsync(Save);
        await Expect(Main).ToContainTextAsync("changed meanwhile");
        await Expect(Page.GetByLabel("Stays in default")).ToHaveValueAsync("90");
        await PressAsync(Save);

        await Expect(Main).ToContainTextAsync("Version 2 now holds.");
        await Expect(Page.Locator("#history")).ToContainTextAsync("Land, %: 35 → 25");
        var policy = await Client.Get("v1/policy").Json();
        string[] paths =
        [
            "defaultProbability.A",
            "collateral.Зерно на елеваторі",
            "pastDue.caps.1.overDays",
            "cureDays",
        ];
        Assert.Equal(["0.005", "0.3", "45", "90"], paths.Select(policy.Text));
        await CheckPageAsync();
    }
}
