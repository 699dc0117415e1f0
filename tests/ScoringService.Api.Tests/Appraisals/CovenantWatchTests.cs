using System.Net;
using ScoringService.Api.Tests.Risks;
using ScoringService.Api.Tests.Workspace;

namespace ScoringService.Api.Tests.Appraisals;

public abstract class CovenantWatchTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Waiver = """{"metric": "netDebtToEbitda", "reason": "=Seasonal <stock>"}""";

    private static readonly DateTimeOffset Now = new(2026, 11, 15, 12, 0, 0, TimeSpan.Zero);

    [Fact]
    public async Task A_quarter_that_breaks_a_covenant_is_watched_until_it_is_mended_or_waived()
    {
        await using var service = new Service(await services.NewDatabaseAsync(engine), new ShiftedClock(Now));
        var client = service.Client;
        await client.Store(Applicants.Sound(1) with { Year = 2025 });
        await client.Upload("main", new DateOnly(2026, 10, 31), new PlainLoan($"{Firms.Code(1)}", "K-1", 500));
        var id = await client.Approved(1, CreditCalls.Leverage);
        var waivers = $"v1/appraisals/{id}/waivers";

        // The book, the list of breaches and the firm's own history are worked out apart, and must agree.
        async Task<string?> AfterAsync(Core.Statements.Statement? stored = null)
        {
            if (stored is not null)
                Assert.InRange((await client.Store(stored)).Status, 200, 201);
            var covenant = (await client.Covenants(1)).Single();
            var watched = await client.AllPages("v1/books/main/watch-list?reason=covenantBreached");
            Assert.Equal(covenant.Text("watched") == "true" ? 1 : 0, watched.Count);
            Assert.Equal(watched.Count, (await client.AllPages("v1/appraisals?breached=true")).Count);
            return covenant.Text("status") + (watched.Count > 0 ? ", watched" : "");
        }

        Assert.Equal("unknown", await AfterAsync());
        Assert.Equal("breached, watched", await AfterAsync(CreditCalls.Interim(1, 2026, 3, debt: 8900)));
        Assert.Equal(3.5, (await client.Covenants(1))[0].Number("results.0.value"));
        Assert.Equal("met", await AfterAsync(CreditCalls.Interim(1, 2026, 3)));
        (await client.Post(waivers, Waiver)).IsProblem(409, "nothing to waive");

        Assert.Equal("breached, watched", await AfterAsync(CreditCalls.Interim(1, 2026, 6, debt: 8900)));
        var seen = (await client.Covenants(1))[0].Text("breachKey");
        (await client.Post(waivers, Waiver)).Expect(200);
        (await client.Post(waivers, Waiver)).Expect(200);
        Assert.Equal("breached", await AfterAsync());
        Assert.Equal("breached", await AfterAsync(CreditCalls.Interim(1, 2026, 6, debt: 8800)));
        Assert.Equal("breached, watched", await AfterAsync(CreditCalls.Interim(1, 2026, 6, extraCosts: 2500)));
        (await client.Post(waivers, Waiver.Replace("}", $", \"breachKey\": \"{seen}\"}}"))).IsProblem(
            409,
            "has changed"
        );

        // With no trailing year, a good quarter proves nothing.
        Assert.Equal(
            "breached, watched",
            await AfterAsync(CreditCalls.Interim(1, 2026, 9) with { PreviousIncome = null })
        );
        (await client.Post("v1/books/main/close")).Expect(200);
        (await client.Store(CreditCalls.Interim(1, 2026, 9))).Expect(200);
        Assert.Equal("met", (await client.Covenants(1))[0].Text("status"));
        Assert.Empty(await client.AllPages("v1/appraisals?breached=true"));
        Assert.Contains(
            "“net debt to EBITDA at most 3” is breached at 2026-06-30: net debt with EBITDA of zero or less.",
            WebUtility.HtmlDecode((await client.Get("v1/books/main/risk?format=html")).Text),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Only_another_person_decides_or_waives_and_covenants_fall_overdue_and_end()
    {
        var settings = await services.NewDatabaseAsync(engine);
        await using var service = new Service(settings, new ShiftedClock(Now));
        async Task<(string, string)> KeyAsync(HttpClient maker, string name, string scopes) =>
            (
                "X-Api-Key",
                (
                    await maker
                        .Post("v1/keys", $$"""{"name":"{{name}}","scopes":[{{scopes}}],"mayApprove":true}""")
                        .Json(201)
                ).Text("key")!
            );

        var root = await KeyAsync(service.Client, "root", "\"admin\",\"read\"");
        var admin = service.ClientWith(root);
        var author = service.ClientWith(await KeyAsync(admin, "Olha", "\"read\",\"write\""));
        var approver = service.ClientWith(await KeyAsync(admin, "Petro", "\"read\""));
        await author.Store(Applicants.Sound(1) with { Year = 2025 });
        (await author.Send(1, CreditCalls.Leverage)).Expect(201);
        await author.Store(CreditCalls.Interim(1, 2026, 3, debt: 8900));

        Assert.Empty(await author.Covenants(1));
        (await approver.Post("v1/appraisals/1/waivers", Waiver)).IsProblem(409, "not an approved one");
        (await author.Post("v1/appraisals/1/decision", CreditCalls.Approve)).HasCode(403, "ownProposal");
        (await approver.Post("v1/appraisals/1/decision", CreditCalls.Approve)).Expect(200);
        (await author.Post("v1/appraisals/1/waivers", Waiver)).HasCode(403, "ownProposal");
        var reader = await Visitor.WithScopeAsync(service, admin, "read");
        Assert.Contains("An approver can waive", (await reader.Get($"/borrowers/{Firms.Code(1)}/appraisals")).Text);
        var waived = await approver.Post("v1/appraisals/1/waivers", Waiver).Json();

        Assert.Equal(("Petro", "2029-11-15"), (waived.Text("results.0.waiver.decidedByName"), waived.Text("until")));
        Assert.Matches("(?s)<i>[^<]*Olha.*<i>[^<]*Petro", (await author.Get("v1/appraisals/1/memo")).Text);
        Assert.Equal(
            ["Petro approved", "Petro changed", "Petro approved", "Olha created"],
            (await admin.AllPages("v1/audit?subject=appraisal")).Select(step =>
                $"{step.Text("byName")} {step.Text("action")}"
            )
        );
        foreach (var (years, standing) in new[] { (2, "overdue true"), (4, "breached false") })
        {
            await using var later = new Service(settings, new ShiftedClock(Now.AddYears(years)));
            var covenant = (await later.ClientWith(root).Covenants(1)).Single();
            Assert.Equal(standing, $"{covenant.Text("status")} {covenant.Text("inForce")}");
        }
    }

    public sealed class OnPostgres(Services services) : CovenantWatchTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : CovenantWatchTests(services, Engine.Sqlite);
}
