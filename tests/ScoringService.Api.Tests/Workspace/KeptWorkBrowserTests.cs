using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>Reloads, Back, menu links and double clicks, on each form.</summary>
public sealed class KeptWorkBrowserTests(Services services) : BrowserTest(services)
{
    private static readonly string Loan = $"/borrowers/{Firms.Code(1)}/loan";

    private ILocator Result => Page.Locator("#result");

    [Fact]
    public async Task A_typed_statement_outlasts_a_reload_a_menu_link_and_Back_until_it_is_cleared()
    {
        await OpenAsync("/assessments/new");
        await Page.FillAsync("#year", "2024");
        await Page.GetByLabel("Micro (1-мс, 2-мс)").CheckAsync();
        await Cell("end.1300").FillAsync("7 654");
        await ReloadAsync();
        await ExpectTypedAsync("7 654");
        await FollowAsync("Borrowers");
        await FollowAsync("New assessment");
        await Expect(Page.Locator("#resumed")).ToBeVisibleAsync();
        await ExpectTypedAsync("7 654");

        await PressAsync("Assess");
        await Expect(Result).ToBeVisibleAsync();
        await LoadedAsync();
        await Cell("end.1300").FillAsync("7 655");
        await Expect(Result).ToBeHiddenAsync();
        await FollowAsync("Models");
        await GoBackAsync();
        await Expect(Result).ToBeVisibleAsync();
        await ExpectTypedAsync("7 655");
        Assert.Equal(Service.Url + "/assessments/assess", Page.Url);
        await GoForwardAsync();
        await Expect(Page.Locator("h1")).ToHaveTextAsync("Models");
        await GoBackAsync();
        await ExpectTypedAsync("7 655");

        await FollowAsync("Clear the form");
        await CheckPageAsync();
        await PressAsync("Keep it");
        await ExpectTypedAsync("7 655");
        await FollowAsync("Clear the form");
        await PressAsync("Discard it");
        await Expect(Cell("end.1300")).ToHaveValueAsync("");
        await ReloadAsync();
        await Expect(Page.Locator("#year")).ToHaveValueAsync("");
    }

    [Fact]
    public async Task A_wrong_code_shows_and_neither_a_double_click_nor_Back_stores_anything_more()
    {
        await Client.Store(Applicants.Sound(1) with { Name = Markup, Year = 2022 });
        await OpenAsync("/assessments/new");
        await Page.FillAsync("#edrpou", "12345679");
        await Expect(Page.Locator("#code-owner")).ToContainTextAsync("wrong check digit");
        await Page.FillAsync("#edrpou", $"{Firms.Code(1)}");
        await Expect(Page.Locator("#code-owner")).ToHaveTextAsync($"{Firms.Code(1)} is the code of {Markup}.");
        await Page.FillAsync("#name", "ТОВ «Мрія»");
        await Page.FillAsync("#year", "2024");
        foreach (var (line, text) in new[] { (1010, "90"), (1011, "100"), (1012, "(30)"), (1400, "90") })
            await Cell($"end.{line}").FillAsync(text);
        await PressAsync("Fill in the totals");
        await Expect(Page.Locator("#sums")).ToContainTextAsync("1010");

        await Button("Save").DblClickAsync();
        await Expect(Page.Locator("#questions")).ToContainTextAsync("will rename that enterprise");
        await Expect(Page.Locator("#questions li")).ToContainTextAsync("1010 is 90, but 1011 - 1012 gives 70.");
        await CheckPageAsync();
        await ReloadAsync();
        await Expect(Cell("end.1012")).ToHaveValueAsync("(30)");
        await LoadedAsync();
        await Page.FillAsync("#edrpou", "12345678");
        await Expect(Page.Locator("#code-owner")).ToContainTextAsync("No enterprise is stored under 12345678");
        await Cell("end.1012").FillAsync("10");
        await Button("Save").DblClickAsync(new() { Delay = 20 });
        await Expect(Main).ToContainTextAsync("are stored, as revision 1");

        await GoBackAsync();
        await Expect(Page.Locator("#edrpou")).ToHaveValueAsync("");
        Assert.Equal(1, (await Client.Get("v1/enterprises/12345678/evaluations/2024")).Json.Number("revision"));
        (await Client.Get($"v1/enterprises/{Firms.Code(1)}/evaluations/2024")).Expect(404);
    }

    [Fact]
    public async Task A_loans_result_is_always_of_the_terms_beside_it_and_the_memo_has_an_address()
    {
        List<string> addresses = [];
        Page.Request += (_, request) => addresses.Add(request.Url);
        var capacity = Page.Locator("#capacity");
        await Client.Store(Applicants.Sound(1));
        await OpenAsync(Loan);
        var usual = await capacity.TextContentAsync();
        await Page.FillAsync("#conclusion", "Lend");
        await Expect(capacity).ToBeVisibleAsync();
        await Page.FillAsync("#term", "12");
        await Expect(capacity).ToBeHiddenAsync();
        await Expect(Page.Locator("#outdated")).ToContainTextAsync("Calculate");
        await Page.FillAsync("#term", "36");
        await Expect(capacity).ToBeVisibleAsync();

        await Page.FillAsync("#term", "12");
        await Page.FillAsync("#rate", "25");
        await Page.FillAsync("#amount", "765432");
        await FollowAsync("Audit trail");
        await Page.Locator(".tabs a", new() { HasTextString = "Loan" }).ClickAsync();
        await Expect(Result).ToContainTextAsync("UAH 765,432");
        await Expect(capacity).Not.ToHaveTextAsync(usual!);
        await Expect(Page.Locator("#term")).ToHaveValueAsync("12");

        await Button("Prepare the memo").DblClickAsync();
        await Expect(Page.Locator(".memo-conclusion p")).ToHaveTextAsync("Lend");
        await LoadedAsync();
        await GoBackAsync();
        await Expect(Result).ToContainTextAsync("UAH 765,432");
        await GoForwardAsync();
        await Expect(Page.Locator(".memo")).ToContainTextAsync("UAH 765,432");
        await ReloadAsync();
        await Expect(Page.Locator(".memo-conclusion p")).ToHaveTextAsync("Lend");
        Assert.DoesNotContain(addresses, address => address.Contains("765432") || address.Contains("Lend"));
    }

