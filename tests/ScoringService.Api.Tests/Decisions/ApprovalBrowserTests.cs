using Microsoft.Playwright;
using ScoringService.Api.Tests.Protocol;
using ScoringService.Api.Tests.Risks;
using ScoringService.Api.Tests.Workspace;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Decisions;

public sealed class ApprovalBrowserTests(Services services) : BrowserTest(services)
{
    [Fact]
    public async Task One_person_proposes_and_another_approves_and_a_token_is_the_same_person_as_their_session()
    {
        await using var authority = await IdentityProvider.StartAsync();
        await RestartAsync(authority.SigningIn(authority.Trusting([])));
        await authority.RegisterWorkspaceAsync(Service.Url);
        const string Roles = """ "roles":["read","write","approve"] """;
        var byToken = Service.ClientWith(
            ("Authorization", "Bearer " + await authority.TokenAsync($$"""{"sub":"api-1","oid":"p-1",{{Roles}}}"""))
        );
        var firm = await byToken.StoreGraded(1, DateTime.UtcNow.Year - 1, "B");
        await byToken.Upload(
            "main",
            DateOnly.FromDateTime(DateTime.UtcNow.AddDays(-2)),
            new PlainLoan(firm, "K-1", 1000)
        );
        async Task SignInAsync(string person, string path)
        {
            authority.Person = $$"""{{{person}},{{Roles}}}""";
            await Page.Context.ClearCookiesAsync();
            await OpenAsync(path);
            await Page.ClickAsync("#provider");
            await Expect(Page.Locator(".user")).ToBeVisibleAsync();
            await Page.WaitForLoadStateAsync();
        }

        await SignInAsync(""" "sub":"web-1","oid":"p-1","name":"<b>Olena</b>" """, $"/borrowers/{firm}/overrides");
        await Page.Locator("#grade").SelectOptionAsync("D");
        await Page.Locator("#reason").FillAsync(Markup);
        await PressAsync("Send for approval");
        await Expect(Page.Locator("#until-note")).ToHaveClassAsync("fault");
        await CheckPageAsync();
        await Page.Locator("#until").FillAsync($"{DateTime.UtcNow.AddDays(90):yyyy-MM-dd}");
        await Page.Locator("#propose button").DblClickAsync();
        await Expect(Page.Locator("#override-1")).ToContainTextAsync("Proposed by <b>Olena</b>");
        await Page.Locator("#override-1 a").ClickAsync();
        await Expect(Page.Locator(".barred")).ToContainTextAsync("You proposed this");
        (await byToken.Decide("v1/overrides/1")).HasCode(403, "ownProposal");

        await SignInAsync(""" "sub":"web-2","name":"Taras" """, "/approvals");
        await Expect(Page.Locator("#overrides-1")).ToContainTextAsync(Markup);
        await CheckPageAsync();
        await Page.GetByLabel("Comment").FillAsync(Markup);
        await Page.GetByRole(AriaRole.Button, new() { Name = "Approve" }).DblClickAsync();
        await Expect(Main).ToContainTextAsync("Nothing awaits a decision");

        await OpenAsync($"/borrowers/{firm}");
        await Expect(Page.Locator("#final-grade")).ToContainTextAsync("D model: B");
        await OpenAsync("/borrowers");
        await Expect(Page.Locator("#found")).ToContainTextAsync("D model: B");
        await OpenAsync("/");
        await Expect(Page.Locator("#overrides")).ToContainTextAsync("Approved by Taras");
        await CheckPageAsync();
        await OpenAsync($"/borrowers/{firm}/overrides?lang=uk");
        await Page.Locator("#override-1 summary").ClickAsync();
        await Page.Locator("#withdrawal-1").FillAsync("Відбудовано");
        await Page.Locator("#override-1 button").ClickAsync();
        await Expect(Page.Locator("#override-1 .notice")).ToContainTextAsync("лишається чинним");
        await CheckPageAsync();
        Assert.Single(await byToken.AllPages("v1/overrides?limit=10"));
    }
}
