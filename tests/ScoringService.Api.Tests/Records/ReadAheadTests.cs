using Npgsql;

namespace ScoringService.Api.Tests.Records;

/// <summary>An import reads what its filings need before it has the lock, and another write may come between.</summary>
public class ReadAheadTests(Services services) : IClassFixture<Services>
{
    private const string Firm = "v1/enterprises/12345678";

    private const string Waiting =
        "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'";

    [Theory]
    [InlineData(false, 145_000)]
    [InlineData(true, 132_000)]
    public async Task An_interim_is_rated_on_the_year_as_it_stands_under_the_lock(bool isWithdrawn, int revenue)
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var (client, database) = (service.Client, service.Settings["ConnectionStrings__Scoring"]);
        Task UntilWaitingAsync(int writes) =>
            Shell.UntilAsync(async () => await PostgresServer.QueryAsync<long>(database, Waiting) == writes);
        var year = Example("full-form.json");
        await client.Put(Firm + "/evaluations/2025", year).Json(201);
        await using var gate = new NpgsqlConnection(database + ";Pooling=false");
        await gate.OpenAsync();
        await new NpgsqlCommand($"SELECT pg_advisory_lock({0x5C0_0003}, 12345678)", gate).ExecuteNonQueryAsync();

        var change = isWithdrawn
            ? client.Call(HttpMethod.Delete, Firm + "/evaluations/2025")
            : client.Put(Firm + "/evaluations/2025", year.Replace("132000", "140000").Replace("101000", "109000"));
        await UntilWaitingAsync(1);
        var import = client.Post("v1/imports?interims=store&edrpou=12345678", Example("half-year.json"));
        await UntilWaitingAsync(2);
        await gate.CloseAsync();

        (await change).Expect(isWithdrawn ? 204 : 200);
        Assert.Equal("1/0/0/0/0", (await import).Counts());
        var half = (await client.Get(Firm + "/periods").Json()).List("items")[^1];
        Assert.Equal((1, isWithdrawn ? "scaled" : "trailing"), (half.Number("revision"), half.Text("basis")));
        Assert.Equal(revenue, half.Number("figures.revenue"));
    }
}
