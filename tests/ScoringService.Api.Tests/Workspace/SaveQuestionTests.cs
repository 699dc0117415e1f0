using ScoringService.Api.Infrastructure.Rendering;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Workspace;

public sealed class SaveQuestionTests(Services services) : IClassFixture<Services>
{
    private const string Replace = "Save as a new revision";
    private const string Anyway = "Save as it is";

    [Fact]
    public async Task Saves_sent_at_once_store_one_revision_and_each_says_so()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var statement = Applicants.Sound(1);
        var form = await FilledAsync(client, statement);
        async Task SaveAtOnceAsync(int revision)
        {
            var answers = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => form.PressAsync("Save")));
            Assert.All(answers, answer =>
                Assert.EndsWith($"saved={revision}", $"{answer.Expect(302).Response.Headers.Location}")
            );
        }

        await SaveAtOnceAsync(1);
        form = await AssessmentForm.CorrectAsync(client, statement);
        form["kved"] = "47.11";
        await SaveAtOnceAsync(2);

        Assert.Equal(2, (await client.Get(Calls.PathOf(statement))).Json.Number("revision"));
    }

    [Theory]
    [InlineData("end.1165", "5 000", "End of the period: 1195 is 4,000, but 1100 + ", "1190 gives 8,500.")]
    [InlineData("end.1011", "6 500", "End of the period: 1010 is 6,000, but 1011 - 1012", "gives 6,500.")]
    [InlineData("income.2050", "(1 500)", "This period: 2090 - 2095 is 5,000, but 2000", "gives 18,500.")]
    [InlineData("previousIncome.2500", "70", "A year before: 2550 is 0, but 2500", "gives 70.")]
    public async Task A_failing_sum_is_shown_with_both_sides_and_stored_only_with_consent_to_it(
        string cell,
        string text,
        string start,
        string end
    )
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var statement = Applicants.Sound(1);
        var form = await FilledAsync(service.Client, statement);
        form[cell] = "9 999";
        (await form.PressAsync("Save")).Expect(409);

        form[cell] = text;
        (await form.PressAsync(Anyway)).Expect(409);
        var sum = Assert.Single(form.All("#questions li")).TextContent;
        Assert.StartsWith(start, sum);
        Assert.EndsWith(end, sum);
        (await service.Client.Get(Calls.PathOf(statement))).Expect(404);

        (await form.PressAsync(Anyway)).Expect(302);
    }

    [Fact]
    public async Task Another_firms_code_and_a_year_that_has_not_ended_are_asked_about()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var stored = Applicants.Sound(1) with { Name = "ТОВ «Колос»", Year = 2022 };
        (await client.Store(stored)).Expect(201);
        async Task<AssessmentForm> SaveAsync(int status, string name, int year)
        {
            var form = await FilledAsync(client, stored with { Name = name, Year = year });
            (await form.PressAsync("Save")).Expect(status);
            return form;
        }

        await SaveAsync(302, "Колос", 2020);
        var earlier = await SaveAsync(409, "ТОВ «Мрія»", 2021);
        Assert.Contains("is the code of ТОВ «Колос», and the form names ТОВ «Мрія»", earlier.Text);
        var unended = await SaveAsync(409, stored.Name, TimeProvider.System.Today().Year);
        Assert.Contains("has not ended", unended.TextOf("#questions"));
        var later = await SaveAsync(409, "ТОВ «Мрія»", 2023);
        Assert.Contains("ТОВ «Колос». Saving will rename that enterprise to ТОВ «Мрія»", later.Text);
        Assert.Equal(stored.Name, (await client.Get($"v1/enterprises/{stored.Edrpou}")).Json.Text("name"));

        (await later.PressAsync(Anyway)).Expect(302);
        Assert.Equal("ТОВ «Мрія»", (await client.Get($"v1/enterprises/{stored.Edrpou}")).Json.Text("name"));
    }

    [Fact]
    public async Task Someone_who_may_only_write_is_asked_but_shown_nothing_stored()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var stored = Applicants.Sound(1) with { Name = "ТОВ «Колос»" };
        await service.Client.Store(stored);
        await service.Client.Store(stored with { InflationPercent = 77.7m });
        var root = await service.Client.Post("v1/keys", """{"name":"root","scopes":["admin"]}""").Json(201);
        var key = await service
            .ClientWith(("X-Api-Key", root.Text("key")!))
            .Post("v1/keys", """{"name":"typist","scopes":["write"]}""")
            .Json(201);
        var form = await FilledAsync(
            service.ClientWith(("X-Api-Key", key.Text("key")!)),
            stored with
            {
                Name = "Мрія",
            }
        );
        form["corrects"] = "1";

        var page = (await form.PressAsync("Save")).Expect(409).Text;

        Assert.Contains("is stored under another name", form.Text);
        Assert.DoesNotContain("Колос", form.Text);
        Assert.DoesNotContain("77.7", page);
    }

    [Fact]
    public async Task A_saved_form_keeps_its_files_and_filing_date_so_that_an_earlier_filing_gives_way()
    {
        const string Path = "v1/enterprises/12345678/evaluations/2025";
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        static (string, byte[]) Sample(string name) => (name, Repository.Sample("xml/" + name));
        static (string, byte[]) Earlier(string name)
        {
            var text = System.Text.Encoding.UTF8.GetString(Sample(name).Item2);
            return (name, text.Replace("20022026", "10012026").Replace("10.71", "10.72").Utf8());
        }

        var form = await AssessmentForm.OpenAsync(client);
        await form.AddAsync(Sample("s01-form1.xml"));
        await form.AddAsync(Sample("s01-form2.xml"));
        (await form.PressAsync("Save")).Expect(302);

        var saved = (await client.Get(Path)).Json;
        Assert.Equal(("2026-02-20", "s01-form1.xml, s01-form2.xml"), (saved.Text("filedOn"), saved.Text("fileName")));
        var trail = (await client.Get("borrowers/12345678/trail")).Text;
        Assert.Contains("from a form filled from s01-form1.xml, s01-form2.xml.", trail);

        (string, byte[])[] earlier = [Earlier("s01-form1.xml"), Earlier("s01-form2.xml")];
        (await client.Post("v1/imports", Payloads.Zip(earlier))).Expect(201);
        Assert.Equal(1, (await client.Get(Path)).Json.Number("revision"));
        form = await AssessmentForm.OpenAsync(client);
        await form.AddAsync(earlier);
        (await form.PressAsync("Save")).Expect(409);
        Assert.Contains("and the stored statement later", form.TextOf("#questions"));
    }

    [Fact]
    public async Task What_was_typed_over_a_filing_survives_that_filings_import()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        (string, byte[])[] files =
        [
            .. from name in (string[])["s01-form1.xml", "s01-form2.xml"]
            select (name, Repository.Sample("xml/" + name)),
        ];
        var form = await AssessmentForm.OpenAsync(service.Client);
        await form.AddAsync(files);
        form["end.1101"] = "1";
        (await form.PressAsync("Save")).Expect(302);

        var import = await service.Client.Post("v1/imports", Payloads.Zip(files)).Json(201);

        Assert.Equal((0, 1), (import.Number("revised"), import.Number("skipped")));
    }

    [Fact]
    public async Task A_colleagues_lines_are_kept_and_those_that_both_changed_are_asked_about()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var opened = Applicants.Sound(1);
        await service.Client.Store(opened);
        const string Key = """{"name":"Olena","scopes":["read","write","admin"]}""";
        var client = service.ClientWith(("X-Api-Key", (await service.Client.Post("v1/keys", Key)).Json.Text("key")!));
        var mine = await AssessmentForm.CorrectAsync(client, opened);
        var theirs = await AssessmentForm.CorrectAsync(client, opened);
        (theirs["end.1100"], theirs["end.1125"], theirs["end.1101"], theirs["end.1166"]) = ("1 000", "2 500", "1", "2");
        (theirs["end.1610"], theirs["end.1600"], theirs["end.1167"]) = ("", "200", "5");
        (await theirs.PressAsync("Save")).Expect(302);
        (mine["kved"], mine["end.1101"], mine["end.1166"], mine["end.1167"]) = ("47.11", "3", "4", "5,0");

        (await mine.PressAsync("Save")).Expect(409);
        Assert.Contains("changed while you worked, by Olena", mine.TextOf("#merge"));
        Assert.Equal(4, mine.All("#taken li").Length);
        Assert.Equal(("1 000", "", "3"), (mine["end.1100"], mine["end.1610"], mine["end.1101"]));
        Assert.Equal(["1101", "1166"], mine.All("#merge legend").Select(line => line.TextContent[..4]));

        mine["choice.end.1101"] = "theirs";
        (await mine.PressAsync(Replace)).Expect(409);
        Assert.StartsWith("1166", mine.TextOf("#merge legend"));
        mine["choice.end.1166"] = "mine";
        (await mine.PressAsync(Replace)).Expect(302);

        var stored = (await client.Get(Calls.PathOf(opened))).Json;
        string[] lines = ["1100", "1125", "1101", "1166", "1167", "1600"];
        Assert.Equal([1000, 2500, 1, 4, 5, 200], lines.Select(line => stored.Number("statement.balance.end." + line)));
        Assert.Null(stored.At("statement.balance.end.1610"));
        Assert.Equal((3, "47.11"), (stored.Number("revision"), stored.Text("statement.kved")));
    }

    [Fact]
    public async Task A_rescore_is_no_conflict_and_a_groups_lines_are_never_merged_with_the_firms()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;
        var opened = Applicants.Sound(1);
        await client.Store(opened);
        var form = await AssessmentForm.CorrectAsync(client, opened);
        await client.Store(opened with { Year = opened.Year - 1 });
        form["end.1101"] = "3";
        Assert.EndsWith("saved=3", $"{(await form.PressAsync("Save")).Expect(302).Response.Headers.Location}");

        form = await AssessmentForm.CorrectAsync(client, opened);
        var group = Applicants.Dormant(1) with { Consolidated = true };
        (await client.Put(Calls.PathOf(group) + "?replaceOwn=true", group.ToJson())).Expect(200);
        form["end.1101"] = "4";
        (await form.PressAsync("Save")).Expect(409);
        Assert.Contains("cannot be joined with yours", form.TextOf("#questions"));
        Assert.Equal("10 000", form["end.1300"]);
    }

    private static async Task<AssessmentForm> FilledAsync(HttpClient client, Statement statement)
    {
        var form = await AssessmentForm.OpenAsync(client);
        foreach (var (name, text) in Filings.Drafts.StatementFields.Write(statement, Core.Text.Language.En))
            form[name] = text;
        return form;
    }
}
