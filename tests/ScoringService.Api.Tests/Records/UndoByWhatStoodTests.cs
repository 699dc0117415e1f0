using ScoringService.Api.Tests.Compatibility;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

public abstract class UndoByWhatStoodTests(Services services, Engine engine) : IClassFixture<Services>
{
    [Fact]
    public async Task A_filing_that_the_mended_file_also_sent_stays_until_that_is_undone_too()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firms = Firms.Many(200).ToList();
        var stray = Firms.Generate(201);
        var faulty = await client.Import([.. firms[..188], .. firms[188..].Select(firm => firm.Version(1)), stray]);
        var mended = await client.Import(firms);
        Assert.Equal("0/12/188/0/0", mended.Counts());

        var question = (await client.Get($"imports/{faulty.Json["id"]}/undo")).Text;

        Assert.Contains("1 filing will be withdrawn", question);
        Assert.Contains("188 filings will stay", question);
        Assert.Contains("12 filings have been corrected", question);
        Assert.Equal("0/1/0/12", await client.Undo(faulty));
        Assert.Equal(200, (await client.Get("v1/evaluations")).Lines.Count());
        Assert.Equal("0/200/0/0", await client.Undo(mended));
        Assert.Empty((await client.Get("v1/evaluations")).Lines);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task After_an_undo_that_was_cut_short_a_later_undo_restores_what_stood(bool isResent)
    {
        await using var service = await services.StartAsync(engine, ("Storage:ChunkSize", "10"));
        var client = service.Client;
        var firms = Firms.Many(50).ToList();
        var first = await client.Import(firms);
        var path = $"imports/{first.Json["id"]}";

        // A row in the way of the 15th firm's next revision fails the second chunk.
        var blocked = $"edrpou = '{firms[14].Edrpou}'";
        await service.SqlAsync($"CREATE UNIQUE INDEX cut ON revisions (edrpou) WHERE {blocked}");
        (await client.Post($"v1/{path}/undo")).Expect(500);
        await service.SqlAsync("DROP INDEX cut");

        Assert.Equal("true", (await client.Get($"v1/{path}")).Json.Text("undoUnfinished"));
        Assert.Contains("undo unfinished", (await client.Get("imports")).Text);
        Assert.Contains("Finish the undo", (await client.Get(path)).Text);
        if (isResent)
            Assert.Equal("10/0/40/0/0", (await client.Import(firms)).Counts());

        var wrong = await client.Import(firms.Select(firm => firm.Version(1)));

        Assert.Equal(isResent ? "50/0/0/0" : "40/10/0/0", await client.Undo(wrong));
        Assert.Equal(isResent ? "0/0/10/0" : "0/40/10/0", await client.Undo(first));
        Assert.Equal(isResent ? 50 : 0, (await client.Get("v1/evaluations")).Lines.Count());
        Assert.Null((await client.Get($"v1/{path}")).Json["undoUnfinished"]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_undone_files_date_does_not_make_a_later_correction_look_old(bool isOriginalFirst)
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firm = Firms.Generate(1, 2025);
        Task<Answer> FileAsync(Statement statement, string date) =>
            client.Post("v1/imports", statement.ToXml(date).Single().Bytes);
        if (isOriginalFirst)
            await FileAsync(firm, "20022026");
        var misdated = await FileAsync(firm, "20112026");
        if (!isOriginalFirst)
            await FileAsync(firm, "20022026");
        Assert.Equal("0/0/0/0/1", (await FileAsync(firm.Version(1), "15032026")).Counts());

        await client.Undo(misdated);

        Assert.Equal("2026-02-20", (await client.Stored(firm)).Text("filedOn"));
        Assert.Equal("0/0/0/0/1", (await FileAsync(firm.Version(1), "10022026")).Counts());
        Assert.Equal("0/1/0/0/0", (await FileAsync(firm.Version(1), "15032026")).Counts());
    }

    [Fact]
    public async Task A_releases_undo_that_was_cut_short_costs_no_filing_and_can_be_finished()
    {
        var release = new Release("4f5d9be");
        await using var service = await release.OpenAsync(services, engine, later: TimeSpan.FromMinutes(5));
        using var client = service.ClientWith(("X-Api-Key", release.Key(engine)));
        var imports = await client.AllPages("v1/imports?limit=100");
        var (undone, book) = (imports[0].Text("id"), imports[^1].Text("id"));

        // All that such an undo leaves is its mark.
        await service.SqlAsync(
            "UPDATE imports SET undone_by = 'local', undone_at = (SELECT max(created_at) FROM revisions) "
                + "WHERE undone_at IS NULL"
        );
        async Task<List<string>> StandingAsync() =>
            [
                .. (await client.Get($"v1/evaluations?import={book}&year=2022")).Lines.Select(line =>
                    line.Text("statement")!
                ),
            ];
        var stood = await StandingAsync();
        var codes = (await client.Get($"v1/evaluations?import={book}&year=2022")).Lines.Select(line =>
            line.Text("edrpou")!
        );
        var wrong = await client.Import(codes.Select(code => Firms.Generate(1) with { Edrpou = Edrpou.Parse(code) }));

        Assert.Equal("5/0/0/0", await client.Undo(wrong));
        Assert.Equal(stood, await StandingAsync());
        Assert.Equal(2, (await client.Post($"v1/imports/{undone}/undo").Json()).Number("alreadyUndone"));
        Assert.Equal(5, (await client.Post($"v1/imports/{book}/undo").Json()).Number("withdrawn"));
        var unlisted = await client.Get($"v1/imports/{book}/records?result=skipped").Json();
        Assert.Equal("notListed", unlisted.Text("warnings.0.code"));
    }

    public sealed class OnPostgres(Services services) : UndoByWhatStoodTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : UndoByWhatStoodTests(services, Engine.Sqlite);
}
