using System.Net;
using ScoringService.Api.Tests.Records;

namespace ScoringService.Api.Tests.Workspace;

public sealed class ImportPageTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task Errors_are_paged_and_each_visitor_sees_only_what_their_scopes_allow()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var rows = Enumerable.Range(1, 60).Select(row => $"12345678,Named firm,2022,bad{row},1\n");
        var table = "edrpou,name,year,1165,1400\n12345678,Named firm,2022,5,5\n" + string.Concat(rows);
        var path = "/imports/" + (await service.Client.Post("v1/imports", table).Json(201)).Text("id");
        var root = await service.Client.Post("v1/keys", """{"name":"root","scopes":["admin"]}""").Json(201);
        var admin = service.ClientWith(("X-Api-Key", root.Text("key")!));
        var reader = await Visitor.WithScopeAsync(service, admin, "read");
        var writer = await Visitor.WithScopeAsync(service, admin, "write");

        var first = (await reader.Get(path)).Expect(200).Text;
        Assert.Contains("Errors 1–50 of 60", first);
        Assert.Contains($"{path}?after=50", first);
        Assert.Contains("Named firm", first);
        Assert.DoesNotContain("/undo", first);
        Assert.DoesNotContain("type=\"file\"", (await reader.Get("/imports")).Text);

        var second = (await writer.Get(path + "?after=50")).Expect(200).Text;
        Assert.Contains("Errors 51–60 of 60", second);
        Assert.Contains("bad60", second);
        Assert.DoesNotContain("Next page", second);
        Assert.Contains("/undo", second);
        Assert.DoesNotContain("Named firm", second);
        (await reader.Get($"/imports/{Guid.Empty}")).Expect(404);
    }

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
    public async Task Older_imports_are_on_the_next_page()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        List<string> ids = [];
        for (var count = 0; count < 51; count++)
            ids.Add((await service.Client.Import(Firms.Generate(1, 2022))).Json.Text("id")!);

        var newest = (await service.Client.Get("imports")).Text;
        var older = (await service.Client.Get($"imports?before={ids[1]}")).Text;

        Assert.Contains($"?before={ids[1]}", newest);
        Assert.DoesNotContain(ids[0], newest);
        Assert.Contains(ids[0], older);
        Assert.DoesNotContain("Next page", older);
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

        Assert.Contains("was not confirmed while the files were kept", await EndOfAsync(visitor, path));
        Assert.Equal("put", (await next.Client.Stored(firm)).Text("source"));
    }

    [Theory]
    [InlineData("en", "ticked under Options", "choose the decimal mark")]
    [InlineData("uk", "позначивши в параметрах", "вибравши в параметрах")]
    public async Task The_screens_name_their_controls_and_no_parameter(string language, string tick, string choice)
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var (whole, own) = (Firms.Generate(1), Firms.Generate(2));
        await service.Client.Import(whole, own);
        var file = Payloads.Zip(
            ("a.ndjson", new[] { whole with { Income = null }, own with { Consolidated = true } }.ToNdjson()),
            ("b.csv", "edrpou;year;1165;1400;2000\n12345678;2022;1,234;1,234;1".Utf8())
        );
        var import = await service.Client.Post($"v1/imports?lang={language}", file);
        Assert.Matches("replaceNewer=true(.|\n)*replaceOwn=true|replaceOwn=true(.|\n)*replaceNewer=true", import.Text);

        async Task<string> TextAsync(string path) =>
            new AngleSharp.Html.Parser.HtmlParser()
                .ParseDocument((await service.Client.Get($"{path}?lang={language}")).Text)
                .Body!.TextContent;
        var result = await TextAsync($"imports/{import.Json["id"]}");

        Assert.Equal(4, result.Split(tick).Length - 1);
        Assert.Contains(choice, result);
        Assert.DoesNotMatch(@"replaceNewer|replaceOwn|dryRun|\w=\w", result + await TextAsync("imports"));
    }

    /// <summary>As a browser with no scripts does. Gives the import's address.</summary>
    private static async Task<string> SendAsync(Visitor visitor, string file)
    {
        var page = new AngleSharp.Html.Parser.HtmlParser().ParseDocument((await visitor.Get("/imports")).Text);
        var body = new MultipartFormDataContent
        {
            { new StringContent(page.QuerySelector("[name=antiforgery]")!.GetAttribute("value")!), "antiforgery" },
            { new StringContent(file), "files", "many.csv" },
        };
        var answer = await visitor.SendAsync(HttpMethod.Post, "/imports", body);
        return answer.Expect(302).Response.Headers.Location!.OriginalString;
    }

    private static async Task<string> EndOfAsync(Visitor visitor, string path)
    {
        await Shell.UntilAsync(async () => (await visitor.Get(path + "/progress")).Status == 204);
        return WebUtility.HtmlDecode((await visitor.Get(path)).Expect(200).Text);
    }
}
