using ScoringService.Api.Tests.Records;
using static ScoringService.Api.Tests.Workspace.ImportScreen;

namespace ScoringService.Api.Tests.Workspace;

public sealed class ImportConsentTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task A_preview_finds_what_is_replaced_deep_in_a_file_and_hides_it_from_one_who_may_not_read()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        await service.Client.Post("v1/imports", "edrpou,name,year,1165,1400\n12345678,Stored name,2022,5,5").Json(201);
        var root = await service.Client.Post("v1/keys", """{"name":"root","scopes":["admin"]}""").Json(201);
        var writer = await Visitor.WithScopeAsync(
            service,
            service.ClientWith(("X-Api-Key", root.Text("key")!)),
            "write"
        );
        var rows = Enumerable.Range(1, 1200).Select(number => $"{Firms.Code(number)},2022,1,1,1\n");
        var table = $"edrpou,year,1165,1400,2000\n{string.Concat(rows)}12345678,2022,7,7,1";

        var preview = await EndOfAsync(writer, await SendAsync(writer, table));

        Assert.Contains("many.csv, row 1202", preview);
        Assert.Contains("Your access does not allow reading it.", preview);
        Assert.DoesNotContain("Stored name", preview);
    }

    [Fact]
    public async Task The_workspace_stores_a_quarter_and_asks_before_it_replaces_one()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var root = await service.Client.Post("v1/keys", """{"name":"root","scopes":["admin","read"]}""").Json(201);
        var admin = service.ClientWith(("X-Api-Key", root.Text("key")!));
        var sender = await Visitor.WithScopeAsync(service, admin, "write");
        const string Table = "edrpou,year,months,1165,1400,2000\n12345678,2022,12,5,5,1\n12345678,2022,6,7,7,";
        await EndOfAsync(sender, await SendAsync(sender, Table + "1"));

        var path = await SendAsync(sender, Table + "2");
        var preview = await EndOfAsync(sender, path);
        (await sender.Post(path + "/confirm")).Expect(302);
        await EndOfAsync(sender, path);

        Assert.Contains("would replace 1 stored statement", preview);
        Assert.Contains("12345678, 2022 (6 mo.)", preview);
        var periods = await admin.Get("v1/enterprises/12345678/periods").Json();
        Assert.Equal([2, 1], periods.List("items").Select(period => period.Number("revision")));
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task Consent_through_any_replica_replaces_only_what_was_shown_and_only_the_sender_gives_it(
        Engine engine
    )
    {
        await using var service = await services.StartAsync(engine);
        var (shown, meanwhile) = (Firms.Generate(1), Firms.Generate(2));
        var root = await service
            .Client.Post("v1/keys", """{"name":"root","scopes":["admin","read","write"]}""")
            .Json(201);
        var admin = service.ClientWith(("X-Api-Key", root.Text("key")!));
        var sender = await Visitor.WithScopeAsync(service, admin, "write");
        var colleague = await Visitor.WithScopeAsync(service, admin, "write");
        await admin.Store(shown);
        var path = await SendAsync(sender, $"{shown.Version(1).ToJson()}\n{meanwhile.Version(1).ToJson()}");
        Assert.Contains("would replace 1 stored statement", await EndOfAsync(sender, path));
        await admin.Store(meanwhile);
        Assert.DoesNotContain("/confirm", await EndOfAsync(colleague, path));
        (await colleague.Post(path + "/confirm")).Expect(403);

        await using var replica = new Service(service.Settings);
        sender.Client = replica.Client;
        (await sender.Post(path + "/confirm")).Expect(302);
        (await sender.Post(path + "/confirm")).Expect(302);

        Assert.Contains("after the files were checked", await EndOfAsync(sender, path));
        Assert.Equal(
            ("import", "put"),
            ((await admin.Stored(shown)).Text("source"), (await admin.Stored(meanwhile)).Text("source"))
        );
        var import = Assert.Single((await admin.Get("v1/imports")).Json.List("items"));
        Assert.Equal((2, 1, null), (import.Number("total"), import.Number("revised"), import.Text("dryRun")));
    }

    [Theory]
    [InlineData(Engine.Postgres)]
    [InlineData(Engine.Sqlite)]
    public async Task Consent_spares_a_year_changed_since_the_check_but_not_one_that_was_only_derived(Engine engine)
    {
        await using var service = await services.StartAsync(engine);
        var (client, visitor) = (service.Client, new Visitor(service.Client));
        var (corrected, withdrawn, first) = (Firms.Generate(1), Firms.Generate(2), Firms.Generate(3, 2021));
        var heir = Firms.Generate(3, 2022) with { Start = null };
        await client.Import(corrected, withdrawn, first, heir);
        var sent = new[] { corrected, withdrawn, first }.Select(filing => filing.Version(1).ToJson());
        var path = await SendAsync(
            visitor,
            string.Join('\n', sent.Append((heir.Version(2) with { Start = null }).ToJson()))
        );
        Assert.Contains("would replace 4 stored statements", await EndOfAsync(visitor, path));
        await client.Store(corrected.Version(3));
        await client.Withdraw(withdrawn);

        (await visitor.Post(path + "/confirm")).Expect(302);

        Assert.Contains("corrected or withdrawn after the files were checked", await EndOfAsync(visitor, path));
        var import = (await client.Get("v1" + path)).Json;
        Assert.Equal((0, 2, 2), (import.Number("created"), import.Number("revised"), import.Number("skipped")));
        Assert.Equal("put", (await client.Stored(corrected)).Text("source"));
        (await client.Get(Calls.PathOf(withdrawn))).Expect(404);
        var replaced = await client.Stored(heir);
        Assert.Equal(("import", 3), (replaced.Text("source"), replaced.Number("revision")));
    }

    [Fact]
    public async Task A_confirmation_names_the_lines_that_differ_and_once_left_is_listed_as_having_stored_nothing()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var visitor = new Visitor(service.Client);
        const string Header = "edrpou,year,1125,1165,1400,2000\n";
        await service.Client.Post("v1/imports", Header + "12345678,2022,30,20,50,9").Json(201);
        var path = await SendAsync(visitor, Header + "12345678,2022,10,40,50,9");

        var question = await EndOfAsync(visitor, path);
        Assert.Matches("Amounts that differ: 2(?s:.*)1125 .*: 30 → 10(?s:.*)1165 .*: 20 → 40", question);
        Assert.Contains("you will have to choose the files again", question);
        Assert.Contains("Nothing stored. Would be: 1 corrected", await TextAsync(service, "imports"));

        var back = (await visitor.Post(path + "/cancel", ("then", "form"))).Expect(302).Response.Headers.Location!;
        var form = new AngleSharp.Html.Parser.HtmlParser().ParseDocument((await visitor.Get($"{back}")).Text);
        Assert.NotNull(form.QuerySelector("#upload-options[open]"));
        Assert.StartsWith("Choose the files again", form.QuerySelector("#files-note")!.TextContent);
        var counts = form.QuerySelectorAll("#imports td:nth-child(3)").Select(cell => cell.TextContent).ToList();
        Assert.StartsWith("Nothing stored. Would be: 1 corrected", counts[0]);
        Assert.StartsWith("1 new", counts[1]);
        Assert.Contains("what an import would do", await TextAsync(service, path));
        Assert.Contains("Нічого не збережено. Було б виправлених: 1", await TextAsync(service, "imports?lang=uk"));
    }

    [Fact]
    public async Task Files_that_went_with_their_replica_cannot_be_confirmed_and_the_page_says_so()
    {
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        var firm = Firms.Generate(1);
        await using var next = new Service(settings);
        await next.Client.Store(firm);
        var visitor = new Visitor(next.Client);
        string path;
        await using (var first = new Service(settings))
        {
            visitor.Client = first.Client;
            await EndOfAsync(visitor, path = await SendAsync(visitor, firm.Version(1).ToJson()));
        }

        visitor.Client = next.Client;
        (await visitor.Post(path + "/confirm")).Expect(302);

        Assert.Contains("the time to confirm ran out, or the service was restarted", await EndOfAsync(visitor, path));
        Assert.Equal("put", (await next.Client.Stored(firm)).Text("source"));
    }
}
