using ScoringService.Api.Tests.Workspace;

namespace ScoringService.Api.Tests.Protocol;

public sealed class AuthorNameTests(Services services) : IClassFixture<Services>
{
    private const string Roles = """ "roles":["read","write","admin"] """;

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task Answers_and_pages_on_every_replica_name_the_person_and_keep_the_subject(Engine engine)
    {
        await using var provider = await IdentityProvider.StartAsync();
        await using var first = new Service(provider.Trusting(await services.NewDatabaseAsync(engine)));
        await using var second = new Service(first.Settings);
        var writer = await ClientAsync(first, provider, """ "sub":"x9Qz","name":"Олена <Коваль>" """);
        var reader = await ClientAsync(second, provider, """ "sub":"auditor" """);
        var (firm, other) = (Applicants.Sound(1), Firms.Generate(2));
        (await reader.Get("v1/enterprises")).Expect(200);

        (await writer.Store(firm)).Expect(201);
        (await writer.Put($"v1/enterprises/{firm.Edrpou}", """{"name":"Млин"}""")).Expect(200);
        var import = await writer.Post("v1/imports", other.ToJson()).Json(201);
        (await writer.Call(HttpMethod.Delete, Calls.PathOf(other))).Expect(204);
        var key = await writer.Post("v1/keys", """{"name":"batch: night","scopes":["write"]}""").Json(201);
        await Shell.UntilAsync(async () => (await reader.Get(Calls.PathOf(firm))).Text.Contains("createdByName"));

        var exported = (await reader.Get("v1/evaluations?changedSince=2020-01-01")).Lines.ToList();
        Assert.Equal(2, exported.Count);
        Assert.All([.. exported, import, key, await reader.Get(Calls.PathOf(firm)).Json()], record =>
            Assert.Equal(("jwt:x9Qz", "Олена <Коваль>"), (record.Text("createdBy"), record.Text("createdByName")))
        );
        var change = (await reader.Get("v1/audit?subject=enterprise").Json()).At("items.0");
        Assert.Equal(("jwt:x9Qz", "Олена <Коваль>"), (change.Text("by"), change.Text("byName")));

        string[] pages =
        [
            $"borrowers/{firm.Edrpou}",
            $"borrowers/{firm.Edrpou}/trail",
            $"v1/enterprises/{firm.Edrpou}/report",
            "imports",
        ];
        foreach (var path in pages)
        {
            var page = (await reader.Get(path)).Expect(200).Text;
            Assert.True(page.Contains("Олена &lt;Коваль&gt;") && !page.Contains("x9Qz"), path);
        }

        var analyst = new Visitor(reader);
        (await analyst.Get($"/borrowers/{firm.Edrpou}/loan")).Expect(200);
        (string, string)[] loan = [("amount", "1m"), ("term", "36"), ("rate", "20"), ("use", "workingCapital")];
        var memo = await analyst.Post($"/borrowers/{firm.Edrpou}/loan/memo", [.. loan, ("revision", "1")]);
        Assert.Contains("Recorded by Олена &lt;Коваль&gt;", memo.Expect(200).Text);

        var byKey = await first.ClientWith(("X-Api-Key", key.Text("key")!)).Store(Firms.Generate(3)).Json(201);
        Assert.Equal("batch: night", byKey.Text("createdByName"));
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task The_newest_token_gives_the_name_and_a_subject_that_two_people_share_gives_none(Engine engine)
    {
        await using var provider = await IdentityProvider.StartAsync();
        await using var service = new Service(provider.Trusting(await services.NewDatabaseAsync(engine)));
        var firm = Firms.Generate(1);
        async Task<string?> NameSeenByAsync(string claims) =>
            (await (await ClientAsync(service, provider, claims)).Store(firm)).Json.Text("createdByName");

        Assert.Equal("okoval", await NameSeenByAsync(""" "sub":"1","preferred_username":"okoval","iat":1000 """));
        Assert.Equal("Олена Бойко", await NameSeenByAsync(""" "sub":"1","name":"Олена Бойко","iat":3000 """));
        Assert.Equal("Олена Бойко", await NameSeenByAsync(""" "sub":"1","name":"Олена Коваль","iat":2000 """));
        Assert.Equal("Олена Бойко", await NameSeenByAsync(""" "sub":"1","name":"a\u0000b" """));
        Assert.Null(await NameSeenByAsync(""" "sub":"1","oid":"someone else","name":"Петро Мельник" """));
    }

    private static async Task<HttpClient> ClientAsync(Service service, IdentityProvider provider, string claims) =>
        service.ClientWith(("Authorization", "Bearer " + await provider.TokenAsync($"{{{claims},{Roles}}}")));
}
