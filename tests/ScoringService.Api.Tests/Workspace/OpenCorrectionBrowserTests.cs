using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>A year changes while its correction is open.</summary>
public sealed class OpenCorrectionBrowserTests(Services services) : BrowserTest(services)
{
    [Fact]
    public async Task A_correction_that_was_left_open_meets_a_colleagues_and_its_question_outlasts_a_reload()
    {
        var opened = Applicants.Sound(1);
        await Client.Store(opened with { InflationPercent = 5 });
        await OpenAsync($"/borrowers/{opened.Edrpou}/evaluations/{opened.Year}/correct");
        await Page.FillAsync("#inflationPercent", "6");
        await PressAsync("Assess");
        await Expect(Page.Locator("#result")).ToBeVisibleAsync();
        await FollowAsync("Borrowers");
        await Client.Store(opened with { InflationPercent = 7, Name = Markup });
        await Page.GoBackAsync();
        await Expect(Page.Locator("#result")).ToBeVisibleAsync();

        await PressAsync("Save");
        await Expect(Page.Locator("#taken")).ToHaveTextAsync($"Name: blank → {Markup}");
        await CheckPageAsync();
        await Page.ReloadAsync();
        await Page.GetByLabel("Yours: 6").CheckAsync();
        await PressAsync("Save as a new revision");
        await Expect(Page).ToHaveURLAsync(new Regex("saved=3$"));

        var stored = (await Client.Get(Calls.PathOf(opened))).Json;
        Assert.Equal((6, Markup), (stored.Number("statement.inflationPercent"), stored.Text("statement.name")));
    }

    [Fact]
    public async Task A_correction_outlasts_the_withdrawal_of_its_year()
    {
        var opened = Applicants.Sound(1);
        await Client.Store(opened);
        await OpenAsync($"/borrowers/{opened.Edrpou}/evaluations/{opened.Year}/correct");
        await Page.FillAsync("#kved", "47.11");
        (await Client.Call(HttpMethod.Delete, Calls.PathOf(opened))).Expect(204);

        await Page.ReloadAsync();
        await Expect(Page.Locator("#kved")).ToHaveValueAsync("47.11");
        await PressAsync("Save");

        await Expect(Page.Locator("#questions")).ToContainTextAsync("was withdrawn while you worked");
    }
}
