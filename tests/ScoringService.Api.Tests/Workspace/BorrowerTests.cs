using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class BorrowerTests(Services services) : BrowserTest(services)
{
    private const string Stored = "v1/enterprises/12345678/evaluations/2025";

    [Fact]
    public async Task A_borrower_is_found_and_read_in_both_languages_and_its_name_stays_text()
    {
        await OpenAsync("/borrowers");
        await Expect(Main).ToContainTextAsync("No enterprise is stored yet");
        await Client.Store(Firms.Generate(3, 2021) with { Name = Markup });
        var grade = (await Client.Store(Firms.Generate(3) with { Name = Markup })).Json.Text("rating.grade")!;
        await Client.Store(Firms.Generate(2) with { Income = null });
        await Client.Put(Stored, SampleStatement);
        (await Client.Post("v1/outcomes", "edrpou,date\n12345678,2026-03-02")).Expect(200);

        await PressAsync("Find");
        await Expect(Page.Locator("#found .badge")).ToHaveTextAsync(["not rated", grade, "in bankruptcy"]);
        await CheckPageAsync();
        await Page.FillAsync("#q", "script");
        await Page.PressAsync("#q", "Enter");
        await Expect(Page.Locator("#found tbody tr")).ToHaveCountAsync(1);
        await FollowAsync(Markup);

        await Expect(Page.Locator("h1")).ToHaveTextAsync(Markup);
        await Expect(Page.Locator("#risk")).ToContainTextAsync($"{grade} · ");
        await CheckPageAsync();
        await Page.ClickAsync("#language");
        await FollowAsync("2021");
        await Expect(Main).ToContainTextAsync("Остання звітність — за 2022 рік.");
        await FollowAsync("Звіт для друку");
        await Expect(Page.Locator("footer")).ToContainTextAsync("Версія 1");
        await Expect(Page.Locator("h1")).ToHaveTextAsync(Markup);
        await CheckPageAsync();
    }

    [Fact]
    public async Task The_trail_shows_the_lines_that_changed_and_a_year_is_withdrawn_only_as_it_was_seen()
    {
        string WithCash(int amount) => Regex.Replace(SampleStatement, "\"1165\": [0-9.]+", $"\"1165\": {amount}");
        (await Client.Put(Stored, WithCash(900))).Expect(201);
        (await Client.Put(Stored, WithCash(1250))).Expect(200);
        await Client.Call(HttpMethod.Delete, "v1/enterprises/12345678");

        await OpenAsync("/borrowers/12345678");
        await FollowAsync("Audit trail");
        var changed = Page.Locator("#revision-2 tbody tr", new() { HasTextString = "1165" }).First;
        await Expect(changed.Locator("td")).ToHaveTextAsync(["900", "1,250", "+350"]);
        await Expect(Page.Locator("#firm-changes")).ToContainTextAsync("The enterprise was archived.");
        await CheckPageAsync();

        (await Client.Put(Stored, WithCash(1300))).Expect(200);
        await WithdrawAsync();
        await Expect(Main).ToContainTextAsync("nothing was withdrawn");
        (await Client.Get(Stored)).Expect(200);

        await OpenAsync("/borrowers/12345678");
        await WithdrawAsync();
        await Expect(Page.Locator("#revision-4")).ToContainTextAsync("The year was withdrawn.");
        (await Client.Get(Stored)).Expect(404);
        await FollowAsync("Rating and analysis");
        await Expect(Main).ToContainTextAsync("No statements are stored for 2025.");
    }

    [Fact]
    public async Task Nothing_is_green_for_a_firm_that_is_not_rated_is_capped_or_is_in_bankruptcy()
    {
        const string CountGreen = """
            body => [...body.querySelectorAll("*")].map(element => getComputedStyle(element))
              .flatMap(style => [style.backgroundColor, style.fill])
              .map(colour => (colour.match(/\d+/g) ?? []).map(Number))
              .filter(([red, green, blue]) => green > red && green > blue).length
            """;
        (string Headline, string Json, bool IsGreen)[] firms =
        [
            ("low risk", SampleStatement, true),
            ("Not rated", Regex.Replace(SampleStatement, "\"kved\": \"[^\"]+", "\"kved\": \"64.19"), false),
            ("high risk", Regex.Replace(Example("failing-firm.json"), "\"edrpou\": \"\\d+\",", ""), false),
            ("In bankruptcy", SampleStatement, false),
        ];
        foreach (var (headline, json, isGreen) in firms)
        {
            Assert.InRange((await Client.Put(Stored, json)).Status, 200, 201);
            if (headline == "In bankruptcy")
                (await Client.Post("v1/outcomes", "edrpou,date\n12345678,2026-03-02")).Expect(200);
            foreach (var page in (string[])["/borrowers/12345678", "/borrowers/12345678/report?detail=full"])
            {
                await OpenAsync(page);
                await Expect(Page.Locator("#risk")).ToContainTextAsync(headline);
                Assert.Equal(isGreen, await Page.Locator("body").EvaluateAsync<int>(CountGreen) > 0);
            }
        }
    }

    private async Task WithdrawAsync()
    {
        await PressAsync("Withdraw…");
        await PressAsync("Withdraw 2025");
    }
}
