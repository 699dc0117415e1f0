using ScoringService.Api.Tests.Protocol;
using static Microsoft.Playwright.Assertions;

namespace ScoringService.Api.Tests.Workspace;

public sealed class ProviderSignInTests(Services services) : BrowserTest(services)
{
    [Fact]
    public async Task A_person_signs_in_at_the_provider_under_a_path_base_and_has_only_their_roles()
    {
        await using var authority = await IdentityProvider.StartAsync();
        await RestartAsync(authority.SigningIn(new() { ["PathBase"] = "/risk" }));
        await authority.RegisterWorkspaceAsync(Service.Url + "/risk");
        (await Client.Get("v1/enterprises")).Expect(401);

        await OpenAsync("/risk/borrowers?q=mill");
        await CheckPageAsync();
        await Page.ClickAsync("#provider");
        await Expect(Main).ToContainTextAsync("did not succeed");

        authority.Person = """{"sub":"u-17"}""";
        await Page.ClickAsync("#provider");
        await Expect(Main).ToContainTextAsync("gave you no role");
        await CheckPageAsync();

        authority.Person = """{"sub":"u-17","name":"<b>Analyst</b>","roles":["scoring.read"]}""";
        await OpenAsync("/risk/borrowers?q=mill");
        await Page.ClickAsync("#provider");

        await Expect(Page.Locator("#q")).ToHaveValueAsync("mill");
        await Expect(Page.Locator(".user")).ToHaveTextAsync("<b>Analyst</b>");
        await Expect(Page.Locator(".masthead nav")).Not.ToContainTextAsync("New assessment");
        await CheckPageAsync();

        await PressAsync("Sign out");
        await OpenAsync("/risk/borrowers");
        await Expect(Page.Locator("h1")).ToHaveTextAsync("Sign in");
    }
}
