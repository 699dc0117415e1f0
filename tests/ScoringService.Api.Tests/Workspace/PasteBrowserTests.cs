using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class PasteBrowserTests(Services services) : BrowserTest(services)
{
    private ILocator Preview => Page.GetByRole(AriaRole.Dialog);

    [Fact]
    public async Task Blocks_with_headings_are_shown_and_then_pasted()
    {
        foreach (
            var (name, opening, revenue) in new[]
            {
                ("closing-first", "66 000", ""),
                ("dates-as-headings", "66 000", "120 000"),
                ("notes-column", "", ""),
            }
        )
        {
            await OpenAsync("/assessments/new");
            await PasteAsync("start.1000", Case(name));
            await Expect(Preview.Locator(".primary")).ToBeFocusedAsync();
            await Expect(Preview.Locator("tr", new() { HasText = "1010" })).ToContainTextAsync("42 000");
            await ExpectCellsAsync(("end.1300", ""));
            await Page.Keyboard.PressAsync("Enter");
            await ExpectCellsAsync(("end.1300", "75 000"), ("start.1300", opening), ("income.2000", revenue));
            await Expect(Page.Locator("#sums")).ToHaveTextAsync("All control sums hold.");
            await Expect(Cell("start.1000")).ToBeFocusedAsync();
            await Page.EvaluateAsync("sessionStorage.clear()");
        }
    }

    [Fact]
    public async Task A_block_with_no_headings_is_asked_about_in_Ukrainian_by_keyboard()
    {
        await OpenAsync("/assessments/new?lang=uk");
        await PasteAsync("end.1000", Case("no-heading"));
        await Expect(Preview.GetByText("З блоку не видно")).ToHaveCountAsync(2);
        await Expect(Preview.Locator(".primary")).ToBeDisabledAsync();
        await CheckPageAsync();

        foreach (var key in new[] { "Enter", "Tab", "Enter" })
            await Page.Keyboard.PressAsync(key);
        await Expect(Preview.Locator("[data-form=income] .question")).ToBeFocusedAsync();
        foreach (var key in new[] { "Tab", "Tab", "Enter" })
            await Page.Keyboard.PressAsync(key);
        await Expect(Preview.Locator(".primary")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Enter");
        await ExpectCellsAsync(("end.1300", "75 000"), ("income.2000", "120 000"), ("previousIncome.2000", "101 000"));

        await Page.Keyboard.PressAsync("Control+z");
        await ExpectCellsAsync(("end.1300", ""), ("income.2000", ""));
    }

    [Fact]
    public async Task A_reading_can_be_changed_cancelled_and_undone_after_assessing()
    {
        await OpenAsync("/assessments/new");
        await Cell("end.1300").FillAsync("7");
        await PasteAsync("end.1000", Case("dates-as-headings"));
        await Expect(Preview).ToContainTextAsync("This replaces 1 figure on the form.");
        await Page.Keyboard.PressAsync("Escape");
        await ExpectCellsAsync(("end.1300", "7"), ("year", ""));

        await PasteAsync("end.1000", Case("dates-as-headings"));
        await Preview.GetByText("Swap the columns").First.ClickAsync();
        await Preview.GetByLabel("The block’s unit").SelectOptionAsync("hryvnias");
        await Expect(Preview.Locator("tr:has-text('1300') td"))
            .ToHaveTextAsync(["66 was 7", "75"], new() { UseInnerText = true });
        await CheckPageAsync();
        await PressAsync("Paste");
        await ExpectCellsAsync(("start.1300", "75"), ("end.1300", "66"), ("income.2000", "120"), ("year", "2025"));

        await Cell("end.1165").FillAsync("3");
        await PressAsync("Assess");
        await Expect(Page.Locator("#result")).ToBeVisibleAsync();
        await Page.WaitForLoadStateAsync();
        await PressAsync("Undo the paste");
        await ExpectCellsAsync(("end.1300", "7"), ("start.1300", ""), ("year", ""), ("end.1165", "3"));
        await Expect(Page.Locator("#outdated")).ToBeVisibleAsync();
        await Expect(Page.Locator("#undo-paste")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task Bare_amounts_follow_the_rows_as_shown_and_one_amount_is_an_ordinary_paste()
    {
        await OpenAsync("/assessments/new");
        await Page.GetByLabel("Micro (1-мс, 2-мс)").CheckAsync();
        await PasteAsync("end.1090", "1000\r\n1200\r\n\r\n300\r\n\r\n50\r\n");
        await PressAsync("Paste");
        await ExpectCellsAsync(("end.1090", "1 000"), ("end.1095", "1 200"), ("end.1100", "300"), ("end.1165", "50"));

        await PasteAsync("start.1010", "1 234,5\r\n");
        await Expect(Cell("start.1010")).ToHaveValueAsync("1 234,5");
        await Expect(Preview).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_blocks_text_stays_text_and_a_lost_connection_changes_nothing()
    {
        var block = $"Код\t{Markup}\n1300\t5";
        await OpenAsync("/assessments/new");
        await PasteAsync("end.1000", block);
        await Expect(Preview).ToContainTextAsync("<script>alert(1)");
        await CheckPageAsync();
        await PressAsync("Cancel");

        await Page.RouteAsync("**/preview-paste", route => route.AbortAsync());
        await PasteAsync("end.1000", block);
        await Expect(Preview.GetByRole(AriaRole.Alert)).ToContainTextAsync("the form is as it was");
    }

    private static string Case(string name) => Encoding.UTF8.GetString(Repository.Case($"pastes/{name}.txt"));

    private ILocator Cell(string name) => Page.Locator($"input[name='{name}']");

    private async Task ExpectCellsAsync(params (string Name, string Text)[] cells)
    {
        foreach (var (name, text) in cells)
            await Expect(Cell(name)).ToHaveValueAsync(text);
    }

    private async Task PasteAsync(string name, string text)
    {
        await Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await Cell(name).ClickAsync();
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await Page.Keyboard.PressAsync("Control+v");
    }
}
