using System.IO.Compression;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using ScoringService.Api.Features.Loans;
using ScoringService.Api.Tests.Risks;
using ScoringService.Api.Tests.Workspace;
using ScoringService.Core.Text;

namespace ScoringService.Api.Tests.Appraisals;

public abstract class StoredAppraisalTests(Services services, Engine engine) : IClassFixture<Services>
{
    [Fact]
    public async Task An_appraisal_and_its_memo_outlast_every_change_around_them()
    {
        var settings = await services.NewDatabaseAsync(engine);
        string[] paths = ["?lang=en", "?lang=uk", "/memo?lang=en", "/memo?lang=uk"];
        async Task<string[]> ReadAsync(HttpClient client) =>
            await Task.WhenAll(
                paths.Select(async path => (await client.Get("v1/appraisals/1" + path)).Expect(200).Text)
            );

        string[] stored;
        await using (var service = new Service(settings))
        {
            var client = service.Client;
            await client.Store(Applicants.Sound(1) with { Name = "<i>Млин</i>" });
            await client.Store(Applicants.DebtFree(2) with { Name = "Surety" });
            await client.Approved(1, CreditCalls.Leverage, $""" "guarantors": ["{Firms.Code(2)}"] """);
            stored = await ReadAsync(client);

            (await client.Store(Applicants.Wrecked(1))).Expect(200);
            (await client.Store(Applicants.Wrecked(2))).Expect(200);
            (await client.Put($"v1/enterprises/{Firms.Code(1)}", """{"name": "Renamed"}""")).Expect(200);
            (await client.Put("v1/policy", """{"bounds": {"minDebtServiceCover": 5}}""")).Expect(200);
            Assert.Equal(stored, await ReadAsync(client));
        }

        await using var later = new Service(
            new(settings) { ["Rating__Model"] = "altman" },
            new ShiftedClock(DateTimeOffset.UtcNow.AddYears(3))
        );
        (await later.Client.Send(1)).IsProblem(409, "Rescore");
        (await later.Client.Post("v1/rescores")).Expect(200);
        (await later.Client.Call(HttpMethod.Delete, Calls.PathOf(Applicants.Sound(1)))).Expect(204);
        Assert.Equal(stored, await ReadAsync(later.Client));
        Assert.Contains("Заявка відповідає вимогам", stored[1], StringComparison.Ordinal);
        Assert.Matches("(?s)&lt;i&gt;Млин.*Approved by.*Agreed.*Guarantor Surety.*Lend &lt;b&gt;it.*2 / 2", stored[2]);
    }

    [Fact]
    public async Task A_revision_ends_a_pending_appraisal_at_once_and_an_approved_one_when_it_is_approved()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Store(Applicants.Sound(1));
        await client.Store(Applicants.Sound(2));
        async Task<string> StatusesAsync()
        {
            var all = await client.AllPages($"v1/appraisals?edrpou={Firms.Code(1)}&limit=2");
            foreach (var alike in all.GroupBy(item => item.Text("status"), item => item.Text("id")))
            {
                var listed = await client.AllPages($"v1/appraisals?status={alike.Key}");
                Assert.Equal(alike, listed.Select(one => one.Text("id")));
            }

            return string.Join(' ', all.Select(item => item.Text("status")).Reverse());
        }

        await client.Approved(1, CreditCalls.Leverage);
        var repeats = await Task.WhenAll(client.Send(1, "\"replaces\": 1"), client.Send(1, "\"replaces\": 1"));
        Assert.Equal([200, 201], repeats.Select(answer => answer.Status).Order());
        (await client.Send(1, "\"replaces\": 1", CreditCalls.Leverage)).IsProblem(409, "replaced by appraisal 2");
        (await client.Send(2, "\"replaces\": 2")).IsProblem(400, "has no appraisal 2", "replaces");
        (await client.Send(1, "\"replaces\": 2")).Expect(201);
        (await client.Post("v1/appraisals/2/decision", CreditCalls.Approve)).IsProblem(409, "replaced by appraisal 3");
        (await client.Post("v1/appraisals/3/decision", """{"approved": false}""")).Expect(200);
        (await client.Post("v1/appraisals/3/decision", CreditCalls.Approve)).HasCode(409, "alreadyDecided");
        Assert.Equal("approved replaced rejected", await StatusesAsync());
        Assert.Equal("true", (await client.Covenants(1))[0].Text("inForce"));

