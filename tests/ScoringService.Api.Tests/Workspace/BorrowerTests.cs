using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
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
        await Expect(Page.Locator("#revision-4")).ToContainTextAsync("The period was withdrawn.");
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
            foreach (
                var page in (string[])
                    ["/borrowers/12345678", "/borrowers/12345678/models", "/borrowers/12345678/report?detail=full"]
            )
            {
                await OpenAsync(page);
                var verdict = Page.Locator(page.EndsWith("/models", StringComparison.Ordinal) ? "#grades" : "#risk");
                await Expect(verdict).ToContainTextAsync(headline, new() { IgnoreCase = true });
                Assert.Equal(isGreen, await Page.Locator("body").EvaluateAsync<int>(CountGreen) > 0);
            }
        }
    }

    [Fact]
    public async Task A_firm_is_archived_found_by_its_code_and_brought_back_with_its_name()
    {
        await Client.Store(Firms.Generate(1) with { Name = Markup });
        await OpenAsync($"/borrowers/{Firms.Code(1)}");
        await PressAsync("Archive…");
        await CheckPageAsync();
        await PressAsync("Archive the enterprise");
        await Expect(Page.Locator("#archived")).ToBeVisibleAsync();

        await OpenAsync("/borrowers?q=script");
        await Expect(Main).ToContainTextAsync("No stored enterprise matches");
        await Page.CheckAsync("#archived");
        await PressAsync("Find");
        await Expect(Page.Locator("#found tbody tr")).ToHaveCountAsync(1);
        await OpenAsync($"/borrowers?q=ЄДРПОУ {Firms.Code(1)}");
        await Expect(Page.Locator("#found tbody th")).ToHaveTextAsync(Markup + " archived");
        await CheckPageAsync();
        Assert.Empty((await Client.Get($"v1/enterprises?q={Firms.Code(1)}")).Json.List("items"));

        await FollowAsync(Markup);
        await Page.GetByText("Restore from the archive").DblClickAsync();
        await Expect(Page.Locator("#archived")).ToHaveCountAsync(0);
        Assert.Equal(Markup, (await Client.Get("v1/enterprises")).Json.Text("items.0.name"));
    }

    [Fact]
    public async Task The_page_names_the_model_that_graded_and_adds_a_registered_one()
    {
        await Client.Store(Firms.Generate(3, 2021));
        await Client.Store(Firms.Generate(3));
        var definition = JsonNode.Parse(Example("model-linear.json"))!;
        (definition["id"], definition["name"]) = ("bank.own", new JsonObject { ["en"] = "Ours" });
        definition.AsObject().Remove("shortName");
        (await Client.Post("v1/models", definition.ToString())).Expect(201);
        var rows = Page.Locator("#scores tbody tr");
        await OpenAsync($"/borrowers/{Firms.Code(3)}");
        await Expect(Page.Locator("#graded-by")).ToContainTextAsync("(ukraine-pd v3)");
        await FollowAsync("Diagnostics");
        await Expect(Main).ToContainTextAsync("Financial stability: ");
        await CheckPageAsync();
        await FollowAsync("Published models");
        await Expect(Page.Locator(".fs-by-year").First).ToContainTextAsync("Change, 2021 to 2022");
        var usual = await rows.CountAsync();

        await Page.SelectOptionAsync("#models", new SelectOptionValue { Label = "Ours (bank.own)" });
        await PressAsync("Show");

        await Expect(rows).ToHaveCountAsync(usual + 1);
        await Expect(Page.Locator("#scores")).ToContainTextAsync(new Regex("worked out just now: (Ours|bank.own)"));
        await CheckPageAsync();
        await FollowAsync("2021");
        await FollowAsync("Report for printing");
        await Expect(Page.Locator(".fs-models")).ToContainTextAsync("worked out just now");
    }

    [Fact]
    public async Task An_outcome_is_listed_corrected_and_withdrawn_only_as_it_was_seen()
    {
        await Client.Put(Stored, SampleStatement);
        var others = Firms.Many(60).Select(firm => $"\n{firm.Edrpou},2023-01-10");
        (await Client.Post("v1/outcomes", "edrpou,date\n12345678,2024-03-02" + string.Concat(others))).Expect(200);
        async Task<string?> Recorded() =>
            (await Client.Get("v1/outcomes?edrpou=12345678")).Json.List("items").SingleOrDefault().Text("date");
        async Task CorrectAsync(string date)
        {
            await Page.FillAsync("#date", date);
            await PressAsync("Save the dates");
        }

        await OpenAsync("/models/outcomes");
        await FollowAsync("List the firms");
        await Expect(Page.Locator("#outcomes tbody tr")).ToHaveCountAsync(50);
        await FollowAsync("Next page");
        await Expect(Page.Locator("#outcomes tbody tr")).ToHaveCountAsync(11);
        await CheckPageAsync();
        await FollowAsync("Change the outcome of 12345678");
        await CorrectAsync("2099-01-01");
        await Expect(Page.Locator("#date-note")).ToContainTextAsync("in the future");
        await CheckPageAsync();

        await Client.Post("v1/outcomes", "edrpou,date\n12345678,2024-01-01");
        await CorrectAsync("2025-05-06");
        await Expect(Main).ToContainTextAsync("so nothing was done");
        Assert.Equal("2024-01-01", await Recorded());
        await Page.GetByText("Save the dates").DblClickAsync();
        await Expect(Main).ToContainTextAsync("The outcome of 12345678 is now dated");
        Assert.Equal("2025-05-06", await Recorded());
        Assert.Equal("2025-05-06", (await Client.Get("v1/audit?subject=outcome")).Json.Text("items.0.after.date"));

        await OpenAsync("/borrowers/12345678");
        await FollowAsync("Correct or withdraw this outcome");
        await PressAsync("Withdraw…");
        await PressAsync("Withdraw the outcome");
        await Expect(Main).ToContainTextAsync("The outcome of 12345678 is withdrawn.");
        Assert.Equal("rated", (await Client.Get(Stored)).Json.Text("rating.status"));
    }

    [Fact]
    public async Task A_wrong_address_gives_a_page_with_the_menu()
    {
        Assert.Equal(404, (await OpenAsync("/borower/<img src=x onerror=alert(1)>?lang=uk"))!.Status);

        await Expect(Main).ToContainTextAsync("Сторінки за адресою «/borower/<img src=x onerror=alert(1)>» немає.");
        await CheckPageAsync();
        await FollowAsync("Позичальники");
        await Expect(Page.Locator("#q")).ToBeVisibleAsync();
    }

    private async Task WithdrawAsync()
    {
        await PressAsync("Withdraw…");
        await PressAsync("Withdraw 2025");
    }
}
