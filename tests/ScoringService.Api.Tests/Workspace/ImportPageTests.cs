using ScoringService.Api.Tests.Records;
using static ScoringService.Api.Tests.Workspace.ImportScreen;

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

        var result = await TextAsync(service, $"imports/{import.Json["id"]}?lang={language}");
        var list = await TextAsync(service, $"imports?lang={language}");

        Assert.Equal(4, result.Split(tick).Length - 1);
        Assert.Contains(choice, result);
        Assert.DoesNotMatch(@"replaceNewer|replaceOwn|dryRun|\w=\w", result + list);
    }

    [Fact]
    public async Task An_undo_warns_that_new_firms_leave_the_lists_and_is_not_offered_twice()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var visitor = new Visitor(service.Client);
        var import = await service.Client.Import(Firms.Generate(1));
        var path = $"/imports/{import.Json["id"]}";
        Assert.Contains("leaves the lists", (await visitor.Get(path + "/undo")).Text);

        await service.Client.Undo(import);

        Assert.Empty((await service.Client.Get("v1/enterprises")).Json.List("items"));
        Assert.Equal(path, (await visitor.Get(path + "/undo")).Expect(302).Response.Headers.Location!.OriginalString);
    }

    [Theory]
    [InlineData("", "year,1165,1400\n2022,5,5", "code typed under Options", "увівши код у параметрах")]
    [InlineData("", "edrpou,1165,1400\n12345678,5,5", "“Year” filled in under Options", "в параметрах поле «Рік»")]
    [InlineData("", "edrpou,year,1165,1400\n12345678,20x2,5,5", "Year: ", "Рік: ")]
    [InlineData(
        "?unit=millions",
        """{"edrpou":"12345678","year":2022,"balance":{"end":{"1165":5,"1400":5}}}""",
        "“Amounts are in” under Options says “millions of hryvnias”, but the file says “thousands of hryvnias”",
        "«Одиниця виміру» зазначено «млн грн», але у файлі — «тис. грн»"
    )]
    public async Task A_readers_advice_points_to_the_options(string query, string file, string en, string uk)
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        await service.Client.Post("v1/imports" + query, file);
        var id = (await service.Client.Get("v1/imports")).Json.List("items")[0].Text("id");

        foreach (var (language, advice) in new[] { ("en", en), ("uk", uk) })
        {
            var page = await TextAsync(service, $"imports/{id}?lang={language}");
            Assert.Contains(advice, page);
            Assert.DoesNotMatch("request|запиті|edrpou:|year:", page);
        }
    }
}
