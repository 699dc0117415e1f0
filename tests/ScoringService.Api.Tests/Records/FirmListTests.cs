namespace ScoringService.Api.Tests.Records;

/// <summary>Which firms a list or a search has.</summary>
public abstract class FirmListTests(Services services, Engine engine) : IClassFixture<Services>
{
    [Fact]
    public async Task A_firm_is_found_as_people_paste_its_code_and_type_its_name()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Put("v1/enterprises/31316718", """{"name":"ТОВ «Поліський хліб»"}""");
        await client.Put("v1/enterprises/00131305", """{"name":"ПрАТ «Київськi мережi 2020»"}""");
        await client.Put("v1/enterprises/12345678", """{"name":"Bila Ліга АТП 15954"}""");
        (string Text, string Codes)[] searches =
        [
            ("31 316 718", "31316718"),
            ("3131\u00A06718", "31316718"),
            ("ЄДРПОУ 31316718", "31316718"),
            ("код за ЄДРПОУ: 31 316 718", "31316718"),
            ("єдрпоу 3131", "31316718"),
            ("ТОВ Поліський хлеб (31316718), 2025", "31316718"),
            ("Мережі 131305", "00131305"),
            ("Полiський хлiб", "31316718"),
            ("Товариство з обмеженою вiдповiдальнiстю ХЛIБ", "31316718"),
            ("київські мережі 2020", "00131305"),
            ("bila", "12345678"),
            ("Bila ліга", "12345678"),
            ("атп 15954", "12345678"),
            ("хліб 15954", ""),
            ("Піліський", ""),
            ("ЄДРПОУ 32673400", ""),
        ];

        foreach (var (text, codes) in searches)
            Assert.Equal((text, codes), (text, await ListedAsync(client, "q=" + Uri.EscapeDataString(text))));
    }

    [Fact]
    public async Task A_firm_that_an_undone_import_created_leaves_the_lists_unless_it_has_something_else()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firms = Firms.Many(7).Select(firm => firm with { Name = null, Kved = null }).ToList();
        await client.Put($"v1/enterprises/{firms[1].Edrpou}", "{}");
        await client.Store(firms[2] with { Year = 2020, Name = "Withdrawn by hand" });
        await client.Withdraw(firms[2] with { Year = 2020 });
        var import = await client.Import(Firms.Many(7));
        await client.Put($"v1/enterprises/{firms[3].Edrpou}", """{"name":"Set by hand"}""");
        await client.Store(firms[4] with { Year = 2021 });
        await client.Post("v1/outcomes", $"edrpou,date\n{firms[5].Edrpou},2024-01-01");
        (await client.Put("v1/books/main", $"edrpou\n{firms[6].Edrpou}")).Expect(201);

        await client.Undo(import);

        Assert.Equal(string.Join(' ', firms[1..6].Select(firm => firm.Edrpou)), await ListedAsync(client, ""));
        Assert.Equal($"{firms[6].Edrpou}", await ListedAsync(client, "book=main"));
        Assert.Equal($"{firms[2].Edrpou}", await ListedAsync(client, "q=withdrawn"));
        (await client.Get(Calls.PathOf(firms[0]) + "/revisions")).Expect(200);

        var again = await client.Import(firms[0]);
        Assert.StartsWith($"{firms[0].Edrpou}", await ListedAsync(client, ""));
        await client.Undo(again);
        Assert.StartsWith($"{firms[1].Edrpou}", await ListedAsync(client, ""));
    }

    [Fact]
    public async Task A_firm_keeps_the_name_of_a_withdrawn_year_until_any_filing_gives_another()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firm = Firms.Generate(1, 2024);
        await client.Store(firm);

        await client.Withdraw(firm);

        Assert.Equal(firm.Name, (await client.Get("v1/enterprises")).Json.Text("items.0.name"));
        await client.Store(firm with { Year = 2019, Name = "Another" });
        Assert.Equal("Another", (await client.Get("v1/enterprises")).Json.Text("items.0.name"));
    }

    private static async Task<string> ListedAsync(HttpClient client, string query) =>
        string.Join(
            ' ',
            (await client.AllPages("v1/enterprises?limit=2&" + query)).Select(firm => firm.Text("edrpou"))
        );

    public sealed class OnPostgres(Services services) : FirmListTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : FirmListTests(services, Engine.Sqlite);
}
