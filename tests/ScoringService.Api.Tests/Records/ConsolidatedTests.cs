using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

public abstract class ConsolidatedTests(Services services, Engine engine) : IClassFixture<Services>
{
    private const string Year = "v1/enterprises/12345678/evaluations/2025";

    private static readonly byte[] Own = Repository.Case("forms/own.csv");
    private static readonly byte[] Group = Repository.Case("forms/group.csv");

    [Fact]
    public async Task An_import_of_the_group_replaces_the_firms_own_year_only_when_asked_and_can_be_undone()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Post("v1/imports", Own).Json(201);
        foreach (var query in new[] { "?dryRun=true", "", "?replaceNewer=true" })
        {
            var refused = await client.Post("v1/imports" + query, Group).Json(201);
            Assert.Equal((1, 1), (refused.Number("total"), refused.Number("skipped")));
            Assert.Contains("replaceOwn=true", refused.Text("warnings"));
            Assert.Equal((9000, null), await StandingAsync(client));
        }

        var asked = await client.Post("v1/imports?replaceOwn=true", Group);
        Assert.Equal((90000, "true"), await StandingAsync(client));
        Assert.NotNull((await client.Get(Year).Json()).Warning("consolidated"));
        Assert.Contains(
            "consolidated statement of the group",
            (await client.Get("v1/enterprises/12345678/report")).Text
        );

        // A job that resends the firm's old file must not take the choice back.
        Assert.Equal(1, (await client.Post("v1/imports", Own).Json(201)).Number("skipped"));
        Assert.Equal("1/0/0/0", await client.Undo(asked));
        Assert.Equal((9000, null), await StandingAsync(client));
    }

    [Fact]
    public async Task An_upload_of_both_stores_the_firms_own_and_says_so()
    {
        await using var service = await services.StartAsync(engine);
        var both = Payloads.Zip(("group.csv", Group), ("own.csv", Own));
        var import = await service.Client.Post("v1/imports", both).Json(201);
        Assert.Equal((1, 1), (import.Number("created"), import.Number("skipped")));
        Assert.Contains("own was used", import.Text("warnings"));
        Assert.Equal((9000, null), await StandingAsync(service.Client));
    }

    [Fact]
    public async Task A_put_of_the_group_over_the_firms_own_is_a_conflict_unless_it_is_asked_for()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var own = Firms.Generate(1, 2024);
        var group = own.Version(1) with { Consolidated = true };
        await client.Store(own).Json(201);
        (await client.Store(group)).IsProblem(409, "replaceOwn=true");

        var stored = await client.Store(group, "?replaceOwn=true").Json();
        Assert.Equal((2, "true"), (stored.Number("revision"), stored.Text("statement.consolidated")));
        Assert.Equal(3, (await client.Store(own.Version(2) with { Consolidated = true }).Json()).Number("revision"));
        Assert.Null((await client.Store(own).Json()).At("consolidated"));
    }

    [Fact]
    public async Task The_firms_own_replaces_the_groups_even_if_it_was_filed_earlier()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var own = Firms.Generate(1, 2022);
        var group = own.Version(1) with
        {
            End = Section.Of(("1300", 90), ("1490", 90)),
            Form = Core.Statements.Form.Small,
        };
        await client.Post("v1/imports", Payloads.Zip(group.ToXml("01062023"))).Json(201);
        Assert.Equal("true", (await client.Stored(own)).Text("consolidated"));

        var import = await client.Post("v1/imports", Payloads.Zip(own.ToXml("20022023")));
        Assert.Null((await client.Stored(own)).At("consolidated"));
        await client.Undo(import);
        Assert.Equal("true", (await client.Stored(own)).Text("consolidated"));

        // Nor does the group's date pass to an undated statement of the firm, and hold off its filings.
        await client.Store(own.Version(2)).Json();
        Assert.Equal(
            1,
            (await client.Post("v1/imports", Payloads.Zip(own.ToXml("21022023"))).Json(201)).Number("revised")
        );
    }

    [Fact]
    public async Task A_year_is_opened_by_and_compared_with_only_a_year_of_its_own_kind()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var later = Firms.Generate(1, 2024) with { Start = null };
        var before = Firms.Generate(1, 2023);
        await client.Store(before with { Consolidated = true }).Json(201);
        Assert.Null((await client.Store(later).Json(201)).At("statement.balance.start"));
        Assert.Null((await client.Stored(later)).Warning("stale"));
        var firm = $"v1/enterprises/{later.Edrpou}";
        Assert.DoesNotContain("\"change\"", (await client.Get(firm + "/evaluations")).Text);
        Assert.Contains("They cannot be compared", (await client.Get(firm + "/report")).Text);

        await client.Store(before).Json();
        Assert.NotNull((await client.Stored(later)).Warning("inheritedOpening"));
        Assert.Contains("\"change\"", (await client.Get(firm + "/evaluations")).Text);

        await client.Store(before with { Consolidated = true }, "?replaceOwn=true").Json();
        Assert.Null((await client.Stored(later)).At("statement.balance.start"));
    }

    [Fact]
    public async Task An_export_appends_the_later_lines_and_the_mark_and_reads_back_with_them()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var group = Firms.Generate(1, 2024) with
        {
            Consolidated = true,
            End = Section.Of(("1010", 5), ("1036", 6), ("1055", 7), ("1090", 8)),
        };
        await client.Store(group).Json(201);
        var table = await client.Get("v1/evaluations?format=csv");
        Assert.Contains(",2650_previous,1036_start,1055_start,1036,1055,2470,", table.Text);
        Assert.Contains(",2485_previous,consolidated", table.Text);
        foreach (var export in new[] { table, await client.Get("v1/evaluations") })
        {
            var read = await client.Post("v1/statements", export.Bytes).Json();
            Assert.Equal("true", read.Text("items.0.statement.consolidated"));
            Assert.Equal(
                (await client.Stored(group)).Text("statement.balance.end"),
                read.Text("items.0.statement.balance.end")
            );
        }
    }

    private static async Task<(double Assets, string? Mark)> StandingAsync(HttpClient client)
    {
        var stored = await client.Get(Year).Json();
        return (stored.Number("statement.balance.end.1300"), stored.Text("consolidated"));
    }

    public sealed class OnPostgres(Services services) : ConsolidatedTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : ConsolidatedTests(services, Engine.Sqlite);
}
