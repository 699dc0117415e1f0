namespace ScoringService.Api.Tests.Records;

public abstract class WithdrawalTests(Services services, Engine engine) : IClassFixture<Services>
{
    [Fact]
    public async Task A_withdrawn_year_is_gone_but_for_its_revisions_and_a_later_write_goes_on_from_them()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firm = Firms.Generate(1);
        var path = Calls.PathOf(firm);
        await client.Store(firm);

        (await client.Withdraw(firm, ("If-Match", "\"7\""))).Expect(412);
        (await client.Withdraw(firm, ("If-Match", "\"1\""))).Expect(204);

        (await client.Withdraw(firm)).Expect(404);
        (await client.Get(path)).Expect(404);
        (await client.Get(path + "/peers")).Expect(404);
        (await client.Get("v1/portfolio")).Expect(404);
        Assert.Empty((await client.Get($"v1/enterprises/{firm.Edrpou}/evaluations")).Json.List("items"));
        Assert.Empty((await client.Get("v1/enterprises?year=2022")).Json.List("items"));
        var trail = (await client.Get(path + "/revisions")).Json.List("items");
        Assert.Equal(["put", "withdrawal"], trail.Select(revision => revision.Text("source")));
        Assert.Equal(trail[0].Content(), trail[1].Content());

        var again = await client.Put(path, firm.ToJson(), ("If-None-Match", "*"));
        Assert.Equal(3, again.Expect(201).Json.Number("revision"));
        await client.Withdraw(firm);
        Assert.Equal("2/0/0/0/0", (await client.Import(firm, Firms.Generate(2))).Counts());
        Assert.Equal(5, (await client.Stored(firm)).Number("revision"));
    }

    [Fact]
    public async Task The_name_and_KVED_of_a_withdrawn_filing_do_not_stick()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var own = Firms.Generate(1, 2019);
        var stranger = Firms.Generate(2, 2021) with { Edrpou = own.Edrpou };
        var heir = Firms.Generate(1, 2024) with { Name = null, Kved = null };
        var path = $"v1/enterprises/{own.Edrpou}";
        await client.Import(own, stranger, heir);
        Assert.Equal("46.90", (await client.Stored(heir)).Text("statement.kved"));

        await client.Withdraw(stranger);

        var firm = (await client.Get(path)).Json;
        Assert.Equal((own.Name, "23.31"), (firm.Text("name"), firm.Text("kved")));
        Assert.Contains("46.90", (await client.Get("v1/audit")).Text);
        Assert.Equal("23.31", (await client.Stored(heir)).Text("statement.kved"));
        Assert.Null((await client.Stored(heir)).Warning("stale"));

        (await client.Put(path, """{"name":"Set by hand"}""")).Expect(200);
        await client.Withdraw(own);
        firm = (await client.Get(path)).Json;
        Assert.Equal(("Set by hand", null), (firm.Text("name"), firm.Text("kved")));
    }

    [Fact]
    public async Task A_year_to_come_is_refused_and_the_portfolio_shows_the_last_that_ended()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var typo = RecordCalls.Case("year-2052.json");
        var put = await client.Call(
            HttpMethod.Put,
            "v1/enterprises/12345678/evaluations/2052",
            new ByteArrayContent(typo)
        );
        Assert.Contains("2052 has not begun", put.Expect(400).Json.Text("errors.year.0"));
        var import = await client.Post("v1/imports", typo);
        Assert.Equal("0/0/0/1/0", import.Counts());
        Assert.Contains("2052 has not begun", import.Json.Text("errors.0.error"));

        var present = DateTime.UtcNow.Year;
        (await client.Store(Firms.Generate(1, present))).Expect(201);
        Assert.Equal(present, (await client.Get("v1/portfolio")).Json.Number("year"));
        await client.Store(Firms.Generate(1, 2022));
        Assert.Equal(2022, (await client.Get("v1/portfolio")).Json.Number("year"));
    }

    public sealed class OnPostgres(Services services) : WithdrawalTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : WithdrawalTests(services, Engine.Sqlite);
}
