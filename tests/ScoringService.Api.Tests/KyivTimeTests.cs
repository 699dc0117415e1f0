using ScoringService.Storage.Records;

namespace ScoringService.Api.Tests;

public sealed class KyivTimeTests(Services services) : IClassFixture<Services>
{
    [Theory]
    [InlineData("2026-03-29T00:59:00Z", 2)]
    [InlineData("2026-03-29T01:00:00Z", 3)]
    [InlineData("2026-10-25T00:59:00Z", 3)]
    [InlineData("2026-10-25T01:00:00Z", 2)]
    public void A_machine_with_no_zone_data_changes_its_clocks_with_Kyiv(DateTimeOffset moment, int hours) =>
        Assert.Equal(TimeSpan.FromHours(hours), KyivCalendar.ByRule().GetUtcOffset(moment));

    [Theory]
    [InlineData("2026-12-31T21:30:00Z", 400, 0)]
    [InlineData("2026-12-31T22:30:00Z", 201, 1)]
    public async Task Statements_and_outcomes_agree_on_when_a_year_begins(DateTimeOffset now, int status, int created)
    {
        await using var service = new Service(await services.NewDatabaseAsync(Engine.Sqlite), new Stopped(now));
        var firm = Firms.Generate(1) with { Year = 2027 };

        var put = await service.Client.Store(firm);
        var import = await service.Client.Post("v1/imports", new[] { firm with { Edrpou = Firms.Code(2) } }.ToNdjson());
        var outcomes = await service.Client.Post("v1/outcomes", $"edrpou,date\n{firm.Edrpou},2027-01-01\n");

        Assert.Equal(status, put.Status);
        Assert.Equal(created, import.Json.Number("created"));
        Assert.Equal(created, outcomes.Json.Number("created"));
    }

    private sealed class Stopped(DateTimeOffset now) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => now;
    }
}
