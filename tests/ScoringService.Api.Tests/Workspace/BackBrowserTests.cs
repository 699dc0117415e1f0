using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>Back never shows figures that have been withdrawn since.</summary>
public sealed class BackBrowserTests(Services services) : BrowserTest(services)
{
    [Theory]
    [InlineData("", true)]
    [InlineData("/report", true)]
    [InlineData("/loan", true)]
    [InlineData("/report", false)]
    public async Task A_page_that_is_come_back_to_is_loaded_again(string below, bool isFromMemory)
    {
        var before = Applicants.Sound(1) with { Year = 2019 };
        await Client.Store(before);
        await Client.Store(before with { Year = 2020 });
        await OpenAsync($"/borrowers/{before.Edrpou}{below}");
        var years = Page.Locator("main :is(th, .years a)", new() { HasText = "2019" });
        await Expect(years).Not.ToHaveCountAsync(0);
        if (!isFromMemory)
            await OpenAsync("/borrowers");
        (await Client.Call(HttpMethod.Delete, Calls.PathOf(before))).Expect(204);

        // Playwright turns the back-forward cache off, so its event is sent by hand.
        if (isFromMemory)
            await Page.EvaluateAsync("dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))");
        else
            await GoBackAsync();

        await Expect(years).ToHaveCountAsync(0);
        await Expect(Page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToContainTextAsync($"{before.Edrpou}");
    }
}