    [Fact]
    public async Task What_is_typed_while_an_answer_is_on_its_way_is_kept()
    {
        await Client.Store(Applicants.Sound(1));
        await OpenAsync(Loan);
        await Page.FillAsync("#amount", "1m");

        await Page.EvaluateAsync(
            """
            () => {
              const conclusion = document.getElementById("conclusion");
              conclusion.form.requestSubmit();
              conclusion.value = "Late";
              conclusion.dispatchEvent(new Event("input", { bubbles: true }));
            }
            """
        );

        await Expect(Result).ToContainTextAsync("UAH 1,000,000");
        await Expect(Page.Locator("#conclusion")).ToHaveValueAsync("Late");
    }

    [Fact]
    public async Task Work_that_cannot_be_sent_again_waits_for_the_next_reload()
    {
        await Client.Store(Applicants.Sound(1));
        await OpenAsync(Loan);
        await Page.FillAsync("#conclusion", "Lend");
        await Page.RouteAsync("**/loan", route =>
            route.Request.Method == "POST" ? route.AbortAsync() : route.ContinueAsync()
        );

        await ReloadAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("What you typed is kept");
        await Page.UnrouteAllAsync();
        await FollowAsync("Українська");

        await Expect(Page.Locator("#conclusion")).ToHaveValueAsync("Lend");
    }

    [Fact]
    public async Task Typed_work_is_its_authors_alone_and_signing_out_asks_before_it_is_discarded()
    {
        await Client.Store(Applicants.Sound(1));
        const string Key = """{"name":"analyst","scopes":["read","admin"]}""";
        var first = (await Client.Post("v1/keys", Key)).Json.Text("key")!;
        var second = (await Service.ClientWith(("X-Api-Key", first)).Post("v1/keys", Key)).Json.Text("key")!;
        var conclusion = Page.Locator("#conclusion");
        async Task TakeOverAsync(string key)
        {
            await Page.Context.ClearCookiesAsync();
            await OpenAsync(Loan);
            await Page.FillAsync("#key", key);
            await Page.PressAsync("#key", "Enter");
            await Expect(conclusion).ToBeVisibleAsync();
            await LoadedAsync();
        }

        await TakeOverAsync(first);
        await conclusion.FillAsync("Refuse");
        await TakeOverAsync(second);
        await Expect(conclusion).ToHaveValueAsync("");
        await TakeOverAsync(first);
        await Expect(conclusion).ToHaveValueAsync("Refuse");

        await PressAsync("Sign out");
        await PressAsync("Discard it");
        await Expect(Page.Locator("h1")).ToHaveTextAsync("Sign in");
        Assert.Equal(0, await Page.EvaluateAsync<int>("sessionStorage.length"));
    }

    [Fact]
    public async Task A_fit_and_a_backtest_keep_their_choices_and_hide_a_result_of_other_ones()
    {
        await Client.Post("v1/imports", Repository.Sample("walkthrough/book.csv"));
        await Client.Post("v1/outcomes", Repository.Sample("walkthrough/outcomes.csv"));
        await OpenAsync("/models/fit");
        await Page.SelectOptionAsync("#method", "logistic");
        await Page.FillAsync("#id", "bank.first");
        await FollowAsync("Backtest");
        await PressAsync("Run the backtest");
        await Expect(Page.Locator("#auc")).ToBeVisibleAsync();
        await Page.FillAsync("#horizonMonths", "24");
        await Expect(Page.Locator("#auc")).ToBeHiddenAsync();
        await ReloadAsync();
        await Expect(Page.Locator("#horizonMonths")).ToHaveValueAsync("24");
        await Expect(Page.Locator("#outdated")).ToBeVisibleAsync();
        await CheckPageAsync();

        await Page.Locator(".tabs a").Last.ClickAsync();
        await Expect(Page.Locator("#id")).ToHaveValueAsync("bank.first");
        await Expect(Page.Locator("#method")).ToHaveValueAsync("logistic");
        await PressAsync("Fit the model");
        await Expect(Button("Register the model")).ToBeVisibleAsync();
        await Page.FillAsync("#id", "bank.second");
        await Expect(Button("Register the model")).ToBeHiddenAsync();
        await PressAsync("Fit the model");
        await Expect(Page.Locator("#register")).ToContainTextAsync("bank.second");
        await GoBackAsync();
        await Expect(Page.Locator("#id")).ToHaveValueAsync("bank.first");
        await Button("Register the model").DblClickAsync();
        await Expect(Main).ToContainTextAsync("The model bank.first is registered as version 1.");
    }

    private ILocator Cell(string name) => Page.Locator($"#assessment input[name='{name}']");

    private ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private async Task ExpectTypedAsync(string assets)
    {
        await Expect(Cell("end.1300")).ToHaveValueAsync(assets);
        await Expect(Page.GetByLabel("Micro (1-мс, 2-мс)")).ToBeCheckedAsync();
        await LoadedAsync();
    }
}
