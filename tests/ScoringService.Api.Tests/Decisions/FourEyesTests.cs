using ScoringService.Api.Tests.Protocol;
using ScoringService.Api.Tests.Risks;
using ScoringService.Api.Tests.Workspace;

namespace ScoringService.Api.Tests.Decisions;

public sealed class FourEyesTests(Services services) : IClassFixture<Services>
{
    private static readonly int LastYear = DateTime.UtcNow.Year - 1;

    [Fact]
    public async Task An_author_decides_by_no_key_of_their_own_chain()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var firm = await service.Client.StoreGraded(1, LastYear, "B");
        var (admin, analyst, approver) = await service.Staff();
        var boss = await service.NewKey(admin.Client, "boss", "read write admin", mayApprove: true);
        var link = await service.NewKey(boss.Client, "link", "admin");
        var far = await service.NewKey(link.Client, "Taras", "read write", mayApprove: true);
        (await boss.Client.Call(HttpMethod.Delete, $"v1/keys/{link.Id}")).Expect(204);

        var own = await boss.Client.Proposed(firm, "D");
        (await admin.Client.Decide(own)).HasCode(403, "notApprover");
        (await boss.Client.Decide(own)).HasCode(403, "ownProposal");
        (await far.Client.Decide(own)).IsProblem(403, "made your key");
        (await analyst.Client.AskToWithdraw(own)).IsProblem(403, "Only its author");
        Assert.Equal("rejected", (await approver.Client.Decide(own, approved: false).Json()).Text("status"));

        var byProxy = await far.Client.Proposed(firm, "D");
        (await boss.Client.Decide(byProxy)).IsProblem(403, "You made the key");
        var visitor = new Visitor(service.Client);
        await visitor.SignInAsync(boss.Secret);
        Assert.Contains("You made the key", (await visitor.Get("/approvals")).Expect(200).Text);
        (await visitor.Post($"/approvals?of=overrides&id={byProxy.Split('/')[^1]}", ("approved", "true"))).Expect(403);
        Assert.Equal("B B", await analyst.Client.GradesOf(firm));