        await client.Approved(1, "\"replaces\": 3");
        Assert.Equal("replaced replaced rejected approved", await StatusesAsync());
        Assert.Equal("false", (await client.Covenants(1))[0].Text("inForce"));
    }

    private static async Task<string> TextOfAsync(HttpClient client, string path) =>
        WebUtility.HtmlDecode((await client.Get(path)).Expect(200).Text);

    public sealed class OnSqlite(Services services) : StoredAppraisalTests(services, Engine.Sqlite);

    public sealed class OnPostgres(Services services) : StoredAppraisalTests(services, Engine.Postgres)
    {
        [Fact]
        public async Task The_final_grade_decides_and_the_approver_is_told_what_has_moved()
        {
            await using var service = await StartAsync();
            var (client, today) = (service.Client, DateOnly.FromDateTime(DateTime.UtcNow).AddDays(-1));
            var (firm, surety) = ($"{Firms.Code(1)}", $"{Firms.Code(2)}");
            await client.Store(Applicants.Sound(1));
            await client.Store(Applicants.Sound(2));
            Assert.Equal("within", (await client.Send(1).Json(201)).Text("verdict"));

            await client.Upload(
                "main",
                today,
                new PlainLoan(firm, "K-1", 300) { Restructured = true, Group = "Млин" },
                new PlainLoan(surety, "K-2", 40) { DaysPastDue = 100, Group = "МЛИН" },
                new PlainLoan($"{Firms.Code(3)}", "K-3", 7)
            );
            var held = await client.Send(1, $""" "guarantors": ["{surety}"] """).Json(201);
            var barred = await client.Send(2).Json(201);
            await client.Store(Applicants.DebtFree(1));

            Assert.Equal(
                ("D", "outside", "grade"),
                (held.Text("finalGrade"), held.Text("verdict"), held.Text("decidedBy"))
            );
            Assert.Equal((0, 340), (held.Amount("capacity.amount"), held.Amount("groupExposure.0.exposure")));
            Assert.Equal(("default", 2200), (held.Text("guarantors.0.finalGrade"), held.Amount("guarantors.0.debt")));
            Assert.Superset(new HashSet<string?> { "finalGrade", "weakGuarantor" }, held.Codes("warnings").ToHashSet());
            Assert.Equal(("inDefault", 1), (barred.Text("decidedBy"), barred.Amount("security.defaultProbability")));
            var pending = await client.AllPages($"v1/appraisals?status=pending&edrpou={firm}");
            Assert.Equal(["statementChanged", "gradeChanged"], pending[^1].Codes("warnings"));
            Assert.Matches("(?s)today: D.*has been corrected", (await client.Get("approvals")).Text);
            Assert.Matches("id=\"risk\">▲ Default<", await TextOfAsync(client, $"v1/enterprises/{surety}/report"));
            (await client.Post("v1/appraisals/1/decision", """{"approved": true}""")).IsProblem(
                400,
                "final grade is worse",
                "comment"
            );
            (await client.Post("v1/appraisals/2/decision", """{"approved": true, "comment": " "}""")).IsProblem(
                400,
                "outside"
            );
        }

        [Fact]
        public async Task An_approved_downgrade_refuses_a_loan_and_breaks_a_covenant_on_the_grade()
        {
            await using var service = await StartAsync();
            var client = service.Client;
            await client.Store(Applicants.Sound(1));
            await client.Approved(1, """ "covenants": [{"metric": "grade", "max": "C"}] """);
            await client.Store(CreditCalls.Interim(1, Applicants.Year + 1, 3));
            Assert.Equal("met", (await client.Covenants(1))[0].Text("status"));

            var downgrade =
                $$"""{"grade": "E", "reason": "Fraud", "until": "{{DateTime.UtcNow.AddDays(30):yyyy-MM-dd}}"}""";
            (await client.Post($"v1/enterprises/{Firms.Code(1)}/overrides", downgrade)).Expect(201);
            (await client.Post("v1/overrides/1/decision", CreditCalls.Approve)).Expect(200);

            var refused = await client.Send(1).Json(201);
            Assert.Equal(("E", "outside"), (refused.Text("tests.1.grade"), refused.Text("verdict")));
            Assert.Contains("earlierCovenantBreached", refused.Codes("warnings"));
            Assert.Equal("E", (await client.Covenants(1))[0].Text("results.0.grade"));
            Assert.Contains(
                "at or after",
                (await client.Covenants(1))[0].Text("results.0.text"),
                StringComparison.Ordinal
            );

            var (firm, lead) = (Firms.Code(1), "(?s)id=\"risk\">▲ E<.*An override lowers it to E");
            Assert.Matches(lead, await TextOfAsync(client, "v1/appraisals/2/memo"));
            Assert.Matches(lead, await TextOfAsync(client, $"v1/enterprises/{firm}/report"));
            Assert.DoesNotMatch(
                lead,
                await TextOfAsync(client, $"v1/enterprises/{firm}/report?year={Applicants.Year}&revision=1")
            );
            Assert.Matches(
                "id=\"capacity\"[^>]*>\\s*UAH.0\\s*<",
                await TextOfAsync(client, $"borrowers/{firm}/loan?year={Applicants.Year}")
            );
        }

        [Fact]
        public async Task A_faulty_request_is_refused_and_a_doubtful_one_is_warned_of()
        {
            await using var service = await StartAsync();
            var client = service.Client;
            await client.Store(Applicants.Sound(1));
            await client.Store(Applicants.Sound(2) with { Year = 2020 });
            (string Fields, string Cause)[] faulty =
            [
                ($""" "guarantors": ["{Firms.Code(1)}"] """, "its own loan"),
                ($""" "guarantors": ["{Firms.Code(2)}", "{Firms.Code(2)}"] """, "twice"),
                ($""" "guarantors": ["{Firms.Code(3)}"] """, "is stored"),
                (""" "covenants": [{"metric": "ebitda", "min": 1}] """, "currentRatio"),
                (""" "covenants": [{"metric": "netDebtToEbitda", "min": 1}] """, "one bound: max"),
                (""" "covenants": [{"metric": "currentRatio"}] """, "one bound: min"),
                (""" "covenants": [{"metric": "equityToAssets", "min": 30}] """, "fraction"),
                (""" "covenants": [{"metric": "grade", "min": 3}] """, "from A to D"),
                (""" "covenants": [{"metric": "grade", "min": "C"}, {"metric": "grade", "max": "B"}] """, "already"),
                ($""" "purpose": "{new string('x', 201)}" """, "Shorten"),
            ];
            foreach (var (fields, cause) in faulty)
                (await client.Send(1, fields)).IsProblem(400, cause);
            Assert.Empty(await client.AllPages("v1/appraisals?limit=5"));

            const string Tight = """
                "covenants": [{"metric": "currentRatio", "min": 1.5}, {"metric": "netDebtToEbitda", "max": 0.8}]
                """;
            var warnings = (await client.Send(1, Tight).Json(201)).List("warnings");
            Assert.Equal(
                [
                    "The covenant “current ratio at least 1.5” is broken already, before the loan: 1.33.",
                    "The loan itself would break the covenant “net debt to EBITDA at most 0.8”: the base case reaches 0.92.",
                ],
                warnings.Where(one => one.Text("code") == "covenantBroken").Select(one => one.Text("text"))
            );
            var memo = await TextOfAsync(client, "v1/appraisals/1/memo");
            Assert.Matches(
                "(?s)New facility 1 <small>Working capital.*is broken already.*would break the covenant",
                memo
            );
            Assert.Equal("statementTooOld", (await client.Send(2).Json(201)).Text("decidedBy"));

            await client.Store(Applicants.Wrecked(3));
            var backed = await client.Send(1, $""" "guarantors": ["{Firms.Code(2)}", "{Firms.Code(3)}"] """).Json(201);
            var weak = backed.List("warnings").Single(one => one.Text("code") == "weakGuarantor");
            Assert.Matches($"{Firms.Code(2)}.*{Firms.Code(3)} do not have", weak.Text("text"));
        }

        [Fact]
        public void An_appraisal_that_was_stored_earlier_opens_whole()
        {
            var stored = File.ReadAllBytes(Repository.PathTo("tests/cases/appraisals/first-layout.json"));
            AppraisalRecord Open(Language language) => AppraisalCodec.Record<AppraisalRecord>(stored.Gzip(), language);

            var again = AppraisalCodec.Encode(Open(Language.En), Open(Language.Uk), new("", new(""))).Record;

            using var json = new GZipStream(new MemoryStream(again), CompressionMode.Decompress);
            Assert.True(JsonNode.DeepEquals(JsonNode.Parse(stored), JsonSerializer.Deserialize<JsonNode>(json)));
        }
    }

    private protected Task<Service> StartAsync() => services.StartAsync(engine);
}
