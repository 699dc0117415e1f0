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
        await GoBackAsync();
        await Expect(Page.Locator("#result")).ToBeVisibleAsync();

        await PressAsync("Save");
        await Expect(Page.Locator("#taken")).ToHaveTextAsync($"Name: blank → {Markup}");
        await CheckPageAsync();
        await ReloadAsync();
        await Page.GetByLabel("Yours: 6").CheckAsync();
        await PressAsync("Save as a new revision");
        await Expect(Page).ToHaveURLAsync(new Regex("saved=3$"));

        var stored = (await Client.Get(Calls.PathOf(opened))).Json;
        Assert.Equal((6, Markup), (stored.Number("statement.inflationPercent"), stored.Text("statement.name")));
    }

    [Fact]
    public async Task The_chosen_figure_is_the_one_in_the_cell_the_sums_the_rating_and_the_store()
    {
        var opened = Applicants.Sound(1);
        var path = Calls.PathOf(opened);
        await Client.Store(opened);
        await OpenAsync($"/borrowers/{opened.Edrpou}/evaluations/{opened.Year}/correct");
        var cell = Page.Locator("[name='end.1100']");
        await cell.FillAsync("900");
        var theirs = (await Client.Get(path)).Json["statement"]!;
        (theirs["balance"]!["end"]!["1100"], theirs["balance"]!["end"]!["1165"]) = (1600, 400);
        (await Client.Put(path, theirs.ToString())).Expect(200);
        await PressAsync("Save");
        await Expect(Page.Locator("#merge")).ToBeVisibleAsync();
        await Expect(Page.Locator("#sums .fails")).ToBeVisibleAsync();

        await Page.GetByLabel("local user: 1 600").CheckAsync();
        await Expect(cell).ToHaveValueAsync("1 600");
        await Expect(Page.Locator("#sums .fails")).ToHaveCountAsync(0);
        await cell.FillAsync("950");
        await Expect(Page.GetByLabel("Yours: 950")).ToBeCheckedAsync();
        await Page.GetByLabel("local user: 1 600").CheckAsync();
        await ReloadAsync();
        await Expect(Page.GetByLabel("local user: 1 600")).ToBeCheckedAsync();
        await Expect(Page.Locator("#sums > div")).ToBeVisibleAsync();
        await Page.GetByLabel("Yours: 950").CheckAsync();
        await Expect(cell).ToHaveValueAsync("950");
        await Page.GetByLabel("local user: 1 600").CheckAsync();
        await PressAsync("Assess");
        var assessed = await Page.Locator("#result #risk").InnerTextAsync();
        await Expect(cell).ToHaveValueAsync("1 600");
        await Page.WaitForLoadStateAsync();
        await Page.ClickAsync("#language");
        await Expect(Page.Locator("#merge")).ToContainTextAsync("Ваше: 950");
        await Expect(Page.Locator("#merge")).Not.ToContainTextAsync("local user");
        await Page.ClickAsync("#merge button");
        await Expect(Page).ToHaveURLAsync(new Regex("saved="));

        var stored = (await Client.Get(path)).Json;
        Assert.Equal(1600, stored.Number("statement.balance.end.1100"));
        Assert.Contains($"{stored.Text("rating.grade")} · ", assessed);
    }

    [Fact]
    public async Task A_correction_outlasts_the_withdrawal_of_its_year()
    {
        var opened = Applicants.Sound(1);
        await Client.Store(opened);
        await OpenAsync($"/borrowers/{opened.Edrpou}/evaluations/{opened.Year}/correct");
        await Page.FillAsync("#kved", "47.11");
        (await Client.Call(HttpMethod.Delete, Calls.PathOf(opened))).Expect(204);

        await ReloadAsync();
        await Expect(Page.Locator("#kved")).ToHaveValueAsync("47.11");
        await PressAsync("Save");

        await Expect(Page.Locator("#questions")).ToContainTextAsync("was withdrawn while you worked");
    }
}