        // The same name is not the same person.
        var decision = (await approver.Client.Decide(byProxy, comment: "Seen").Json()).At("decision");
        Assert.Equal(("Taras", "false"), (decision.Text("decidedByName"), decision.Text("selfDecided")));
        Assert.Equal($"key:admin:{admin.Id}", decision.Text("keysMadeBy"));
        Assert.Equal("B D", await analyst.Client.GradesOf(firm));
        Assert.DoesNotMatch("override|approved|rejected", (await admin.Client.Get("v1/audit")).Text);
    }

    [Fact]
    public async Task A_person_is_one_under_every_subject_and_with_the_keys_that_they_made()
    {
        await using var provider = await IdentityProvider.StartAsync();
        await using var service = new Service(provider.Trusting(await services.NewDatabaseAsync(Engine.Postgres)));
        async Task<HttpClient> AsAsync(string claims, string scopes = "read write admin approve") =>
            service.ClientWith(
                (
                    "Authorization",
                    "Bearer " + await provider.TokenAsync($$"""{{{claims}},"name":"Ivan","scope":"{{scopes}}"}""")
                )
            );
        var author = await AsAsync(""" "sub":"api-1","oid":"p-1" """);
        var elsewhere = await AsAsync(""" "sub":"web-1","oid":"p-1" """);
        var path = await author.Proposed(await author.StoreGraded(1, LastYear, "B"), "D");

        (await author.Decide(path)).HasCode(403, "ownProposal");
        (await elsewhere.Decide(path)).HasCode(403, "ownProposal");
        (await (await service.NewKey(elsewhere, "spare", "read", mayApprove: true)).Client.Decide(path)).HasCode(
            403,
            "ownProposal"
        );
        (await (await AsAsync(""" "sub":"api-2" """, "read write admin")).Decide(path)).HasCode(403, "notApprover");
        (await (await AsAsync(""" "sub":"api-2","roles":["read"] """)).Decide(path)).HasCode(403, "notApprover");
        (await (await AsAsync(""" "sub":"api-2" """, "scoring.approve")).Decide(path)).Expect(200);
    }

    [Fact]
    public async Task Two_approvers_racing_on_two_replicas_give_one_decision()
    {
        await using var one = await services.StartAsync(Engine.Postgres);
        var firm = await one.Client.StoreGraded(1, LastYear, "B");
        var (admin, analyst, approver) = await one.Staff();
        var other = await one.NewKey(admin.Client, "Iryna", "read", mayApprove: true);
        await using var two = new Service(one.Settings);
        var rival = two.ClientWith(("X-Api-Key", other.Secret));
        (await rival.Get("v1/overrides")).Expect(200);

        const int Rounds = 8;
        for (var round = 0; round < Rounds; round++)
        {
            var path = await analyst.Client.Proposed(firm, "D");
            var answers = await Task.WhenAll(approver.Client.Decide(path), rival.Decide(path, approved: false));

            Assert.Single(answers, answer => answer.Status != 200).HasCode(409, "alreadyDecided");
            Assert.Equal(answers[0].Status == 200 ? "active" : "rejected", await rival.StatusOf(path));
        }

        var entries = await admin.Client.AllPages("v1/audit?subject=override");
        Assert.Equal(Rounds, entries.Count(entry => entry.Text("action") is "approved" or "rejected"));
    }

    [Fact]
    public async Task A_downgrade_ends_early_only_with_a_second_person_and_each_step_is_audited_by_name()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var firm = await service.Client.StoreGraded(1, LastYear, "B");
        var (admin, analyst, approver) = await service.Staff();
        var both = (await service.NewKey(admin.Client, "Iryna", "read write", mayApprove: true)).Client;
        var path = await analyst.Client.Proposed(firm, "E");
        (await both.Propose(firm, "C")).HasCode(409, "decisionPending");
        (await both.Decide(path)).Expect(200);
        (await both.Decide(path)).Expect(200);

        Assert.Equal("true", (await both.AskToWithdraw(path).Json()).Text("withdrawalPending"));
        (await both.Decide($"{path}/withdrawal")).HasCode(403, "ownProposal");
        (await both.Decide(path)).HasCode(409, "decisionPending");
        Assert.Single(await both.AllPages("v1/overrides?withdrawalPending=true"));
        (await approver.Client.Decide($"{path}/withdrawal", approved: false)).Expect(200);
        var milder = await both.Proposed(firm, "A");
        (await both.Decide(milder)).HasCode(403, "ownProposal");
        Assert.Contains("ends the downgrade to E", (await approver.Client.Get("approvals")).Text);
        Assert.Equal("withdrawn", (await both.AskToWithdraw(milder).Json()).Text("status"));
        (await approver.Client.Decide(milder)).IsProblem(409, "no longer pending");
        Assert.Equal("B E", await both.GradesOf(firm));

        (await analyst.Client.AskToWithdraw(path)).Expect(200);
        Assert.Equal("withdrawn", (await both.Decide($"{path}/withdrawal").Json()).Text("status"));
        Assert.Equal("B B", await both.GradesOf(firm));
        var entries = await admin.Client.AllPages($"v1/audit?subject=override&subjectId={firm}");
        Assert.Equal(
            [
                "Olena created override",
                "Iryna approved override",
                "Iryna created overrideWithdrawal",
                "Taras rejected overrideWithdrawal",
                "Iryna created override",
                "Iryna created overrideWithdrawal",
                "Iryna changed withdrawn",
                "Olena created overrideWithdrawal",
                "Iryna approved overrideWithdrawal",
                "Iryna changed withdrawn",
            ],
            entries
                .Select(entry =>
                    $"{entry["byName"]} {entry["action"]} {entry.Text("after.kind") ?? entry.Text("after.status")}"
                )
                .Reverse()
        );
    }
}
