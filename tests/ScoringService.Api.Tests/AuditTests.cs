using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

public abstract class AuditTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Firm = "v1/enterprises/12345678";

    [Fact]
    public async Task Every_change_is_listed_with_who_made_it_and_what_was_before()
    {
        await using var service = await services.StartAsync(engine);
        var key = await service
            .Client.Post("v1/keys", """{"name":"boss","scopes":["admin","read","write"]}""")
            .Json(201);
        var boss = service.ClientWith(("X-Api-Key", key.Text("key")!));
        var spare = await boss.Post("v1/keys", """{"name":"spare","scopes":["read"]}""").Json(201);
        await boss.Call(HttpMethod.Delete, "v1/keys/" + spare.Text("id"));
        await boss.Post("v1/models", Example("model-linear.json"));
        await boss.Put(Firm, """{"name":"Перша"}""");
        await boss.Put(Firm, """{"name":"Перша"}""");
        await boss.Put(Firm, """{"name":"Друга"}""");
        await boss.Call(HttpMethod.Delete, Firm);
        await boss.Put(Firm, "{}");
        await boss.Post("v1/outcomes", "edrpou,date\n12345678,2024-05-01");
        await boss.Post("v1/outcomes", "edrpou,date\n12345678,2024-02-01");
        await boss.Call(HttpMethod.Delete, "v1/outcomes/12345678");

        var changes = Enumerable.Reverse(await boss.AllPages("v1/audit?limit=4")).ToList();

        Assert.Equal(
            "key created, key created, key revoked, model created, enterprise created, enterprise changed, "
                + "enterprise archived, enterprise restored, outcome created, outcome changed, outcome withdrawn",
            string.Join(", ", changes.Select(change => $"{change["subject"]} {change["action"]}"))
        );
        Assert.All(changes.Skip(1), change => Assert.Equal("key:boss:" + key.Text("id"), change.Text("by")));
        Assert.Equal(("Перша", "Друга"), Sides(changes[5], "name"));
        Assert.Equal(("Друга", "Друга"), Sides(changes[7], "name"));
        Assert.Equal(("2024-02-01", null), Sides(changes[10], "date"));
        Assert.DoesNotContain("ssk_", (await boss.Get("v1/audit")).Text);
        Assert.Equal(4, (await boss.AllPages("v1/audit?subject=enterprise&subjectId=12345678")).Count);
    }

    [Fact]
    public async Task An_import_that_renames_a_firm_is_logged()
    {
        await using var service = await services.StartAsync(engine);
        await service.Client.Post("v1/imports", Firms.Many(2, 2021).ToNdjson());

        await service.Client.Post("v1/imports", (Firms.Generate(1) with { Name = "Інша" }).ToJson());

        var change = Assert.Single(await service.Client.AllPages("v1/audit?subject=enterprise"));
        Assert.Equal((Firms.Generate(1).Name, "Інша"), Sides(change, "name"));
    }

    [Fact]
    public async Task Outcomes_are_read_back_with_their_author_and_none_is_in_the_future()
    {
        await using var service = await services.StartAsync(engine);
        var table = $"edrpou,date\n{Firms.Code(1)},2024-05-01\n{Firms.Code(2)},2099-01-01\n{Firms.Code(3)},2023-01-31";

        var posted = await service.Client.Post("v1/outcomes", table).Json();
        var outcomes = await service.Client.AllPages("v1/outcomes?limit=1");

        Assert.Contains("in the future", Assert.Single(posted.List("errors")).Text("error"));
        Assert.Equal(["2024-05-01", "2023-01-31"], outcomes.Select(outcome => outcome.Text("date")));
        Assert.All(outcomes, outcome => Assert.Equal("local", outcome.Text("recordedBy")));
    }

    [Fact]
    public async Task A_name_is_found_by_its_words_in_any_order_without_quotes_or_the_legal_form()
    {
        await using var service = await services.StartAsync(engine);
        await service.Client.Put(Firm, """{"name":"ТОВАРИСТВО З ОБМЕЖЕНОЮ ВІДПОВІДАЛЬНІСТЮ \"НОВА ПОШТА\""}""");
        await service.Client.Put("v1/enterprises/87654322", """{"name":"ПП «Нова м’ясна лавка»"}""");
        async Task<string> Found(string text)
        {
            var firms = await service.Client.AllPages("v1/enterprises?q=" + Uri.EscapeDataString(text));
            return string.Join(' ', firms.Select(firm => firm.Text("edrpou")));
        }

        Assert.Equal("12345678", await Found("ТОВ Нова пошта"));
        Assert.Equal("12345678", await Found("пошта нова"));
        Assert.Equal("12345678", await Found("«Нова пошта»"));
        Assert.Equal("87654322", await Found("Приватне підприємство 'м'ясна'"));
        Assert.Equal("87654322", await Found("ПП"));
        Assert.Equal("", await Found("нова пошта лавка"));
    }

    private static (string?, string?) Sides(JsonNode change, string field) =>
        (change.Text("before." + field), change.Text("after." + field));

    public sealed class OnPostgres(Services services) : AuditTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : AuditTests(services, Engine.Sqlite);
}
