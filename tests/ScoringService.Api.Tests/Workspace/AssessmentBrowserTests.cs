using System.Text.RegularExpressions;
using Microsoft.Playwright;
using ScoringService.Filings.Values;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class AssessmentBrowserTests(Services services) : BrowserTest(services)
{
    private ILocator Sums => Page.Locator("#sums");

    private ILocator Preview => Page.GetByRole(AriaRole.Dialog);

    [Fact]
    public async Task Two_files_dropped_one_after_the_other_become_a_saved_borrower()
    {
        await OpenAsync("/assessments/new");
        await CheckPageAsync();
        await DropAsync("s01-form1.xml");
        await Expect(Main).ToContainTextAsync("Form 1 is here. Now add Form 2");
        await DropAsync("s01-form2.xml");
        await Expect(Cell("income.2000")).ToHaveValueAsync("132 000");
        await Expect(Sums).ToHaveTextAsync("All control sums hold.");

        await PressAsync("Assess");
        await Expect(Page.Locator("#result")).ToContainTextAsync("Strengths");
        await CheckPageAsync();
        var report = await Page.RunAndWaitForPopupAsync(() => PressAsync("Report for printing"));
        await Expect(report.Locator("h1")).ToHaveTextAsync("ТОВ «Приклад»");
        await report.CloseAsync();
        (await Client.Get("v1/enterprises/12345678")).Expect(404);

        await PressAsync("Save");
        await Expect(Page).ToHaveURLAsync(Service.Url + "/borrowers/12345678?year=2025&saved=1");
        await Expect(Page.Locator("h1")).ToHaveTextAsync("ТОВ «Приклад»");
        await CheckPageAsync();
        var stored = (await Client.Get("v1/enterprises/12345678/evaluations/2025")).Json;
        Assert.Equal(7499.5, stored.Number("statement.balance.end.1165"));
        Assert.Equal(132_000, stored.Number("statement.income.2000"));
    }

    [Theory]
    [InlineData("**/assessments/preview-files", "drop")]
    [InlineData("**/assessments/read", "submit")]
    public async Task A_file_dropped_while_another_is_being_read_is_read_with_it(string slowStep, string after)
    {
        await OpenAsync("/assessments/new");

        // The first file's own request is never answered.
        await Page.RouteAsync(slowStep, _ => Task.CompletedTask, new() { Times = 1 });
        await DropAsync("s01-form2.xml", after);
        await DropAsync("s01-form1.xml");

        await Expect(Page.Locator(".halves dd").First).ToContainTextAsync("s01-form1.xml");
        await Expect(Cell("income.2000")).ToHaveValueAsync("132 000");
    }

    [Fact]
    public async Task A_statement_is_typed_in_with_a_mistake_on_the_way()
    {
        await OpenAsync("/assessments/new");
        await Page.GetByLabel("Micro (1-мс, 2-мс)").CheckAsync();
        await TypeDownAsync("edrpou", "12345678", Markup, "2024", "", "47.11");
        await TypeDownAsync("end.1010", "1 200,5", "", "", "", "", "300", "", "99,5");
        await Expect(Cell("end.1300")).ToHaveAttributeAsync("placeholder", "1 600");
        await TypeDownAsync("end.1400", "1 000", "450", "(150)", "", "", "", "3OO");
        await TypeDownAsync("income.2000", "5000", "(4 000)", "", "", "", "", "", "(180)");
        await Expect(Sums).ToContainTextAsync("1615");

        await PressAsync("Save");
        await Expect(Cell("end.1615")).ToBeFocusedAsync();
        await Expect(Main).ToContainTextAsync("is not an amount");
        await CheckPageAsync();
        await Cell("end.1615").FillAsync("300");
        await FollowAsync("Українська");
        await PressAsync("Заповнити підсумки");
        await Expect(Sums).ToHaveTextAsync("Усі контрольні суми сходяться.");
        await Expect(Cell("end.1095")).ToHaveValueAsync("1 200,5");

        await PressAsync("Оцінити");
        await Expect(Page.Locator("#result .notice:visible")).ToHaveCountAsync(0);
        await Cell("end.1900").FillAsync("1 700");
        await Expect(Page.Locator("#outdated")).ToBeVisibleAsync();
        await Expect(Main).ToContainTextAsync("за рядками 1 600");
        await CheckPageAsync();
        await Cell("end.1900").FillAsync("1,600");
        await Expect(Sums).ToBeEmptyAsync();
        await Cell("end.1900").FillAsync("1600");

        await PressAsync("Зберегти");
        await Expect(Page.Locator("h1")).ToHaveTextAsync(Markup);
        await CheckPageAsync();
        var stored = (await Client.Get("v1/enterprises/12345678/evaluations/2024")).Json;
        Assert.Empty(stored.List("warnings"));
        Assert.Equal("micro", stored.Text("form"));
        Assert.Equal(1300, stored.Number("statement.balance.end.1495"));
        Assert.Equal(820, stored.Number("statement.income.2350"));
        Assert.Null(stored.At("statement.balance.end.1155"));
    }

    [Fact]
    public async Task A_correction_shows_in_the_audit_trail()
    {
        var statement = Firms.Generate(3) with { Name = Markup };
        (await Client.Store(statement)).Expect(201);
        await OpenAsync($"/borrowers/{statement.Edrpou}/evaluations/2022/correct");
        await Expect(Cell("name")).ToHaveValueAsync(Markup);

        await Page.SetInputFilesAsync(
            "#files",
            FileOf("<img src=x onerror=alert(3)>", Repository.Sample("xml/s01-small.xml"))
        );
        await Expect(Preview).ToContainTextAsync("<img src=x onerror=alert(3)>");
        await Expect(Preview.GetByRole(AriaRole.Alert)).ToContainTextAsync("It is of enterprise");
        await Expect(Preview.GetByRole(AriaRole.Button)).ToHaveTextAsync(["Cancel"]);
        await CheckPageAsync();
        await PressAsync("Cancel");

        await Page.GetByLabel("Show the rarely used lines").CheckAsync();
        await Cell("end.1166").FillAsync("777");
        await PressAsync("Save");
        await Expect(Page).ToHaveURLAsync(new Regex("saved=2$"));
        await FollowAsync("Audit trail");
        await Expect(Page.Locator("tr", new() { HasText = "1166" })).ToContainTextAsync("777");
        await CheckPageAsync();
    }

    [Fact]
    public async Task A_file_is_shown_and_read_again_before_it_replaces_typed_figures()
    {
        var file = FileOf("bare.csv", "ЄДРПОУ;1195;1300;2000\n12345678;1,500;1,500;2,500".Utf8());
        await OpenAsync("/assessments/new");
        await Cell("end.1300").FillAsync("7");
        await Page.SetInputFilesAsync("#files", file);
        await Expect(Preview.GetByRole(AriaRole.Alert)).ToContainTextAsync("year");
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Page.Locator("#files")).ToHaveValueAsync("");

        await Page.SetInputFilesAsync("#files", file);
        await Page.FillAsync("#fileYear", "2024");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Preview.GetByRole(AriaRole.Alert)).ToContainTextAsync("ambiguous");
        await Page.SelectOptionAsync("#fileDecimal", "comma");
        await Expect(Preview.Locator("tr", new() { HasText = "1300" }))
            .ToContainTextAsync("1.5 was 7", new() { UseInnerText = true });
        await Page.SelectOptionAsync("#fileUnit", "millions");
        await Expect(Preview.Locator("tr", new() { HasText = "1300" }))
            .ToContainTextAsync("1 500 was 7", new() { UseInnerText = true });
        await Expect(Preview).ToContainTextAsync("This replaces 1 figure on the form.");
        await Expect(Cell("end.1300")).ToHaveValueAsync("7");
        await CheckPageAsync();

        await PressAsync("Replace the figures");
        await Expect(Cell("end.1300")).ToHaveValueAsync("1 500");
        await Expect(Cell("income.2000")).ToHaveValueAsync("2 500");
        await Expect(Cell("year")).ToHaveValueAsync("2024");
    }

    [Fact]
    public async Task The_live_sums_allow_the_readings_that_the_service_does()
    {
        await OpenAsync("/assessments/new");
        await Page.CheckAsync("#allLines");
        const string Typed =
            "end.1035=100 end.1036=40 end.1095=100 end.1300=100 end.1400=130 end.1425=-30 end.1495=100 end.1900=100";
        foreach (var pair in Typed.Split(' ').Select(pair => pair.Split('=')))
            await Cell(pair[0]).FillAsync(pair[1]);
        await Expect(Sums).ToHaveTextAsync("All control sums hold.");

        await Cell("end.1400").FillAsync("70");
        await Cell("end.1425").FillAsync("30");
        await Expect(Sums).ToContainTextAsync("1495");
    }

    [Fact]
    public async Task The_live_sums_read_an_amount_just_as_the_service_will()
    {
        await OpenAsync("/assessments/new");
        const string Texts =
            "1 234,5|1,234|1.234|1.234,5|1,234.5|0,123|12 34|(150)|150-|−1 000|( - )|н/д|1e3|,5|+7|1'000|x|X|---";
        foreach (var text in Texts.Split('|'))
        {
            var expected = TypedAmount.Read(text, out var amount) is null
                ? FormattableString.Invariant($"{amount}")
                : "NaN";
            Assert.Equal(expected, await Page.EvaluateAsync<string>("text => `${readTypedAmount(text) ?? ''}`", text));
        }
    }

    private ILocator Cell(string name) => Page.Locator($"input[name='{name}']");

    private async Task TypeDownAsync(string first, params string[] texts)
    {
        await Cell(first).FocusAsync();
        foreach (var text in texts)
        {
            await Page.Keyboard.InsertTextAsync(text);
            await Page.Keyboard.PressAsync("Enter");
        }
    }

    /// <summary>Drops a file now, or else a moment after the page's next event of this type.</summary>
    private async Task DropAsync(string sample, string after = "")
    {
        await Page.WaitForLoadStateAsync();
        await Main.EvaluateAsync(
            """
            (main, [name, content, after]) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([Uint8Array.from(atob(content), byte => byte.charCodeAt(0))], name));
              const event = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
              const drop = () => main.dispatchEvent(event);
              if (after) addEventListener(after, () => setTimeout(drop, 300), { once: true });
              else drop();
            }
            """,
            new[] { sample, Convert.ToBase64String(Repository.Sample("xml/" + sample)), after }
        );
    }
}
