using System.IO.Pipelines;
using ScoringService.Api.Tests.Compatibility;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

public abstract class UndoTests(Services services, Engine engine) : IClassFixture<Services>
{
    [Fact]
    public async Task An_undo_puts_back_what_stood_and_leaves_later_corrections()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firms = Firms.Many(9).ToList();
        await client.Import([.. firms, .. Firms.Many(9, 2021)]);
        List<string> before = [];
        foreach (var firm in firms)
            before.Add((await client.Stored(firm)).Content());
        var portfolio = (await client.Get("v1/portfolio")).Json;
        var (added, corrected) = (Firms.Generate(20, 2019), Firms.Generate(21, 2019));
        var mistake = await client.Import([.. firms.Select(firm => firm.Version(1)), added, corrected]);
        await client.Store(corrected.Version(2));
        (await client.Post("v1/models", Example("model-linear.json"))).Expect(201);
        Assert.Equal(9, (await client.Post("v1/rescores?year=2022")).Json.Number("revised"));

        Assert.Equal("9/1/0/1", await client.Undo(mistake));
        Assert.Equal("0/0/10/1", await client.Undo(mistake));

        foreach (var (firm, content) in firms.Zip(before))
            Assert.Equal(content, (await client.Stored(firm)).Content());

        // The corrected firm stays, and has no filing for the portfolio's year.
        var afterwards = (await client.Get("v1/portfolio")).Json;
        string[] ofTheYear = ["year", "total", "industries", "migration", "deteriorations", "borrowers.assets"];
        Assert.Equal(ofTheYear.Select(portfolio.Text), ofTheYear.Select(afterwards.Text));
        Assert.Equal((10, 1), (afterwards.Number("borrowers.firms"), afterwards.Number("noRecentFiling.firms")));
        (await client.Get(Calls.PathOf(added))).Expect(404);
        Assert.Equal("put", (await client.Stored(corrected)).Text("source"));
        var restored = await client.Stored(firms[0]);
        Assert.Equal(
            ("undo", 4, 1),
            (restored.Text("source"), restored.Number("revision"), restored.Number("restores"))
        );
        Assert.Equal(mistake.Json.Text("id"), restored.Text("undoneImportId"));
        Assert.Equal("local", (await client.Get($"v1/imports/{mistake.Json.Text("id")}")).Json.Text("undoneBy"));
        Assert.Equal("0/0/9/0/0", (await client.Import(firms)).Counts());
    }

    [Fact]
    public async Task Two_imports_are_undone_in_either_order_and_a_withdrawal_stays()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var firm = Firms.Generate(1);
        await client.Store(firm);
        var original = (await client.Stored(firm)).Content();

        var first = await client.Import(firm.Version(1));
        var second = await client.Import(firm.Version(2));
        Assert.Equal("1/0/0/0", await client.Undo(second));
        Assert.Equal(firm.Version(1).Name, (await client.Stored(firm)).Text("name"));
        Assert.Equal("1/0/0/0", await client.Undo(first));
        Assert.Equal(original, (await client.Stored(firm)).Content());

        first = await client.Import(firm.Version(1));
        second = await client.Import(firm.Version(2));
        Assert.Equal("0/0/0/1", await client.Undo(first));
        Assert.Equal("1/0/0/0", await client.Undo(second));
        Assert.Equal("0/0/1/0", await client.Undo(first));
        Assert.Equal(original, (await client.Stored(firm)).Content());

        await client.Withdraw(firm);
        Assert.Equal("0/1/0/0", await client.Undo(await client.Import(firm.Version(3))));
        (await client.Get(Calls.PathOf(firm))).Expect(404);
    }

    [Fact]
    public async Task Firms_with_long_histories_are_all_undone()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        await client.Import(Enumerable.Range(2010, 13).SelectMany(year => Firms.Many(350, year)));
        var firms = Firms.Many(350).ToList();

        Assert.Equal("350/0/0/0", await client.Undo(await client.Import(firms.Select(firm => firm.Version(1)))));
        Assert.Equal("0/0/350/0/0", (await client.Import(firms)).Counts());
    }

    [Fact]
    public async Task A_running_import_cannot_be_undone()
    {
        await using var service = await services.StartAsync(engine);
        var client = service.Client;
        var body = new Pipe();
        var importing = client.Call(HttpMethod.Post, "v1/imports", new StreamContent(body.Reader.AsStream()));
        await body.Writer.WriteAsync(Firms.Many(1).ToNdjson());
        await Shell.UntilAsync(async () => (await client.Get("v1/imports")).Json.List("items").Count == 1);
        var id = (await client.Get("v1/imports")).Json.Text("items.0.id");

        (await client.Post($"v1/imports/{id}/undo")).Expect(409);
        (await client.Post($"v1/imports/{Guid.NewGuid()}/undo")).Expect(404);

        await body.Writer.CompleteAsync();
        Assert.Equal("0/1/0/0", await client.Undo(await importing));
    }

    [Fact]
    [Trait("Category", Slow.Process)]
    public async Task An_undo_that_was_killed_goes_on_when_it_is_sent_again()
    {
        const int Count = 6000;
        var settings = await services.NewDatabaseAsync(engine);
        var firms = Firms.Many(Count).ToList();
        Answer mistake;
        await using (var doomed = await ServiceProcess.StartAsync(settings))
        {
            await doomed.Client.Import(firms);
            mistake = await doomed.Client.Import(firms.Select(firm => firm.Version(1)));
            var undoing = doomed.Client.Undo(mistake);
            await Shell.UntilAsync(() => doomed.AnswersAsync(Calls.PathOf(firms[0]) + "?revision=3&explain=false"));
            await doomed.KillAsync();

            // On a fast machine it may have finished.
            await Task.WhenAny(undoing);
        }

        await using var service = new Service(settings);
        await service.Client.Store(firms[^1].Version(2));
        await service.Client.Undo(mistake);

        Assert.Equal("0/0/5999/0/0", (await service.Client.Import(firms[..^1])).Counts());
        Assert.Equal("put", (await service.Client.Stored(firms[^1])).Text("source"));
        Assert.Equal(3, (await service.Client.Stored(firms[0])).Number("revision"));
    }

    [Fact]
    public async Task An_import_made_by_the_release_is_undone_and_its_unrated_revisions_come_back_as_they_were()
    {
        var release = new Release("478aa6c");
        await using var service = await release.OpenAsync(services, engine);
        using var client = service.ClientWith(("X-Api-Key", release.Key(engine)));
        var listed = (await client.Get("v1/enterprises?limit=1000")).Text;
        var portfolio = (await client.Get("v1/portfolio")).Json;
        var firms = await client.AllPages($"v1/enterprises?year={portfolio.Number("year")}&limit=100");
        var old = (await client.AllPages("v1/imports?limit=100")).First(import => import.Number("created") > 0);
        var other = Firms.Generate(1, (int)portfolio.Number("year")) with { Name = null, Kved = null };
        var mistake = await client.Import(
            firms.Select(firm => other with { Edrpou = Edrpou.Parse(firm.Text("edrpou")!) })
        );

        Assert.Equal($"{firms.Count}/0/0/0", await client.Undo(mistake));
        Assert.Equal(portfolio.ToString(), (await client.Get("v1/portfolio")).Json.ToString());
        Assert.Equal(listed, (await client.Get("v1/enterprises?limit=1000")).Text);

        var undo = (await client.Post($"v1/imports/{old.Text("id")}/undo")).Expect(200).Json;
        Assert.True(undo.Number("withdrawn") > 0);
        Assert.Equal(
            old.Number("created") + old.Number("revised"),
            undo.Number("restored") + undo.Number("withdrawn") + undo.Number("changedSince")
        );
    }

    public sealed class OnPostgres(Services services) : UndoTests(services, Engine.Postgres);

    public sealed class OnSqlite(Services services) : UndoTests(services, Engine.Sqlite);
}
