using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public class KeyBrowserTests(Services services) : BrowserTest(services)
{
    [Fact]
    public async Task The_first_key_is_shown_once_and_revoking_it_is_warned_against()
    {
        await OpenAsync("/keys");
        await Page.GetByLabel("Name").FillAsync("<b>root</b>");
        await Page.GetByLabel("Days until it expires").FillAsync("90");
        await Page.GetByLabel("read:").CheckAsync();
        await PressAsync("Make the key");
        await Expect(Main).ToContainTextAsync("The first key must have");
        await Page.GetByLabel("admin:").CheckAsync();
        await PressAsync("Make the key");
        var secret = await Page.Locator("#secret").InnerTextAsync();

        await OpenAsync("/keys");
        await Page.Locator("#key").FillAsync(secret);
        await Page.Locator("#key").PressAsync("Enter");
        await Expect(Page.Locator("tbody")).ToContainTextAsync("<b>root</b>");
        await Expect(Page.Locator("tbody")).Not.ToContainTextAsync("—");
        await Expect(Main).Not.ToContainTextAsync(secret);
        await CheckPageAsync();
        await Page.Locator("tbody button").First.ClickAsync();
        await Expect(Page.Locator(".confirmation")).ToContainTextAsync("keys create");
        await PressAsync("Revoke the key");

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Sign in");
    }
}
