using Microsoft.Playwright;
using ScoringService.Api.Tests.Appraisals;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class RecordBrowserTests(Services services) : BrowserTest(services)
{
    [Fact]
    public async Task An_appraisal_is_sent_revised_and_approved_and_its_breach_is_waived()
    {
        await Client.Store(Applicants.Sound(1) with { Name = Markup });
        await Client.Store(Applicants.DebtFree(2) with { Name = Markup });
        await OpenAsync($"/borrowers/{Firms.Code(1)}/loan");
        await Page.FillAsync("#amount", "500 000");
        await Page.GetByText("Covenants and guarantors").ClickAsync();
        await Page.GetByLabel("Net debt to EBITDA, at most").First.FillAsync("3");
        await Page.FillAsync("#guarantors", $"{Firms.Code(2)}");
        await PressAsync("Send for approval");
        await Expect(Page.Locator("#conclusion")).ToBeFocusedAsync();
        await CheckPageAsync();

        await Page.FillAsync("#conclusion", Markup);
        await Page.GetByRole(AriaRole.Button, new() { Name = "Send for approval" }).DblClickAsync();
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync("is stored");
        await Expect(Page.Locator(".memo-conclusion p")).ToHaveTextAsync(Markup);
        await CheckPageAsync();

        await FollowAsync("Revise");
        await Expect(Page.Locator("#covenants")).ToContainTextAsync("net debt to EBITDA at most 3");
        await Page.FillAsync("#amount", "400 000");
        await PressAsync("Send for approval");
        await Expect(Page.Locator(".memo-stamp")).ToContainTextAsync("It replaces appraisal 1");
        await FollowAsync("Approve or reject");
        await Page.FillAsync("#appraisals-2 textarea", Markup);
        await PressAsync("Approve");
        await Expect(Page.Locator(".approval")).ToHaveCountAsync(0);

        await Client.Store(CreditCalls.Interim(1, Applicants.Year + 1, 3, debt: 8900));
        await OpenAsync("/appraisals?breached=true");
        await CheckPageAsync();
        await FollowAsync(Markup);
        await PressAsync("Waive the breach");
        await Expect(Page.Locator(".covenant textarea")).ToBeFocusedAsync();
        await CheckPageAsync();
        await Page.FillAsync(".covenant textarea", Markup);
        await PressAsync("Waive the breach");
        await Expect(Page.Locator(".waiver")).ToContainTextAsync(Markup);
        await Page.ClickAsync("#language");
        await Expect(Page.Locator(".covenant h3")).ToContainTextAsync("Відступ погоджено");
        await CheckPageAsync();

        await OpenAsync("/v1/appraisals/2/memo?lang=uk");
        await Expect(Page.Locator(".memo[style]")).ToContainTextAsync("400 000");
        await Expect(Page.Locator(".memo-stamp")).ToContainTextAsync(Markup);
        await CheckPageAsync();
    }
}
