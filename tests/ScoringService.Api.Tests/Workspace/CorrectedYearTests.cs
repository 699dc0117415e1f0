using System.Text.Json.Nodes;
using Microsoft.Playwright;
using ScoringService.Api.Tests.Records;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>What a borrower's pages show after one of its years is corrected, withdrawn or left out of date.</summary>
public sealed class CorrectedYearTests(Services services) : BrowserTest(services)
{
    private const string Years = "v1/enterprises/12345678/evaluations/";
    private const string Borrower = "/borrowers/12345678";

    private static readonly JsonNode Statements = JsonNode.Parse(RecordCalls.Case("stale-opening.json"))!;

    private ILocator Figures => Page.GetByRole(AriaRole.Group, new() { Name = "Main figures" });

    private ILocator Headings => Figures.Locator("thead th:not(:first-child)");

    private ILocator Revenue => Figures.Locator("tbody tr").First.Locator("td");

    [Fact]
    public async Task A_withdrawn_year_leaves_the_page_and_the_capacity_and_comes_back_from_the_trail()
    {
        // With no depreciation on the small form, a wrong year before makes it seem to be 2,800.
        var wrong = WithWear("put2024_corrected", 2200);
        wrong["name"] = Markup;
        (await Client.Put(Years + 2024, wrong.ToString())).Expect(201);
        (await Client.Put(Years + 2025, WithWear("put2025", 5000).ToString())).Expect(201);
        await OpenAsync(Borrower + "/loan");
        var capacity = await Page.Locator("#capacity").InnerTextAsync();
        Assert.Matches(@"^UAH\s5,048,000$", capacity);

        await OpenAsync(Borrower + "?year=2024");
        await PressAsync("Withdraw…");
        await PressAsync("Withdraw 2024");
        await Expect(Page.Locator("#revision-2")).ToContainTextAsync("The period was withdrawn.");

        await OpenAsync(Borrower);
        await Expect(Headings).ToHaveTextAsync(["2025"]);
        await Expect(Page.Locator("h1")).ToHaveTextAsync(Markup);
        Assert.DoesNotContain("2024", await Page.Locator(".dossier").InnerTextAsync());
        await Expect(Page.Locator("#rescore")).ToHaveCountAsync(0);
        await OpenAsync(Borrower + "/loan");
        await Expect(Page.Locator("#capacity")).ToHaveTextAsync("Not known");
        await Expect(Main).ToContainTextAsync("because EBITDA is unknown");

        await OpenAsync(Borrower + "/trail?year=2024");
        await Page.GetByText("The figures that were withdrawn").ClickAsync();
        await Expect(Page.Locator("#revision-2 tr", new() { HasTextString = "1012" }).Locator("td"))
            .ToHaveTextAsync(["2,200"]);
        await CheckPageAsync();
        await Page.GetByRole(AriaRole.Button, new() { Name = "Restore 2024" }).DblClickAsync();
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync("2024 are stored, as revision 3.");
        await OpenAsync(Borrower + "/loan");
        await Expect(Page.Locator("#capacity")).ToHaveTextAsync(capacity);
        await OpenAsync(Borrower + "/trail?year=2024");
        await Expect(Page.Locator(".revision").First).ToContainTextAsync("The withdrawn statements were restored.");
        await Expect(Page.GetByRole(AriaRole.Button, new() { Name = "Restore 2024" })).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_years_own_figures_fill_its_column_and_comparatives_are_marked_or_named_where_they_differ()
    {
        var latest = Statements["put2025"]!.DeepClone();
        latest["previousIncome"] = latest["income"]!.DeepClone();
        (await Client.Put(Years + 2025, latest.ToString())).Expect(201);
        await OpenAsync(Borrower);
        await Expect(Headings).ToHaveTextAsync(["2024*", "2025", "Change", "Change, %"]);
        await Expect(Main).ToContainTextAsync("* From the comparative figures of the next year’s statements.");

        var before = Statements["put2024_corrected"]!.DeepClone();
        await Client.Put(Years + 2024, before.ToString());
        await OpenAsync(Borrower);
        await Expect(Headings).ToHaveTextAsync(["2024", "2025", "Change", "Change, %"]);
        Assert.DoesNotContain("comparative", await Main.InnerTextAsync());

        // The same profit on a smaller trade.
        foreach (var line in (string[])["2000", "2050", "2280", "2285"])
            before["income"]![line] = (int)before["income"]![line]! - 3000;
        await Client.Put(Years + 2024, before.ToString());
        foreach (var page in (string[])[Borrower, Borrower + "/report"])
        {
            await OpenAsync(page);
            await Expect(Revenue).ToHaveTextAsync(["6,000.0", "9,000.0", "+3,000.0", "+50.0%"]);
            await Expect(Page.Locator(".fs-bars").First)
                .ToHaveAttributeAsync("aria-label", "Revenue: 2024: 6,000.0; 2025: 9,000.0");
            await Expect(Main).ToContainTextAsync("The figures for 2024 are from that year’s own statements");
            await Expect(Main).ToContainTextAsync("(UAH thousand): revenue 9,000.0 in place of 6,000.0. The tables");
            await CheckPageAsync();
        }

        before.AsObject().Remove("income");
        await Client.Put(Years + 2024, before.ToString());
        await OpenAsync(Borrower);
        await Expect(Headings.First).ToHaveTextAsync("2024");
        await Expect(Revenue.First).ToHaveTextAsync("9,000.0*");

        var ofGroup = Statements["put2024_wrong"]!.DeepClone();
        ofGroup["consolidated"] = true;
        (await Client.Put(Years + "2024?replaceOwn=true", ofGroup.ToString())).Expect(200);
        await OpenAsync(Borrower);
        await Expect(Headings).ToHaveTextAsync(["2024", "2025"]);
        Assert.DoesNotContain("comparatives differ", await Main.InnerTextAsync());
    }

    [Fact]
    public async Task Each_screen_that_advises_a_rescore_has_the_button()
    {
        await Client.Put(Years + 2024, Statements.Text("put2024_corrected")!);
        await Client.Put(Years + 2025, Statements.Text("put2025")!);
        (string Path, string Button)[] screens =
        [
            (Borrower, "Rescore this enterprise"),
            (Borrower + "/loan", "Rescore this enterprise"),
            ("/", "Rescore all firms for 2024 and 2025"),
        ];
        foreach (var (path, button) in screens)
        {
            // As an earlier model would have graded them.
            await Service.SqlAsync("UPDATE revisions SET grade = 5; UPDATE evaluations SET rater_version = 1");
            await OpenAsync(path);
            await Expect(Page.Locator("#rescore")).ToBeVisibleAsync();
            await Expect(Page.Locator(".notice", new() { HasTextRegex = new("out of date|up to date") }))
                .ToHaveCountAsync(1);
            await CheckPageAsync();

            await PressAsync(button);

            await Expect(Page.Locator("#rescore")).ToHaveCountAsync(0);
            Assert.Equal(path, new Uri(Page.Url).AbsolutePath);
            Assert.Equal(0, (await Client.Post("v1/rescores")).Json.Number("revised"));
        }
    }

    private static JsonNode WithWear(string name, int wear)
    {
        var statement = Statements[name]!.DeepClone();
        var balance = statement["balance"]!["end"]!;
        (balance["1011"], balance["1012"]) = ((int)balance["1010"]! + wear, wear);
        return statement;
    }
}
