using System.Text.RegularExpressions;
using Microsoft.Playwright;
using ScoringService.Filings.Values;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class AssessmentBrowserTests(Services services) : BrowserTest(services)
{
    private ILocator Sums => Page.Locator("#sums");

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
        var report = await Page.RunAndWaitForPopupAsync(() => PressAsync("Printable report"));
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
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("<img src=x onerror=alert(3)> was not taken");
        await CheckPageAsync();

        await Page.GetByLabel("Show the rarely used lines").CheckAsync();
        await Cell("end.1166").FillAsync("777");
        await PressAsync("Save");
        await Expect(Page).ToHaveURLAsync(new Regex("saved=2$"));
        await FollowAsync("Audit trail");
        await Expect(Page.Locator("tr", new() { HasText = "1166" })).ToContainTextAsync("777");
        await CheckPageAsync();
    }

    [Fact]
    public async Task Blocks_from_a_spreadsheet_fill_the_cells_that_they_are_of()
    {
        await OpenAsync("/assessments/new");
        await PasteAsync("start.1010", "10\t11\r\n30\t\r\n(20)\t1 200\r\n");
        await ExpectCellsAsync(("end.1010", "11"), ("start.1011", "30"), ("end.1011", ""), ("end.1012", "1 200"));

        // The years say which column is which, though the income statement prints them the other way round.
        await PasteAsync(
            "end.1000",
            "Стаття\tКод\t2023\t2024\n\"Векселі\nодержані\"\t1120\t1\t2\n"
                + "Запаси\t1100\t5\t6\nІнше\t1999\t7\t8\nДохід\t2000\t3\t4"
        );
        await ExpectCellsAsync(
            ("end.1120", "2"),
            ("start.1100", "5"),
            ("income.2000", "4"),
            ("previousIncome.2000", "3")
        );
        await Expect(Cell("end.1120")).ToBeVisibleAsync();
        await Expect(Page.Locator("#pasted")).ToContainTextAsync("left out: 1999");

        await PasteAsync("income.2000", "2050\t70\n1165\t80");
        await ExpectCellsAsync(("income.2050", "70"), ("end.1165", "80"), ("start.1165", ""));

        await PasteAsync("end.1400", "Капітал\t100\nРезерв\t200");
        await Expect(Page.Locator("#pasted")).ToContainTextAsync("Nothing was pasted");
        await ExpectCellsAsync(("end.1400", ""));

        // The live sums must read an amount just as the service will.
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

    private async Task ExpectCellsAsync(params (string Name, string Text)[] cells)
    {
        foreach (var (name, text) in cells)
            await Expect(Cell(name)).ToHaveValueAsync(text);
    }

    private async Task TypeDownAsync(string first, params string[] texts)
    {
        await Cell(first).FocusAsync();
        foreach (var text in texts)
        {
            await Page.Keyboard.InsertTextAsync(text);
            await Page.Keyboard.PressAsync("Enter");
        }
    }

    private async Task DropAsync(string sample)
    {
        await Page.WaitForLoadStateAsync();
        await Main.EvaluateAsync(
            """
            (main, [name, content]) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([Uint8Array.from(atob(content), byte => byte.charCodeAt(0))], name));
              main.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """,
            new[] { sample, Convert.ToBase64String(Repository.Sample("xml/" + sample)) }
        );
    }

    private async Task PasteAsync(string name, string text) =>
        await Cell(name)
            .EvaluateAsync(
                """
                (cell, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData("text/plain", text);
                  cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
                }
                """,
                text
            );
}
