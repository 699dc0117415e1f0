using Microsoft.Extensions.DependencyInjection;
using ScoringService.Api.Features.Imports;
using ScoringService.Api.Tests.Records;
using ScoringService.Filings;
using ScoringService.Storage.Imports;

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
        var page = new AngleSharp.Html.Parser.HtmlParser().ParseDocument((await writer.Get("/imports")).Text);
        var rows = Enumerable.Range(1, 1200).Select(number => $"{Firms.Code(number)},2022,1,1,1\n");
        var table = $"edrpou,year,1165,1400,2000\n{string.Concat(rows)}12345678,2022,7,7,1";
        var body = new MultipartFormDataContent
        {
            { new StringContent(page.QuerySelector("[name=antiforgery]")!.GetAttribute("value")!), "antiforgery" },
            { new StringContent(table), "files", "many.csv" },
        };

        var preview = (await writer.SendAsync(HttpMethod.Post, "/imports", body)).Expect(200).Text;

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

    [Fact]
    public async Task A_running_import_tells_its_sender_its_progress_and_cannot_be_undone()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        using var finish = new ManualResetEventSlim();
        IEnumerable<FilingRecord> Records()
        {
            foreach (var firm in Firms.Many(3001))
                yield return new FilingRecord(new SourcePosition("big.csv")) { Statement = firm };
            finish.Wait(TimeSpan.FromMinutes(1));
        }

        await using var scope = service.Parts.CreateAsyncScope();
        await using var import = await scope
            .ServiceProvider.GetRequiredService<ImportStore>()
            .StartAsync(new ImportRequest("local"), default);
        import.SetUpload(new byte[32], ["big.csv"]);
        using var job = new ImportJob(import, presentYear: 2026);
        var running = job.StoreAsync(Records(), default);
        var progress = "";
        while (!running.IsCompleted && (progress == "" || progress.Contains("so far: 0", StringComparison.Ordinal)))
        {
            await Task.Delay(100);
            progress = (await service.Client.Get("imports/progress?file=big.csv")).Text;
        }

        Assert.StartsWith("Filings stored so far: ", progress);
        (await service.Client.Get("imports/progress?file=other.csv")).Expect(204);
        var id = (await service.Client.Get("v1/imports")).Json.List("items")[0].Text("id");
        var visitor = new Visitor(service.Client);
        await visitor.Get("/imports");
        Assert.Contains("still running", (await visitor.Get($"/imports/{id}")).Text);
        (await visitor.Get($"/imports/{id}/undo")).Expect(302);
        (await visitor.Post($"/imports/{id}/undo")).Expect(409);

        finish.Set();
        await running;
        await import.CompleteAsync(default);
        (await service.Client.Get("imports/progress?file=big.csv")).Expect(204);
    }
}
