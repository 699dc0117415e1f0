using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using ScoringService.Api.Infrastructure.Access;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>Walks every route of the workspace, so that a new page cannot be left unguarded.</summary>
public sealed partial class GuardTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task Every_page_needs_a_session_its_scope_and_on_a_POST_its_token()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var root = await KeyAsync(service.Client, Approval.AllRights);
        var admin = service.ClientWith(("X-Api-Key", root));
        var stranger = new Visitor(service.Client);
        var insider = new Visitor(service.Client);
        (await stranger.Get("/sign-in")).Expect(200);
        (await insider.SignInAsync(root)).Expect(302);
        var pages = PagesOf(service).ToList();
        Assert.Contains(pages, page => page is ("/approvals", true, { AnyOf: [Approval.Scope] }));

        foreach (var alike in pages.GroupBy(page => page.Access.Mask))
        {
            var outsider = new Visitor(service.Client);
            await outsider.SignInAsync(await KeyAsync(admin, Approval.AllRights.Except(alike.First().Access.AnyOf)));
            foreach (var (path, isPost, _) in alike)
            {
                if (isPost)
                {
                    (await stranger.Post(path)).Expect(401);
                    (await outsider.Post(path)).Expect(403);
                    var forged = (await insider.PostWithoutToken(path)).Expect(400);
                    Assert.Contains("not sent from this workspace", forged.Text, StringComparison.Ordinal);
                }
                else
                {
                    var answer = await stranger.Get(path);
                    if (path != "/")
                        answer = await stranger.Get(answer.Expect(302).Response.Headers.Location!.ToString());
                    Assert.Contains("<h1>Sign in</h1>", answer.Expect(200).Text, StringComparison.Ordinal);
                    Assert.Contains($"name=\"next\" value=\"{path}\"", answer.Text, StringComparison.Ordinal);
                    Assert.Contains("<html", (await outsider.Get(path)).Expect(403).Text, StringComparison.Ordinal);
                }
            }
        }
    }

    private static IEnumerable<(string Path, bool IsPost, RouteAccess Access)> PagesOf(Service service) =>
        from endpoint in service.Parts.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
        let pattern = endpoint.RoutePattern.RawText!
        where !OpenOrApi().IsMatch(pattern)
        from method in endpoint.Metadata.GetRequiredMetadata<HttpMethodMetadata>().HttpMethods
        select (Example(pattern), method == "POST", endpoint.Metadata.GetRequiredMetadata<RouteAccess>());

    private static string Example(string pattern) =>
        Parameter()
            .Replace(pattern, hole =>
                hole.Value.Contains(":guid", StringComparison.Ordinal) ? $"{Guid.Empty}" : "2025"
            );

    private static async Task<string> KeyAsync(HttpClient admin, IEnumerable<Scope> scopes)
    {
        var names = string.Join(',', scopes.Except([Approval.Scope]).Select(scope => $"\"{Approval.NameOf(scope)}\""));
        var mayApprove = scopes.Contains(Approval.Scope) ? "true" : "false";
        return (
            await admin
                .Post("v1/keys", $$"""{"name":"walker","scopes":[{{names}}],"mayApprove":{{mayApprove}}}""")
                .Json(201)
        ).Text("key")!;
    }

    [GeneratedRegex(@"^/(v1/|health/|samples/|app\.(css|js)$|sign-(in|out))")]
    private static partial Regex OpenOrApi();

    [GeneratedRegex(@"\{[^}]+\}")]
    private static partial Regex Parameter();
}
